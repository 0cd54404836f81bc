// The ban on tabs. Whether the texts state it depends on where the tab is (ruling T12).
#include "core/characters.h"
#include "literal/literal.h"
#include "literal/scan.h"

typedef enum {
    PLACE_CODE,
    PLACE_COMMENT,
    PLACE_LITERAL
} Place;

// Walks from `*at` to the end of the comment, literal or piece of code that holds `offset`. A
// literal that does not close holds all the rest.
static Place walk_past(Session *session, uint32_t *at, uint32_t offset, Literal *literal) {
    const uint32_t length = session->length;
    Place place = PLACE_CODE;
    while (*at <= offset) {
        const char c = session->text[*at];
        const Form *form = tr_form_at(session, *at, length);
        if (form != NULL) {
            place = PLACE_LITERAL;
            tr_open(session, literal, form, *at);
            *at = tr_scan(session, literal, length) ? literal->span.end : length;
        } else if (c == '#') {
            place = PLACE_COMMENT;
            *at = tr_line_end(session, *at, length);
        } else {
            place = PLACE_CODE;
            *at = tr_is_word(c) ? tr_skip(session, *at, length, tr_is_word) : *at + 1;
        }
    }
    return place;
}

// Whether the tab at `at` indents a line that holds more than a comment.
static bool is_indentation(const Session *session, uint32_t at, Place place) {
    const uint32_t length = session->length;
    const uint32_t text = tr_skip(session, tr_line_start(session, at), length, tr_is_blank);
    return text > at && text < length && session->text[text] != '\n' &&
           (place == PLACE_LITERAL || session->text[text] != '#');
}

// Whether the text forbids the tab at `at`.
static bool is_settled(const Session *session, uint32_t at, Place place, const Literal *literal) {
    const bool forbids_indentation = tr_has(session, TYAREF_FEATURE_STATES_INDENTATION_TABS);
    if (place == PLACE_CODE || (place == PLACE_LITERAL && literal->form->shape.has_marker)) {
        return is_indentation(session, at, place)
                   ? forbids_indentation
                   : tr_has(session, TYAREF_FEATURE_STATES_OTHER_TABS);
    }
    return place == PLACE_LITERAL && literal->is_closed &&
           literal->form->shape.kind != TYAREF_FORM_RAW &&
           (tr_is_triple(literal->form) ? forbids_indentation
                                        : tr_has(session, TYAREF_FEATURE_STATES_OTHER_TABS));
}

// The next tab that could be settled where the one at `tab` is not. To pass the rest of its line
// keeps a long line of tabs from costing its square.
static uint32_t next_candidate(const Session *session, uint32_t tab, uint32_t walked, Place place) {
    const uint32_t limit = place == PLACE_LITERAL ? walked : session->length;
    return tr_find(session, '\t', tr_line_end(session, tab, limit), session->length);
}

bool tr_reject_tab(Session *session) {
    const uint32_t first = tr_find(session, '\t', 0, session->length);
    Literal literal = {0};
    uint32_t walked = 0;
    Place place = walk_past(session, &walked, first, &literal);
    if (place == PLACE_LITERAL) {
        tr_blame_literal(session, &literal, session->length);
    }
    // The clause is that of the first tab that the text forbids.
    uint32_t tab = first;
    while (tab < session->length && !is_settled(session, tab, place, &literal)) {
        tab = next_candidate(session, tab, walked, place);
        place = tab >= walked && tab < session->length ? walk_past(session, &walked, tab, &literal)
                                                       : place;
    }
    if (tab == session->length) {
        tr_rests_on(session, TYAREF_RULING_T12);
        tr_rests_on(session, TYAREF_RULING_Y14);
    } else if (place == PLACE_LITERAL) {
        session->form = literal.form;
    }
    return tr_fail(session, TYAREF_ERROR_TAB, (Span){first, first + 1},
                   "tabs are forbidden; indent with spaces, and write \\t in a string");
}
