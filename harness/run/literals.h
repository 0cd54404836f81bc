// Between a program and a lexer, which takes its literals one at a time.
#ifndef TYACONF_RUN_LITERALS_H
#define TYACONF_RUN_LITERALS_H

#include "way/question.h"

typedef struct {
    TyarefSpan span; // in the program
    Question question;
} PlacedLiteral;

typedef struct {
    PlacedLiteral *items;
    size_t count;
} Literals;

// All the literals of a valid program, in order. Of any other, the one that makes it invalid, if
// that has the same defect by itself.
Literals literals_of(const Question *program);
void literals_free(Literals *literals);

// Adds a literal on one line that has these parts, given as the lines of the literal protocol.
void literal_add_spelled(Buffer *out, TyarefSpec spec, Span parts);

#endif
