// Mutations of source text that know its lines, indentation and delimiters. What they put in is
// grown from the packs of harness/pack/, as the inputs of `tyaconf diff` are.
#ifndef FUZZ_MUTATOR_MUTATOR_H
#define FUZZ_MUTATOR_MUTATOR_H

#include "base/buffer.h"
#include "base/random.h"
#include "pack/grammar.h"

// What a target takes as its input.
typedef enum {
    MATERIAL_LITERAL,
    MATERIAL_PROGRAM,
    MATERIAL_MATCH, // a program that is mostly a match
    MATERIAL_TEXT
} Material;

typedef struct {
    Material material;
    Grammar grammars[TYAREF_SPEC_COUNT];
    size_t count;
    size_t chosen; // the grammar in use
} Mutator;

// The material of one of fuzz/targets/.
Material material_of(const char *target);
// `name` is that of a specification, or NULL for all that have the material. Exits with a message
// if there is no such specification, or it has no pack.
Mutator mutator_make(Material material, const char *name);
void mutator_free(Mutator *mutator);
// Turns to one of its specifications at random; for a literal, mostly to one that accepts it.
void mutator_choose(Mutator *mutator, Span input, Random *random);
const Grammar *mutator_grammar(const Mutator *mutator);

// Adds a new input, which may be empty.
void mutator_grow(Buffer *out, const Mutator *mutator, Random *random);
// Changes the bytes in place, and returns their new size, which is at most the capacity.
size_t mutate(const Mutator *mutator, uint8_t *bytes, size_t size, size_t capacity, Random *random);
// For LLVMFuzzerCustomMutator: the same, but it takes turns with the engine's own mutator.
size_t mutate_with_libfuzzer(const Mutator *mutator, uint8_t *bytes, size_t size, size_t capacity,
                             unsigned seed);

#endif
