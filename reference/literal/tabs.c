// The ban on tabs. Whether the texts state it depends on where the tab is (ruling T12).
#include "core/characters.h"
#include "literal/literal.h"
#include "literal/scan.h"

static uint32_t next_tab(const Session *session, uint32_t at) {
    const char *tab = memchr(session->text + at, '\t', session->length - at);
    return tab != NULL ? (uint32_t)(tab - session->text) : session->length;
}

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

static bool is_settled(Place place, const Literal *literal) {
    return place == PLACE_LITERAL
               ? literal->is_closed && literal->form->shape.kind != TYAREF_FORM_RAW
               : place == PLACE_CODE;
}

bool tr_reject_tab(Session *session) {
    const uint32_t first = next_tab(session, 0);
    Literal literal = {0};
    uint32_t at = 0;
    Place place = walk_past(session, &at, first, &literal);
    if (place == PLACE_LITERAL) {
        tr_blame_literal(session, &literal, session->length);
    }
    // The clause is that of the first tab that the texts forbid.
    for (uint32_t tab = 0;
         !is_settled(place, &literal) && (tab = next_tab(session, at)) < session->length;) {
        place = walk_past(session, &at, tab, &literal);
    }
    if (!is_settled(place, &literal)) {
        tr_rests_on(session, TYAREF_RULING_T12);
    } else if (place == PLACE_LITERAL) {
        session->form = literal.form;
    }
    return tr_fail(session, TYAREF_ERROR_TAB, (Span){first, first + 1},
                   "tabs are forbidden; indent with spaces, and write \\t in a string");
}
