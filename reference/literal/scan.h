// Stage one: find where a literal, or an interpolation in it, ends. Nothing is decoded.
#ifndef TYAREF_LITERAL_SCAN_H
#define TYAREF_LITERAL_SCAN_H

#include "literal/literal.h"
#include "literal/special.h"

// Starts a literal whose tag or opener is at `start`.
static inline void tr_open(const Session *session, Literal *literal, const Form *form,
                           uint32_t start) {
    const uint32_t tag_end =
        form->shape.takes_tag ? tr_skip(session, start, session->length, tr_is_word) : start;
    const uint32_t end = tag_end + tr_width(form->shape.opener);
    literal->form = form;
    literal->span = (Span){start, end};
    literal->body = (Span){end, end};
    literal->is_closed = false;
}

// Extends the span and the body of a literal that was just opened, up to its closer.
bool tr_scan(Session *session, Literal *literal, uint32_t limit);

// Moves `at` from the `{` of an interpolation to just past its `}`.
bool tr_scan_interpolation(Session *session, uint32_t *at, uint32_t limit);

// The offset past the byte at `at` and, if that is a backslash, past the one that it hides.
uint32_t tr_past_character(const Session *session, uint32_t at, uint32_t limit);

#endif
