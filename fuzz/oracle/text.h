// Ways to take an input apart, and to build other sources from it.
#ifndef FUZZ_ORACLE_TEXT_H
#define FUZZ_ORACLE_TEXT_H

#include "base/buffer.h"

// Whether the text has one of the bytes.
bool has_any(Span text, const char *bytes);
// How many bytes at the start are among `bytes`.
size_t leading(Span text, const char *bytes);

void add_spaces(Buffer *out, size_t count);
// Replaces the contents by the pattern, with the filling in place of each `@`.
Span fill_in(Buffer *out, const char *pattern, Span filling);

#endif
