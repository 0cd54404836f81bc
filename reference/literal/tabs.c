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
            tr_open(literal, form, *at);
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

// Whether the text forbids the tab at `at`, or another in the same literal.
static bool is_settled(const Session *session, uint32_t at, Place place, const Literal *literal) {
    const uint32_t length = session->length;
    if (place == PLACE_CODE) {
        const uint32_t code = tr_skip(session, tr_line_start(session, at), length, tr_is_blank);
        const bool is_indentation =
            code > at && code < length && session->text[code] != '\n' && session->text[code] != '#';
        return tr_has(session, is_indentation ? TYAREF_FEATURE_STATES_INDENTATION_TABS
                                              : TYAREF_FEATURE_STATES_OTHER_TABS);
    }
    return place == PLACE_LITERAL && literal->is_closed &&
           literal->form->shape.kind != TYAREF_FORM_RAW &&
           tr_has(session, tr_is_triple(literal->form) ? TYAREF_FEATURE_STATES_INDENTATION_TABS
                                                       : TYAREF_FEATURE_STATES_OTHER_TABS);
}

bool tr_reject_tab(Session *session) {
    const uint32_t first = tr_find(session, '\t', 0, session->length);
    Literal literal = {0};
    uint32_t at = 0;
    Place place = walk_past(session, &at, first, &literal);
    if (place == PLACE_LITERAL) {
        tr_blame_literal(session, &literal, session->length);
    }
    // The clause is that of the first tab that the text forbids. A look at each line's first tab is
    // enough to find indentation, and keeps a long line of tabs from costing its square.
    uint32_t tab = first;
    bool is_forbidden = is_settled(session, tab, place, &literal);
    while (!is_forbidden) {
        const uint32_t from = place == PLACE_CODE ? tr_line_end(session, at, session->length) : at;
        if ((tab = tr_find(session, '\t', from, session->length)) == session->length) {
            break;
        }
        place = walk_past(session, &at, tab, &literal);
        is_forbidden = is_settled(session, tab, place, &literal);
    }
    if (!is_forbidden) {
        tr_rests_on(session, TYAREF_RULING_T12);
    } else if (place == PLACE_LITERAL) {
        session->form = literal.form;
    }
    return tr_fail(session, TYAREF_ERROR_TAB, (Span){first, first + 1},
                   "tabs are forbidden; indent with spaces, and write \\t in a string");
}
