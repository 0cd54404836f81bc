#include "diff/summary.h"

#include "pack/grow.h"
#include "process/interrupt.h"
#include "report/report.h"
#include "suite/clause_index.h"
#include "system/clock.h"
#include "way/fit.h"

#include <inttypes.h>

enum {
    // So many inputs reach all but the rarest of the clauses that a search can, and take some
    // hundredths of a second to make. A search of fewer is thin evidence, whatever it reached.
    SAMPLE_SIZE = 1000,
};

// Inputs such as a longer search would check. None is run.
static Inputs make_sample(const Target *target) {
    Inputs sample = {0};
    Random random = {0};
    for (size_t i = 0; i < SAMPLE_SIZE; i++) {
        Grower grower = {&target->grammar, &random, .is_near_miss = i % 3 == 0};
        Buffer text = {0};
        grow(&text, &grower, target->input_kind == INPUT_PROGRAM ? "`program`" : "`input`");
        Input input = target_input(target, text);
        if (way_suits(target->options.way, &input.question) &&
            input.question.result.open_rulings == 0) {
            inputs_add(&sample, input);
        } else {
            input_free(&input);
        }
    }
    return sample;
}

static Strings find_unreached(const Search *search, const Inputs *sample) {
    const Strings *globs = &search->target->options.clause_globs;
    Checked reachable = {0};
    for (size_t i = 0; i < sample->count; i++) {
        checked_note_clauses(&reachable, &search->target->grammar, &sample->items[i]);
    }
    Strings unreached = {0};
    for (size_t i = 0; i < reachable.clauses.count; i++) {
        const char *clause = reachable.clauses.items[i];
        bool is_selected = globs->count == 0;
        for (size_t j = 0; j < globs->count; j++) {
            is_selected |= clause_matches(globs->items[j], clause);
        }
        if (is_selected && !strings_contain(&search->checked.clauses, clause)) {
            strings_add(&unreached, clause);
        }
    }
    strings_free(&reachable.clauses);
    strings_sort(&unreached);
    return unreached;
}

// Adds "LEAD N clauses TAIL: a, b.", unless there is none.
static void add_clauses(Strings *notes, const char *lead, const Strings *clauses,
                        const char *tail) {
    Buffer text = {0};
    buffer_format(&text, "%s %zu clause%s%s: ", lead, clauses->count, plural(clauses->count), tail);
    strings_join(&text, clauses, ", ");
    buffer_add_byte(&text, '.');
    if (clauses->count > 0) {
        strings_add(notes, buffer_text(&text));
    }
    buffer_free(&text);
}

static void add_reach(Strings *notes, const Search *search, const Inputs *sample) {
    Strings unreached = find_unreached(search, sample);
    add_clauses(notes, "It never reached", &unreached, " that a longer search can");
    if (search->failing == 0 && (unreached.count > 0 || search->checked.inputs < SAMPLE_SIZE)) {
        strings_add(notes,
                    "This is thin evidence; give the search more --time or a higher --count.");
    }
    strings_free(&unreached);
}

static void add_exhaustive_reach(Strings *notes, Search *search, const Inputs *sample) {
    Strings unreached = find_unreached(search, sample);
    strings_sort(&search->checked.clauses);
    add_clauses(notes, "It reached", &search->checked.clauses, "");
    add_clauses(notes, "It never reached", &unreached, " that a search without --exhaustive can");
    strings_free(&unreached);
}

// An input of the sample that holds no known fault stands for one that the implementation gets
// right.
static void add_advice(Strings *notes, Search *search, const Inputs *sample) {
    const Way *way = search->target->options.way;
    Fit fit = {0};
    for (size_t i = 0; i < search->fault_count; i++) {
        const Finding *finding = &search->faults[i].finding;
        if (finding->type == FINDING_FAULT && !search->faults[i].is_excused) {
            fit_note_failure(&fit, way, &finding->input.question, &finding->failure);
        }
    }
    Pool pool = {0};
    View view = view_of(&search->knowledge, search->target);
    for (size_t i = 0; i < sample->count && fit_advice(&pool, &fit) != NULL; i++) {
        Evidence evidence = view_recall(&view, &sample->items[i], NULL, NULL);
        if (evidence.shown == NULL && !evidence.is_untried) {
            fit_note_pass(&fit, way, &sample->items[i].question);
        }
    }
    const char *advice = fit_advice(&pool, &fit);
    if (advice != NULL) {
        strings_add(notes, advice);
    }
    pool_free(&pool);
}

void summary_add(Strings *notes, Search *search, bool is_exhaustive) {
    const Target *target = search->target;
    const Way *way = target->options.way;
    const Checked *checked = &search->checked;
    double seconds = clock_now() - search->start;
    Pool pool = {0};
    if (search->unexamined > 0) {
        strings_add(
            notes,
            pool_format(
                &pool,
                "The search ended with %zu more to look into; a longer --time may find more.",
                search->unexamined));
    }
    if (checked->beyond_scope > 0) {
        strings_add(
            notes,
            pool_format(&pool,
                        "No verdict on %zu input%s, whose answer is beyond the reference's scope.",
                        checked->beyond_scope, plural(checked->beyond_scope)));
    }
    if (way->batch_verb != NULL && !target->contact.takes_batches) {
        // What a search reaches through the batches of an adapter in a slow language.
        static const double BATCHED_PER_SECOND = 20000;
        strings_add(notes,
                    pool_format(&pool,
                                "The adapter is started for each input. If it spoke `%s`, the "
                                "search would check about %.0f times as many.",
                                way->batch_verb,
                                1 + BATCHED_PER_SECOND * seconds / (double)(checked->inputs + 1)));
    }
    if (checked->screened > 0) {
        strings_add(
            notes,
            pool_format(&pool,
                        "It also tried whether %zu more inputs are accepted, without running them.",
                        checked->screened));
    }
    Inputs sample = make_sample(target);
    add_advice(notes, search, &sample);
    if (is_exhaustive) {
        add_exhaustive_reach(notes, search, &sample);
    } else if (!search_has_enough(search)) {
        add_reach(notes, search, &sample);
    }
    inputs_free(&sample);
    strings_add(notes, pool_format(&pool,
                                   "%s %zu inputs with %zu literals against %s, via %s, in %zu "
                                   "runs and %.1f s; seed %" PRIu64,
                                   interrupt_requested() ? "Interrupted after" : "Checked",
                                   checked->inputs, checked->literals,
                                   tyaref_spec_name(target->options.spec), way->name,
                                   atomic_load(&target->contact.starts), seconds, search->seed));
    pool_free(&pool);
}
