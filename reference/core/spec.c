#include "core/spec.h"

#define ADDRESS_OF(id) &TR_SPEC(id),
static const Spec *const SPECS[] = {TYAREF_EACH_SPEC(ADDRESS_OF)};

_Static_assert(TYAREF_FEATURE_COUNT <= 64 && TYAREF_RULING_COUNT <= 64, "each is a bit of a set");

const Spec *tr_spec(TyarefSpec id) {
    return (size_t)id < TYAREF_SPEC_COUNT ? SPECS[id] : NULL;
}

uint64_t tr_spec_features(const Spec *spec) {
    const uint64_t inherited = spec->parent != NULL ? tr_spec_features(spec->parent) : 0;
    return (inherited | spec->added_features) & ~spec->dropped_features;
}

uint64_t tr_spec_open_rulings(const Spec *spec) {
    const uint64_t inherited = spec->parent != NULL ? tr_spec_open_rulings(spec->parent) : 0;
    return (inherited | spec->opened_rulings) & ~spec->settled_rulings;
}

static const char *listed_clause(const ErrorClause *clauses, TyarefError error) {
    while (clauses != NULL && clauses->error != TYAREF_ERROR_NONE && clauses->error != error) {
        clauses++;
    }
    return clauses != NULL ? clauses->clause : NULL;
}

const char *tr_error_clause(const Spec *spec, const Form *form, TyarefError error) {
    const char *clause = form != NULL ? listed_clause(form->clauses, error) : NULL;
    for (; spec != NULL && clause == NULL; spec = spec->parent) {
        clause = listed_clause(spec->clauses, error);
    }
    return clause;
}
