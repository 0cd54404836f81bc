// A second implementation of the specifications, for differential fuzzing. It is written from the
// specifications and the rulings alone, and shares only the entity table with the reference.
// It keeps no state between calls, and aborts if memory runs out.
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H

#include <stddef.h>

typedef enum {
    MODEL_ACCEPTED,
    MODEL_REJECTED,
    // The input is outside what the model knows, or nests too deeply: there is nothing to compare.
    MODEL_NO_VERDICT,
    // The model has no specification of that name, so versions.c needs one more.
    MODEL_UNKNOWN_SPEC,
} ModelVerdict;

typedef struct {
    ModelVerdict verdict;
    // If rejected, the error's stable name, such as "invalid-escape"; static. Otherwise NULL.
    const char *error;
    // The 1-based line of a "mixed-indentation" error. Otherwise 0.
    size_t line;
    // If accepted, the standard output: never NULL, and it may hold NUL bytes. One more follows it.
    char *output;
    size_t output_length;
} ModelAnswer;

// Answers a file of the literal protocol, under a specification's name such as "tya-0.40". The
// source need not end with a NUL.
ModelAnswer model_answer_literal(const char *spec, const char *source, size_t length);

// Runs a Tya program made of assignments, print(...) and match. MODEL_REJECTED means before
// anything runs; its error is NULL unless the model is sure that all defects have one name. A
// specification that has no programs gives no verdict.
ModelAnswer model_answer_program(const char *spec, const char *source, size_t length);

// Frees the output of an answer with any verdict.
void model_answer_free(ModelAnswer *answer);

#endif
