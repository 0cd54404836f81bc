// Writes a value as a literal: the inverse of what the reference does.
#ifndef FUZZ_ORACLE_ENCODER_H
#define FUZZ_ORACLE_ENCODER_H

#include "base/buffer.h"
#include "base/random.h"
#include "oracle/layout.h"

// One way to write a value: a form of a specification, on one line or as a block.
typedef struct {
    TyarefSpec spec;
    const TyarefForm *form;
    const Layout *layout;
    bool is_block;                        // the delimiters have lines of their own
    const char *escape_of[UINT8_MAX + 1]; // for each byte, or NULL
    const TyarefEscape *by_number[4];     // the escapes that take a byte's or a character's number
    size_t by_number_count;
} Encoding;

// Every encoding of a specification. They are made once, and kept.
const Encoding *encodings_of(TyarefSpec spec, size_t *count);
// Whether the encoding can hold the text.
bool encoding_holds(const Encoding *encoding, Span text);
// Replaces the contents of `out`. `random` picks the indentation, the tag, the marker and the
// optional escapes.
Span encode(Buffer *out, const Encoding *encoding, Span text, Random *random);

#endif
