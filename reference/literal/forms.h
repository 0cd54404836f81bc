// Which form of literal starts at a place in the source.
#ifndef TYAREF_LITERAL_FORMS_H
#define TYAREF_LITERAL_FORMS_H

#include "core/spec.h"

// The form whose opener is at `at`, even one that the specification refuses; NULL if none is.
const Form *tr_form_at(const Session *session, uint32_t at, uint32_t limit);
// The same inside an interpolation.
const Form *tr_nested_form_at(Session *session, uint32_t at, uint32_t limit);

// Fails if the specification refuses the form.
bool tr_check_form(Session *session, const Form *form, Span opener);

static inline uint32_t tr_width(const char *delimiter) {
    uint32_t width = 0;
    while (delimiter[width] != '\0') {
        width++;
    }
    return width;
}

static inline bool tr_is_triple(const Form *form) {
    return tr_width(form->shape.closer) == 3;
}

#endif
