#include "literal/forms.h"

#include "core/characters.h"

// The newest version whose forms are known.
static const Spec *horizon(const Spec *spec) {
    return spec->foresees != NULL ? spec->foresees : spec;
}

const Form *tr_form_at(const Session *session, uint32_t at, uint32_t limit) {
    for (const Spec *version = horizon(session->spec); version != NULL; version = version->parent) {
        for (const Form *form = version->forms; tr_is_form(form); form++) {
            if (tr_text_at(session, form->shape.opener, at, limit)) {
                return form;
            }
        }
    }
    return NULL;
}

const Form *tr_nested_form_at(Session *session, uint32_t at, uint32_t limit) {
    const Form *form = session->spec->language->nested_form;
    if (form != NULL && tr_text_at(session, form->shape.opener, at, limit)) {
        session->result->open_rulings |= form->open_rulings;
        return form;
    }
    form = tr_form_at(session, at, limit);
    if (form != NULL && tr_width(form->shape.opener) > 1) {
        tr_rests_on(session, TYAREF_RULING_T22);
    }
    if (form != NULL && tr_is_triple(form) && session->form != NULL &&
        tr_is_triple(session->form)) {
        tr_rests_on(session, TYAREF_RULING_D7);
    }
    return form;
}

// The later version that adds the form; NULL if the specification has it already.
static const Spec *later_version_with(const Spec *spec, const Form *wanted) {
    for (const Spec *version = horizon(spec); version != spec; version = version->parent) {
        for (const Form *form = version->forms; tr_is_form(form); form++) {
            if (form == wanted) {
                return version;
            }
        }
    }
    return NULL;
}

bool tr_check_form(Session *session, const Form *form, Span opener) {
    const Spec *later = later_version_with(session->spec, form);
    if (later == NULL && form->refusal == NULL) {
        return true;
    }
    tr_rests_on(session, TYAREF_RULING_T11);
    if (form->refusal != NULL) {
        return tr_fail(session, TYAREF_ERROR_FORM_UNAVAILABLE, opener, "%s", form->refusal);
    }
    return tr_fail(session, TYAREF_ERROR_FORM_UNAVAILABLE, opener,
                   "%s...%s literals need %s, and this source is read as %s", form->shape.opener,
                   form->shape.closer, later->name, session->spec->name);
}
