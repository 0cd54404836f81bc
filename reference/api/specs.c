// The descriptors as the host sees them.
#include "core/spec.h"

#include <string.h>

const char *tyaref_spec_name(TyarefSpec spec) {
    return tr_spec(spec) != NULL ? tr_spec(spec)->name : NULL;
}

const char *tyaref_spec_language(TyarefSpec spec) {
    if (tr_spec(spec) == NULL) {
        return NULL;
    }
    // A descriptor that lacks its language is reported when it is used.
    const Language *language = tr_spec_language(tr_spec(spec));
    return language != NULL ? language->name : "";
}

bool tyaref_spec_from_name(const char *name, TyarefSpec *spec) {
    for (TyarefSpec id = 0; id < TYAREF_SPEC_COUNT; id++) {
        if (strcmp(name, tr_spec(id)->name) == 0) {
            *spec = id;
            return true;
        }
    }
    return false;
}

bool tyaref_spec_parent(TyarefSpec spec, TyarefSpec *parent) {
    const Spec *version = tr_spec(spec);
    return version != NULL && version->parent != NULL &&
           tyaref_spec_from_name(version->parent->name, parent);
}

bool tyaref_spec_inherits(TyarefSpec spec, TyarefSpec ancestor) {
    const Spec *version = tr_spec(spec);
    while (version != NULL && version != tr_spec(ancestor)) {
        version = version->parent;
    }
    return version != NULL;
}

bool tyaref_spec_has(TyarefSpec spec, TyarefFeature feature) {
    return tr_spec(spec) != NULL && (size_t)feature < TYAREF_FEATURE_COUNT &&
           (tr_spec_features(tr_spec(spec)) >> feature & 1) != 0;
}

const char *tyaref_spec_special_characters(TyarefSpec spec) {
    const Spec *version = tr_spec(spec);
    return version != NULL ? tr_special_characters(version) : NULL;
}

// Whether a version after `owner`, up to `spec`, has a form with the same opener.
static bool is_replaced(const Spec *spec, const Spec *owner, const Form *inherited) {
    for (const Spec *version = spec; version != owner; version = version->parent) {
        for (const Form *form = version->forms; tr_is_form(form); form++) {
            if (strcmp(form->shape.opener, inherited->shape.opener) == 0) {
                return true;
            }
        }
    }
    return false;
}

const TyarefForm *tyaref_spec_form(TyarefSpec spec, size_t index) {
    for (const Spec *version = tr_spec(spec); version != NULL; version = version->parent) {
        for (const Form *form = version->forms; tr_is_form(form); form++) {
            if (form->refusal == NULL && !is_replaced(tr_spec(spec), version, form) &&
                index-- == 0) {
                return &form->shape;
            }
        }
    }
    return NULL;
}

const TyarefEscape *tyaref_spec_escape(TyarefSpec spec, size_t index) {
    for (const Spec *version = tr_spec(spec); version != NULL; version = version->parent) {
        for (const TyarefEscape *escape = version->escapes; tr_is_escape(escape); escape++) {
            if (index-- == 0) {
                return escape;
            }
        }
    }
    return NULL;
}

const char *tyaref_error_clause(TyarefSpec spec, const TyarefForm *form, TyarefError error) {
    return tr_error_clause(tr_spec(spec), (const Form *)form, error);
}
