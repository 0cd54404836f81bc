// Stands in for your lexer. It reads the string literals of Tya 0.16.
#ifndef LEXER_H
#define LEXER_H

#include <stddef.h>

// The kind is "text" or "expr". A lexer that has bytes literals gives "bytes" and hex digits.
typedef void PartHandler(const char *kind, const char *value, size_t size);

// Reports the parts of a valid literal and returns NULL. For an invalid one it reports no part, and
// returns a message.
const char *read_literal(const char *source, size_t size, PartHandler *handle);

#endif
