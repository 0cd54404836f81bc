#include "display/visible.h"

#include "base/utf8.h"

enum {
    WIDEST_LINE = 120,
    BEFORE_FOCUS = 40
};

typedef struct {
    uint32_t first;
    uint32_t last;
} Range;

// Controls, unusual spaces, direction marks and non-characters.
static const Range invisible[] = {
    {0x80, 0xA0},     {0xAD, 0xAD},     {0x61C, 0x61C},   {0x1680, 0x1680},   {0x180E, 0x180E},
    {0x2000, 0x200F}, {0x2028, 0x202F}, {0x205F, 0x206F}, {0x3000, 0x3000},   {0xFDD0, 0xFDEF},
    {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE007F},
};

// Our own marks, combining accents and variation selectors.
static const Range confusable[] = {
    {0xB7, 0xB7},     {0x300, 0x36F},   {0x2039, 0x2039}, {0x21E5, 0x21E5},
    {0x23CE, 0x23CE}, {0x2400, 0x2421}, {0xFE00, 0xFE0F},
};

// East Asian scripts and emoji, which take two columns.
static const Range wide[] = {
    {0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
    {0xFF00, 0xFF60}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool is_within(uint32_t code_point, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count && ranges[i].first <= code_point; i++) {
        if (code_point <= ranges[i].last) {
            return true;
        }
    }
    return false;
}

static void add_ascii(Buffer *out, char byte, VisibleStyle style) {
    if (byte == ' ' && style == VISIBLE_SPACES) {
        buffer_add_text(out, "·");
    } else if ((byte == '\n' || byte == '\t') && style != VISIBLE_TEXT) {
        buffer_add_text(out, byte == '\n' ? "⏎" : "⇥");
    } else if (byte == 0x7F) {
        buffer_add_text(out, "␡");
    } else if (byte < 0x20 && byte != '\n' && byte != '\t') {
        buffer_format(out, "\xE2\x90%c", 0x80 + byte); // U+2400 on
    } else {
        buffer_add_byte(out, byte);
    }
}

void visible_add(Buffer *out, Span bytes, VisibleStyle style) {
    const char *start = bytes.data;
    while (bytes.size > 0) {
        uint32_t code_point = 0;
        size_t size = utf8_decode(bytes, &code_point);
        if (size == 0) {
            buffer_format(out, "‹%02X›", (unsigned char)bytes.data[0]);
        } else if (style == VISIBLE_BRIEF && code_point == ' ') {
            bool is_plain = bytes.data > start && !is_among(bytes.data[-1], " \n") &&
                            bytes.size > 1 && !is_among(bytes.data[1], " \n");
            add_ascii(out, ' ', is_plain ? VISIBLE_LINE : VISIBLE_SPACES);
        } else if (size == 1) {
            add_ascii(out, bytes.data[0], style);
        } else if (is_within(code_point, invisible, COUNT_OF(invisible)) ||
                   (style == VISIBLE_SPACES &&
                    is_within(code_point, confusable, COUNT_OF(confusable)))) {
            buffer_format(out, "‹U+%04X›", (unsigned)code_point);
        } else {
            buffer_add(out, span_slice(bytes, 0, size));
        }
        bytes = span_from(bytes, size > 0 ? size : 1);
    }
}

const char *visible_line(Pool *pool, const char *text) {
    Buffer line = {0};
    visible_add(&line, span_of(text), VISIBLE_LINE);
    return buffer_keep(&line, pool).data;
}

Span visible_window(Span line, size_t focus) {
    size_t from = 0;
    if (line.size > WIDEST_LINE && focus > 2 * BEFORE_FOCUS) {
        from = utf8_boundary(line, focus - BEFORE_FOCUS);
    }
    return span_slice(line, from, utf8_boundary(line, from + WIDEST_LINE));
}

void visible_add_clipped(Buffer *out, Span line, size_t focus, VisibleStyle style) {
    Span window = visible_window(line, focus);
    size_t from = line.size > 0 ? (size_t)(window.data - line.data) : 0;
    buffer_add_text(out, from > 0 ? "…" : "");
    visible_add(out, window, style);
    buffer_add_text(out, from + window.size < line.size ? "…" : "");
}

void visible_add_block(Buffer *out, Span text, const char *prefix, size_t most) {
    for (size_t shown = 0; text.size > 0 && shown < most; shown++) {
        buffer_add_text(out, prefix);
        visible_add_clipped(out, span_take_until(&text, '\n'), 0, VISIBLE_LINE);
        buffer_add_byte(out, '\n');
    }
    if (text.size > 0) {
        size_t left = span_count(span_slice(text, 0, text.size - 1), '\n') + 1;
        buffer_format(out, "%s… %zu more line%s\n", prefix, left, left == 1 ? "" : "s");
    }
}

size_t visible_width(Span shown) {
    size_t width = 0;
    while (shown.size > 0) {
        uint32_t code_point = 0;
        size_t size = utf8_decode(shown, &code_point);
        bool is_accent = code_point >= 0x300 && code_point <= 0x36F;
        width += is_within(code_point, wide, COUNT_OF(wide)) ? 2 : !is_accent;
        shown = span_from(shown, size > 0 ? size : 1);
    }
    return width;
}
