#include "core/spec.h"

#include "core/characters.h"

#define ADDRESS_OF(id) &TR_SPEC(id),
static const Spec *const SPECS[] = {TYAREF_EACH_SPEC(ADDRESS_OF)};

_Static_assert(TYAREF_FEATURE_COUNT <= 64 && TYAREF_RULING_COUNT <= 64, "each is a bit of a set");

const Spec *tr_spec(TyarefSpec id) {
    return (size_t)id < TYAREF_SPEC_COUNT ? SPECS[id] : NULL;
}

const Language *tr_spec_language(const Spec *spec) {
    return spec->parent != NULL ? tr_spec_language(spec->parent) : spec->language;
}

uint64_t tr_spec_features(const Spec *spec) {
    const uint64_t inherited = spec->parent != NULL ? tr_spec_features(spec->parent) : 0;
    return (inherited | spec->added_features) & ~spec->dropped_features;
}

uint64_t tr_spec_open_rulings(const Spec *spec) {
    const uint64_t inherited = spec->parent != NULL ? tr_spec_open_rulings(spec->parent) : 0;
    return (inherited | spec->opened_rulings) & ~spec->settled_rulings;
}

bool tr_is_reserved(const Session *session, Span word) {
    const Spec *version = session->spec;
    while (version != NULL && version->reserved_words == NULL) {
        version = version->parent;
    }
    return version != NULL &&
           tr_is_listed(session->text + word.start, word.end - word.start, version->reserved_words);
}

static const ErrorClause *find_row(const ErrorClause *rows, TyarefError error) {
    for (; rows != NULL && rows->error != TYAREF_ERROR_NONE; rows++) {
        if (rows->error == error) {
            return rows;
        }
    }
    return NULL;
}

const char *tr_error_clause(const Spec *spec, const Form *form, TyarefError error) {
    const ErrorClause *row = form != NULL ? find_row(form->clauses, error) : NULL;
    for (; spec != NULL && row == NULL; spec = spec->parent) {
        row = find_row(spec->clauses, error);
    }
    return row != NULL ? row->clause : NULL;
}
