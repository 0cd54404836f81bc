// Nutmeg, "Long Strings": every line starts with the indentation of the two delimiters.
#include "common/encoding.h"
#include "core/characters.h"
#include "literal/normalize.h"

// The tab, and Unicode's other spaces, separators, format characters, private-use characters and
// noncharacters. Neighbouring groups are joined, and control characters are noted with the source.
static const struct {
    uint32_t first;
    uint32_t last;
} UNPRINTABLE[] = {{'\t', '\t'},     {0xA0, 0xA0},     {0xAD, 0xAD},
                   {0x1680, 0x1680}, {0x180E, 0x180E}, {0x2000, 0x200F},
                   {0x2028, 0x202F}, {0x205F, 0x206F}, {0x3000, 0x3000},
                   {0xE000, 0xF8FF}, {0xFDD0, 0xFDEF}, {0xFEFF, 0xFEFF},
                   {0xFFF0, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, LAST_CODE_POINT}};

// Ruling T14: the token grammar takes only printable characters, and does not say which they are.
static void note_unprintable(Session *session, Span body) {
    for (uint32_t at = body.start; at < body.end;) {
        uint32_t code_point = (uint8_t)session->text[at];
        if (code_point >= ' ' && code_point < 0x80) {
            at++;
            continue;
        }
        at += (uint32_t)tr_utf8_decode(session->text + at, session->length - at, &code_point);
        for (size_t i = 0; i < TR_COUNT(UNPRINTABLE); i++) {
            if (code_point >= UNPRINTABLE[i].first && code_point <= UNPRINTABLE[i].last) {
                tr_value_rests_on(session, TYAREF_RULING_T14);
                return;
            }
        }
    }
}

static bool keep_short_string(Session *session, Literal *literal) {
    const Span body = literal->body;
    if (tr_is_triple(literal->form)) {
        tr_rests_on(session, TYAREF_RULING_N6);
    }
    const char *cr = memchr(session->text + body.start, '\r', body.end - body.start);
    if (cr != NULL) {
        const uint32_t at = (uint32_t)(cr - session->text);
        // Ruling N7: the text settles this, whatever else a lone CR may be.
        session->result->open_rulings &= ~TR_RULING(T13);
        return tr_fail(session, TYAREF_ERROR_CARRIAGE_RETURN, (Span){at, at + 1},
                       "a short string cannot hold an unescaped return; write \\r");
    }
    note_unprintable(session, body);
    return tr_keep(session, literal, body.start, body.end);
}

static bool check_delimiter_lines(Session *session, Span opening_line, Span closing_line,
                                  Span indentation) {
    const uint32_t after = tr_skip(session, opening_line.start, opening_line.end, tr_is_blank);
    if (after != opening_line.end) {
        return tr_fail(session, TYAREF_ERROR_TEXT_AFTER_OPENER, (Span){after, opening_line.end},
                       "the quotes that open a long string must be on a line of their own");
    }
    if (opening_line.end > opening_line.start) {
        tr_rests_on(session, TYAREF_RULING_N8);
    }
    const uint32_t before = tr_skip(session, closing_line.start, closing_line.end, tr_is_blank);
    if (before != closing_line.end) {
        return tr_fail(session, TYAREF_ERROR_TEXT_BEFORE_CLOSER, (Span){before, closing_line.end},
                       "the quotes that close a long string must be on a line of their own");
    }
    const uint32_t shared = tr_shared_length(session, indentation, closing_line);
    if (indentation.start + shared != indentation.end ||
        closing_line.start + shared != closing_line.end) {
        return tr_fail(session, TYAREF_ERROR_CLOSER_INDENTATION,
                       (Span){closing_line.start + shared, closing_line.end},
                       "the closing quotes of a long string must have the same indentation as "
                       "its opening quotes");
    }
    return true;
}

// `line` leaves out its newline, which is kept.
static bool keep_quoted_line(Session *session, Literal *literal, Span line, Span indentation) {
    const uint32_t newline = line.end;
    if (line.start < line.end) {
        const uint32_t shared = tr_shared_length(session, indentation, line);
        line.start += shared;
        if (indentation.start + shared != indentation.end) {
            return tr_fail(session, TYAREF_ERROR_MIXED_INDENTATION, line,
                           "mixed indentation in long string: this line does not start with the "
                           "indentation of the quotes");
        }
    }
    while (line.end > line.start && session->text[line.end - 1] == ' ') {
        line.end--;
    }
    return tr_keep(session, literal, line.start, line.end) &&
           tr_keep(session, literal, newline, newline + 1);
}

bool tr_strip_long_string(Session *session, Literal *literal) {
    const Span body = literal->body;
    const Span opening_line = {body.start, tr_line_end(session, body.start, body.end)};
    if (opening_line.end == body.end) {
        return keep_short_string(session, literal);
    }
    tr_rests_on(session, TYAREF_RULING_N5);
    const Span indentation = {tr_line_start(session, literal->span.start), literal->span.start};
    const Span closing_line = {tr_line_start(session, body.end), body.end};
    if (!check_delimiter_lines(session, opening_line, closing_line, indentation)) {
        return false;
    }
    for (uint32_t at = opening_line.end + 1; at < closing_line.start;) {
        const Span line = {at, tr_line_end(session, at, body.end)};
        if (!keep_quoted_line(session, literal, line, indentation)) {
            return false;
        }
        at = line.end + 1;
    }
    return true;
}
