#include "report/coverage.h"

#include "base/spelling.h"
#include "display/visible.h"

#include <stdlib.h>

typedef struct {
    const Suite *suite;
    Strings *cases; // the names, for each clause of the index
    Strings problems;
    Pool pool;
} Coverage;

static void add_problem(Coverage *coverage, const char *subject, const char *problem) {
    strings_add(&coverage->problems, pool_format(&coverage->pool, "%s: %s", subject, problem));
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

bool coverage_report(Buffer *out, const Suite *suite, const Selection *selection) {
    Coverage coverage = {.suite = suite,
                         .cases = memory_zeroed(suite->index.count, sizeof(Strings))};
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
    pool_free(&coverage.pool);
    return sound;
}
