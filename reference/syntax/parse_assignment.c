// The statements that start with no keyword: assignments, `print x`, and expressions.
#include "syntax/parser.h"

// expressions = expression {"," expression}
static Node *parse_expressions(Parser *parser) {
    Node *first = NULL;
    Node **tail = &first;
    do {
        if (!tr_link(&tail, tr_parse_expression(parser))) {
            return NULL;
        }
    } while (tr_accept(parser, TOKEN_COMMA));
    return first;
}

Node *tr_parse_values(Parser *parser) {
    Node *first = tr_starts_control(tr_token(parser, 0).type) ? tr_parse_value(parser)
                                                              : parse_expressions(parser);
    if (first == NULL || first->next == NULL) {
        return first;
    }
    Node *array = tr_node(parser, NODE_ARRAY, first->span);
    if (array != NULL) {
        array->items = first;
    }
    return array;
}

bool tr_starts_entry(const Parser *parser, size_t ahead) {
    const Token key = tr_token(parser, ahead);
    return (key.symbol != NULL || key.type == TOKEN_STRING) &&
           tr_token(parser, ahead + 1).type == TOKEN_COLON;
}

static bool starts_block(const Parser *parser) {
    return tr_at(parser, TOKEN_NEWLINE) && tr_token(parser, 1).type == TOKEN_INDENT;
}

// {item NEWLINE}, up to the end of the block, as a node of that kind
static Node *parse_lines(Parser *parser, NodeKind kind, Rule *item) {
    Node *node = tr_node(parser, kind, tr_token(parser, 0).span);
    if (node == NULL) {
        return NULL;
    }
    for (Node **tail = &node->items; !tr_at(parser, TOKEN_DEDENT);) {
        if (!tr_link(&tail, tr_nested(parser, item)) || !tr_end_statement(parser)) {
            return NULL;
        }
    }
    return node;
}

// collection_block = NEWLINE INDENT (entry_lines | {expression NEWLINE}) DEDENT
static Node *parse_collection_block(Parser *parser, bool may_be_array) {
    parser->at += 2;
    Node *node = may_be_array && !tr_starts_entry(parser, 0)
                     ? parse_lines(parser, NODE_ARRAY, tr_parse_expression)
                     : tr_parse_entry_lines(parser);
    parser->at += node != NULL ? 1 : 0;
    return node;
}

static Node *parse_entry_value(Parser *parser) {
    return starts_block(parser) && tr_allows(parser, TYAREF_FEATURE_BLOCK_VALUES)
               ? parse_collection_block(parser, false)
               : tr_parse_expression(parser);
}

static Node *parse_entry_line(Parser *parser) {
    return tr_parse_entry(parser, parse_entry_value);
}

Node *tr_parse_entry_lines(Parser *parser) {
    Node *dict = parse_lines(parser, NODE_DICT, parse_entry_line);
    return dict != NULL && tr_check_keys(parser, dict) ? dict : NULL;
}

// Elsewhere a comma ends a function, unless its parameters are in parentheses.
static bool starts_bare_parameters(const Parser *parser) {
    return tr_token(parser, tr_names_length(parser, 0)).type == TOKEN_ARROW;
}

static Node *parse_assigned_value(Parser *parser) {
    if (starts_block(parser)) {
        return parse_collection_block(parser, tr_allows(parser, TYAREF_FEATURE_BLOCK_VALUES));
    }
    return starts_bare_parameters(parser) ? tr_parse_function(parser) : tr_parse_value(parser);
}

static bool at_assignment(const Parser *parser, const Node *targets) {
    return tr_at(parser, TOKEN_ASSIGN) ||
           (tr_at(parser, TOKEN_COALESCE_ASSIGN) && targets->next == NULL);
}

// assignment = targets ("=" | "??=") (collection_block | function | values)
static Node *parse_assignment(Parser *parser, Node *targets) {
    if (!at_assignment(parser, targets)) {
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "'='");
    }
    Node *node = tr_take(parser, NODE_ASSIGN);
    if (node == NULL) {
        return NULL;
    }
    node->items = targets;
    node->value = targets->next == NULL ? parse_assigned_value(parser) : tr_parse_values(parser);
    return node->value != NULL ? node : NULL;
}

static bool is_assignable(const Node *target) {
    const Node *last = target->kind == NODE_CHAIN ? target->items : NULL;
    while (last != NULL && last->next != NULL) {
        last = last->next;
    }
    return target->kind == NODE_NAME || (last != NULL && last->kind == NODE_INDEX);
}

static Node *parse_assignment_or_expression(Parser *parser) {
    Node *first = parse_expressions(parser);
    if (first == NULL || (first->next == NULL && !at_assignment(parser, first))) {
        return first;
    }
    for (const Node *target = first; target != NULL; target = target->next) {
        if (at_assignment(parser, first) && !is_assignable(target)) {
            tr_set_error(parser->session, TYAREF_ERROR_SYNTAX, target->span,
                         "only a name or an indexed element can be assigned to");
            return NULL;
        }
    }
    return parse_assignment(parser, first);
}

// Whether the line starts with a bracketed pattern and then `=`.
static bool starts_destructuring(const Parser *parser) {
    size_t open = 0;
    size_t ahead = 0;
    do {
        const TokenType type = tr_token(parser, ahead++).type;
        if (type == TOKEN_OPEN_BRACKET || type == TOKEN_OPEN_BRACE) {
            open++;
        } else if (open == 0 || type == TOKEN_NEWLINE) {
            return false;
        } else if (type == TOKEN_CLOSE_BRACKET || type == TOKEN_CLOSE_BRACE) {
            open--;
        }
    } while (open > 0);
    return tr_token(parser, ahead).type == TOKEN_ASSIGN;
}

// `print (1 + 2) * 3` prints 9: the parentheses of a one-argument command only group.
static Rule *command_arguments(const Parser *parser) {
    const Symbol *name = tr_token(parser, 0).symbol;
    const TokenType next = tr_token(parser, 1).type;
    if (!tr_allows(parser, TYAREF_FEATURE_COMMAND_CALLS) || name == NULL || next == TOKEN_ASSIGN ||
        next == TOKEN_COMMA || next == TOKEN_NEWLINE) {
        return NULL;
    }
    if (tr_symbol_is(name, "print")) {
        return tr_parse_expression;
    }
    const bool is_assertion = tr_symbol_is(name, "assert") || tr_symbol_is(name, "assert_equal");
    return is_assertion && next != TOKEN_OPEN_PAREN ? parse_expressions : NULL;
}

// command = "print" expression | ("assert" | "assert_equal") expression {"," expression}
static Node *parse_command(Parser *parser, Rule *arguments) {
    const Span span = tr_token(parser, 0).span;
    Node *chain = tr_node(parser, NODE_CHAIN, span);
    if (chain == NULL || (chain->value = tr_parse_name(parser)) == NULL ||
        (chain->items = tr_node(parser, NODE_CALL, span)) == NULL) {
        return NULL;
    }
    chain->items->items = arguments(parser);
    return chain->items->items != NULL ? chain : NULL;
}

Node *tr_parse_simple_statement(Parser *parser) {
    Node *node = NULL;
    Rule *arguments = command_arguments(parser);
    if (arguments != NULL) {
        node = parse_command(parser, arguments);
    } else if (starts_destructuring(parser)) {
        Node *pattern = tr_parse_destructuring(parser);
        node = pattern != NULL ? parse_assignment(parser, pattern) : NULL;
    } else if (starts_bare_parameters(parser) &&
               tr_allows(parser, TYAREF_FEATURE_PARAMETER_NAMES)) {
        node = tr_parse_function(parser);
    } else {
        node = parse_assignment_or_expression(parser);
    }
    if (node != NULL && starts_block(parser) && tr_starts_entry(parser, 2) &&
        tr_allows(parser, TYAREF_FEATURE_PARAMETER_NAMES)) {
        return tr_beyond_scope(parser, "keyword arguments are");
    }
    return node != NULL && tr_end_statement(parser) ? node : NULL;
}
