// One Symbol for each distinct name or constant key, so that they compare by address.
#ifndef TYAREF_SYNTAX_SYMBOLS_H
#define TYAREF_SYNTAX_SYMBOLS_H

#include "core/memory.h"
#include "syntax/token.h"

typedef struct {
    const char *bytes;
    size_t length;
} Slice;

typedef struct Symbol {
    Slice name;
    TokenType type;          // TOKEN_NAME, or the keyword that it is
    const void *last_list;   // the last list that it was found in; see tr_is_repeated
    struct Binding *binding; // the innermost one, while the checker runs
    bool was_case_binding;
    struct Symbol *next_in_bucket;
} Symbol;

// All zeros is an empty one.
typedef struct {
    Symbol **buckets;
    size_t bucket_count;
    size_t count;
} SymbolTable;

// The name is not copied. NULL on failure.
Symbol *tr_intern(Session *session, Arena *arena, SymbolTable *table, Slice name);

bool tr_symbol_is(const Symbol *symbol, const char *name);
bool tr_has_letter(const Symbol *symbol, bool (*is_of_case)(char));

// Whether the symbol was met before in `list`, which is walked with no other list between.
static inline bool tr_is_repeated(Symbol *symbol, const void *list) {
    const bool is_repeated = symbol->last_list == list;
    symbol->last_list = list;
    return is_repeated;
}

// The arguments of a "%.*s".
#define TR_NAME_OF(symbol) tr_shown((symbol)->name.length), (symbol)->name.bytes

#endif
