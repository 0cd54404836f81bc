#include "report/coverage.h"

#include "base/spelling.h"
#include "display/visible.h"

#include <stdlib.h>

typedef struct {
    const Suite *suite;
    Strings *cases; // the names, for each clause of the index
    Strings problems;
    Strings *warnings; // the problems themselves, if the check is strict
    Pool pool;
} Coverage;

static void add_problem(Coverage *coverage, const char *subject, const char *problem) {
    strings_add(&coverage->problems, pool_format(&coverage->pool, "%s: %s", subject, problem));
}

static void add_warning(Coverage *coverage, const Case *item, const char *warning) {
    strings_add(coverage->warnings,
                pool_format(&coverage->pool, "%s: %s", item->origin.path, warning));
}

static void note_unknown_clause(Coverage *coverage, const Case *item, const char *id) {
    enum {
        MOST_SUGGESTIONS = 100
    }; // each costs a pass over the index
    const ClauseIndex *index = &coverage->suite->index;
    Suggestion suggestion = {.typed = id};
    for (size_t i = 0; coverage->problems.count < MOST_SUGGESTIONS && i < index->count; i++) {
        suggestion_offer(&suggestion, index->clauses[i].id);
    }
    Error error;
    error_set(&error, "unknown clause '%s'", id);
    suggestion_explain(&suggestion, &error);
    add_problem(coverage, item->origin.path, error.message);
}

static void check_sibling(Coverage *coverage, const Case *item, const char *name) {
    const Case *sibling = suite_sibling(coverage->suite, item, name);
    if (sibling == item) {
        add_problem(coverage, item->origin.path, "the case is its own sibling");
    } else if (sibling == NULL) {
        add_problem(coverage, item->origin.path,
                    pool_format(&coverage->pool, "its sibling '%s' does not exist", name));
    }
}

// A clause that names one spec holds in its later versions too. One that a later version dropped
// lists each spec that has it.
static bool spec_has_clause(TyarefSpec spec, const Clause *clause) {
    TyarefSpec first;
    return tyaref_spec_from_name(clause->spec, &first)
               ? tyaref_spec_inherits(spec, first)
               : is_one_of(tyaref_spec_name(spec), clause->spec);
}

static bool cites_clause_of(const ClauseIndex *index, const Case *item, TyarefSpec spec) {
    const Strings *ids = &item->script.headers.clauses;
    for (size_t i = 0; i < ids->count; i++) {
        const Clause *clause = clause_index_find(index, ids->items[i]);
        if (clause != NULL && spec_has_clause(spec, clause)) {
            return true;
        }
    }
    return false;
}

// A case's level needs grounds: the text of each of its specs for must, and a ruling for open.
// Their lack is only a warning, since the case runs as well without them.
static void check_level(Coverage *coverage, const Case *item) {
    const ScriptHeaders *headers = &item->script.headers;
    if (headers->open && headers->rulings.count == 0) {
        add_warning(coverage, item, "the case is open, but names no ruling");
    }
    for (int spec = 0; !headers->open && spec < TYAREF_SPEC_COUNT; spec++) {
        if ((item->specs & SPEC_BIT(spec)) != 0 &&
            !cites_clause_of(&coverage->suite->index, item, (TyarefSpec)spec)) {
            add_warning(coverage, item,
                        pool_format(&coverage->pool,
                                    "the case is must, but cites no clause that %s has or inherits",
                                    tyaref_spec_name((TyarefSpec)spec)));
        }
    }
}

static void check_case(Coverage *coverage, const Case *item) {
    const ClauseIndex *index = &coverage->suite->index;
    const ScriptHeaders *headers = &item->script.headers;
    if (item->error != NULL) {
        add_problem(coverage, item->origin.path, item->error);
        return;
    }
    if (headers->clauses.count == 0) {
        add_problem(coverage, item->origin.path, "the case names no clause");
    }
    for (size_t i = 0; i < headers->clauses.count; i++) {
        const Clause *clause = clause_index_find(index, headers->clauses.items[i]);
        if (clause != NULL) {
            strings_add(&coverage->cases[clause - index->clauses], item->name);
        } else {
            note_unknown_clause(coverage, item, headers->clauses.items[i]);
        }
    }
    for (size_t i = 0; i < headers->siblings.count; i++) {
        check_sibling(coverage, item, headers->siblings.items[i]);
    }
    check_level(coverage, item);
}

static bool is_selected(const Clause *clause, const Selection *selection) {
    bool in_spec = selection->specs == ALL_SPECS;
    for (int spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        in_spec |= (selection->specs & SPEC_BIT(spec)) != 0 &&
                   span_contains(span_of(clause->spec), tyaref_spec_name((TyarefSpec)spec));
    }
    Strings id = {0};
    strings_add(&id, clause->id);
    bool selected = in_spec && clauses_are_selected(&selection->clauses, &id) &&
                    !any_clause_matches(&selection->skip, &id);
    strings_free(&id);
    return selected;
}

bool coverage_has_clauses(const ClauseIndex *index, const Selection *selection) {
    for (size_t i = 0; i < index->count; i++) {
        if (is_selected(&index->clauses[i], selection)) {
            return true;
        }
    }
    return false;
}

bool coverage_report(Buffer *out, const Suite *suite, const Selection *selection, bool strict) {
    Coverage coverage = {.suite = suite,
                         .cases = memory_zeroed(suite->index.count, sizeof(Strings))};
    Strings warnings = {0};
    coverage.warnings = strict ? &coverage.problems : &warnings;
    for (size_t i = 0; i < suite->count; i++) {
        if (!suite->cases[i].origin.only_as_sibling) {
            check_case(&coverage, &suite->cases[i]);
        }
    }
    Buffer text = {0};
    size_t testable = 0;
    size_t covered = 0;
    size_t untestable = 0;
    for (size_t i = 0; i < suite->index.count; i++) {
        const Clause *clause = &suite->index.clauses[i];
        Strings *cases = &coverage.cases[i];
        if (is_selected(clause, selection)) {
            buffer_format(&text, "%s (%s, %s): %s\n", clause->id, clause->spec, clause->section,
                          clause->summary);
            for (size_t j = 0; j < cases->count; j++) {
                buffer_format(&text, "    %s\n", cases->items[j]);
            }
            if (clause->untestable != NULL) {
                buffer_format(&text, "    not testable here: %s\n", clause->untestable);
            } else if (cases->count == 0) {
                add_problem(&coverage, clause->id, "the clause has no case");
            }
            untestable += clause->untestable != NULL;
            testable += clause->untestable == NULL;
            covered += clause->untestable == NULL && cases->count > 0;
        }
        strings_free(cases);
    }
    buffer_add_byte(&text, '\n');
    for (size_t i = 0; i < warnings.count; i++) {
        buffer_format(&text, "warning: %s\n", warnings.items[i]);
    }
    for (size_t i = 0; i < coverage.problems.count; i++) {
        buffer_format(&text, "FAIL %s\n", coverage.problems.items[i]);
    }
    buffer_format(&text,
                  "%zu of %zu testable clauses have a case; %zu more cannot be tested here\n",
                  covered, testable, untestable);
    visible_add(out, buffer_span(&text), VISIBLE_TEXT);
    bool sound = coverage.problems.count == 0;
    buffer_free(&text);
    free(coverage.cases);
    strings_free(&coverage.problems);
    strings_free(&warnings);
    pool_free(&coverage.pool);
    return sound;
}
