#include "literal/forms.h"

#include "core/characters.h"

// The newest version whose forms are known.
static const Spec *horizon(const Spec *spec) {
    return spec->foresees != NULL ? spec->foresees : spec;
}

static const Form *opener_at(const Session *session, uint32_t at, uint32_t limit) {
    for (const Spec *version = horizon(session->spec); version != NULL; version = version->parent) {
        for (const Form *form = version->forms; tr_is_form(form); form++) {
            if (tr_text_at(session, form->shape.opener, at, limit)) {
                return form;
            }
        }
    }
    return NULL;
}

const Form *tr_form_at(const Session *session, uint32_t at, uint32_t limit) {
    const Form *form = opener_at(session, at, limit);
    if (form != NULL && form->refusal == NULL) {
        return form;
    }
    const uint32_t tag_end = tr_skip(session, at, limit, tr_is_word);
    const Form *tagged = tag_end > at ? opener_at(session, tag_end, limit) : NULL;
    return tagged != NULL && tagged->shape.takes_tag ? tagged : form;
}

const Form *tr_nested_form_at(Session *session, uint32_t at, uint32_t limit) {
    const Form *form = session->language->nested_form;
    if (form != NULL && tr_text_at(session, form->shape.opener, at, limit)) {
        session->result->open_rulings |= form->open_rulings;
        return form;
    }
    form = opener_at(session, at, limit);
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

// Rulings Y5 to Y7.
static bool check_tag(Session *session, Span tag) {
    const char first = session->text[tag.start];
    if (!tr_is_lower(first) || tr_skip(session, tag.start, tag.end, tr_is_snake_case) < tag.end) {
        return tr_fail(
            session, TYAREF_ERROR_INVALID_TAG, tag,
            "invalid language tag %.*s: a tag is a small letter, and then small letters, "
            "digits or _",
            tr_shown(tag.end - tag.start), session->text + tag.start);
    }
    if (first == 'r' || first == 'b') {
        tr_value_rests_on(session, TYAREF_RULING_Y6);
    }
    if (tr_is_reserved(session, tag)) {
        tr_rests_on(session, TYAREF_RULING_Y7);
    }
    return true;
}

bool tr_check_form(Session *session, const Form *form, Span opener) {
    const Spec *later = later_version_with(session->spec, form);
    if (later == NULL && form->refusal == NULL) {
        const Span tag = {opener.start, opener.end - tr_width(form->shape.opener)};
        return tag.start == tag.end || check_tag(session, tag);
    }
    tr_rests_on(session, TYAREF_RULING_T11);
    if (form->refusal != NULL) {
        return tr_fail(session, TYAREF_ERROR_FORM_UNAVAILABLE, opener, "%s", form->refusal);
    }
    return tr_fail(session, TYAREF_ERROR_FORM_UNAVAILABLE, opener,
                   "%s...%s literals need %s, and this source is read as %s", form->shape.opener,
                   form->shape.closer, later->name, session->spec->name);
}
