// The syntax tree. Whatever can repeat without nesting is a list, so that the tree is never deeper
// than the nesting limit allows.
#ifndef TYAREF_SYNTAX_AST_H
#define TYAREF_SYNTAX_AST_H

#include "syntax/symbols.h"

typedef enum {
    // Expressions. Those down to NODE_WILDCARD are patterns too, literals first.
    NODE_NIL,
    NODE_TRUE,
    NODE_FALSE,
    NODE_INT,      // integer
    NODE_FLOAT,    // real
    NODE_STRING,   // text
    NODE_BYTES,    // text
    NODE_NAME,     // variable
    NODE_ARRAY,    // items
    NODE_DICT,     // items: entries
    NODE_ENTRY,    // key, value
    NODE_WILDCARD, // (never an expression)
    NODE_TEMPLATE, // items: strings and expressions
    NODE_UNARY,    // operation, value
    NODE_FUNCTION, // items: parameters; body
    NODE_CHAIN,    // value, then each of the items applied to it in turn

    // The items of a chain.
    NODE_BINARY, // operation, value
    NODE_INDEX,  // value
    NODE_CALL,   // items
    NODE_METHOD, // variable: its name; items

    // Statements. Where blocks are values, those that branch or loop are expressions too.
    NODE_BLOCK,  // items; scope
    NODE_ASSIGN, // operation: `=` or `??=`; items: targets; value
    NODE_IF,     // items: branches, whose value is NULL for `else`
    NODE_WHILE,  // value, body
    NODE_FOR,    // operation: `in` or `of`; items: names; value, body
    NODE_BREAK,
    NODE_CONTINUE,
    NODE_RETURN, // value
    NODE_RAISE,  // value
    NODE_TRY,    // body; items: at most one branch, whose value is the binding; value: `finally`
    NODE_MATCH,  // value; items: branches, whose value is the pattern
    NODE_BRANCH  // value, body
} NodeKind;

typedef struct Node {
    NodeKind kind;
    TokenType operation;
    Span span;
    struct Node *next; // in the list that holds it
    struct Node *value;
    struct Node *items;
    union {
        struct Node *body;
        struct Node *key;
        int64_t integer;
        double real;
        Slice text;
        struct {
            uint32_t slot_count;
            bool is_in_function;
        } scope; // set by the checker
        struct {
            Symbol *symbol;
            const struct Binding *binding; // set by the checker
        } variable;
    };
} Node;

static inline bool tr_is_statement(const Node *node) {
    return node->kind >= NODE_BLOCK;
}

static inline size_t tr_list_length(const Node *list) {
    size_t length = 0;
    for (; list != NULL; list = list->next) {
        length++;
    }
    return length;
}

// Parses the session's text into a block that lives in `arena`. NULL on failure.
Node *tr_parse(Session *session, Arena *arena);

#endif
