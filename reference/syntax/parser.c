#include "syntax/parser.h"

#include "core/characters.h"
#include "syntax/expressions.h"
#include "syntax/lexer.h"

#include <string.h>

static const Parts *copy_parts(Parser *parser, const Literal *literal) {
    const size_t count = literal->parts.count;
    Parts *copy = tr_arena_allocate(parser->session, parser->arena,
                                    sizeof *copy + count * sizeof copy->parts[0]);
    if (copy == NULL) {
        return NULL;
    }
    copy->count = count;
    for (size_t i = 0; i < count; i++) {
        TyarefPart part = ((const TyarefPart *)literal->parts.items)[i];
        if (part.kind != TYAREF_PART_EXPRESSION) {
            char *text = tr_arena_allocate(parser->session, parser->arena, part.length);
            if (text == NULL) {
                return NULL;
            }
            part.text = memcpy(text, part.text, part.length);
        }
        copy->parts[i] = part;
    }
    return copy;
}

static bool store_token(void *context, TokenType type, Span span, Literal *literal) {
    Parser *parser = context;
    Session *session = parser->session;
    if (type == TOKEN_COMMENT) {
        return true;
    }
    Token *token = tr_push(session, &parser->tokens, sizeof *token);
    if (token == NULL) {
        return false;
    }
    *token = (Token){.type = type, .span = span};
    if (literal != NULL) {
        token->parts = copy_parts(parser, literal);
        return token->parts != NULL;
    }
    if (type == TOKEN_NAME) {
        const Slice name = {session->text + span.start, span.end - span.start};
        token->symbol = tr_intern(session, parser->arena, &parser->symbols, name);
        if (token->symbol == NULL) {
            return false;
        }
        const bool is_dropped =
            token->symbol->type == TOKEN_OF && tr_allows(parser, TYAREF_FEATURE_STRICT_SEMANTICS);
        token->type = is_dropped ? TOKEN_NAME : token->symbol->type;
    }
    return true;
}

bool tr_enter_tokens(Parser *parser, Span expression) {
    parser->at = parser->tokens.count;
    return tr_lex_expression(parser->session, expression, store_token, parser);
}

// Default values, and bare lists of parameters anywhere but after `=`, look like syntax errors.
static bool may_be_parameters(const Parser *parser) {
    const TokenType stop = tr_token(parser, 0).type;
    if (!tr_allows(parser, TYAREF_FEATURE_PARAMETER_NAMES) ||
        parser->session->result->error != TYAREF_ERROR_SYNTAX ||
        (stop != TOKEN_COMMA && stop != TOKEN_ASSIGN && stop != TOKEN_ARROW)) {
        return false;
    }
    size_t ahead = 0;
    TokenType type = stop;
    while (type != TOKEN_ARROW && type != TOKEN_NEWLINE && type != TOKEN_EOF) {
        type = tr_token(parser, ++ahead).type;
    }
    return type == TOKEN_ARROW;
}

Node *tr_parse(Session *session, Arena *arena) {
    Parser parser = {.session = session, .arena = arena};
    Node *program = NULL;
    if (tr_lex_program(session, store_token, &parser)) {
        program = tr_parse_statements(&parser);
        if (program == NULL && may_be_parameters(&parser)) {
            tr_beyond_scope(&parser, "default values, and parameters written like this, are");
        }
    }
    if (program == NULL && parser.guarded_depth > 0) {
        tr_note_maybe_dead(session);
    }
    tr_vector_free(session, &parser.tokens);
    return program;
}

bool tr_is_tya_expression(Session *session, Span source) {
    Arena arena = {0};
    Parser parser = {
        .session = session, .arena = &arena, .in_interpolation = true, .checks_syntax_only = true};
    const bool is_valid = tr_enter_tokens(&parser, source) &&
                          tr_parse_expression(&parser) != NULL && tr_at(&parser, TOKEN_EOF);
    tr_vector_free(session, &parser.tokens);
    tr_arena_free(session, &arena);
    return is_valid;
}

Token tr_token(const Parser *parser, size_t ahead) {
    const size_t last = parser->tokens.count - 1;
    const size_t at = parser->at + ahead;
    return ((const Token *)parser->tokens.items)[at < last ? at : last];
}

Token tr_advance(Parser *parser) {
    const Token token = tr_token(parser, 0);
    parser->at++;
    return token;
}

bool tr_accept(Parser *parser, TokenType type) {
    const bool is_there = tr_at(parser, type);
    parser->at += is_there ? 1 : 0;
    return is_there;
}

bool tr_expect(Parser *parser, TokenType type, const char *wanted) {
    if (tr_accept(parser, type)) {
        return true;
    }
    tr_unexpected(parser, TYAREF_ERROR_SYNTAX, wanted);
    return false;
}

static const char *describe(TokenType type) {
    switch (type) {
    case TOKEN_STRING:
        return "a string";
    case TOKEN_BYTES:
        return "a bytes literal";
    case TOKEN_NEWLINE:
        return "the end of the line";
    case TOKEN_INDENT:
        return "an indented line";
    case TOKEN_DEDENT:
        return "the end of the block";
    case TOKEN_EOF:
        return "nothing more";
    default:
        return NULL;
    }
}

Node *tr_unexpected(Parser *parser, TyarefError error, const char *wanted) {
    Session *session = parser->session;
    const Token token = tr_token(parser, 0);
    const char *found = describe(token.type);
    if (token.type == TOKEN_STRING && token.span.start > 0 &&
        tr_is_word(session->text[token.span.start - 1]) &&
        tr_text_at(session, "\"\"\"", token.span.start, token.span.end)) {
        tr_rests_on(session, TYAREF_RULING_T11); // a tag, to later versions
    }
    if (found != NULL) {
        tr_set_error(session, error, token.span, "expected %s, found %s", wanted, found);
    } else {
        tr_set_error(session, error, token.span, "expected %s, found '%.*s'", wanted,
                     tr_shown(token.span.end - token.span.start), session->text + token.span.start);
    }
    return NULL;
}

Node *tr_reject(Parser *parser, TyarefError error, const char *message) {
    tr_set_error(parser->session, error, tr_token(parser, 0).span, "%s", message);
    return NULL;
}

Node *tr_beyond_scope(Parser *parser, const char *what) {
    tr_set_beyond_scope(parser->session, tr_token(parser, 0).span, what);
    return NULL;
}

Node *tr_node(Parser *parser, NodeKind kind, Span span) {
    Node *node = tr_arena_allocate(parser->session, parser->arena, sizeof *node);
    if (node != NULL) {
        node->kind = kind;
        node->span = span;
    }
    return node;
}

Node *tr_take(Parser *parser, NodeKind kind) {
    const Token token = tr_advance(parser);
    Node *node = tr_node(parser, kind, token.span);
    if (node != NULL) {
        node->operation = token.type;
    }
    return node;
}

Node *tr_parse_name(Parser *parser) {
    const Token token = tr_token(parser, 0);
    if (token.type != TOKEN_NAME) {
        return tr_unexpected(parser, TYAREF_ERROR_SYNTAX, "a name");
    }
    if (tr_is_reserved(parser->session, token.span)) {
        return tr_beyond_scope(parser, "classes, imports, tasks and their reserved words are");
    }
    Node *name = tr_take(parser, NODE_NAME);
    if (name != NULL) {
        name->variable.symbol = token.symbol;
    }
    return name;
}

Node *tr_nested(Parser *parser, Rule *rule) {
    if (!tr_may_nest(parser->session, parser->depth + 1, tr_token(parser, 0).span)) {
        return NULL;
    }
    parser->depth++;
    Node *node = rule(parser);
    parser->depth--;
    return node;
}

Node *tr_enclosed(Parser *parser, Rule *rule) {
    parser->open_brackets++;
    Node *node = tr_nested(parser, rule);
    parser->open_brackets--;
    return node;
}

Node *tr_parse_brackets(Parser *parser, NodeKind kind, Rule *item, TyarefError error) {
    static const char *const WANTED[] = {"',' or ')'", "',' or ']'", "',' or '}'"};
    Node *node = tr_take(parser, kind);
    if (node == NULL) {
        return NULL;
    }
    const TokenType closer = (TokenType)(node->operation + 1);
    Node **tail = &node->items;
    while (!tr_accept(parser, closer)) {
        if (!tr_link(&tail, tr_enclosed(parser, item))) {
            return NULL;
        }
        if (!tr_accept(parser, TOKEN_COMMA) && !tr_at(parser, closer)) {
            return tr_unexpected(parser, error, WANTED[(node->operation - TOKEN_OPEN_PAREN) / 2]);
        }
    }
    return node;
}
