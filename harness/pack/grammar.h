// A language's pack, loaded for one specification.
#ifndef TYACONF_PACK_GRAMMAR_H
#define TYACONF_PACK_GRAMMAR_H

#include "base/error.h"
#include "pack/pack.h"

typedef struct {
    const char *name;
    Family *families; // that the specification has
    size_t count;
} Role;

struct Grammar {
    TyarefSpec spec;
    const Pack *pack;
    Role *roles;
    size_t role_count;
    // The descriptor's, in its order, which is slow to walk.
    const TyarefForm **forms;
    size_t form_count;
    const TyarefEscape **escapes;
    size_t escape_count;
    bool doubles_braces;
};

// Fails if the specification's language has no pack, or if the pack is faulty. The caller frees
// the grammar in any event.
bool grammar_load(Grammar *grammar, TyarefSpec spec, Error *error);
// The same with a given pack.
bool grammar_load_pack(Grammar *grammar, TyarefSpec spec, const Pack *pack, Error *error);
void grammar_free(Grammar *grammar);

// NULL if there is none.
const Role *grammar_role(const Grammar *grammar, Span name);
// How far a form is from the plainest. No two forms have the same rank.
size_t grammar_form_rank(const Grammar *grammar, const TyarefForm *form);
// Whether a fault that shows in both forms can be shown in `plainer` alone: it is the same form,
// the plainest of all, or a plainer one with which the form has something in common.
bool grammar_stands_for(const Grammar *grammar, const TyarefForm *plainer, const TyarefForm *form);
// The escape whose spelling starts the text, in this form or with NULL in any; or NULL.
const TyarefEscape *grammar_escape_at(const Grammar *grammar, Span text, const TyarefForm *form);

#endif
