// Which cases run, and under which specs.
#ifndef TYACONF_SUITE_SELECTION_H
#define TYACONF_SUITE_SELECTION_H

#include "suite/suite.h"

typedef struct {
    SpecSet specs;
    Strings run;        // globs; any one selects
    Strings clauses;    // likewise
    Strings skip;       // globs on names and on clauses
    Map failed;         // if not empty, only these: the SpecSet for each name
    size_t shard;       // from 1
    size_t shard_count; // 0 for no sharding
} Selection;

// One case under one spec.
typedef struct {
    const Case *item;
    TyarefSpec spec;
    bool selected;
    bool barred; // by --skip, so that it does not even run as a sibling
} Candidate;

// Every case under each of the selection's specs that it holds for, in the suite's order.
typedef struct {
    Candidate *candidates;
    size_t count;
    size_t selected_count;
} Plan;

// Fails, saying why, if nothing is selected. The caller frees the plan in any event.
bool plan_make(Plan *plan, const Suite *suite, const Selection *selection, Error *error);
// The candidate for a case under a spec, or NULL.
const Candidate *plan_find(const Plan *plan, const Case *item, TyarefSpec spec);
void plan_free(Plan *plan);

// Whether any of the globs matches any of the clause ids.
bool any_clause_matches(const Strings *globs, const Strings *ids);
// The same, but true if `globs` is empty or NULL.
bool clauses_are_selected(const Strings *globs, const Strings *ids);
void selection_add_failed(Selection *selection, const char *name, TyarefSpec spec);
void selection_free(Selection *selection);

#endif
