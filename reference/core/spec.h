// The descriptor of a specification: all in which it differs from the version that it follows.
// Each is a file in specs/. Other code asks a descriptor, and never which specification it is.
#ifndef TYAREF_CORE_SPEC_H
#define TYAREF_CORE_SPEC_H

#include "core/session.h"

typedef struct Literal Literal;

// A list of these ends with TYAREF_ERROR_NONE. A NULL clause drops the inherited one.
typedef struct {
    TyarefError error;
    const char *clause;
} ErrorClause;

#define TR_CLAUSES(...) ((const ErrorClause[]){__VA_ARGS__, {TYAREF_ERROR_NONE, NULL}})

struct Form {
    TyarefForm shape; // first, so that the host's pointer to it leads back here
    // Sets the literal's span and body, for a form whose closer is not fixed; else NULL.
    bool (*find_closer)(Session *session, Literal *literal, uint32_t limit);
    bool closer_hides_in_interpolation; // whether quotes in an interpolation leave it open
    uint64_t open_rulings;              // on which every literal of the form rests
    const ErrorClause *clauses;         // where they differ from the specification's, or NULL
    const char *refusal;                // for an opener that is always an error: the message
};

// What all the versions of a language share.
struct Language {
    const char *name;
    bool (*normalize)(Session *session, Literal *literal);
    // Whether an interpolation's source is known to be a valid expression; NULL if none
    // interpolates.
    bool (*is_expression)(Session *session, Span source);
    const Form *nested_form; // one that exists only inside an interpolation, or NULL
};

// The lists are added to the parent's, and are searched before them. Each may be NULL.
struct Spec {
    char name[24];
    const Language *language; // for a language's first version
    const Spec *parent;       // for each later one
    // A later version whose forms are known here, so that they are refused by name; or NULL.
    const Spec *foresees;
    const Form *forms;           // longer openers first; ends with no name. One replaces an
                                 // inherited form with the same opener.
    const TyarefEscape *escapes; // longer spellings first; ends with no spelling
    const ErrorClause *clauses;
    const char *special_characters; // NULL for the parent's
    const char *reserved_words;     // with a space before and after each; NULL for the parent's
    uint64_t added_features;        // sets of TR_FEATURE
    uint64_t dropped_features;
    uint64_t opened_rulings; // sets of TR_RULING: a result can rest only on those that are open
    uint64_t settled_rulings;
};

#define TR_FEATURE(name) (UINT64_C(1) << TYAREF_FEATURE_##name)
#define TR_RULING(name) (UINT64_C(1) << TYAREF_RULING_##name)

// The descriptor of a TyarefSpec. One that is registered and not defined fails the link.
#define TR_SPEC(id) tr_descriptor_##id
#define TR_DECLARE_SPEC(id) extern const Spec TR_SPEC(id);
TYAREF_EACH_SPEC(TR_DECLARE_SPEC)

// NULL for a value that is no specification.
const Spec *tr_spec(TyarefSpec id);

// With all that it inherits.
const Language *tr_spec_language(const Spec *spec);
uint64_t tr_spec_features(const Spec *spec);
uint64_t tr_spec_open_rulings(const Spec *spec);

// Whether the word is one of the specification's reserved words.
bool tr_is_reserved(const Session *session, Span word);

// The clause that an error breaks, in a literal of `form` unless that is NULL. NULL if none does.
const char *tr_error_clause(const Spec *spec, const Form *form, TyarefError error);

// Whether a walk over a descriptor's list is still inside it.
static inline bool tr_is_form(const Form *form) {
    return form != NULL && form->shape.name != NULL;
}

static inline bool tr_is_escape(const TyarefEscape *escape) {
    return escape != NULL && escape->spelling != NULL;
}

static inline const char *tr_special_characters(const Spec *spec) {
    while (spec->special_characters == NULL && spec->parent != NULL) {
        spec = spec->parent;
    }
    return spec->special_characters;
}

#endif
