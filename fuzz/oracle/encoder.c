#include "oracle/encoder.h"

#include "base/utf8.h"
#include "oracle/text.h"

static Encoding encoding_make(TyarefSpec spec, const TyarefForm *form, bool is_block) {
    Encoding encoding = {spec, form, layout_of(spec), .is_block = is_block};
    const TyarefEscape *escape;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        if (escape->kind != form->kind || escape->operand == TYAREF_OPERAND_ENTITY_NAME) {
            continue;
        }
        if (escape->operand == TYAREF_OPERAND_NONE) {
            encoding.escape_of[(uint8_t)escape->value] = escape->spelling;
        } else if (encoding.by_number_count < COUNT_OF(encoding.by_number)) {
            encoding.by_number[encoding.by_number_count++] = escape;
        }
    }
    return encoding;
}

const Encoding *encodings_of(TyarefSpec spec, size_t *count) {
    static Encoding *encodings[TYAREF_SPEC_COUNT];
    static size_t counts[TYAREF_SPEC_COUNT];
    if (encodings[spec] == NULL) {
        const TyarefForm *form;
        for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
            if (!form->has_marker) {
                *ARRAY_PUSH(encodings[spec], counts[spec]) = encoding_make(spec, form, false);
            }
            if (form->spans_lines) {
                *ARRAY_PUSH(encodings[spec], counts[spec]) = encoding_make(spec, form, true);
            }
        }
    }
    *count = counts[spec];
    return encodings[spec];
}

// Whether a line of the text ends with the byte.
static bool ends_a_line(Span text, char byte) {
    return span_contains(text, (const char[]){byte, '\n', '\0'}) ||
           span_ends_with(text, (const char[]){byte, '\0'});
}

static bool raw_form_holds(const Encoding *encoding, Span text) {
    const TyarefForm *form = encoding->form;
    if ((!form->has_marker && span_contains(text, form->closer)) ||
        (encoding->layout->refuses_lone_cr && has_any(text, "\r")) ||
        (tyaref_spec_has(encoding->spec, TYAREF_FEATURE_TAB_BAN) && has_any(text, "\t"))) {
        return false;
    }
    if (encoding->is_block) {
        return !encoding->layout->trims_line_ends || !ends_a_line(text, ' ');
    }
    return !has_any(text, "\n") && (text.size == 0 || text.data[text.size - 1] != form->closer[0]);
}

bool encoding_holds(const Encoding *encoding, Span text) {
    if (encoding->form->kind == TYAREF_FORM_BYTES) {
        return true;
    }
    // A CR that has no escape is lost before a line break.
    if (utf8_valid_size(text) < text.size ||
        (encoding->is_block && encoding->escape_of['\r'] == NULL && ends_a_line(text, '\r'))) {
        return false;
    }
    if (encoding->form->kind == TYAREF_FORM_RAW) {
        return raw_form_holds(encoding, text);
    }
    // Where the lines lose what they share, one must start without any space.
    return !encoding->is_block || encoding->layout->closer_sets_baseline ||
           (text.size > 0 && leading(text, " \n") == 0);
}

// Often enough for a short text to get a choice, and seldom enough for most of it to stay plain.
static bool sometimes(Random *random) {
    return random_below(random, 4) == 0;
}

// Whether the first byte of what is left of a line would be misread if it stood for itself.
static bool needs_escape(const Encoding *encoding, Span rest) {
    const char *closer = encoding->form->closer;
    const char byte = rest.data[0];
    if (is_among(byte, "{}")) {
        return encoding->form->kind == TYAREF_FORM_TEMPLATE;
    }
    if (byte == ' ') {
        return encoding->layout->trims_line_ends && rest.size == 1;
    }
    // In a triple form, a quote that no other follows needs no escape.
    if (is_among(byte, closer)) {
        return closer[1] == '\0' || rest.size == 1 || rest.data[1] == byte;
    }
    return is_among(byte, "\\\n\t\r");
}

static void add_byte(Buffer *out, const Encoding *encoding, Span rest, Random *random) {
    const char byte = rest.data[0];
    const char *escape = encoding->escape_of[(uint8_t)byte];
    const bool is_needed = encoding->form->kind != TYAREF_FORM_RAW && needs_escape(encoding, rest);
    if (is_needed && is_among(byte, "{}") &&
        tyaref_spec_has(encoding->spec, TYAREF_FEATURE_DOUBLED_BRACES) &&
        (escape == NULL || !sometimes(random))) {
        buffer_add(out, (Span){(const char[]){byte, byte}, 2});
    } else if (escape != NULL && (is_needed || sometimes(random))) {
        buffer_add_text(out, escape);
    } else {
        buffer_add_byte(out, byte);
    }
}

// Writes the first character by its number, if it must or by chance. Returns its size, or 0.
static size_t add_by_number(Buffer *out, const Encoding *encoding, Span rest, Random *random) {
    uint32_t number = (uint8_t)rest.data[0];
    const bool is_needed = encoding->form->kind == TYAREF_FORM_BYTES && number >= 0x80;
    if (encoding->by_number_count == 0 || !(is_needed || sometimes(random))) {
        return 0;
    }
    const TyarefEscape *escape =
        encoding->by_number[random_below(random, encoding->by_number_count)];
    if (escape->operand == TYAREF_OPERAND_HEX_BYTE) {
        buffer_format(out, sometimes(random) ? "%s%02X" : "%s%02x", escape->spelling, number);
        return 1;
    }
    const size_t size = utf8_decode(rest, &number);
    const bool has_four_digits = escape->operand == TYAREF_OPERAND_HEX_CODE_POINT;
    if (size == 0 || number == 0 || (has_four_digits && number > 0xFFFF)) {
        return 0;
    }
    if (has_four_digits) {
        buffer_format(out, "%s%04X", escape->spelling, number);
    } else {
        buffer_format(out, sometimes(random) ? "%sx%X;" : "%s%u;", escape->spelling, number);
    }
    return size;
}

static void add_line(Buffer *out, const Encoding *encoding, Span rest, Random *random) {
    while (rest.size > 0) {
        const size_t size = add_by_number(out, encoding, rest, random);
        if (size == 0) {
            add_byte(out, encoding, rest, random);
        }
        rest = span_from(rest, size > 0 ? size : 1);
    }
}

static void add_block(Buffer *out, const Encoding *encoding, Span text, size_t indentation,
                      Random *random) {
    for (size_t lines = span_count(text, '\n') + 1; lines > 0; lines--) {
        const Span line = span_take_until(&text, '\n');
        buffer_add_byte(out, '\n');
        add_spaces(out, line.size > 0 ? indentation : 0);
        add_line(out, encoding, line, random);
    }
    buffer_add_byte(out, '\n');
    add_spaces(out, indentation);
}

// The shortest run of A that is no line of the body, so that lines come as near to it as they may.
static void choose_marker(Buffer *marker, Span body) {
    buffer_add_byte(marker, 'A');
    for (Span rest = body; rest.size > 0;) {
        const Span line = span_take_until(&rest, '\n');
        if (span_equals(span_from(line, leading(line, " ")), buffer_span(marker))) {
            buffer_add_byte(marker, 'A');
            rest = body;
        }
    }
}

Span encode(Buffer *out, const Encoding *encoding, Span text, Random *random) {
    // Most start as a prefix does.
    static const char *const tags[] = {"sql", "rust", "b2", "rb", "r_"};
    static Buffer body;
    static Buffer marker;
    const TyarefForm *form = encoding->form;
    const size_t indentation = random_below(random, 5);
    buffer_set_size(&body, 0);
    if (encoding->is_block) {
        add_block(&body, encoding, text, indentation, random);
    } else {
        add_line(&body, encoding, text, random);
    }
    buffer_set_size(&marker, 0);
    if (form->has_marker) {
        choose_marker(&marker, buffer_span(&body));
    }

    buffer_set_size(out, 0);
    add_spaces(out, indentation);
    if (form->takes_tag && sometimes(random)) {
        buffer_add_text(out, tags[random_below(random, COUNT_OF(tags))]);
    }
    buffer_add_text(out, form->opener);
    buffer_add(out, buffer_span(&marker));
    buffer_add(out, buffer_span(&body));
    buffer_add(out, buffer_span(&marker));
    buffer_add_text(out, form->closer);
    return buffer_span(out);
}
