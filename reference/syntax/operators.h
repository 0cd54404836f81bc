// How operators and punctuation are spelt.
#ifndef TYAREF_SYNTAX_OPERATORS_H
#define TYAREF_SYNTAX_OPERATORS_H

#include "syntax/token.h"

#include <stdbool.h>
#include <stdint.h>

// The length, 1 or 2, of the operator that these two bytes start; 0 if they start none.
uint32_t tr_operator_at(char first, char second, TokenType *type);

static inline bool tr_is_binary(TokenType type) {
    return type >= TOKEN_COALESCE && type <= TOKEN_SHIFT_RIGHT;
}

#endif
