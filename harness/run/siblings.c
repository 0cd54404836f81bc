#include "run/siblings.h"

#include <stdlib.h>

// Only a pass has siblings that matter.
static size_t sibling_count(const Task *task) {
    return task->result.outcome == OUTCOME_PASSED
               ? task->candidate->item->script.headers.siblings.count
               : 0;
}

// NULL if it does not exist under the task's spec, which `tyaconf clauses` points out.
static const Candidate *sibling_of(const Run *run, const Task *task, size_t index) {
    const Case *item = task->candidate->item;
    const Case *sibling =
        suite_sibling(run->suite, item, item->script.headers.siblings.items[index]);
    return sibling != NULL ? plan_find(run->plan, sibling, task->candidate->spec) : NULL;
}

void siblings_add_missing(const Run *run, Run *extra) {
    bool *added = memory_zeroed(run->plan->count, sizeof *added);
    for (size_t i = 0; i < run->count; i++) {
        for (size_t j = 0; j < sibling_count(&run->tasks[i]); j++) {
            const Candidate *sibling = sibling_of(run, &run->tasks[i], j);
            if (sibling != NULL && !sibling->selected && !sibling->barred &&
                !added[sibling - run->plan->candidates]) {
                added[sibling - run->plan->candidates] = true;
                ARRAY_PUSH(extra->tasks, extra->count)->candidate = sibling;
            }
        }
    }
    free(added);
}

// A sibling that does not suit the way in counts as one that does not exist.
static void note_outcomes(Outcome *outcomes, const Run *run) {
    for (size_t i = 0; i < run->count; i++) {
        outcomes[run->tasks[i].candidate - run->plan->candidates] =
            run->tasks[i].is_left_out ? OUTCOME_PASSED : run->tasks[i].result.outcome;
    }
}

void siblings_judge(Run *run, const Run *extra) {
    Outcome *outcomes = memory_zeroed(run->plan->count, sizeof *outcomes);
    note_outcomes(outcomes, run);
    note_outcomes(outcomes, extra);
    for (size_t i = 0; i < run->count; i++) {
        Task *task = &run->tasks[i];
        for (size_t j = 0; j < sibling_count(task); j++) {
            const Candidate *sibling = sibling_of(run, task, j);
            Outcome outcome =
                sibling != NULL ? outcomes[sibling - run->plan->candidates] : OUTCOME_PASSED;
            if (outcome != OUTCOME_PASSED) {
                task->doubt = pool_format(
                    &task->result.pool, "the rejection proves nothing, since its sibling %s %s",
                    sibling->item->name, outcome == OUTCOME_FAILED ? "fails" : "was skipped");
            }
        }
    }
    free(outcomes);
}
