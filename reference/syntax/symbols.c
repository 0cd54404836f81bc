#include "syntax/symbols.h"

#include "core/characters.h"

static const struct {
    const char *name;
    TokenType type;
} KEYWORDS[] = {
    {"and", TOKEN_AND},       {"or", TOKEN_OR},       {"not", TOKEN_NOT},
    {"nil", TOKEN_NIL},       {"true", TOKEN_TRUE},   {"false", TOKEN_FALSE},
    {"if", TOKEN_IF},         {"else", TOKEN_ELSE},   {"elseif", TOKEN_ELSEIF},
    {"while", TOKEN_WHILE},   {"for", TOKEN_FOR},     {"in", TOKEN_IN},
    {"of", TOKEN_OF},         {"break", TOKEN_BREAK}, {"continue", TOKEN_CONTINUE},
    {"return", TOKEN_RETURN}, {"raise", TOKEN_RAISE}, {"try", TOKEN_TRY},
    {"catch", TOKEN_CATCH},   {"match", TOKEN_MATCH}, {"case", TOKEN_CASE},
};

static bool is_named(const Symbol *symbol, Slice name) {
    return symbol->name.length == name.length &&
           memcmp(symbol->name.bytes, name.bytes, name.length) == 0;
}

bool tr_symbol_is(const Symbol *symbol, const char *name) {
    return is_named(symbol, (Slice){name, strlen(name)});
}

bool tr_has_letter(const Symbol *symbol, bool (*is_of_case)(char)) {
    for (size_t i = 0; i < symbol->name.length; i++) {
        if (is_of_case(symbol->name.bytes[i])) {
            return true;
        }
    }
    return false;
}

static Symbol **bucket_for(const SymbolTable *table, Slice name) {
    return &table->buckets[tr_hash(name.bytes, name.length) & (table->bucket_count - 1)];
}

static void insert(SymbolTable *table, Symbol *symbol) {
    Symbol **bucket = bucket_for(table, symbol->name);
    symbol->next_in_bucket = *bucket;
    *bucket = symbol;
}

static bool grow(Session *session, Arena *arena, SymbolTable *table) {
    const SymbolTable old = *table;
    table->bucket_count = old.bucket_count == 0 ? 32 : old.bucket_count * 4;
    table->buckets = tr_arena_allocate(session, arena, table->bucket_count * sizeof(void *));
    if (table->buckets == NULL) {
        return false;
    }
    for (size_t i = 0; i < old.bucket_count; i++) {
        for (Symbol *symbol = old.buckets[i], *next = NULL; symbol != NULL; symbol = next) {
            next = symbol->next_in_bucket;
            insert(table, symbol);
        }
    }
    return true;
}

Symbol *tr_intern(Session *session, Arena *arena, SymbolTable *table, Slice name) {
    if (table->count == table->bucket_count && !grow(session, arena, table)) {
        return NULL;
    }
    for (Symbol *symbol = *bucket_for(table, name); symbol != NULL;
         symbol = symbol->next_in_bucket) {
        if (is_named(symbol, name)) {
            return symbol;
        }
    }
    Symbol *symbol = tr_arena_allocate(session, arena, sizeof *symbol);
    if (symbol == NULL) {
        return NULL;
    }
    symbol->name = name;
    for (size_t i = 0; i < TR_COUNT(KEYWORDS); i++) {
        if (tr_symbol_is(symbol, KEYWORDS[i].name)) {
            symbol->type = KEYWORDS[i].type;
        }
    }
    insert(table, symbol);
    table->count++;
    return symbol;
}
