// Which form of literal, or which escape, starts at a place in the source.
#ifndef TYAREF_LITERAL_FORMS_H
#define TYAREF_LITERAL_FORMS_H

#include "core/characters.h"
#include "core/spec.h"

// The form whose tag or opener is at `at`, even one that the specification refuses; or NULL.
const Form *tr_form_at(const Session *session, uint32_t at, uint32_t limit);
// The form whose opener is at `at` inside an interpolation, where a tag is just a word.
const Form *tr_nested_form_at(Session *session, uint32_t at, uint32_t limit);

// Fails if the specification refuses the form, or the tag with which `opener` starts.
bool tr_check_form(Session *session, const Form *form, Span opener);

// The escape whose backslash is at `at`, in a form of that kind; NULL if there is none.
static inline const TyarefEscape *tr_escape_at(const Session *session, TyarefFormKind kind,
                                               uint32_t at, uint32_t limit) {
    const char name = tr_peek(session, at + 1, limit);
    for (const Spec *version = session->spec; version != NULL; version = version->parent) {
        for (const TyarefEscape *escape = version->escapes; tr_is_escape(escape); escape++) {
            if (escape->kind == kind && escape->spelling[1] == name &&
                tr_text_at(session, escape->spelling + 2, at + 2, limit)) {
                return escape;
            }
        }
    }
    return NULL;
}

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
