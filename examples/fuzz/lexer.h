// Stands in for your lexer. It reads the string literals of Dada.
#ifndef LEXER_H
#define LEXER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void (*text)(void *context, const char *text, size_t length);
    void (*expression)(void *context, const char *source, size_t length);
    void *context;
} Listener;

// Tells the listener each piece of the literal. False if the literal is invalid.
bool read_literal(const char *source, size_t length, const Listener *listener);

#endif
