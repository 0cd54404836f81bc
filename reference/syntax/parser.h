// What the parts of the parser share. A function that returns NULL or false has recorded why.
#ifndef TYAREF_SYNTAX_PARSER_H
#define TYAREF_SYNTAX_PARSER_H

#include "syntax/ast.h"

typedef struct {
    size_t count;
    TyarefPart parts[];
} Parts;

typedef struct {
    TokenType type;
    Span span;
    Symbol *symbol;     // for a name or keyword, else NULL
    const Parts *parts; // for a string or bytes, else NULL
} Token;

typedef struct {
    Session *session;
    Arena *arena;
    SymbolTable symbols;
    Vector tokens; // Token: the program's, then those of each interpolation being parsed
    size_t at;
    uint32_t depth;
    uint32_t guarded_depth; // blocks and functions around `at`, whose code may never run
    uint32_t open_brackets; // around `at`: there is no line, and so no block, inside one
    uint32_t body_depth;    // the `depth` of the statements of the innermost function
    size_t call_count;
    bool in_interpolation;
    bool checks_syntax_only; // so that what the reference cannot run is no error
} Parser;

// parser.c: the token stream, nodes and errors.
Token tr_token(const Parser *parser, size_t ahead);
Token tr_advance(Parser *parser);
bool tr_accept(Parser *parser, TokenType type);
bool tr_expect(Parser *parser, TokenType type, const char *wanted);
// Records "expected WANTED, found ..." at the current token, and returns NULL.
Node *tr_unexpected(Parser *parser, TyarefError error, const char *wanted);
// Records the message at the current token, and returns NULL.
Node *tr_reject(Parser *parser, TyarefError error, const char *message);
// Records "WHAT outside the reference's scope" at the current token, and returns NULL.
Node *tr_beyond_scope(Parser *parser, const char *what);
Node *tr_node(Parser *parser, NodeKind kind, Span span);
// Takes the current token, as a node of that kind.
Node *tr_take(Parser *parser, NodeKind kind);
Node *tr_parse_name(Parser *parser);
// Lexes an interpolation's expression onto the end of the tokens, and moves there.
bool tr_enter_tokens(Parser *parser, Span expression);

typedef Node *Rule(Parser *parser);
// Applies a rule one level of nesting deeper.
Node *tr_nested(Parser *parser, Rule *rule);
// The same inside brackets.
Node *tr_enclosed(Parser *parser, Rule *rule);
// OPENER [item {"," item} [","]] CLOSER, as a node of that kind. A missing closer is `error`.
Node *tr_parse_brackets(Parser *parser, NodeKind kind, Rule *item, TyarefError error);

static inline bool tr_at(const Parser *parser, TokenType type) {
    return tr_token(parser, 0).type == type;
}

static inline bool tr_allows(const Parser *parser, TyarefFeature feature) {
    return tr_has(parser->session, feature);
}

// Appends to a list through its tail; false if the node is NULL.
static inline bool tr_link(Node ***tail, Node *node) {
    if (node == NULL) {
        return false;
    }
    **tail = node;
    *tail = &node->next;
    return true;
}

// parse_statement.c
Node *tr_parse_statements(Parser *parser);
Node *tr_parse_block(Parser *parser);
// KEYWORD [head] block
Node *tr_parse_headed_block(Parser *parser, NodeKind kind, Rule *head);
bool tr_end_statement(Parser *parser);
// Whether the token starts an `if`, a loop or a `match`.
bool tr_starts_control(TokenType type);
// An expression or, where the specification and the layout allow it, one of those as a value.
Node *tr_parse_value(Parser *parser);

// parse_assignment.c
Node *tr_parse_simple_statement(Parser *parser);
// Whether the token `ahead` and the next are a key and a colon.
bool tr_starts_entry(const Parser *parser, size_t ahead);
// The lines of `key: value` up to the end of the block.
Node *tr_parse_entry_lines(Parser *parser);
// One value, or several expressions as an array.
Node *tr_parse_values(Parser *parser);

// parse_expression.c
Node *tr_parse_expression(Parser *parser);
// How many tokens `NAME {"," NAME} [","]` covers, from `ahead` on.
size_t tr_names_length(const Parser *parser, size_t ahead);
Node *tr_parse_function(Parser *parser);

// parse_operand.c
Node *tr_parse_operand(Parser *parser);
// Puts `*operand` at the head of a chain, and returns the chain's tail.
Node **tr_start_chain(Parser *parser, Node **operand);

// parse_literal.c
Node *tr_parse_scalar(Parser *parser);
Node *tr_parse_entry(Parser *parser, Rule *value);
// Finds the first constant key that repeats an earlier one, or NULL.
bool tr_find_repeated_key(Parser *parser, const Node *dict, const Node **key);
bool tr_check_keys(Parser *parser, const Node *dict);

// parse_match.c
Node *tr_parse_match(Parser *parser);
Node *tr_parse_destructuring(Parser *parser);

#endif
