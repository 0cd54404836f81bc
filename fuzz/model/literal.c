// The literal protocol.
#include "literal.h"

#include "answer.h"

#include <stdlib.h>
#include <string.h>

bool model_read_literal(ModelLiteral *literal, ModelPartSink *sink, void *context) {
    ModelBuffer normalized = {0};
    bool valid = literal->rules->open(literal) && model_scan(literal) &&
                 literal->rules->normalize(literal, &normalized) &&
                 model_decode(literal, model_contents(&normalized), sink, context);
    free(normalized.bytes);
    return valid;
}

static void write_hex(ModelBuffer *output, int byte) {
    static const char DIGITS[] = "0123456789abcdef";
    model_append_byte(output, DIGITS[byte / 16]);
    model_append_byte(output, DIGITS[byte % 16]);
}

static void write_quoted(ModelBuffer *output, int byte) {
    static const char SPECIAL[] = "\"\\\b\f\n\r\t";
    static const char LETTERS[] = "\"\\bfnrt";
    if (byte >= ' ' && byte != '"' && byte != '\\') {
        model_append_byte(output, byte);
        return;
    }
    const char *special = memchr(SPECIAL, byte, sizeof SPECIAL - 1);
    if (special) {
        model_append_byte(output, '\\');
        model_append_byte(output, LETTERS[special - SPECIAL]);
    } else {
        model_append_string(output, "\\u00");
        write_hex(output, byte);
    }
}

static void write_part(void *output, ModelPartKind kind, ModelSpan part) {
    static const char *const OPENINGS[] = {
        [MODEL_PART_TEXT] = "text \"",
        [MODEL_PART_EXPRESSION] = "expr \"",
        [MODEL_PART_BYTES] = "bytes \"",
    };
    model_append_string(output, OPENINGS[kind]);
    for (size_t at = 0; at < part.length; at++) {
        int byte = (unsigned char)part.bytes[at];
        if (kind == MODEL_PART_BYTES) {
            write_hex(output, byte);
        } else {
            write_quoted(output, byte);
        }
    }
    model_append_string(output, "\"\n");
}

ModelAnswer model_answer_literal(const char *spec, const char *source, size_t length) {
    ModelRules rules;
    if (!model_find_rules(spec, &rules)) {
        return (ModelAnswer){.verdict = MODEL_UNKNOWN_SPEC};
    }
    ModelBuffer text = {0};
    ModelBuffer output = {0};
    const char *error = model_read_source((ModelSpan){source, length}, rules.forbid_tabs, &text);
    ModelLiteral literal = {.rules = &rules, .source = model_contents(&text)};
    literal.start = model_skip(literal.source, 0, model_is_whitespace);
    if (error) {
        model_reject(&literal, error);
    } else if (model_read_literal(&literal, write_part, &output) &&
               model_skip(literal.source, literal.end, model_is_whitespace) < text.length) {
        model_reject(&literal, "trailing-text");
    }
    free(text.bytes);
    return model_with_output(literal.answer, &output);
}
