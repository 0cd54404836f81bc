// Escapes, braces and interpolations.
#include "literal.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    ModelLiteral *literal;
    ModelSpan body;
    size_t at;
    // Decoded, and not yet given to the sink.
    ModelBuffer text;
    ModelPartSink *sink;
    void *context;
} Decoder;

typedef struct {
    const char *name;
    uint32_t first;
    uint32_t second;
} Entity;

static const Entity ENTITIES[] = {
#include "html_entities.inc"
};

static bool accept(Decoder *decoder, const char *expected) {
    if (!model_has_at(decoder->body, decoder->at, expected)) {
        return false;
    }
    decoder->at += strlen(expected);
    return true;
}

static bool invalid_escape(Decoder *decoder) {
    return model_reject(decoder->literal, "invalid-escape");
}

static bool is_upper_hex(int c) {
    return model_is_digit(c) || (c >= 'A' && c <= 'F');
}

static bool is_hex(int c) {
    return is_upper_hex(c) || (c >= 'a' && c <= 'f');
}

// Reads up to `most` digits and returns how many. A value past Unicode's range stays past it.
static size_t read_digits(Decoder *decoder, bool (*is_digit)(int), uint32_t base, size_t most,
                          uint32_t *value) {
    size_t count = 0;
    *value = 0;
    for (; count < most && is_digit(model_peek(decoder->body, decoder->at)); count++) {
        int c = model_peek(decoder->body, decoder->at++);
        int digit = model_is_digit(c) ? c - '0' : (c | 0x20) - 'a' + 10;
        if (*value <= 0x10FFFF) {
            *value = *value * base + (uint32_t)digit;
        }
    }
    return count;
}

static bool write_code_point(Decoder *decoder, uint32_t code_point) {
    if (code_point == 0 || !model_is_scalar_value(code_point)) {
        return model_reject(decoder->literal, "invalid-code-point");
    }
    model_append_utf8(&decoder->text, code_point);
    return true;
}

static bool decode_numeric_reference(Decoder *decoder) {
    uint32_t value = 0;
    size_t digits = accept(decoder, "x") || accept(decoder, "X")
                        ? read_digits(decoder, is_hex, 16, SIZE_MAX, &value)
                        : read_digits(decoder, model_is_digit, 10, SIZE_MAX, &value);
    if (digits == 0 || !accept(decoder, ";")) {
        return invalid_escape(decoder);
    }
    return write_code_point(decoder, value);
}

static int compare_entity(const void *key, const void *row) {
    const ModelSpan *name = key;
    const Entity *entity = row;
    int order = strncmp(name->bytes, entity->name, name->length);
    return order == 0 && entity->name[name->length] != '\0' ? -1 : order;
}

static bool decode_named_reference(Decoder *decoder) {
    size_t start = decoder->at;
    decoder->at = model_skip(decoder->body, start, model_is_alphanumeric);
    ModelSpan name = model_slice(decoder->body, start, decoder->at);
    if (name.length == 0 || !accept(decoder, ";")) {
        return invalid_escape(decoder);
    }
    const Entity *entity = bsearch(&name, ENTITIES, sizeof ENTITIES / sizeof *ENTITIES,
                                   sizeof *ENTITIES, compare_entity);
    if (!entity) {
        return model_reject(decoder->literal, "unknown-entity");
    }
    model_append_utf8(&decoder->text, entity->first);
    if (entity->second != 0) {
        model_append_utf8(&decoder->text, entity->second);
    }
    return true;
}

static int short_escape_value(int c) {
    static const char LETTERS[] = "ntrsv";
    static const char VALUES[] = "\n\t\r \v";
    const char *letter = strchr(LETTERS, c);
    return letter ? VALUES[letter - LETTERS] : c;
}

// Starts just past the backslash.
static bool decode_escape(Decoder *decoder) {
    int c = model_peek(decoder->body, decoder->at++);
    if (c <= 0 || !strchr(decoder->literal->rules->escapes[decoder->literal->kind], c)) {
        return invalid_escape(decoder);
    }
    uint32_t value = 0;
    switch (c) {
    case 'x':
        if (read_digits(decoder, is_hex, 16, 2, &value) < 2) {
            return invalid_escape(decoder);
        }
        model_append_byte(&decoder->text, (int)value);
        return true;
    case 'u':
        return read_digits(decoder, is_upper_hex, 16, 4, &value) < 4
                   ? invalid_escape(decoder)
                   : write_code_point(decoder, value);
    case '&':
        return accept(decoder, "#") ? decode_numeric_reference(decoder)
                                    : decode_named_reference(decoder);
    default:
        model_append_byte(&decoder->text, short_escape_value(c));
        return true;
    }
}

static void flush_text(Decoder *decoder) {
    if (decoder->text.length > 0) {
        decoder->sink(decoder->context, MODEL_PART_TEXT, model_contents(&decoder->text));
        decoder->text.length = 0;
    }
}

static bool decode_brace(Decoder *decoder, int brace) {
    if (decoder->literal->rules->doubled_braces && accept(decoder, brace == '{' ? "{{" : "}}")) {
        model_append_byte(&decoder->text, brace);
        return true;
    }
    if (brace == '}') {
        return model_reject(decoder->literal, "unmatched-brace");
    }
    size_t start = model_skip(decoder->body, decoder->at + 1, model_is_whitespace);
    if (!model_skip_interpolation(decoder->literal, decoder->body, &decoder->at)) {
        return false;
    }
    size_t end = decoder->at - 1;
    if (start == end) {
        return model_reject(decoder->literal, "empty-interpolation");
    }
    while (model_is_whitespace(model_peek(decoder->body, end - 1))) {
        end--;
    }
    flush_text(decoder);
    decoder->sink(decoder->context, MODEL_PART_EXPRESSION, model_slice(decoder->body, start, end));
    return true;
}

bool model_decode(ModelLiteral *literal, ModelSpan body, ModelPartSink *sink, void *context) {
    Decoder decoder = {.literal = literal, .body = body, .sink = sink, .context = context};
    bool valid = true;
    while (valid && decoder.at < body.length) {
        int c = model_peek(body, decoder.at);
        if (c == '\\' && literal->kind != MODEL_BODY_RAW) {
            decoder.at++;
            valid = decode_escape(&decoder);
        } else if (literal->kind == MODEL_BODY_TEMPLATE && (c == '{' || c == '}')) {
            valid = decode_brace(&decoder, c);
        } else {
            model_append_byte(&decoder.text, c);
            decoder.at++;
        }
    }
    if (literal->kind == MODEL_BODY_BYTES) {
        sink(context, MODEL_PART_BYTES, model_contents(&decoder.text));
    } else {
        flush_text(&decoder);
    }
    free(decoder.text.bytes);
    return valid;
}
