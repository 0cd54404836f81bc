// How operators and punctuation are spelt.
#ifndef TYAREF_SYNTAX_OPERATORS_H
#define TYAREF_SYNTAX_OPERATORS_H

#include "syntax/token.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    TokenType alone; // TOKEN_NAME if the byte is no operator by itself
    struct {
        char second;
        TokenType type;
    } pairs[2];
} Spelling;

extern const Spelling TR_SPELLINGS[128];

// The length, 1 or 2, of the operator that these two bytes start; 0 if they start none.
static inline uint32_t tr_operator_at(char first, char second, TokenType *type) {
    if ((uint8_t)first >= 128) {
        return 0;
    }
    const Spelling *spelling = &TR_SPELLINGS[(uint8_t)first];
    for (uint32_t i = 0; i < 2 && spelling->pairs[i].second != 0; i++) {
        if (spelling->pairs[i].second == second) {
            *type = spelling->pairs[i].type;
            return 2;
        }
    }
    *type = spelling->alone;
    return spelling->alone != TOKEN_NAME ? 1 : 0;
}

static inline bool tr_is_binary(TokenType type) {
    return type >= TOKEN_COALESCE && type <= TOKEN_SHIFT_RIGHT;
}

#endif
