// What a fuzz target defines, and how it is entered.
//
// A check has variations: the specification, the form, the place in a program. An input that was
// stored is tried in all of them, so it keeps its meaning when more are added. For speed, one that
// an engine has just made is tried in only one.
#ifndef FUZZ_ORACLE_TARGET_H
#define FUZZ_ORACLE_TARGET_H

#include "base/random.h"
#include "base/span.h"
#include "tyaref.h"

// Each file of targets/ defines these two.
extern const char target_name[];
void target_check(Span input);

// The entry points of every engine. The replay program calls the second.
int LLVMFuzzerInitialize(const int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// The input that is being checked.
Span target_input(void);
// A generator seeded by the input, which therefore needs no bytes for options.
Random target_random(uint64_t stream);

// Indices from `first` to just before `end`.
typedef struct {
    size_t first;
    size_t end;
} Sample;

// The variations to try, out of `total`.
Sample target_sample(size_t total);
// The same where there are hundreds: under an engine, a stored input too gets only one.
Sample target_sample_of_many(size_t total);
// Calls `check` with the specifications to try, out of those that suit it; NULL suits all.
void target_each_spec(bool (*suits)(TyarefSpec), void (*check)(TyarefSpec, Span), Span input);
// Says that the next input is new, and made for this specification, under which it is then tried.
// With TYACONF_FUZZ_EVERY_VARIATION set, it is still tried in every variation.
void target_expect_mutant(TyarefSpec spec);

// Exits, saying what has yet to be written for a specification.
_Noreturn void target_lacks(TyarefSpec spec, const char *what);

#endif
