// Reads the opener of a literal, which decides its form.
#include "literal.h"

#include <string.h>

ModelBody model_prefixed_body(ModelSpan prefix) {
    if (model_is(prefix, "r")) {
        return MODEL_BODY_RAW;
    }
    return model_is(prefix, "b") ? MODEL_BODY_BYTES : MODEL_BODY_TEMPLATE;
}

static bool open_form(ModelLiteral *literal, ModelBody kind, ModelFence fence, size_t body_start) {
    literal->kind = kind;
    literal->fence = fence;
    literal->body_start = body_start;
    return literal->rules->has_form[kind][fence] || model_reject(literal, "form-unavailable");
}

// Opens a literal with the one or three quotes at `at`. `triple` is three of the quote expected.
static bool open_quotes(ModelLiteral *literal, ModelBody kind, size_t at, const char *triple) {
    if (model_peek(literal->source, at) != triple[0]) {
        return model_reject(literal, "not-a-literal");
    }
    bool three = model_has_at(literal->source, at, triple);
    literal->closer = model_slice(literal->source, at, at + (three ? strlen(triple) : 1));
    return open_form(literal, kind, three ? MODEL_FENCE_TRIPLE : MODEL_FENCE_QUOTE,
                     at + literal->closer.length);
}

bool model_open_dada(ModelLiteral *literal) {
    return open_quotes(literal, MODEL_BODY_TEMPLATE, literal->start, MODEL_TRIPLE);
}

bool model_open_nutmeg(ModelLiteral *literal) {
    bool raw = model_peek(literal->source, literal->start) == '\\';
    size_t at = literal->start + (raw ? 1 : 0);
    return open_quotes(literal, raw ? MODEL_BODY_RAW : MODEL_BODY_ESCAPED, at,
                       model_peek(literal->source, at) == '\'' ? "'''" : MODEL_TRIPLE);
}

static ModelSpan word_at(ModelSpan text, size_t at) {
    return model_slice(text, at, model_skip(text, at, model_is_word));
}

bool model_open_after_letter(ModelLiteral *literal) {
    if (model_has_at(literal->source, literal->start, "rb\"")) {
        return model_reject(literal, "form-unavailable");
    }
    ModelSpan word = word_at(literal->source, literal->start);
    ModelBody kind = model_prefixed_body(word);
    if (word.length > 0 && kind == MODEL_BODY_TEMPLATE) {
        return model_reject(literal, "not-a-literal");
    }
    return open_quotes(literal, kind, literal->start + word.length, MODEL_TRIPLE);
}

// Whether a word starts with a letter, and has all its letters between `first` and `last`.
static bool is_in_one_case(ModelSpan word, int first, int last) {
    for (size_t at = 0; at < word.length; at++) {
        int c = model_peek(word, at);
        if ((c < first || c > last) && (at == 0 || (c != '_' && !model_is_digit(c)))) {
            return false;
        }
    }
    return word.length > 0;
}

// Rulings Y1 and Y2. The body starts at the newline of the opening line, as that of `"""` can.
static bool open_heredoc(ModelLiteral *literal, ModelBody kind, size_t marker) {
    ModelSpan source = literal->source;
    literal->closer = word_at(source, marker);
    if (!is_in_one_case(literal->closer, 'A', 'Z')) {
        return model_reject(literal, "invalid-marker");
    }
    size_t rest = model_skip(source, marker + literal->closer.length, model_is_blank);
    size_t line_end = model_find(source, rest, '\n');
    if (rest < line_end && model_peek(source, rest) != '#') {
        return model_reject(literal, "text-after-opener");
    }
    return open_form(literal, kind, MODEL_FENCE_HEREDOC, line_end);
}

bool model_open_after_word(ModelLiteral *literal) {
    ModelSpan source = literal->source;
    ModelSpan word = word_at(source, literal->start);
    size_t at = literal->start + word.length;
    if (word.length == 0 && model_peek(source, at) == '\'') {
        literal->closer = model_slice(source, at, at + 1);
        return open_form(literal, MODEL_BODY_ESCAPED, MODEL_FENCE_QUOTE, at + 1);
    }
    bool heredoc = model_has_at(source, at, MODEL_HEREDOC);
    if (!heredoc && !model_has_at(source, at, MODEL_TRIPLE)) {
        return model_open_after_letter(literal);
    }
    if (word.length > 0 && !is_in_one_case(word, 'a', 'z')) {
        return model_reject(literal, "invalid-tag");
    }
    ModelBody kind = model_prefixed_body(word);
    return heredoc ? open_heredoc(literal, kind, at + strlen(MODEL_HEREDOC))
                   : open_quotes(literal, kind, at, MODEL_TRIPLE);
}
