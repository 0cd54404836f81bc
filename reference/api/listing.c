// The two text formats: the literal protocol, and a token on each line.
#include "api/call.h"
#include "syntax/lexer.h"

#include <stdio.h>
#include <string.h>

static const char HEX[] = "0123456789abcdef";

static bool put(Session *session, const char *string) {
    return tr_write(session, string, strlen(string));
}

static bool put_escape(Session *session, char c) {
    static const char SHORT[] = {['"'] = '"',  ['\\'] = '\\', ['\b'] = 'b', ['\f'] = 'f',
                                 ['\n'] = 'n', ['\r'] = 'r',  ['\t'] = 't'};
    const uint8_t byte = (uint8_t)c;
    if (SHORT[byte] != 0) {
        return tr_write(session, (char[]){'\\', SHORT[byte]}, 2);
    }
    return tr_write(session, (char[]){'\\', 'u', '0', '0', HEX[byte >> 4], HEX[byte & 15]}, 6);
}

// The inside of a JSON string.
static bool put_quoted(Session *session, const char *text, size_t length, bool doubles_braces) {
    size_t start = 0;
    for (size_t at = 0; at < length; at++) {
        const char c = text[at];
        if (c == '"' || c == '\\' || (uint8_t)c < 0x20) {
            if (!tr_write(session, text + start, at - start) || !put_escape(session, c)) {
                return false;
            }
            start = at + 1;
        } else if (doubles_braces && (c == '{' || c == '}')) {
            if (!tr_write(session, text + start, at + 1 - start)) {
                return false;
            }
            start = at;
        }
    }
    return tr_write(session, text + start, length - start);
}

static bool put_hex(Session *session, const char *bytes, size_t length) {
    bool ok = true;
    for (size_t i = 0; ok && i < length; i++) {
        const uint8_t byte = (uint8_t)bytes[i];
        ok = tr_write(session, (char[]){HEX[byte >> 4], HEX[byte & 15]}, 2);
    }
    return ok;
}

static bool put_part(Session *session, const TyarefPart *part, bool doubles_braces) {
    return part->kind == TYAREF_PART_BYTES
               ? put_hex(session, part->text, part->length)
               : put_quoted(session, part->text, part->length, doubles_braces);
}

TyarefStatus tyaref_write_literal(const TyarefConfig *config, const char *source, size_t length,
                                  TyarefResult *result) {
    static const char *const LEADS[] = {[TYAREF_PART_TEXT] = "text \"",
                                        [TYAREF_PART_EXPRESSION] = "expr \"",
                                        [TYAREF_PART_BYTES] = "bytes \""};
    Call call;
    Session *session = &call.session;
    Literal literal = {0};
    bool ok = tr_call_begin(&call, READS_A_LITERAL, config, source, length, result) &&
              tr_read_sole_literal(session, &literal);
    const TyarefPart *parts = literal.parts.items;
    for (size_t i = 0; ok && i < literal.parts.count; i++) {
        ok = put(session, LEADS[parts[i].kind]) && put_part(session, &parts[i], false) &&
             put(session, "\"\n");
    }
    tr_literal_free(session, &literal);
    return tr_call_end(&call);
}

// The specifications' lexeme: the value, with `{expression}` in place and other braces doubled.
static bool put_lexeme(Session *session, const Literal *literal) {
    const TyarefPart *parts = literal->parts.items;
    bool ok = true;
    for (size_t i = 0; ok && i < literal->parts.count; i++) {
        ok = parts[i].kind == TYAREF_PART_EXPRESSION
                 ? put(session, "{") && put_part(session, &parts[i], false) && put(session, "}")
                 : put_part(session, &parts[i], true);
    }
    return ok;
}

typedef struct {
    Call call;
    TyarefPosition position; // of the last token, in the session's text
} TokenListing;

static bool put_token(void *context, TokenType type, Span span, Literal *literal) {
    static const char *const NAMES[] = {
        [TYAREF_TOKEN_IDENT] = "IDENT",     [TYAREF_TOKEN_INT] = "INT",
        [TYAREF_TOKEN_FLOAT] = "FLOAT",     [TYAREF_TOKEN_STRING] = "STRING",
        [TYAREF_TOKEN_BYTES] = "BYTES",     [TYAREF_TOKEN_OPERATOR] = "OPERATOR",
        [TYAREF_TOKEN_NEWLINE] = "NEWLINE", [TYAREF_TOKEN_INDENT] = "INDENT",
        [TYAREF_TOKEN_DEDENT] = "DEDENT",   [TYAREF_TOKEN_EOF] = "EOF",
        [TYAREF_TOKEN_COMMENT] = "COMMENT"};
    TokenListing *listing = context;
    Session *session = &listing->call.session;
    tr_move_to(&listing->position, session->text, span.start);
    char lead[64];
    snprintf(lead, sizeof lead, "%zu:%zu\t%s\t\"", listing->position.line, listing->position.column,
             NAMES[tr_public_kind(type)]);
    return put(session, lead) &&
           (literal != NULL
                ? put_lexeme(session, literal)
                : put_quoted(session, session->text + span.start, span.end - span.start, false)) &&
           put(session, "\"\n");
}

TyarefStatus tyaref_write_tokens(const TyarefConfig *config, const char *source, size_t length,
                                 TyarefResult *result) {
    TokenListing listing = {.position = {0, 1, 1}};
    if (tr_call_begin(&listing.call, READS_A_PROGRAM, config, source, length, result)) {
        tr_lex_program(&listing.call.session, put_token, &listing);
    }
    return tr_call_end(&listing.call);
}
