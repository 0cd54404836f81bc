// Functions, and the operators that join operands.
#include "core/characters.h"
#include "syntax/operators.h"
#include "syntax/parser.h"

typedef enum {
    PRECEDENCE_NONE,
    PRECEDENCE_COALESCE,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_EQUALITY,
    PRECEDENCE_ORDER,
    PRECEDENCE_BIT_OR,
    PRECEDENCE_BIT_XOR,
    PRECEDENCE_BIT_AND,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT
} Precedence;

static Precedence precedence_of(TokenType type) {
    switch (type) {
    case TOKEN_COALESCE:
        return PRECEDENCE_COALESCE;
    case TOKEN_OR:
        return PRECEDENCE_OR;
    case TOKEN_AND:
        return PRECEDENCE_AND;
    case TOKEN_EQUAL:
    case TOKEN_NOT_EQUAL:
        return PRECEDENCE_EQUALITY;
    case TOKEN_LESS:
    case TOKEN_LESS_EQUAL:
    case TOKEN_GREATER:
    case TOKEN_GREATER_EQUAL:
        return PRECEDENCE_ORDER;
    case TOKEN_PIPE:
        return PRECEDENCE_BIT_OR;
    case TOKEN_CARET:
        return PRECEDENCE_BIT_XOR;
    case TOKEN_AMPERSAND:
        return PRECEDENCE_BIT_AND;
    case TOKEN_PLUS:
    case TOKEN_MINUS:
        return PRECEDENCE_SUM;
    default:
        return tr_is_binary(type) ? PRECEDENCE_PRODUCT : PRECEDENCE_NONE;
    }
}

size_t tr_names_length(const Parser *parser, size_t ahead) {
    size_t length = 0;
    while (tr_token(parser, ahead + length).type == (length % 2 == 0 ? TOKEN_NAME : TOKEN_COMMA)) {
        length++;
    }
    return length;
}

static bool starts_function(const Parser *parser) {
    size_t arrow = tr_at(parser, TOKEN_NAME) ? 1 : 0;
    if (tr_at(parser, TOKEN_OPEN_PAREN)) {
        arrow = tr_names_length(parser, 1) + 2;
        if (tr_token(parser, arrow - 1).type != TOKEN_CLOSE_PAREN) {
            return false;
        }
    }
    return tr_token(parser, arrow).type == TOKEN_ARROW;
}

static Node *parse_expression_body(Parser *parser) {
    const Span start = tr_token(parser, 0).span;
    const Span arrow = ((const Token *)parser->tokens.items)[parser->at - 1].span;
    if (tr_allows(parser, TYAREF_FEATURE_BLOCK_VALUES) &&
        tr_holds(parser->session, '\n', arrow.end, start.start)) {
        return tr_beyond_scope(parser, "a function's block inside brackets is");
    }
    Node *block = tr_node(parser, NODE_BLOCK, start);
    parser->guarded_depth++;
    if (block == NULL || (block->items = tr_nested(parser, tr_parse_value)) == NULL) {
        return NULL;
    }
    parser->guarded_depth--;
    return block;
}

// function = [names | "(" [names] ")"] "->" (block | value)
Node *tr_parse_function(Parser *parser) {
    Node *function = tr_node(parser, NODE_FUNCTION, tr_token(parser, 0).span);
    if (function == NULL) {
        return NULL;
    }
    // The caller has looked ahead, so all else before the arrow is punctuation.
    for (Node **tail = &function->items; !tr_accept(parser, TOKEN_ARROW);) {
        if (!tr_at(parser, TOKEN_NAME)) {
            tr_advance(parser);
        } else if (!tr_link(&tail, tr_parse_name(parser))) {
            return NULL;
        }
    }
    const uint32_t outer_body_depth = parser->body_depth;
    parser->body_depth = parser->depth + 1;
    function->body =
        tr_at(parser, TOKEN_NEWLINE) ? tr_parse_block(parser) : parse_expression_body(parser);
    parser->body_depth = outer_body_depth;
    return function->body != NULL ? function : NULL;
}

// unary = ("not" | "-" | "~" | "try") unary | operand
static Node *parse_unary(Parser *parser) {
    const TokenType type = tr_token(parser, 0).type;
    if (type != TOKEN_NOT && type != TOKEN_MINUS && type != TOKEN_TILDE &&
        (type != TOKEN_TRY || tr_allows(parser, TYAREF_FEATURE_STRICT_SEMANTICS))) {
        return tr_parse_operand(parser);
    }
    Node *node = tr_take(parser, NODE_UNARY);
    if (node == NULL) {
        return NULL;
    }
    node->value = tr_nested(parser, parse_unary);
    return node->value != NULL ? node : NULL;
}

#define BIT(name) (UINT64_C(1) << TOKEN_##name)

static bool mixes(uint64_t seen, uint64_t these, uint64_t those) {
    return (seen & these) != 0 && (seen & those) != 0;
}

// The strict version lists its operators in another order than the older ones bind them, and does
// not say that the list is one of precedence. `seen` holds those since the last `and`, `or` or
// `??`.
static bool is_grouping_unclear(uint64_t seen) {
    const uint64_t arithmetic = BIT(PLUS) | BIT(MINUS) | BIT(STAR) | BIT(SLASH) | BIT(PERCENT);
    const uint64_t order = BIT(LESS) | BIT(LESS_EQUAL) | BIT(GREATER) | BIT(GREATER_EQUAL);
    return mixes(seen, BIT(NOT), ~BIT(NOT)) || mixes(seen, BIT(EQUAL) | BIT(NOT_EQUAL), order) ||
           mixes(seen, BIT(SHIFT_LEFT) | BIT(SHIFT_RIGHT), arithmetic) ||
           mixes(seen, BIT(PIPE), BIT(CARET) | BIT(AMPERSAND)) ||
           mixes(seen, BIT(CARET), BIT(AMPERSAND));
}

static Node *take_operator(Parser *parser, uint64_t *seen) {
    const TokenType type = tr_token(parser, 0).type;
    *seen = precedence_of(type) > PRECEDENCE_AND ? *seen | UINT64_C(1) << type : 0;
    if (tr_allows(parser, TYAREF_FEATURE_STRICT_SEMANTICS) && !parser->checks_syntax_only &&
        is_grouping_unclear(*seen)) {
        return tr_beyond_scope(parser, "this mix of operators, with no parentheses, is");
    }
    return tr_take(parser, NODE_BINARY);
}

// binary = unary {OPERATOR binary}, for operators that bind tighter than `floor`
static Node *parse_binary(Parser *parser, Precedence floor, uint64_t *seen) {
    *seen |= tr_at(parser, TOKEN_NOT) ? BIT(NOT) : 0;
    Node *node = parse_unary(parser);
    Node **tail = NULL;
    while (node != NULL && precedence_of(tr_token(parser, 0).type) > floor) {
        tail = tail != NULL ? tail : tr_start_chain(parser, &node);
        Node *step = tail != NULL ? take_operator(parser, seen) : NULL;
        if (!tr_link(&tail, step) ||
            (step->value = parse_binary(parser, precedence_of(step->operation), seen)) == NULL) {
            return NULL;
        }
    }
    return node;
}

// expression = function | binary
Node *tr_parse_expression(Parser *parser) {
    uint64_t seen = 0;
    return starts_function(parser) ? tr_parse_function(parser)
                                   : parse_binary(parser, PRECEDENCE_NONE, &seen);
}
