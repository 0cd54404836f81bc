// Questions about a specification that several targets ask of its descriptor.
#ifndef FUZZ_ORACLE_SPECS_H
#define FUZZ_ORACLE_SPECS_H

#include "tyaref.h"

#include <string.h>

static inline bool has_programs(TyarefSpec spec) {
    return tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS);
}

// NULL if the specification has no form with just that opener.
static inline const TyarefForm *form_opened_by(TyarefSpec spec, const char *opener) {
    const TyarefForm *form;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        if (strcmp(form->opener, opener) == 0) {
            break;
        }
    }
    return form;
}

#endif
