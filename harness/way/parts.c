#include "way/parts.h"

#include <encoding.h>
#include <string.h>

static const char *const PART_NAMES[] = {
    [TYAREF_PART_TEXT] = "text", [TYAREF_PART_EXPRESSION] = "expr", [TYAREF_PART_BYTES] = "bytes"};

// JSON's escapes of one letter, and the characters that they stand for.
static const char ESCAPE_LETTERS[] = "\"\\bfnrt/";
static const char ESCAPE_VALUES[] = "\"\\\b\f\n\r\t/";

static const char PART_END[] = "\"\n";

static void add_hex(Buffer *out, char byte) {
    static const char digits[] = "0123456789abcdef";
    buffer_add(out, (Span){(char[]){digits[(uint8_t)byte >> 4], digits[byte & 15]}, 2});
}

static void add_json(Buffer *out, Span text) {
    size_t plain_from = 0;
    for (size_t at = 0; at < text.size; at++) {
        char byte = text.data[at];
        if (byte != '"' && byte != '\\' && (uint8_t)byte >= ' ') {
            continue;
        }
        buffer_add(out, span_slice(text, plain_from, at));
        plain_from = at + 1;
        if (is_among(byte, ESCAPE_VALUES)) {
            buffer_add_byte(out, '\\');
            buffer_add_byte(out, ESCAPE_LETTERS[strchr(ESCAPE_VALUES, byte) - ESCAPE_VALUES]);
        } else {
            buffer_add_text(out, "\\u00");
            add_hex(out, byte);
        }
    }
    buffer_add(out, span_from(text, plain_from));
}

// Not span_trim: a lone CR is content.
static Span trim_expression(Span source) {
    while (source.size > 0 && is_among(source.data[0], " \t\n")) {
        source = span_from(source, 1);
    }
    while (source.size > 0 && is_among(source.data[source.size - 1], " \t\n")) {
        source.size--;
    }
    return source;
}

void parts_add(PartWriter *writer, TyarefPartKind kind, Span value) {
    Buffer *out = writer->out;
    if (kind == TYAREF_PART_TEXT && value.size == 0) {
        return;
    }
    if (writer->has_part && writer->last == kind && kind != TYAREF_PART_EXPRESSION) {
        buffer_set_size(out, out->size - strlen(PART_END));
    } else {
        buffer_add_text(out, PART_NAMES[kind]);
        buffer_add_text(out, " \"");
    }
    if (kind == TYAREF_PART_BYTES) {
        for (size_t i = 0; i < value.size; i++) {
            add_hex(out, value.data[i]);
        }
    } else {
        add_json(out, kind == TYAREF_PART_EXPRESSION ? trim_expression(value) : value);
    }
    buffer_add_text(out, PART_END);
    writer->has_part = true;
    writer->last = kind;
}

static bool take_hex(Span *rest, size_t digits, uint32_t *value) {
    uint64_t number = 0;
    if (rest->size < digits ||
        !span_to_number(span_slice(*rest, 0, digits), 16, UINT16_MAX, &number)) {
        return false;
    }
    *rest = span_from(*rest, digits);
    *value = (uint32_t)number;
    return true;
}

// What follows `\u`. A lone surrogate is kept as it is, and so equals no right answer.
static bool take_code_point(Buffer *out, Span *rest) {
    uint32_t code = 0;
    if (!take_hex(rest, 4, &code)) {
        return false;
    }
    if (code >= 0xD800 && code < 0xDC00 && span_starts_with(*rest, "\\u")) {
        Span after = span_from(*rest, 2);
        uint32_t low = 0;
        if (take_hex(&after, 4, &low) && low >= 0xDC00 && low < 0xE000) {
            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
            *rest = after;
        }
    }
    char bytes[UTF8_LONGEST];
    buffer_add(out, (Span){bytes, tr_utf8_encode(code, bytes)});
    return true;
}

// Decodes what stands between the quotes of a JSON string. Jansson would not do: a lexer under
// test may pass on bytes that are not UTF-8, and that is a wrong value and no slip of the protocol.
static bool decode_json(Buffer *out, Span rest) {
    while (rest.size > 0) {
        size_t plain = 0;
        while (plain < rest.size && rest.data[plain] != '\\' && rest.data[plain] != '"' &&
               (uint8_t)rest.data[plain] >= ' ') {
            plain++;
        }
        buffer_add(out, span_slice(rest, 0, plain));
        if (plain == rest.size) {
            return true;
        }
        if (rest.data[plain] != '\\' || plain + 1 == rest.size) {
            return false;
        }
        char letter = rest.data[plain + 1];
        rest = span_from(rest, plain + 2);
        if (is_among(letter, ESCAPE_LETTERS)) {
            buffer_add_byte(out, ESCAPE_VALUES[strchr(ESCAPE_LETTERS, letter) - ESCAPE_LETTERS]);
        } else if (letter != 'u' || !take_code_point(out, &rest)) {
            return false;
        }
    }
    return true;
}

static bool decode_hex_in_place(Buffer *value) {
    Span rest = buffer_span(value);
    size_t size = 0;
    for (uint32_t byte = 0; take_hex(&rest, 2, &byte);) {
        value->data[size++] = (char)byte;
    }
    buffer_set_size(value, size);
    return rest.size == 0;
}

static bool read_part(Span line, Buffer *value, PartHandler *handler, void *context) {
    Span name = span_take_until(&line, ' ');
    Span quoted = span_trim(line);
    buffer_set_size(value, 0);
    if (quoted.size < 2 || quoted.data[0] != '"' || quoted.data[quoted.size - 1] != '"' ||
        !decode_json(value, span_slice(quoted, 1, quoted.size - 1))) {
        return false;
    }
    for (TyarefPartKind kind = 0; kind < COUNT_OF(PART_NAMES); kind++) {
        if (span_is(name, PART_NAMES[kind]) &&
            (kind != TYAREF_PART_BYTES || decode_hex_in_place(value))) {
            handler(context, kind, buffer_span(value));
            return true;
        }
    }
    return false;
}

Span parts_each(Span lines, PartHandler *handler, void *context) {
    Buffer value = {0};
    Span stray = {0};
    while (stray.data == NULL && lines.size > 0) {
        Span line = span_take_until(&lines, '\n');
        if (span_trim(line).size > 0 && !read_part(line, &value, handler, context)) {
            stray = line;
        }
    }
    buffer_free(&value);
    return stray;
}

static void write_part(void *writer, TyarefPartKind kind, Span value) {
    parts_add(writer, kind, value);
}

Span parts_read(Buffer *out, Span lines) {
    return parts_each(lines, write_part, &(PartWriter){.out = out});
}
