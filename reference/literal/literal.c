#include "literal/literal.h"

#include "core/characters.h"
#include "literal/readings.h"
#include "literal/scan.h"
#include "literal/split.h"

void tr_blame_literal(Session *session, const Literal *literal, uint32_t limit) {
    session->error_literal = literal->span;
    session->result->literal_is_closed = literal->is_closed;
    if (!literal->is_closed) {
        session->error_literal.end = literal->form->shape.spans_lines
                                         ? limit
                                         : tr_line_end(session, literal->span.start, limit);
    }
}

bool tr_read_literal(Session *session, Literal *literal, const Form *form, uint32_t start,
                     uint32_t limit) {
    literal->kept.count = 0;
    literal->text.count = 0;
    literal->parts.count = 0;
    const uint64_t earlier_rulings = session->result->open_rulings;
    session->form = form;
    session->result->open_rulings |= form->open_rulings;
    tr_open(session, literal, form, start);
    const bool ok =
        tr_check_form(session, form, literal->span) && tr_scan(session, literal, limit) &&
        session->language->normalize(session, literal) && tr_decode_and_split(session, literal);
    if (ok) {
        tr_note_acceptance(session, literal);
    } else {
        tr_blame_literal(session, literal, limit);
        tr_note_rejection(session, literal, limit, earlier_rulings);
    }
    session->form = NULL;
    return ok;
}

bool tr_read_sole_literal(Session *session, Literal *literal) {
    const uint32_t length = session->length;
    const uint32_t start = tr_skip(session, 0, length, tr_is_whitespace);
    const Form *form = tr_form_at(session, start, length);
    if (form == NULL) {
        tr_rests_on(session, TYAREF_RULING_T11);
        return tr_fail(session, TYAREF_ERROR_NOT_A_LITERAL, (Span){start, start},
                       "expected a %s string literal", session->spec->name);
    }
    const bool ok = tr_read_literal(session, literal, form, start, length);
    if (!tr_note_invalid_expressions(session, literal) || !ok) {
        return false;
    }
    const uint32_t rest = tr_skip(session, literal->span.end, length, tr_is_whitespace);
    // A quote that runs on from the closer may break a clause of the form, where other text does
    // not.
    session->form =
        tr_peek(session, literal->span.end, length) == form->shape.closer[0] ? form : NULL;
    return rest == length || tr_fail(session, TYAREF_ERROR_TRAILING_TEXT,
                                     (Span){rest, tr_line_end(session, rest, length)},
                                     "text after the end of the literal");
}

void tr_literal_free(Session *session, Literal *literal) {
    tr_vector_free(session, &literal->kept);
    tr_vector_free(session, &literal->text);
    tr_vector_free(session, &literal->parts);
}
