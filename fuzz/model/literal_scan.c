// Finds where literals and interpolations end.
#include "literal.h"

typedef struct {
    ModelSpan text;
    size_t at;
    const ModelRules *rules;
    int depth;
    bool too_deep;
    bool unclosed_interpolation;
} Scanner;

// How to find the end of one string.
typedef struct {
    ModelSpan closer;
    bool raw;
    bool skips_interpolations;
    bool one_line;
} Ending;

static bool skip_braces(Scanner *scanner);

static int peek(const Scanner *scanner, size_t ahead) {
    return model_peek(scanner->text, scanner->at + ahead);
}

static void skip_backslash(Scanner *scanner) {
    int next = peek(scanner, 1);
    scanner->at += next == '\n' || next == MODEL_END ? 1 : 2;
}

static bool at_closer(const Scanner *scanner, ModelSpan closer) {
    size_t end = scanner->at + closer.length;
    return peek(scanner, 0) == closer.bytes[0] && end <= scanner->text.length &&
           model_equal(model_slice(scanner->text, scanner->at, end), closer);
}

// Moves from just past an opener to just past its closer.
static bool skip_body(Scanner *scanner, Ending ending) {
    for (int c = peek(scanner, 0); c != MODEL_END; c = peek(scanner, 0)) {
        if (at_closer(scanner, ending.closer)) {
            scanner->at += ending.closer.length;
            return true;
        }
        if (c == '\n' && ending.one_line) {
            return false;
        }
        if (c == '\\' && !ending.raw) {
            skip_backslash(scanner);
        } else if (c != '{' || !ending.skips_interpolations) {
            scanner->at++;
        } else if (scanner->rules->doubled_braces && peek(scanner, 1) == '{') {
            scanner->at += 2;
        } else if (!skip_braces(scanner)) {
            scanner->unclosed_interpolation = true;
            return false;
        }
    }
    return false;
}

static bool skips_interpolations(const ModelRules *rules, ModelBody kind, bool triple) {
    return kind == MODEL_BODY_TEMPLATE && (!triple || rules->triples_nest);
}

// Moves past a string inside an interpolation. Its opener, which also closes it, is the next
// `width` characters.
static bool skip_nested_string(Scanner *scanner, ModelBody kind, size_t width) {
    Ending ending = {
        .closer = model_slice(scanner->text, scanner->at, scanner->at + width),
        .raw = kind == MODEL_BODY_RAW,
        .skips_interpolations = skips_interpolations(scanner->rules, kind, width == 3),
        .one_line = !scanner->rules->quotes_span_lines,
    };
    scanner->at += width;
    return skip_body(scanner, ending);
}

// Moves past the piece of an expression that starts at the scanner's place.
static bool skip_piece(Scanner *scanner) {
    const ModelRules *rules = scanner->rules;
    size_t word = scanner->at;
    scanner->at = model_skip(scanner->text, word, model_is_word);
    int c = peek(scanner, 0);
    if (c == '"') {
        ModelSpan prefix = model_slice(scanner->text, word, scanner->at);
        ModelBody kind = rules->nested_prefixes ? model_prefixed_body(prefix) : MODEL_BODY_TEMPLATE;
        bool triple = model_has_at(scanner->text, scanner->at, MODEL_TRIPLE);
        return skip_nested_string(scanner, kind, triple ? 3 : 1);
    }
    if (scanner->at > word) {
        return true;
    }
    if (c == '{') {
        return skip_braces(scanner);
    }
    if (c == '\'' && rules->nested_single_quotes) {
        return skip_nested_string(scanner, MODEL_BODY_ESCAPED, 1);
    }
    if (c == '\\' && rules->nested_prefixes && peek(scanner, 1) == '"') {
        return skip_nested_string(scanner, MODEL_BODY_TEMPLATE, 2);
    }
    if (c == '\\') {
        skip_backslash(scanner);
        return true;
    }
    scanner->at++;
    return c != MODEL_END && (c != '\n' || rules->quotes_span_lines);
}

// Moves from a `{` to just past its `}`.
static bool skip_braces(Scanner *scanner) {
    if (++scanner->depth > MODEL_MAX_DEPTH) {
        scanner->too_deep = true;
        return false;
    }
    scanner->at++;
    while (peek(scanner, 0) != '}') {
        if (!skip_piece(scanner)) {
            return false;
        }
    }
    scanner->at++;
    scanner->depth--;
    return true;
}

static bool fail(ModelLiteral *literal, const Scanner *scanner, const char *error) {
    if (scanner->too_deep) {
        literal->answer = (ModelAnswer){.verdict = MODEL_NO_VERDICT};
        return false;
    }
    return model_reject(literal, error);
}

bool model_skip_interpolation(ModelLiteral *literal, ModelSpan text, size_t *at) {
    Scanner scanner = {.text = text, .at = *at, .rules = literal->rules};
    if (!skip_braces(&scanner)) {
        return fail(literal, &scanner, "unclosed-interpolation");
    }
    *at = scanner.at;
    return true;
}

// Ruling Y3: only whole source lines count, whatever stands before them.
static bool find_marker_line(ModelLiteral *literal) {
    ModelSpan source = literal->source;
    for (size_t end = literal->body_start; end < source.length;) {
        size_t text = model_skip(source, end + 1, model_is_blank);
        end = model_find(source, text, '\n');
        if (model_equal(model_slice(source, text, end), literal->closer)) {
            literal->end = end;
            return true;
        }
    }
    return model_reject(literal, "unterminated-heredoc");
}

static bool find_closing_quotes(ModelLiteral *literal) {
    const ModelRules *rules = literal->rules;
    Scanner scanner = {.text = literal->source, .at = literal->body_start, .rules = rules};
    bool triple = literal->fence == MODEL_FENCE_TRIPLE;
    Ending ending = {
        .closer = literal->closer,
        .raw = literal->kind == MODEL_BODY_RAW,
        .skips_interpolations = skips_interpolations(rules, literal->kind, triple),
        .one_line = !triple && !rules->quotes_span_lines,
    };
    if (!skip_body(&scanner, ending)) {
        const char *unterminated = triple ? "unterminated-triple" : "unterminated-string";
        return fail(literal, &scanner,
                    scanner.unclosed_interpolation ? "unclosed-interpolation" : unterminated);
    }
    literal->end = scanner.at;
    return true;
}

bool model_scan(ModelLiteral *literal) {
    bool closed = literal->fence == MODEL_FENCE_HEREDOC ? find_marker_line(literal)
                                                        : find_closing_quotes(literal);
    if (closed) {
        literal->body = model_slice(literal->source, literal->body_start,
                                    literal->end - literal->closer.length);
    }
    return closed;
}
