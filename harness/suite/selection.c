#include "suite/selection.h"

#include "base/spelling.h"
#include "display/console.h"
#include "suite/bundle.h"
#include "suite/names.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

bool any_clause_matches(const Strings *globs, const Strings *ids) {
    for (size_t i = 0; i < globs->count; i++) {
        for (size_t j = 0; j < ids->count; j++) {
            if (clause_matches(globs->items[i], ids->items[j])) {
                return true;
            }
        }
    }
    return false;
}

bool clauses_are_selected(const Strings *globs, const Strings *ids) {
    return globs == NULL || globs->count == 0 || any_clause_matches(globs, ids);
}

// A glob may match any whole parts of the name: the file, a folder, or several in a row.
static bool name_matches(const char *typed, const Strings *names) {
    Pool pool = {0};
    Span written = span_of(strncmp(typed, "./", 2) == 0 ? typed + 2 : typed);
    const char *glob = name_composed(&pool, pool_copy(&pool, without_script_suffix(written)));
    const char *below = pool_format(&pool, "%s%s*", glob, span_ends_with(written, "/") ? "" : "/");
    bool matches = names_match(glob, names) || names_match(written.data, names) ||
                   (strchr(glob, '/') != NULL && names_match(below, names));
    for (Span rest = span_of(names->items[0]); !matches && rest.size > 0;
         span_take_until(&rest, '/')) {
        matches = fnmatch(glob, rest.data, 0) == 0 || fnmatch(below, rest.data, 0) == 0;
    }
    pool_free(&pool);
    return matches;
}

static bool any_name_matches(const Strings *globs, const Strings *names) {
    for (size_t i = 0; i < globs->count; i++) {
        if (name_matches(globs->items[i], names)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    SpecSet specs; // under which the case is wanted, shards aside
    bool barred;
} Choice;

static SpecSet failed_specs(const Map *failed, const Strings *names) {
    SpecSet specs = 0;
    for (size_t i = 0; i < names->count; i++) {
        size_t found = map_get(failed, span_of(names->items[i]));
        specs |= found != MAP_ABSENT ? (SpecSet)found : 0;
    }
    return specs;
}

static Choice choose(const Suite *suite, const Case *item, const Selection *selection) {
    const Strings *ids = &item->script.headers.clauses;
    Strings names = suite_case_names(suite, item);
    Choice choice = {.barred = any_name_matches(&selection->skip, &names) ||
                               any_clause_matches(&selection->skip, ids)};
    if (!choice.barred && !item->origin.only_as_sibling &&
        clauses_are_selected(&selection->clauses, ids) &&
        (selection->run.count == 0 || any_name_matches(&selection->run, &names))) {
        choice.specs =
            selection->failed.count > 0 ? failed_specs(&selection->failed, &names) : ALL_SPECS;
    }
    strings_free(&names);
    return choice;
}

static bool explain_emptiness(const Plan *plan, const Suite *suite, const Selection *selection,
                              size_t chosen, Error *error) {
    if (suite->count == 0) {
        return FAIL(error, "no case was found; cases are *.txtar and *.txt files");
    }
    if (plan->count == 0) {
        return FAIL(error, "no case is selected: none is for %s; choose a spec with --spec",
                    tyaref_spec_name(spec_set_default(selection->specs)));
    }
    if (chosen > 0) {
        return FAIL(error, "no case is selected: %zu are too few for %zu shards", chosen,
                    selection->shard_count);
    }
    if (selection->failed.count > 0) {
        return FAIL(error, "no case is selected: none of those that failed is among these; give "
                           "the PATHs of the report's run");
    }
    error_set(error,
              "no case is selected, out of %zu; a glob must match whole parts of a name, as in "
              "--run '*word*'",
              plan->count);
    if (selection->clauses.count > 0) {
        Suggestion suggestion = {.typed = selection->clauses.items[0]};
        for (size_t i = 0; i < suite->index.count; i++) {
            suggestion_offer(&suggestion, suite->index.clauses[i].id);
        }
        error_set(
            error,
            "no case is selected, out of %zu; 'tyaconf clauses' shows the clauses and their cases",
            plan->count);
        if (suggestion.distance > 0) {
            suggestion_explain(&suggestion, error);
        }
    }
    return false;
}

static bool chooses_any(const Suite *suite, const Selection *selection) {
    for (size_t i = 0; i < suite->count; i++) {
        if (choose(suite, &suite->cases[i], selection).specs != 0) {
            return true;
        }
    }
    return false;
}

// Beside a glob that matches, a misspelt one would silently leave its cases out.
static void warn_of_idle_globs(const Suite *suite, const Strings *globs, bool are_clauses) {
    for (size_t i = 0; globs->count > 1 && i < globs->count; i++) {
        Selection alone = {0};
        strings_add(are_clauses ? &alone.clauses : &alone.run, globs->items[i]);
        if (!chooses_any(suite, &alone)) {
            console_note("%s '%s' matches no case", are_clauses ? "--clause" : "--run",
                         globs->items[i]);
        }
        selection_free(&alone);
    }
}

// A case that has been renamed, or is under another PATH, must not pass for mended.
static void warn_of_lost_failures(const Suite *suite, const Map *failed) {
    size_t found = 0;
    for (size_t i = 0; failed->count > 0 && i < suite->count; i++) {
        Strings names = suite_case_names(suite, &suite->cases[i]);
        found += failed_specs(failed, &names) != 0;
        strings_free(&names);
    }
    if (found > 0 && found < failed->count) {
        console_note("--failed: %zu of the cases that failed are not among these",
                     failed->count - found);
    }
}

bool plan_make(Plan *plan, const Suite *suite, const Selection *selection, Error *error) {
    *plan = (Plan){0};
    size_t chosen_count = 0;
    for (size_t i = 0; i < suite->count; i++) {
        const Case *item = &suite->cases[i];
        SpecSet specs = item->specs != 0 ? item->specs & selection->specs
                                         : SPEC_BIT(spec_set_default(selection->specs));
        Choice choice = choose(suite, item, selection);
        for (int spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
            if ((specs & SPEC_BIT(spec)) == 0) {
                continue;
            }
            bool chosen = (choice.specs & SPEC_BIT(spec)) != 0;
            bool selected =
                chosen && (selection->shard_count == 0 ||
                           chosen_count % selection->shard_count + 1 == selection->shard);
            *ARRAY_PUSH(plan->candidates, plan->count) =
                (Candidate){item, (TyarefSpec)spec, selected, choice.barred};
            chosen_count += chosen;
            plan->selected_count += selected;
        }
    }
    warn_of_idle_globs(suite, &selection->run, false);
    warn_of_idle_globs(suite, &selection->clauses, true);
    warn_of_lost_failures(suite, &selection->failed);
    return plan->selected_count > 0 ||
           explain_emptiness(plan, suite, selection, chosen_count, error);
}

static int compare_candidates(const void *left_pointer, const void *right_pointer) {
    const Candidate *left = left_pointer;
    const Candidate *right = right_pointer;
    if (left->item != right->item) {
        return left->item < right->item ? -1 : 1;
    }
    return (int)left->spec - (int)right->spec;
}

const Candidate *plan_find(const Plan *plan, const Case *item, TyarefSpec spec) {
    return bsearch(&(Candidate){.item = item, .spec = spec}, plan->candidates, plan->count,
                   sizeof *plan->candidates, compare_candidates);
}

void plan_free(Plan *plan) {
    free(plan->candidates);
    *plan = (Plan){0};
}

void selection_add_failed(Selection *selection, const char *name, TyarefSpec spec) {
    Pool pool = {0};
    Span key = span_of(name_composed(&pool, name));
    size_t earlier = map_get(&selection->failed, key);
    map_put(&selection->failed, key, (earlier != MAP_ABSENT ? earlier : 0) | SPEC_BIT(spec));
    pool_free(&pool);
}

void selection_free(Selection *selection) {
    map_free(&selection->failed);
    strings_free(&selection->run);
    strings_free(&selection->clauses);
    strings_free(&selection->skip);
}
