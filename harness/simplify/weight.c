#include "simplify/weight.h"

// Size counts most. The rest says what reads better, in the same unit.
enum {
    BYTE = 8,                 // more than any two spellings of one size differ by
    EMPTY_LITERAL = BYTE + 1, // "a" rather than "", unless the fault needs that
    LINE = 5 * BYTE, // what a line saves by printing, so that one long line is the lightest
    NO_FINAL_NEWLINE = LINE + 2 * BYTE,
    MARKER = 4 * BYTE,             // any delimiter rather than a marker
    NESTED_LITERAL = BYTE,         // 1+1 rather than "a" in an interpolation
    BARE_VALUE = 5 * BYTE,         // print(1) rather than a line that holds only 1
    BREAK_IN_BRACKETS = 16 * BYTE, // an assignment rather than a call of several lines
};

static const char *simplest_escapes(const Grammar *grammar, Span text) {
    static const char *const by_operand[] = {[TYAREF_OPERAND_HEX_BYTE] = "\\x41 \\xff",
                                             [TYAREF_OPERAND_HEX_CODE_POINT] = "\\u0041 \\u00E9",
                                             [TYAREF_OPERAND_ENTITY_NUMBER] = "\\&#65;",
                                             [TYAREF_OPERAND_ENTITY_NAME] = "\\&lt;"};
    return by_operand[grammar_escape_at(grammar, text, NULL)->operand];
}

const char *simplest_spellings(const Grammar *grammar, const Pieces *text, size_t at) {
    switch (text->items[at].kind) {
    case PIECE_CODED_ESCAPE:
        return simplest_escapes(grammar, pieces_text(text, at));
    case PIECE_OTHER_ESCAPE:
        return "\\q";
    case PIECE_UNICODE:
        return "\xC3\xA9 \xE3\x81\x82 \xF0\x9F\x98\x80";
    case PIECE_CONTROL:
        return "\x01 \xC2\x85";
    case PIECE_BAD_BYTE:
        return "\xFF";
    case PIECE_CONSTANT:
        return "1 2";
    case PIECE_NAME:
        return "s t u";
    case PIECE_OPERATOR:
        return "+ ==";
    default:
        return "";
    }
}

static size_t weight_of_spelling(const Grammar *grammar, const Pieces *text, size_t at) {
    Span spelling = pieces_text(text, at);
    if (text->items[at].kind == PIECE_LETTER) {
        return spelling.data[0] == 'a' ? 0 : spelling.data[0] == 'z' ? 1 : 2;
    }
    // A wildcard is less plain than a constant.
    size_t weight = text->items[at].kind == PIECE_KEYWORD ? 4 : 2;
    Span rest = span_of(simplest_spellings(grammar, text, at));
    for (Span each; (each = span_take_word(&rest, " ")).size > 0 && !span_equals(each, spelling);) {
        weight++;
    }
    return weight;
}

static size_t weight_of_lines(const Pieces *text) {
    size_t weight = span_ends_with(text->text, "\n") ? 0 : NO_FINAL_NEWLINE;
    bool starts_line = true;
    for (size_t at = 0; at < text->count; at = pieces_skip(text, at)) {
        bool is_bracket = pieces_is(text, at, PIECE_SYMBOL);
        bool is_value =
            is_bracket || pieces_is(text, at, PIECE_OPENER) || pieces_is(text, at, PIECE_CONSTANT);
        weight += starts_line && is_value ? BARE_VALUE : 0;
        weight += pieces_is(text, at, PIECE_LINE_END) ? LINE : 0;
        starts_line = pieces_is(text, at, PIECE_LINE_END) ||
                      (starts_line && pieces_is(text, at, PIECE_BLANK));
        for (size_t inner = at; is_bracket && inner < text->items[at].partner; inner++) {
            weight += pieces_is(text, inner, PIECE_LINE_END) ? BREAK_IN_BRACKETS : 0;
        }
    }
    return weight;
}

size_t weight_of(const Grammar *grammar, const Pieces *text) {
    size_t weight = weight_of_lines(text);
    for (size_t at = 0; at < text->count; at++) {
        const Piece *piece = &text->items[at];
        // Printing a value is plainer than assigning it, though it is longer.
        if (piece->kind == PIECE_NAME && pieces_is_code(text, at, grammar->pack->printer)) {
            continue;
        }
        weight += (size_t)BYTE * (piece->to - piece->from) + weight_of_spelling(grammar, text, at);
        if (piece->kind == PIECE_OPENER) {
            weight += grammar_form_rank(grammar, piece->form) +
                      (piece->depth > 0 ? NESTED_LITERAL : 0) +
                      (piece->form->has_marker ? MARKER : 0) +
                      (piece->partner == at + 1 ? EMPTY_LITERAL : 0);
        }
    }
    return weight;
}
