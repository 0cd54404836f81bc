// Numbers, strings with their interpolations, and dictionary entries.
#include "core/characters.h"
#include "syntax/number.h"
#include "syntax/parser.h"

static Span span_of(const TyarefPart *part) {
    return (Span){(uint32_t)part->span.offset, (uint32_t)(part->span.offset + part->span.length)};
}

static Node *text_node(Parser *parser, NodeKind kind, Span span, Slice text) {
    Node *node = tr_node(parser, kind, span);
    if (node != NULL) {
        node->text = text;
    }
    return node;
}

static void blame_interpolation(Session *session) {
    const TyarefError error = session->result->error;
    if (error == TYAREF_ERROR_SYNTAX || error == TYAREF_ERROR_MATCH_AS_EXPRESSION) {
        tr_restate_error(session, TYAREF_ERROR_INVALID_INTERPOLATION,
                         "invalid interpolation expression");
    }
}

// The expression is lexed where it stands in the source, so its errors point there.
static Node *parse_interpolation(Parser *parser, Span expression) {
    const size_t resume_at = parser->at;
    const size_t token_count = parser->tokens.count;
    const bool was_in_interpolation = parser->in_interpolation;
    parser->in_interpolation = true;
    Node *node =
        tr_enter_tokens(parser, expression) ? tr_nested(parser, tr_parse_expression) : NULL;
    if (node == NULL || !tr_expect(parser, TOKEN_EOF, "'}' after one expression")) {
        blame_interpolation(parser->session);
        return NULL;
    }
    parser->tokens.count = token_count;
    parser->at = resume_at;
    parser->in_interpolation = was_in_interpolation;
    return node;
}

static Node *parse_template(Parser *parser, Token token) {
    Node *node = tr_node(parser, NODE_TEMPLATE, token.span);
    if (node == NULL) {
        return NULL;
    }
    const size_t earlier_calls = parser->call_count;
    size_t expression_count = 0;
    Node **tail = &node->items;
    for (size_t i = 0; i < token.parts->count; i++) {
        const TyarefPart *part = &token.parts->parts[i];
        const bool is_text = part->kind == TYAREF_PART_TEXT;
        const Slice text = {part->text, part->length};
        if (!tr_link(&tail, is_text ? text_node(parser, NODE_STRING, span_of(part), text)
                                    : parse_interpolation(parser, span_of(part)))) {
            return NULL;
        }
        expression_count += is_text ? 0 : 1;
    }
    if (expression_count > 1 && parser->call_count > earlier_calls) {
        tr_value_rests_on(parser->session, TYAREF_RULING_T18);
    }
    return node;
}

static Node *parse_string(Parser *parser) {
    const Token token = tr_advance(parser);
    const TyarefPart *first = token.parts->parts;
    if (token.parts->count == 0) {
        return text_node(parser, NODE_STRING, token.span, (Slice){"", 0});
    }
    if (token.parts->count > 1 || first->kind == TYAREF_PART_EXPRESSION) {
        Node *template = parse_template(parser, token);
        if (template == NULL) {
            parser->session->error_literal = token.span;
            parser->session->result->literal_is_closed = true;
        }
        return template;
    }
    return text_node(parser, token.type == TOKEN_BYTES ? NODE_BYTES : NODE_STRING, token.span,
                     (Slice){first->text, first->length});
}

static Node *parse_number(Parser *parser, NodeKind kind) {
    Node *node = tr_take(parser, kind);
    if (node == NULL) {
        return NULL;
    }
    const char *digits = parser->session->text + node->span.start;
    const size_t length = node->span.end - node->span.start;
    if (kind == NODE_FLOAT) {
        node->real = tr_read_float(digits, length, 0);
    } else if (!tr_read_integer(digits, length, &node->integer)) {
        tr_set_error(parser->session, tr_overflow_error(parser->session, TYAREF_ERROR_SYNTAX),
                     node->span, "integer overflow: the number does not fit in 64 bits");
        return NULL;
    }
    return node;
}

// scalar = "nil" | "true" | "false" | INT | FLOAT | STRING | BYTES
Node *tr_parse_scalar(Parser *parser) {
    switch (tr_token(parser, 0).type) {
    case TOKEN_NIL:
        return tr_take(parser, NODE_NIL);
    case TOKEN_TRUE:
        return tr_take(parser, NODE_TRUE);
    case TOKEN_FALSE:
        return tr_take(parser, NODE_FALSE);
    case TOKEN_INT:
        return parse_number(parser, NODE_INT);
    case TOKEN_FLOAT:
        return parse_number(parser, NODE_FLOAT);
    case TOKEN_STRING:
    case TOKEN_BYTES:
        return parse_string(parser);
    default:
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "an expression");
    }
}

static bool is_quoted_word(const Session *session, Span key) {
    return session->text[key.start] == '"' && tr_is_lower(session->text[key.start + 1]) &&
           tr_skip(session, key.start + 1, key.end, tr_is_snake_case) == key.end - 1;
}

static Node *parse_key(Parser *parser) {
    const Token token = tr_token(parser, 0);
    if (token.symbol != NULL) {
        if (tr_allows(parser, TYAREF_FEATURE_STRING_KEYS) &&
            tr_has_letter(token.symbol, tr_is_upper)) {
            return tr_reject(
                parser, TYAREF_ERROR_SYNTAX,
                "a name as a dictionary key is in snake_case; put any other key in quotes");
        }
        tr_advance(parser);
        return text_node(parser, NODE_STRING, token.span, token.symbol->name);
    }
    if (token.type != TOKEN_STRING) {
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "a dictionary key");
    }
    if (!is_quoted_word(parser->session, token.span)) {
        tr_rests_on(parser->session, TYAREF_RULING_M1);
    }
    return parse_string(parser);
}

// entry = (WORD | STRING) ":" value
Node *tr_parse_entry(Parser *parser, Rule *value) {
    Node *entry = tr_node(parser, NODE_ENTRY, tr_token(parser, 0).span);
    if (entry == NULL || (entry->key = parse_key(parser)) == NULL ||
        !tr_expect(parser, TOKEN_COLON, "':'")) {
        return NULL;
    }
    if (entry->key->kind == NODE_TEMPLATE) {
        tr_rests_on(parser->session, TYAREF_RULING_Y16);
    }
    entry->value = value(parser);
    return entry->value != NULL ? entry : NULL;
}

bool tr_find_repeated_key(Parser *parser, const Node *dict, const Node **key) {
    *key = NULL;
    for (const Node *entry = dict->items; entry != NULL && *key == NULL; entry = entry->next) {
        if (entry->key->kind != NODE_STRING) {
            continue;
        }
        Symbol *name =
            tr_intern(parser->session, parser->arena, &parser->symbols, entry->key->text);
        if (name == NULL) {
            return false;
        }
        *key = tr_is_repeated(name, dict->items) ? entry->key : NULL;
    }
    return true;
}

bool tr_check_keys(Parser *parser, const Node *dict) {
    const Node *key = NULL;
    const TyarefError error = tr_allows(parser, TYAREF_FEATURE_STRING_KEYS)
                                  ? TYAREF_ERROR_DUPLICATE_KEY
                                  : TYAREF_ERROR_SYNTAX;
    return tr_find_repeated_key(parser, dict, &key) &&
           (key == NULL ||
            tr_fail(parser->session, error, key->span, "duplicate dictionary key %.*s",
                    tr_shown(key->text.length), key->text.bytes));
}
