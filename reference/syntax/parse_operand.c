// What an operator joins: a name, a literal or a bracket, with its calls, indexes and methods.
#include "syntax/parser.h"

// expression CLOSER, after an opener
static Node *parse_enclosed(Parser *parser, TokenType closer, const char *wanted) {
    Node *node = tr_enclosed(parser, tr_parse_expression);
    return node != NULL && tr_expect(parser, closer, wanted) ? node : NULL;
}

static Node *parse_braced_entry(Parser *parser) {
    return tr_parse_entry(parser, tr_parse_expression);
}

// primary = NAME | scalar | "[" expressions "]" | "{" entries "}" | "(" expression ")"
static Node *parse_primary(Parser *parser) {
    const TokenType type = tr_token(parser, 0).type;
    if (type == TOKEN_MATCH && !tr_allows(parser, TYAREF_FEATURE_MATCH_EXPRESSION)) {
        return tr_reject(parser, TYAREF_ERROR_MATCH_AS_EXPRESSION,
                         "match is a statement and cannot be used as an expression; assign inside "
                         "its case blocks");
    }
    // Ruling Y17: the texts give such a block no layout here.
    if (tr_starts_control(type) && tr_allows(parser, TYAREF_FEATURE_BLOCK_VALUES) &&
        !parser->in_interpolation) {
        return tr_beyond_scope(parser, "a block as an operand, or inside brackets, is");
    }
    Node *dict = NULL;
    switch (type) {
    case TOKEN_NAME:
        return tr_parse_name(parser);
    case TOKEN_OPEN_BRACKET:
        return tr_parse_brackets(parser, NODE_ARRAY, tr_parse_expression, TYAREF_ERROR_SYNTAX);
    case TOKEN_OPEN_BRACE:
        dict = tr_parse_brackets(parser, NODE_DICT, parse_braced_entry, TYAREF_ERROR_SYNTAX);
        return dict != NULL && tr_check_keys(parser, dict) ? dict : NULL;
    case TOKEN_OPEN_PAREN:
        tr_advance(parser);
        return parse_enclosed(parser, TOKEN_CLOSE_PAREN, "')'");
    default:
        return tr_parse_scalar(parser);
    }
}

Node **tr_start_chain(Parser *parser, Node **operand) {
    Node *chain = tr_node(parser, NODE_CHAIN, (*operand)->span);
    if (chain == NULL) {
        return NULL;
    }
    chain->value = *operand;
    *operand = chain;
    return &chain->items;
}

static Node *parse_argument(Parser *parser) {
    const bool is_named = (tr_at(parser, TOKEN_NAME) && tr_token(parser, 1).type == TOKEN_COLON) ||
                          (tr_at(parser, TOKEN_STAR) && tr_token(parser, 1).type == TOKEN_STAR);
    return is_named && tr_allows(parser, TYAREF_FEATURE_PARAMETER_NAMES)
               ? tr_beyond_scope(parser, "keyword arguments are")
               : tr_parse_expression(parser);
}

static Node *parse_call(Parser *parser, NodeKind kind) {
    parser->call_count++;
    return tr_parse_brackets(parser, kind, parse_argument, TYAREF_ERROR_SYNTAX);
}

// method = "." WORD "(" expressions ")"
static Node *parse_method(Parser *parser) {
    const Token name = tr_token(parser, 1);
    const bool is_called = tr_token(parser, 2).type == TOKEN_OPEN_PAREN;
    if (!parser->checks_syntax_only && !(is_called && tr_allows(parser, TYAREF_FEATURE_METHODS))) {
        return tr_beyond_scope(parser, "members of modules and classes are");
    }
    parser->at += 2;
    Node *method =
        is_called ? parse_call(parser, NODE_METHOD) : tr_node(parser, NODE_METHOD, name.span);
    if (method != NULL) {
        method->span = name.span;
        method->variable.symbol = name.symbol;
    }
    return method;
}

// index = "[" expression "]"
static Node *parse_index(Parser *parser) {
    Node *index = tr_take(parser, NODE_INDEX);
    if (index == NULL) {
        return NULL;
    }
    index->value = parse_enclosed(parser, TOKEN_CLOSE_BRACKET, "']'");
    return index->value != NULL ? index : NULL;
}

static Node *parse_function_call(Parser *parser) {
    return parse_call(parser, NODE_CALL);
}

// NULL if no suffix starts here.
static Rule *suffix_here(const Parser *parser) {
    switch (tr_token(parser, 0).type) {
    case TOKEN_OPEN_PAREN:
        return parse_function_call;
    case TOKEN_OPEN_BRACKET:
        return parse_index;
    case TOKEN_DOT:
        return tr_token(parser, 1).symbol != NULL ? parse_method : NULL;
    default:
        return NULL;
    }
}

// operand = primary {"(" expressions ")" | index | method}
Node *tr_parse_operand(Parser *parser) {
    Node *node = parse_primary(parser);
    Node **tail = NULL;
    for (Rule *suffix = NULL; node != NULL && (suffix = suffix_here(parser)) != NULL;) {
        tail = tail != NULL ? tail : tr_start_chain(parser, &node);
        if (tail == NULL || !tr_link(&tail, suffix(parser))) {
            return NULL;
        }
    }
    return node;
}
