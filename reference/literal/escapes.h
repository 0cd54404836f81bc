// Stage three: turn an escape into the bytes that it stands for.
#ifndef TYAREF_LITERAL_ESCAPES_H
#define TYAREF_LITERAL_ESCAPES_H

#include "literal/literal.h"

typedef struct {
    Session *session;
    TyarefFormKind kind;
    uint32_t at;
    uint32_t end; // of the kept span that holds `at`
    char *out;    // has room for the rest of the body: no escape is shorter than its value
} Decoder;

// Each starts with `at` on a backslash, and on success leaves it past the escape.
bool tr_decode_escape(Decoder *decoder);
// escapes_code_point.c: one for each operand that gives a code point.
bool tr_decode_hex_code_point(Decoder *decoder, const char *clause);
bool tr_decode_entity_number(Decoder *decoder, const char *clause);
bool tr_decode_entity_name(Decoder *decoder, const char *clause);

// The byte `ahead` past the backslash, or NUL past the end of the span.
char tr_escape_byte(const Decoder *decoder, uint32_t ahead);

#endif
