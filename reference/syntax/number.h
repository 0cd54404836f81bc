// Numbers from text, the same in every locale.
#ifndef TYAREF_SYNTAX_NUMBER_H
#define TYAREF_SYNTAX_NUMBER_H

#include "core/session.h"

// `span` runs from a digit to the lexer's limit, and is cut to the number there.
bool tr_scan_number(Session *session, Span *span, bool *is_float);

// The value of a scanned integer, or of any decimal digits. False if it needs over 63 bits.
bool tr_read_integer(const char *text, size_t length, int64_t *value);

// The value of digits, underscores and at most one point, times ten to the `exponent`.
double tr_read_float(const char *text, size_t length, int64_t exponent);

// `error`, or no verdict in the strict version, whose one kind of number has no stated range.
static inline TyarefError tr_overflow_error(const Session *session, TyarefError error) {
    return tr_has(session, TYAREF_FEATURE_STRICT_SEMANTICS) ? TYAREF_ERROR_OUT_OF_SCOPE : error;
}

#endif
