// Every short literal of a specification: each body over a small alphabet, in each form.
#ifndef TYACONF_DIFF_EXHAUSTIVE_BODIES_H
#define TYACONF_DIFF_EXHAUSTIVE_BODIES_H

#include "base/buffer.h"

#include <tyaref.h>

enum {
    MOST_SYMBOLS = 12, // in a body; even a fast lexer would need days for more
    LARGEST_ALPHABET = 32,
};

typedef struct {
    const TyarefForm *form;
    char symbols[LARGEST_ALPHABET + 1];
    size_t count;
} Alphabet;

// The literals whose bodies have one length, numbered from 0.
typedef struct {
    Alphabet *alphabets; // one for each form
    size_t form_count;
    size_t length;
    uint64_t count;
} Bodies;

// Starts at the length 0.
Bodies bodies_of(TyarefSpec spec);
void bodies_set_length(Bodies *bodies, size_t length);
void bodies_free(Bodies *bodies);

// What is in a literal, whatever the order.
typedef struct {
    const TyarefForm *form;
    uint32_t symbols; // bit n stands for symbol n of the form's alphabet
} Makeup;

// Adds the literal with this number.
Makeup bodies_add(Buffer *out, const Bodies *bodies, uint64_t number);

#endif
