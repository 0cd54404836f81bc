// The three languages' rules for indentation.
#include "literal.h"

static bool is_all_blank(ModelSpan text) {
    return model_skip(text, 0, model_is_blank) == text.length;
}

static bool holds(ModelSpan text, char c) {
    return model_find(text, 0, c) < text.length;
}

static ModelSpan first_line(ModelSpan text) {
    return model_slice(text, 0, model_find(text, 0, '\n'));
}

static ModelSpan last_line(ModelSpan text) {
    size_t start = text.length;
    while (start > 0 && text.bytes[start - 1] != '\n') {
        start--;
    }
    return model_slice(text, start, text.length);
}

static size_t shared_length(ModelSpan a, ModelSpan b) {
    size_t length = 0;
    while (length < a.length && model_peek(a, length) == model_peek(b, length)) {
        length++;
    }
    return length;
}

static bool reject_indentation(ModelLiteral *literal, ModelSpan line) {
    model_reject(literal, "mixed-indentation");
    literal->answer.line = 1;
    for (const char *c = literal->source.bytes; c < line.bytes; c++) {
        if (*c == '\n') {
            literal->answer.line++;
        }
    }
    return false;
}

// Writes the lines between the opening and the closing line, each less the closing line's blanks.
static bool write_body_lines(ModelLiteral *literal, bool trim_spaces, ModelBuffer *normalized) {
    ModelSpan body = literal->body;
    ModelSpan baseline = last_line(body);
    for (size_t at = first_line(body).length + 1; at < body.length - baseline.length;) {
        ModelSpan line = model_slice(body, at, model_find(body, at, '\n'));
        at += line.length + 1;
        if (line.length > 0) {
            if (shared_length(baseline, line) < baseline.length) {
                return reject_indentation(literal, line);
            }
            line = model_slice(line, baseline.length, line.length);
        }
        while (trim_spaces && line.length > 0 && line.bytes[line.length - 1] == ' ') {
            line.length--;
        }
        model_append(normalized, line);
        model_append_byte(normalized, '\n');
    }
    return true;
}

bool model_normalize_tya(ModelLiteral *literal, ModelBuffer *normalized) {
    if (!holds(literal->body, '\n')) {
        model_append(normalized, literal->body);
        return true;
    }
    if (!is_all_blank(last_line(literal->body))) {
        return model_reject(literal, "text-before-closer");
    }
    ModelSpan opening = first_line(literal->body);
    if (opening.length > 0) {
        model_append(normalized, opening);
        model_append_byte(normalized, '\n');
    }
    return write_body_lines(literal, false, normalized);
}

bool model_normalize_nutmeg(ModelLiteral *literal, ModelBuffer *normalized) {
    if (!holds(literal->body, '\n')) {
        model_append(normalized, literal->body);
        return !holds(literal->body, '\r') || model_reject(literal, "carriage-return");
    }
    ModelSpan closing = last_line(literal->body);
    if (!is_all_blank(first_line(literal->body))) {
        return model_reject(literal, "text-after-opener");
    }
    if (!is_all_blank(closing)) {
        return model_reject(literal, "text-before-closer");
    }
    if (!model_equal(closing, last_line(model_slice(literal->source, 0, literal->start)))) {
        return model_reject(literal, "closer-indentation");
    }
    return write_body_lines(literal, true, normalized);
}

// The line that starts at `at`. It runs on through the newlines of its interpolations (D6).
static ModelSpan dada_line(ModelLiteral *literal, ModelSpan text, size_t at) {
    size_t end = at;
    while (end < text.length && text.bytes[end] != '\n') {
        if (text.bytes[end] == '\\' && end + 1 < text.length && text.bytes[end + 1] != '\n') {
            end += 2;
        } else if (text.bytes[end] != '{' || !model_skip_interpolation(literal, text, &end)) {
            end++;
        }
    }
    return model_slice(text, at, end);
}

// In `lines`, each line follows a newline.
static size_t dada_prefix_length(ModelLiteral *literal, ModelSpan lines) {
    ModelSpan prefix = {NULL, 0};
    for (size_t at = 1; at <= lines.length;) {
        ModelSpan line = dada_line(literal, lines, at);
        at += line.length + 1;
        if (line.length > 0) {
            ModelSpan blanks = model_slice(line, 0, model_skip(line, 0, model_is_blank));
            prefix = prefix.bytes ? model_slice(prefix, 0, shared_length(prefix, blanks)) : blanks;
        }
    }
    return prefix.length;
}

static void dedent_dada(ModelLiteral *literal, ModelBuffer *normalized) {
    ModelSpan lines = literal->body;
    ModelSpan closing = last_line(lines);
    if (is_all_blank(closing)) {
        lines.length -= closing.length + 1;
    }
    size_t prefix = dada_prefix_length(literal, lines);
    for (size_t at = 1; at <= lines.length;) {
        ModelSpan line = dada_line(literal, lines, at);
        if (at > 1) {
            model_append_byte(normalized, '\n');
        }
        if (line.length > 0) {
            model_append(normalized, model_slice(line, prefix, line.length));
        }
        at += line.length + 1;
    }
}

bool model_normalize_dada(ModelLiteral *literal, ModelBuffer *normalized) {
    ModelSpan body = literal->body;
    if (model_has_at(body, 0, "\n")) {
        dedent_dada(literal, normalized);
    } else {
        bool undedented = literal->fence == MODEL_FENCE_QUOTE && model_has_at(body, 0, "\\\n");
        model_append(normalized, model_slice(body, undedented ? 1 : 0, body.length));
    }
    return true;
}
