// Blocks, and the statements that start with a keyword.
#include "syntax/parser.h"

bool tr_end_statement(Parser *parser) {
    // A statement that ends with a function's block has had its newline.
    const Token *tokens = parser->tokens.items;
    return tokens[parser->at - 1].type == TOKEN_DEDENT ||
           tr_expect(parser, TOKEN_NEWLINE, "the end of the line");
}

// block = NEWLINE INDENT statements DEDENT
Node *tr_parse_block(Parser *parser) {
    if (!tr_expect(parser, TOKEN_NEWLINE, "the end of the line") ||
        !tr_expect(parser, TOKEN_INDENT, "an indented block")) {
        return NULL;
    }
    parser->guarded_depth++;
    Node *block = tr_nested(parser, tr_parse_statements);
    if (block != NULL) {
        parser->guarded_depth--;
        tr_advance(parser);
    }
    return block;
}

Node *tr_parse_headed_block(Parser *parser, NodeKind kind, Rule *head) {
    Node *node = tr_take(parser, kind);
    if (node == NULL || (head != NULL && (node->value = head(parser)) == NULL)) {
        return NULL;
    }
    node->body = tr_parse_block(parser);
    return node->body != NULL ? node : NULL;
}

// if = "if" expression block {"elseif" expression block} ["else" block]
static Node *parse_if(Parser *parser) {
    Node *node = tr_node(parser, NODE_IF, tr_token(parser, 0).span);
    if (node == NULL) {
        return NULL;
    }
    Node **tail = &node->items;
    do {
        if (!tr_link(&tail, tr_parse_headed_block(parser, NODE_BRANCH, tr_parse_expression))) {
            return NULL;
        }
    } while (tr_at(parser, TOKEN_ELSEIF));
    if (tr_at(parser, TOKEN_ELSE) &&
        !tr_link(&tail, tr_parse_headed_block(parser, NODE_BRANCH, NULL))) {
        return NULL;
    }
    return node;
}

// for = "for" NAME ["," NAME] ("in" | "of") expression block
static Node *parse_for(Parser *parser) {
    tr_advance(parser);
    Node *names = tr_parse_name(parser);
    if (names == NULL ||
        (tr_accept(parser, TOKEN_COMMA) && (names->next = tr_parse_name(parser)) == NULL)) {
        return NULL;
    }
    if (!tr_at(parser, TOKEN_IN) && !tr_at(parser, TOKEN_OF)) {
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "'in' or 'of'");
    }
    Node *node = tr_parse_headed_block(parser, NODE_FOR, tr_parse_expression);
    if (node != NULL) {
        node->items = names;
    }
    return node;
}

static bool at_finally(const Parser *parser) {
    return tr_allows(parser, TYAREF_FEATURE_STRICT_SEMANTICS) && tr_at(parser, TOKEN_NAME) &&
           tr_symbol_is(tr_token(parser, 0).symbol, "finally");
}

// try = "try" block ["catch" NAME block] ["finally" block], with at least one of the two
static Node *parse_try(Parser *parser) {
    Node *node = tr_parse_headed_block(parser, NODE_TRY, NULL);
    if (node == NULL) {
        return NULL;
    }
    if (tr_at(parser, TOKEN_CATCH)) {
        if ((node->items = tr_parse_headed_block(parser, NODE_BRANCH, tr_parse_name)) == NULL) {
            return NULL;
        }
    } else if (!at_finally(parser)) {
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "'catch' after a try block");
    }
    return !at_finally(parser) ||
                   (node->value = tr_parse_headed_block(parser, NODE_BRANCH, NULL)) != NULL
               ? node
               : NULL;
}

// jump = ("break" | "continue" | "return" [values] | "raise" expression) NEWLINE
static Node *parse_jump(Parser *parser, NodeKind kind, Rule *value) {
    Node *node = tr_take(parser, kind);
    if (node == NULL || (value != NULL && (node->value = value(parser)) == NULL)) {
        return NULL;
    }
    return tr_end_statement(parser) ? node : NULL;
}

static const char *feature_out_of_scope(const Parser *parser) {
    static const struct {
        const char *word;
        const char *what;
    } DECLARATIONS[] = {
        {"import", "imports are"},
        {"module", "modules are"},
        {"interface", "interfaces are"},
        {"class", "classes are"},
        {"abstract", "abstract classes are"},
        {"final", "final classes are"},
        {"struct", "structs are"},
        {"record", "records are"},
    };
    if (!tr_at(parser, TOKEN_NAME) || tr_token(parser, 1).type != TOKEN_NAME) {
        return NULL;
    }
    for (size_t i = 0; i < TR_COUNT(DECLARATIONS); i++) {
        if (tr_symbol_is(tr_token(parser, 0).symbol, DECLARATIONS[i].word)) {
            return DECLARATIONS[i].what;
        }
    }
    return NULL;
}

static Node *parse_statement(Parser *parser) {
    const bool ends_line = tr_token(parser, 1).type == TOKEN_NEWLINE;
    const char *out_of_scope = feature_out_of_scope(parser);
    if (out_of_scope != NULL) {
        return tr_beyond_scope(parser, out_of_scope);
    }
    if (tr_allows(parser, TYAREF_FEATURE_BLOCK_VALUES) && parser->depth > 0 &&
        tr_starts_entry(parser, 0)) {
        return parser->depth == parser->body_depth
                   ? tr_parse_entry_lines(parser)
                   : tr_beyond_scope(parser, "a bare dictionary that ends no function's body is");
    }
    switch (tr_token(parser, 0).type) {
    case TOKEN_IF:
        return parse_if(parser);
    case TOKEN_WHILE:
        return tr_parse_headed_block(parser, NODE_WHILE, tr_parse_expression);
    case TOKEN_FOR:
        return parse_for(parser);
    case TOKEN_BREAK:
        return parse_jump(parser, NODE_BREAK, NULL);
    case TOKEN_CONTINUE:
        return parse_jump(parser, NODE_CONTINUE, NULL);
    case TOKEN_RETURN:
        return parse_jump(parser, NODE_RETURN, ends_line ? NULL : tr_parse_values);
    case TOKEN_RAISE:
        return parse_jump(parser, NODE_RAISE, tr_parse_expression);
    case TOKEN_TRY:
        return ends_line ? parse_try(parser) : tr_parse_simple_statement(parser);
    case TOKEN_MATCH:
        return tr_parse_match(parser);
    case TOKEN_CASE:
        return tr_reject(parser, TYAREF_ERROR_CASE_OUTSIDE_MATCH, "case outside match");
    default:
        return tr_parse_simple_statement(parser);
    }
}

bool tr_starts_control(TokenType type) {
    return type == TOKEN_MATCH || type == TOKEN_IF || type == TOKEN_WHILE || type == TOKEN_FOR;
}

// value = if | while | for | match | expression
Node *tr_parse_value(Parser *parser) {
    const TokenType type = tr_token(parser, 0).type;
    const bool has_block = tr_starts_control(type) && parser->open_brackets == 0 &&
                           !parser->in_interpolation &&
                           tr_allows(parser, type == TOKEN_MATCH ? TYAREF_FEATURE_MATCH_EXPRESSION
                                                                 : TYAREF_FEATURE_BLOCK_VALUES);
    return has_block ? parse_statement(parser) : tr_parse_expression(parser);
}

// statements = {statement}
Node *tr_parse_statements(Parser *parser) {
    Node *block = tr_node(parser, NODE_BLOCK, tr_token(parser, 0).span);
    if (block == NULL) {
        return NULL;
    }
    Node **tail = &block->items;
    while (!tr_at(parser, TOKEN_DEDENT) && !tr_at(parser, TOKEN_EOF)) {
        if (!tr_link(&tail, parse_statement(parser))) {
            return NULL;
        }
    }
    return block;
}
