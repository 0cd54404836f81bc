// An input together with what the reference makes of it. It is the same for every way in.
#ifndef TYACONF_WAY_QUESTION_H
#define TYACONF_WAY_QUESTION_H

#include "base/buffer.h"
#include "base/strings.h"

#include <tyaref.h>

typedef enum {
    INPUT_PROGRAM,
    INPUT_LITERAL, // one literal by itself
} InputKind;

// Starts zeroed.
typedef struct {
    TyarefSpec spec;
    InputKind kind;
    Buffer source;
    TyarefResult result;
    Buffer output; // what the program prints, or the literal's parts
} Question;

// These take the source over. The second lets the reference give up after so many steps.
Question question_make(TyarefSpec spec, InputKind kind, Buffer source);
Question question_within(TyarefSpec spec, InputKind kind, Buffer source, uint64_t steps);
Question question_copy(const Question *question);
// Whether it is slow to reduce, by its text or by the work that it takes.
bool question_is_large(const Question *question);
void question_free(Question *question);

bool question_is_valid(const Question *question);
// Whether it is valid, or breaks a clause. Anything else is beyond the specifications.
bool question_has_verdict(const Question *question);

// The name of the file in which an implementation gets such an input, such as "main.tya".
const char *input_file_name(Pool *pool, TyarefSpec spec, InputKind kind);
// The word that starts an implementation on such an input in a case: "run" or "literal".
const char *input_verb(InputKind kind);

// Adds the names of a set of rulings, such as "T8 T13".
void rulings_add_names(Buffer *out, uint64_t rulings);

// Adds a case that the reference passes. One case serves every way in, so it names none.
// `open_rulings` make it open, and each of the `comments` is a line after the headers.
void question_add_case(Buffer *out, const Question *question, const Strings *clauses,
                       uint64_t open_rulings, const Strings *comments);

#endif
