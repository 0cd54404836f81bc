// Tya 0.31, "Indentation Normalization": the closing line's indentation is the baseline.
#include "core/characters.h"
#include "literal/normalize.h"

#include <inttypes.h>

// Rule 2. `line` leaves out its newline, which is kept.
static bool keep_body_line(Session *session, Literal *literal, Span line, Span closing_line) {
    if (line.start == line.end) {
        return tr_keep(session, literal, line.start, line.end + 1);
    }
    const uint32_t baseline = closing_line.end - closing_line.start;
    const uint32_t indent = tr_shared_length(session, line, closing_line);
    if (indent < baseline) {
        const bool is_triple = tr_is_triple(literal->form);
        return tr_fail(session, TYAREF_ERROR_MIXED_INDENTATION,
                       (Span){line.start + indent, line.end},
                       "mixed indentation in %s: this line is indented by %" PRIu32
                       ", and the closing %s by %" PRIu32,
                       is_triple ? "triple-quoted string" : "heredoc", indent,
                       is_triple ? "\"\"\"" : "marker", baseline);
    }
    return tr_keep(session, literal, line.start + baseline, line.end + 1);
}

// Rulings T1 and T3: two examples of 0.31 contradict its rules, each in its own shape.
static void note_example_shapes(Session *session, const Literal *literal, Span closing_line) {
    const uint32_t first = literal->body.start + 1;
    if (!tr_text_at(session, "\"\"\"\n", literal->span.start, first) ||
        first == closing_line.start || tr_is_whitespace(session->text[first])) {
        return;
    }
    const uint32_t baseline = closing_line.end - closing_line.start;
    if (baseline == 0) {
        tr_value_rests_on(session, TYAREF_RULING_T1);
    } else if (baseline == 2 &&
               tr_line_end(session, first, closing_line.start) + 1 == closing_line.start) {
        tr_rests_on(session, TYAREF_RULING_T3);
    }
}

bool tr_strip_baseline(Session *session, Literal *literal) {
    const Span body = literal->body;
    const Span opening_line = {body.start, tr_line_end(session, body.start, body.end)};
    if (opening_line.end == body.end) {
        return tr_keep(session, literal, body.start, body.end);
    }

    // Rules 1 and 4.
    const Span closing_line = {tr_line_start(session, body.end), body.end};
    const uint32_t indent_end = tr_skip(session, closing_line.start, body.end, tr_is_blank);
    if (indent_end != body.end) {
        tr_rests_on(session, TYAREF_RULING_T6);
        return tr_fail(session, TYAREF_ERROR_TEXT_BEFORE_CLOSER, (Span){indent_end, body.end},
                       "closing \"\"\" must be on a line of its own (whitespace + \"\"\")");
    }

    note_example_shapes(session, literal, closing_line);

    // Rule 3.
    if (opening_line.end > opening_line.start &&
        !tr_keep(session, literal, opening_line.start, opening_line.end + 1)) {
        return false;
    }

    for (uint32_t at = opening_line.end + 1; at < closing_line.start;) {
        const Span line = {at, tr_line_end(session, at, body.end)};
        if (!keep_body_line(session, literal, line, closing_line)) {
            return false;
        }
        at = line.end + 1;
    }
    return true;
}
