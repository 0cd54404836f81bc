// Splits a program into lines of tokens. It gives up on whatever the base language might read in
// a way that the specifications do not describe.
#include "literal.h"
#include "match.h"

#include <string.h>

enum {
    MAX_WHOLE_DIGITS = 6,
};

typedef struct {
    ModelArena *arena;
    const ModelRules *rules;
    ModelSpan source;
    size_t at;
    // The closers of the open brackets.
    char closers[MODEL_MAX_DEPTH];
    size_t open;
} Lexer;

typedef struct {
    ModelArena *arena;
    ModelToken *token;
    ModelPiece **tail;
    bool only_names;
} StringBuilder;

// One letter and optional digits, which no keyword or builtin is.
static bool is_name(ModelSpan word) {
    int first = model_peek(word, 0);
    return first >= 'a' && first <= 'z' && model_skip(word, 1, model_is_digit) == word.length;
}

static void add_piece(void *context, ModelPartKind kind, ModelSpan part) {
    StringBuilder *builder = context;
    ModelPiece *piece = model_arena_allocate(builder->arena, sizeof *piece);
    *piece = (ModelPiece){.is_name = kind == MODEL_PART_EXPRESSION,
                          .text = model_arena_copy(builder->arena, part)};
    *builder->tail = piece;
    builder->tail = &piece->next;
    if (piece->is_name) {
        builder->token->kind = MODEL_TOKEN_INTERPOLATED;
        builder->only_names = builder->only_names && is_name(part);
    } else {
        builder->token->constant.kind = kind == MODEL_PART_BYTES ? MODEL_BYTES : MODEL_STRING;
        builder->token->constant.text = piece->text;
    }
}

static bool read_string(Lexer *lexer, ModelToken *token) {
    ModelLiteral literal = {.rules = lexer->rules, .source = lexer->source, .start = lexer->at};
    StringBuilder builder = {lexer->arena, token, &token->pieces, true};
    token->constant = (ModelValue){.kind = MODEL_STRING, .text = {"", 0}};
    bool valid = model_read_literal(&literal, add_piece, &builder);
    lexer->at = literal.end;
    return valid && builder.only_names;
}

static int peek(const Lexer *lexer, size_t ahead) {
    return model_peek(lexer->source, lexer->at + ahead);
}

// Whether a literal's delimiter is at `at`. Under a version that lacks it, reading it gives up.
static bool is_delimiter(const Lexer *lexer, size_t at) {
    int c = model_peek(lexer->source, at);
    return c == '"' || c == '\'' || model_has_at(lexer->source, at, MODEL_HEREDOC);
}

static bool read_number(Lexer *lexer, ModelToken *token) {
    bool negative = peek(lexer, 0) == '-';
    lexer->at += negative ? 1 : 0;
    size_t digits = model_skip(lexer->source, lexer->at, model_is_digit) - lexer->at;
    if (digits > MAX_WHOLE_DIGITS || (digits > 1 && peek(lexer, 0) == '0')) {
        return false;
    }
    int64_t units = 0;
    for (; model_is_digit(peek(lexer, 0)); lexer->at++) {
        units = units * 10 + (int64_t)(peek(lexer, 0) - '0') * MODEL_UNIT;
    }
    if (peek(lexer, 0) == '.' && model_is_digit(peek(lexer, 1))) {
        lexer->at++;
        for (int64_t place = MODEL_UNIT / 10; place > 0 && model_is_digit(peek(lexer, 0));
             place /= 10, lexer->at++) {
            units += (peek(lexer, 0) - '0') * place;
        }
    }
    token->constant = (ModelValue){.kind = MODEL_NUMBER,
                                   .negative_zero = negative && units == 0,
                                   .number = negative ? -units : units};
    return !model_is_word(peek(lexer, 0)) && peek(lexer, 0) != '.' &&
           !is_delimiter(lexer, lexer->at);
}

static bool read_word(Lexer *lexer, ModelToken *token) {
    size_t end = model_skip(lexer->source, lexer->at, model_is_word);
    ModelSpan word = model_slice(lexer->source, lexer->at, end);
    int next = model_peek(lexer->source, end);
    if (is_delimiter(lexer, end)) {
        return read_string(lexer, token);
    }
    lexer->at = end;
    if (is_name(word)) {
        token->kind = MODEL_TOKEN_NAME;
        return true;
    }
    if (model_is(word, "nil")) {
        token->constant.kind = MODEL_NIL;
        return true;
    }
    if (model_is(word, "true") || model_is(word, "false")) {
        token->constant = (ModelValue){.kind = MODEL_BOOLEAN, .number = model_is(word, "true")};
        return true;
    }
    token->kind = MODEL_TOKEN_SYMBOL;
    if (model_is(word, "match") || model_is(word, "case")) {
        return model_is_whitespace(next) || next == MODEL_END;
    }
    if (model_is(word, "print") || model_is(word, "pop")) {
        return next == '(' || next == ' ';
    }
    // The words of guards, alternatives and `else` are known so that those can be rejected.
    return model_is(word, "_") || model_is(word, "if") || model_is(word, "or") ||
           model_is(word, "and") || model_is(word, "else");
}

static bool read_punctuation(Lexer *lexer, ModelToken *token) {
    static const char OPENERS[] = "([{";
    static const char CLOSERS[] = ")]}";
    char c = lexer->source.bytes[lexer->at++];
    token->kind = MODEL_TOKEN_SYMBOL;
    if (c == '\0') {
        return false;
    }
    const char *opener = strchr(OPENERS, c);
    if (opener && lexer->open < MODEL_MAX_DEPTH) {
        lexer->closers[lexer->open++] = CLOSERS[opener - OPENERS];
        return true;
    }
    if (lexer->open > 0 && lexer->closers[lexer->open - 1] == c) {
        lexer->open--;
        return true;
    }
    return strchr(",:=+-*/<>|", c) || (c == '.' && !model_is_digit(peek(lexer, 0)));
}

static bool read_token(Lexer *lexer, ModelToken *token) {
    int c = peek(lexer, 0);
    if (c == MODEL_END || c == '\n' || c == '#') {
        token->kind = MODEL_TOKEN_END_OF_LINE;
        // An open bracket would carry on to the next line.
        return lexer->open == 0;
    }
    if (is_delimiter(lexer, lexer->at)) {
        return read_string(lexer, token);
    }
    if (model_is_digit(c) || (c == '-' && model_is_digit(peek(lexer, 1)))) {
        return read_number(lexer, token);
    }
    return model_is_word(c) ? read_word(lexer, token) : read_punctuation(lexer, token);
}

static bool read_tokens(Lexer *lexer, ModelToken **tail) {
    for (;;) {
        size_t start = model_skip(lexer->source, lexer->at, model_is_blank);
        ModelToken *token = model_arena_allocate(lexer->arena, sizeof *token);
        *token = (ModelToken){.kind = MODEL_TOKEN_CONSTANT};
        lexer->at = start;
        if (!read_token(lexer, token)) {
            return false;
        }
        token->text = model_slice(lexer->source, start, lexer->at);
        *tail = token;
        tail = &token->next;
        if (token->kind == MODEL_TOKEN_END_OF_LINE) {
            return true;
        }
    }
}

bool model_tokenize(ModelArena *arena, const ModelRules *rules, ModelSpan source,
                    ModelLine **lines) {
    *lines = NULL;
    for (Lexer lexer = {.arena = arena, .rules = rules, .source = source}; lexer.at < source.length;
         lexer.at++) {
        if (peek(&lexer, 0) == '\n') {
            continue;
        }
        size_t indent = model_skip(source, lexer.at, model_is_blank) - lexer.at;
        ModelLine *line = model_arena_allocate(arena, sizeof *line);
        *line = (ModelLine){.level = indent / 2};
        if (indent % 2 != 0 || !read_tokens(&lexer, &line->tokens)) {
            return false;
        }
        lexer.at = model_find(source, lexer.at, '\n');
        char last = source.bytes[lexer.at - 1];
        if (last == ' ' || last == '\r') {
            return false;
        }
        if (line->tokens->kind != MODEL_TOKEN_END_OF_LINE) {
            *lines = line;
            lines = &line->next;
        }
    }
    return true;
}
