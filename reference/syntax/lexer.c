#include "syntax/lexer.h"

#include "core/characters.h"
#include "syntax/number.h"
#include "syntax/operators.h"

enum {
    INDENT_WIDTH = 2
};

typedef struct {
    Session *session;
    TokenSink *sink;
    void *context;
    uint32_t at;
    uint32_t limit;
    uint32_t level;         // of indentation
    uint32_t open_brackets; // inside which a newline is a space
    uint32_t open_braces;   // of those
    TokenType last;
    bool in_interpolation;
    Span comments; // the lines of comment since the last code, from the first # to the last line's
                   // end
    Literal literal;
} Lexer;

static char peek(const Lexer *lexer, uint32_t at) {
    return tr_peek(lexer->session, at, lexer->limit);
}

static bool emit(Lexer *lexer, TokenType type, uint32_t end, Literal *literal) {
    const Span span = {lexer->at, end};
    lexer->at = end;
    lexer->last = type;
    return lexer->sink(lexer->context, type, span, literal);
}

static bool emit_layout(Lexer *lexer, TokenType type, uint32_t at) {
    lexer->last = type;
    return lexer->sink(lexer->context, type, (Span){at, at}, NULL);
}

static const Form *form_here(const Lexer *lexer) {
    const Form *form = tr_form_at(lexer->session, lexer->at, lexer->limit);
    if (!lexer->in_interpolation) {
        return form;
    }
    // Ruling Y13: a heredoc cannot close in an interpolation, so its opener is a syntax error.
    if (form != NULL) {
        return form->shape.has_marker ? NULL : form;
    }
    return peek(lexer, lexer->at) == '\\'
               ? tr_nested_form_at(lexer->session, lexer->at, lexer->limit)
               : NULL;
}

// Ruling M1: outside a pattern, a key that is no plain word may be read in any way.
static void note_if_key(const Lexer *lexer, const Literal *literal) {
    Session *session = lexer->session;
    const uint32_t line =
        tr_skip(session, tr_line_start(session, lexer->at), lexer->at, tr_is_blank);
    if (literal->is_closed && !tr_text_at(session, "case ", line, lexer->at) &&
        peek(lexer, tr_skip(session, literal->span.end, lexer->limit, tr_is_blank)) == ':') {
        tr_rests_on(session, TYAREF_RULING_M1);
    }
}

static bool lex_literal(Lexer *lexer, const Form *form) {
    Literal *literal = &lexer->literal;
    const TokenType type = form->shape.kind == TYAREF_FORM_BYTES ? TOKEN_BYTES : TOKEN_STRING;
    if (!tr_read_literal(lexer->session, literal, form, lexer->at, lexer->limit)) {
        note_if_key(lexer, literal);
        return false;
    }
    return emit(lexer, type, literal->span.end, literal);
}

// The `?` of `empty?` and the `!` of `merge!`, but not the start of `??` or `!=`.
static bool is_name_suffix(const Lexer *lexer, char c, uint32_t at) {
    if (c == '?') {
        return peek(lexer, at + 1) != '?' || !tr_has(lexer->session, TYAREF_FEATURE_NIL_OPERATORS);
    }
    return c == '!' && peek(lexer, at + 1) != '=' && tr_has(lexer->session, TYAREF_FEATURE_METHODS);
}

static bool lex_word(Lexer *lexer) {
    const uint32_t end = tr_skip(lexer->session, lexer->at, lexer->limit, tr_is_word);
    const char next = peek(lexer, end);
    const Form *form = next == '"' || next == '<' ? form_here(lexer) : NULL;
    if (form != NULL) {
        return lex_literal(lexer, form);
    }
    if (next == '\'' && end == lexer->at + 1 && strchr("rb", peek(lexer, lexer->at)) != NULL) {
        tr_rests_on(lexer->session, TYAREF_RULING_T11);
    }
    return emit(lexer, TOKEN_NAME, is_name_suffix(lexer, next, end) ? end + 1 : end, NULL);
}

static bool lex_number(Lexer *lexer) {
    Span span = {lexer->at, lexer->limit};
    bool is_float = false;
    return tr_scan_number(lexer->session, &span, &is_float) &&
           emit(lexer, is_float ? TOKEN_FLOAT : TOKEN_INT, span.end, NULL);
}

static const char *advice_on(char unexpected) {
    if (unexpected == '\r') {
        return "; a line must end in LF or CR LF, not CR alone";
    }
    return unexpected == '\'' ? "; a string is written in double quotes" : "";
}

// The length of the operator that starts here; 0 if none does.
static inline uint32_t operator_here(const Lexer *lexer, TokenType *type) {
    const char c = peek(lexer, lexer->at);
    const char next = peek(lexer, lexer->at + 1);
    if (c == '?' && next == '?' && tr_has(lexer->session, TYAREF_FEATURE_NIL_OPERATORS)) {
        *type = peek(lexer, lexer->at + 2) == '=' ? TOKEN_COALESCE_ASSIGN : TOKEN_COALESCE;
        return *type == TOKEN_COALESCE ? 2 : 3;
    }
    if (c == '!' && next != '=' && tr_has(lexer->session, TYAREF_FEATURE_METHODS)) {
        *type = TOKEN_BANG;
        return 1;
    }
    return tr_operator_at(c, next, type);
}

// Braces join lines only where the formatter may break a dictionary over them.
static void count_bracket(Lexer *lexer, TokenType type) {
    if (type >= TOKEN_OPEN_BRACE && !tr_has(lexer->session, TYAREF_FEATURE_BLOCK_VALUES)) {
        return;
    }
    const uint32_t braces = type >= TOKEN_OPEN_BRACE ? 1 : 0;
    if (type == TOKEN_OPEN_PAREN || type == TOKEN_OPEN_BRACKET || type == TOKEN_OPEN_BRACE) {
        lexer->open_brackets++;
        lexer->open_braces += braces;
    } else if (lexer->open_brackets > 0) {
        lexer->open_brackets--;
        lexer->open_braces -= braces;
    }
}

static bool reject_character(Lexer *lexer, char c) {
    if (c == '#' || c == '\'') {
        tr_rests_on(lexer->session, c == '#' ? TYAREF_RULING_T23 : TYAREF_RULING_T11);
    }
    const CharacterName name = tr_name_character(lexer->session, lexer->at);
    return tr_fail(lexer->session, TYAREF_ERROR_SYNTAX, name.span, "unexpected character %s%s",
                   name.text, advice_on(c));
}

static bool lex_token(Lexer *lexer, char c) {
    if (tr_is_word(c)) {
        return tr_is_digit(c) ? lex_number(lexer) : lex_word(lexer);
    }
    TokenType type = TOKEN_NAME;
    const uint32_t length = operator_here(lexer, &type);
    if (length == 0 || type == TOKEN_SHIFT_LEFT) {
        const Form *form = form_here(lexer);
        if (form != NULL) {
            return lex_literal(lexer, form);
        }
        if (length == 0) {
            return reject_character(lexer, c);
        }
        if (peek(lexer, lexer->at + length) == '<' && !lexer->in_interpolation) {
            tr_rests_on(lexer->session, TYAREF_RULING_T11); // a heredoc, to later versions
        }
    } else if (type >= TOKEN_OPEN_PAREN) {
        count_bracket(lexer, type);
    }
    return emit(lexer, type, lexer->at + length, NULL);
}

// Stops at a comment or at the newline. A multi-line literal carries the line on.
static bool lex_line(Lexer *lexer) {
    const char *text = lexer->session->text;
    while (lexer->at < lexer->limit) {
        const char c = text[lexer->at];
        if (c == ' ') {
            lexer->at++;
        } else if (c == '\n' || (c == '#' && !lexer->in_interpolation)) {
            break;
        } else if (!lex_token(lexer, c)) {
            return false;
        }
    }
    return true;
}

static inline bool word_is_here(const Lexer *lexer, const char *word) {
    if (!tr_text_at(lexer->session, word, lexer->at, lexer->limit)) {
        return false;
    }
    const char next = peek(lexer, lexer->at + (uint32_t)strlen(word));
    return !tr_is_word(next) && next != '?' && next != ':' && form_here(lexer) == NULL;
}

// A line that starts with a binary operator or a method continues the one before. `-x` is a
// negation.
static bool continues_line(const Lexer *lexer) {
    if (lexer->last == TOKEN_NEWLINE || lexer->last == TOKEN_ARROW) {
        return false;
    }
    TokenType type = TOKEN_NAME;
    if (operator_here(lexer, &type) > 0) {
        return type == TOKEN_DOT ? tr_has(lexer->session, TYAREF_FEATURE_METHODS)
                                 : tr_is_binary(type) &&
                                       (type != TOKEN_MINUS || peek(lexer, lexer->at + 1) == ' ') &&
                                       form_here(lexer) == NULL;
    }
    return word_is_here(lexer, "and") || word_is_here(lexer, "or");
}

static bool end_line(Lexer *lexer, uint32_t at) {
    return lexer->last == TOKEN_NEWLINE || emit_layout(lexer, TOKEN_NEWLINE, at);
}

static bool indent_to(Lexer *lexer, uint32_t spaces) {
    const uint32_t level = spaces / INDENT_WIDTH;
    if (spaces % INDENT_WIDTH != 0 || level > lexer->level + 1) {
        return tr_fail(lexer->session, TYAREF_ERROR_SYNTAX, (Span){lexer->at, lexer->at},
                       "indentation must go up in steps of two spaces");
    }
    while (lexer->level != level) {
        const bool is_deeper = level > lexer->level;
        lexer->level = is_deeper ? lexer->level + 1 : lexer->level - 1;
        if (!emit_layout(lexer, is_deeper ? TOKEN_INDENT : TOKEN_DEDENT, lexer->at)) {
            return false;
        }
    }
    return true;
}

// Ruling Y15: lines of comment are settled at the start of the file, and directly above a statement
// at its indentation. The line of code that follows them is here, unless the source has ended.
static void note_comment_lines(Lexer *lexer, bool is_first, bool starts_statement) {
    Session *session = lexer->session;
    const Span comments = lexer->comments;
    lexer->comments = (Span){0, 0};
    if (is_first || !tr_is_open(session, TYAREF_RULING_Y15)) {
        return;
    }
    const Span word = {lexer->at, tr_skip(session, lexer->at, lexer->limit, tr_is_word)};
    const uint32_t indent = lexer->at - tr_line_start(session, lexer->at);
    bool is_settled = starts_statement && comments.end + 1 + indent == lexer->at &&
                      !tr_is_listed(session->text + word.start, word.end - word.start,
                                    " else elseif case catch finally ");
    for (uint32_t at = tr_line_start(session, comments.start); is_settled && at < comments.end;
         at = tr_line_end(session, at, comments.end) + 1) {
        is_settled = tr_skip(session, at, comments.end, tr_is_blank) == at + indent &&
                     session->text[at + indent] == '#';
    }
    if (!is_settled) {
        tr_value_rests_on(session, TYAREF_RULING_Y15);
    }
}

static bool lex_comment(Lexer *lexer, bool follows_code) {
    const Span span = {lexer->at, tr_line_end(lexer->session, lexer->at, lexer->limit)};
    lexer->at = span.end;
    if (!follows_code) {
        lexer->comments =
            (Span){lexer->comments.end > 0 ? lexer->comments.start : span.start, span.end};
    } else if (lexer->open_brackets > 0) {
        tr_value_rests_on(lexer->session, TYAREF_RULING_Y15);
    }
    return !lexer->session->config->keeps_comments ||
           lexer->sink(lexer->context, TOKEN_COMMENT, span, NULL);
}

// `code_end` is where the last line of code ended, or 0.
static bool lex_code(Lexer *lexer, uint32_t indent, uint32_t code_end) {
    const bool starts_statement = lexer->open_brackets == 0 && !continues_line(lexer);
    if (lexer->comments.end > 0) {
        note_comment_lines(lexer, code_end == 0, starts_statement);
    }
    if (lexer->open_brackets > 0 && lexer->open_brackets == lexer->open_braces) {
        tr_value_rests_on(lexer->session, TYAREF_RULING_Y20); // the text names only ( and [
    }
    if (starts_statement && !(end_line(lexer, code_end) && indent_to(lexer, indent))) {
        return false;
    }
    const bool ok = lex_line(lexer);
    if (!ok && lexer->level > 0) {
        tr_note_maybe_dead(lexer->session);
    }
    return ok;
}

static bool lex_lines(Lexer *lexer) {
    uint32_t code_end = 0;
    while (lexer->at < lexer->limit) {
        const uint32_t line_start = lexer->at;
        lexer->at = tr_skip(lexer->session, line_start, lexer->limit, tr_is_blank);
        const char c = peek(lexer, lexer->at);
        const bool has_code = lexer->at < lexer->limit && c != '\n' && c != '#';
        if (has_code && !lex_code(lexer, lexer->at - line_start, code_end)) {
            return false;
        }
        code_end = has_code ? lexer->at : code_end;
        if (peek(lexer, lexer->at) == '#' && !lex_comment(lexer, has_code)) {
            return false;
        }
        lexer->at++;
    }
    lexer->at = lexer->limit;
    if (lexer->comments.end > 0) {
        note_comment_lines(lexer, code_end == 0, false);
    }
    return end_line(lexer, code_end) && indent_to(lexer, 0);
}

static bool lex(Session *session, Span span, bool in_interpolation, TokenSink *sink,
                void *context) {
    Lexer lexer = {.session = session,
                   .sink = sink,
                   .context = context,
                   .at = span.start,
                   .limit = span.end,
                   .last = TOKEN_NEWLINE,
                   .in_interpolation = in_interpolation};
    const bool ok = (in_interpolation ? lex_line(&lexer) : lex_lines(&lexer)) &&
                    emit_layout(&lexer, TOKEN_EOF, span.end);
    tr_literal_free(session, &lexer.literal);
    return ok;
}

bool tr_lex_program(Session *session, TokenSink *sink, void *context) {
    return lex(session, (Span){0, session->length}, false, sink, context);
}

bool tr_lex_expression(Session *session, Span expression, TokenSink *sink, void *context) {
    return lex(session, expression, true, sink, context);
}
