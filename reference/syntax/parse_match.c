// `match` and its patterns, which destructuring shares.
#include "syntax/parser.h"

static Node *parse_pattern(Parser *parser);

// A string or bytes literal with no interpolation (ruling M4).
static Node *parse_constant_text(Parser *parser) {
    const Parts *parts = tr_token(parser, 0).parts;
    for (size_t i = 0; i < parts->count; i++) {
        if (parts->parts[i].kind == TYAREF_PART_EXPRESSION) {
            tr_rests_on(parser->session, TYAREF_RULING_M4);
            return tr_reject(parser, TYAREF_ERROR_INVALID_PATTERN,
                             "a string in a pattern cannot hold an interpolation");
        }
    }
    return tr_parse_scalar(parser);
}

static Node *reject_pattern(Parser *parser) {
    return tr_unexpected(parser, TYAREF_ERROR_INVALID_PATTERN, "a pattern");
}

// negative = "-" (INT | FLOAT)
static Node *parse_negative(Parser *parser) {
    tr_advance(parser);
    if (!tr_at(parser, TOKEN_INT) && !tr_at(parser, TOKEN_FLOAT)) {
        return reject_pattern(parser);
    }
    tr_rests_on(parser->session, TYAREF_RULING_M3);
    Node *number = tr_parse_scalar(parser);
    if (number != NULL && number->kind == NODE_INT) {
        number->integer = -number->integer;
    } else if (number != NULL) {
        number->real = -number->real;
    }
    return number;
}

// entry_pattern = STRING ":" pattern
static Node *parse_entry_pattern(Parser *parser) {
    if (!tr_at(parser, TOKEN_STRING)) {
        return tr_at(parser, TOKEN_NEWLINE)
                   ? reject_pattern(parser)
                   : tr_reject(parser, TYAREF_ERROR_PATTERN_KEY,
                               "non-string dictionary key in a match pattern: keys must be string "
                               "literals");
    }
    Node *entry = tr_node(parser, NODE_ENTRY, tr_token(parser, 0).span);
    if (entry == NULL || (entry->key = parse_constant_text(parser)) == NULL) {
        return NULL;
    }
    if (!tr_accept(parser, TOKEN_COLON)) {
        return tr_unexpected(parser, TYAREF_ERROR_INVALID_PATTERN, "':'");
    }
    entry->value = parse_pattern(parser);
    return entry->value != NULL ? entry : NULL;
}

static Node *parse_dict_pattern(Parser *parser) {
    Node *dict =
        tr_parse_brackets(parser, NODE_DICT, parse_entry_pattern, TYAREF_ERROR_INVALID_PATTERN);
    const Node *repeated = NULL;
    if (dict == NULL || !tr_find_repeated_key(parser, dict, &repeated)) {
        return NULL;
    }
    if (repeated != NULL) {
        tr_value_rests_on(parser->session, TYAREF_RULING_M6);
    }
    return dict;
}

static Node *parse_binding(Parser *parser) {
    return tr_allows(parser, TYAREF_FEATURE_BINDING_PATTERNS)
               ? tr_parse_name(parser)
               : tr_reject(parser, TYAREF_ERROR_BINDING_PATTERN,
                           "a match pattern cannot bind a name in this version; write _ and index "
                           "the value");
}

// pattern = "_" | NAME | scalar | negative | "[" patterns "]" | "{" entry_patterns "}"
static Node *parse_pattern(Parser *parser) {
    const Token token = tr_token(parser, 0);
    switch (token.type) {
    case TOKEN_NAME:
        return tr_symbol_is(token.symbol, "_") ? tr_take(parser, NODE_WILDCARD)
                                               : parse_binding(parser);
    case TOKEN_NIL:
    case TOKEN_TRUE:
    case TOKEN_FALSE:
    case TOKEN_INT:
    case TOKEN_FLOAT:
        return tr_parse_scalar(parser);
    case TOKEN_MINUS:
        return parse_negative(parser);
    case TOKEN_BYTES:
        tr_value_rests_on(parser->session, TYAREF_RULING_M3);
        return parse_constant_text(parser);
    case TOKEN_STRING:
        return parse_constant_text(parser);
    case TOKEN_OPEN_BRACKET:
        return tr_parse_brackets(parser, NODE_ARRAY, parse_pattern, TYAREF_ERROR_INVALID_PATTERN);
    case TOKEN_OPEN_BRACE:
        return parse_dict_pattern(parser);
    default:
        return reject_pattern(parser);
    }
}

static bool check_bindings(Session *session, const Node *pattern, const Node *whole) {
    if (pattern->kind == NODE_NAME && tr_is_repeated(pattern->variable.symbol, whole)) {
        tr_rests_on(session, TYAREF_RULING_M8);
        return tr_fail(session, TYAREF_ERROR_DUPLICATE_BINDING, pattern->span,
                       "duplicate binding name %.*s in match pattern",
                       TR_NAME_OF(pattern->variable.symbol));
    }
    for (const Node *item = pattern->items; item != NULL; item = item->next) {
        if (!check_bindings(session, item->kind == NODE_ENTRY ? item->value : item, whole)) {
            return false;
        }
    }
    return true;
}

static Node *parse_case_pattern(Parser *parser) {
    Node *pattern = parse_pattern(parser);
    if (pattern != NULL && !tr_at(parser, TOKEN_NEWLINE)) {
        pattern = tr_unexpected(parser, TYAREF_ERROR_INVALID_PATTERN, "the end of the line");
    }
    if (pattern == NULL && parser->session->result->error == TYAREF_ERROR_INVALID_PATTERN) {
        tr_restate_error(parser->session, TYAREF_ERROR_INVALID_PATTERN,
                         "invalid pattern syntax in match case");
    }
    if (pattern != NULL && tr_token(parser, 1).type != TOKEN_INDENT) {
        tr_rests_on(parser->session, TYAREF_RULING_M7);
    }
    return pattern != NULL && check_bindings(parser->session, pattern, pattern) ? pattern : NULL;
}

// match = "match" expression NEWLINE INDENT ("case" pattern block)+ DEDENT
Node *tr_parse_match(Parser *parser) {
    if (tr_token(parser, 1).type == TOKEN_NEWLINE) {
        return tr_reject(parser, TYAREF_ERROR_MATCH_WITHOUT_VALUE,
                         "match without a value expression");
    }
    Node *match = tr_take(parser, NODE_MATCH);
    if (match == NULL || (match->value = tr_parse_expression(parser)) == NULL ||
        !tr_expect(parser, TOKEN_NEWLINE, "the end of the line")) {
        return NULL;
    }
    if (!tr_accept(parser, TOKEN_INDENT)) {
        tr_rests_on(parser->session, TYAREF_RULING_M7);
        tr_set_error(parser->session, TYAREF_ERROR_MATCH_WITHOUT_CASE, match->span,
                     "match needs an indented block of cases");
        return NULL;
    }
    const Node *last = NULL;
    for (Node **tail = &match->items; !tr_accept(parser, TOKEN_DEDENT);) {
        if (!tr_at(parser, TOKEN_CASE)) {
            if (match->items == NULL) {
                tr_rests_on(parser->session, TYAREF_RULING_M7);
            }
            return tr_unexpected(parser, TYAREF_ERROR_MATCH_WITHOUT_CASE, "'case' inside match");
        }
        if (last != NULL && last->value->kind == NODE_WILDCARD) {
            if (tr_allows(parser, TYAREF_FEATURE_STRICT_SEMANTICS)) {
                tr_rests_on(parser->session, TYAREF_RULING_Y19);
                return tr_reject(parser, TYAREF_ERROR_WILDCARD_NOT_LAST,
                                 "case _ must be the last case of a match");
            }
            tr_value_rests_on(parser->session, TYAREF_RULING_Y19);
        }
        Node *branch = tr_parse_headed_block(parser, NODE_BRANCH, parse_case_pattern);
        if (!tr_link(&tail, branch)) {
            return NULL;
        }
        last = branch;
    }
    return match;
}

static bool only_binds(Session *session, const Node *pattern) {
    for (const Node *item = pattern->items; item != NULL; item = item->next) {
        if (!only_binds(session, item->kind == NODE_ENTRY ? item->value : item)) {
            return false;
        }
    }
    return pattern->kind >= NODE_NAME ||
           tr_fail(session, TYAREF_ERROR_INVALID_PATTERN, pattern->span, "a literal is no target");
}

// A pattern with no literal in it. A fault inside it breaks no clause.
Node *tr_parse_destructuring(Parser *parser) {
    Session *session = parser->session;
    if (!tr_allows(parser, TYAREF_FEATURE_DESTRUCTURING)) {
        return tr_reject(
            parser, TYAREF_ERROR_DESTRUCTURING,
            "this version has no destructuring assignment; write a, b = ... or index the value");
    }
    Node *pattern = parse_pattern(parser);
    if (pattern != NULL && only_binds(session, pattern)) {
        return pattern;
    }
    if (session->result->status == TYAREF_INVALID) {
        tr_restate_error(session, TYAREF_ERROR_SYNTAX, "invalid destructuring assignment");
    }
    return NULL;
}
