#include "run/judge.h"

#include "base/shell_words.h"
#include "display/console.h"
#include "report/faults.h"
#include "suite/known_file.h"
#include "suite/names.h"

#include <string.h>

static KnownSubject subject_of(const Candidate *candidate, const Strings *names) {
    return (KnownSubject){names, &candidate->item->script.headers.clauses,
                          tyaref_spec_name(candidate->spec)};
}

Standing judge_task(const Run *run, const Task *task, const KnownEntry **entry) {
    if (task->doubt != NULL) {
        return STANDING_UNPROVEN;
    }
    if (task->result.outcome != OUTCOME_FAILED) {
        return task->result.outcome == OUTCOME_PASSED ? STANDING_PASSED : STANDING_SKIPPED;
    }
    const Case *item = task->candidate->item;
    FailureKind kind = task->result.failure.kind;
    Strings names = suite_case_names(run->suite, item);
    const KnownEntry *found = known_find(run->known, subject_of(task->candidate, &names), kind);
    strings_free(&names);
    if (entry != NULL) {
        *entry = found;
    }
    if (found != NULL) {
        return STANDING_KNOWN;
    }
    // No reading of a specification allows a crash or a hang, and a broken script or adapter is no
    // opinion at all.
    bool is_opinion =
        kind != KIND_CRASH && kind != KIND_TIMEOUT && kind != KIND_SCRIPT && kind != KIND_PROTOCOL;
    return item->script.headers.open && !run->options.strict && is_opinion ? STANDING_OPEN_MISS
                                                                           : STANDING_FAILED;
}

void judge_known(const Run *run, KnownList *known) {
    const Task *task = run->tasks;
    for (size_t i = 0; known->count > 0 && i < run->plan->count; i++) {
        const Candidate *candidate = &run->plan->candidates[i];
        Observation observation = SEEN_OTHERWISE;
        if (candidate->selected && task->result.outcome == OUTCOME_PASSED && task->doubt == NULL) {
            observation = task->result.checks_ignored ? SEEN_PASSING_UNCHECKED : SEEN_PASSING;
        }
        task += candidate->selected ? 1 : 0;
        Strings names = suite_case_names(run->suite, candidate->item);
        known_observe(known, subject_of(candidate, &names), observation,
                      candidate->item->origin.with_whole_suite);
        strings_free(&names);
    }
}

static const char *reproduction(const Run *run, const Candidate *candidate, Pool *pool) {
    const Case *item = candidate->item;
    Buffer command = {0};
    buffer_format(&command, "%s --spec %s ", run->options.reproduce,
                  tyaref_spec_name(candidate->spec));
    if (item->origin.bundle != NULL) {
        buffer_add_text(&command, "--run ");
        shell_quote(&command, glob_escape(pool, item->name));
        buffer_add_byte(&command, ' ');
    }
    const char *path = item->origin.bundle != NULL ? item->origin.bundle : item->origin.path;
    buffer_add_text(&command, path[0] == '-' ? "./" : "");
    shell_quote(&command, path);
    return buffer_keep(&command, pool).data;
}

static void mention_other_kind(const Run *run, const Task *task, Failure *failure, Pool *pool) {
    Strings names = suite_case_names(run->suite, task->candidate->item);
    const KnownEntry *entry =
        known_find(run->known, subject_of(task->candidate, &names), KIND_NONE);
    if (entry != NULL) {
        failure->message = pool_format(pool, "%s; %s:%zu excuses only kind=%s", failure->message,
                                       entry->file, entry->line, failure_kind_name(entry->kind));
    }
    strings_free(&names);
}

// Only with a whole suite in view can an entry be said to cover nothing.
static void note_idle_entries(const Run *run) {
    bool is_whole = false;
    for (size_t i = 0; run->known->count > 0 && i < run->suite->count; i++) {
        const Case *item = &run->suite->cases[i];
        Strings names = suite_case_names(run->suite, item);
        known_note_case(run->known, (KnownSubject){&names, &item->script.headers.clauses, NULL});
        strings_free(&names);
        is_whole |= origin_is_in_whole_suite(&item->origin);
    }
    const KnownEntry *first = NULL;
    size_t count = 0;
    for (size_t i = 0; is_whole && i < run->known->count; i++) {
        const KnownEntry *entry = &run->known->entries[i];
        if (entry->type != KNOWN_OTHER_LINE && !entry->covers_a_case && count++ == 0) {
            first = entry;
        }
    }
    if (first != NULL) {
        console_note("%s:%zu: '%s' covers no case (%zu such in all); an entry takes a whole name, "
                     "or a glob such as 'tya.raw.*'",
                     first->file, first->line, first->glob, count);
    }
}

static void report_task(const Run *run, const Task *task, Report *report) {
    const Case *item = task->candidate->item;
    const KnownEntry *entry = NULL;
    CaseReport *out = ARRAY_PUSH(report->cases, report->count);
    *out = (CaseReport){
        .name = item->name,
        .path = item->origin.path,
        .spec = tyaref_spec_name(task->candidate->spec),
        .open = item->script.headers.open,
        .standing = judge_task(run, task, &entry),
        .reason = task->doubt,
        .log = task->result.log,
        .updated = task->updated,
        .seconds = task->seconds,
    };
    strings_add_all(&out->clauses, &item->script.headers.clauses, 0);
    strings_add_all(&out->rulings, &item->script.headers.rulings, 0);
    if (task->result.outcome == OUTCOME_FAILED) {
        out->failure = task->result.failure;
        if (entry == NULL) {
            mention_other_kind(run, task, &out->failure, &report->pool);
        }
        out->reason = entry != NULL ? entry->reason : NULL;
        out->reproduce = reproduction(run, task->candidate, &report->pool);
    } else if (task->result.outcome != OUTCOME_PASSED) {
        out->reason = task->result.outcome == OUTCOME_SKIPPED ? task->result.failure.message
                                                              : "the run stopped before this case";
    }
}

static void name_specs_and_ways(const Run *run, Report *report) {
    SpecSet specs = 0;
    for (size_t i = 0; i < run->count; i++) {
        specs |= run->tasks[i].is_left_out ? 0 : SPEC_BIT(run->tasks[i].candidate->spec);
    }
    Strings ways = {0};
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        const Way *way = way_or_default(run->options.via, spec);
        if ((specs & SPEC_BIT(spec)) != 0) {
            strings_add(&report->specs, tyaref_spec_name(spec));
            if (!strings_contain(&ways, way->name)) {
                strings_add(&ways, way->name);
            }
        }
    }
    Buffer names = {0};
    strings_join(&names, &ways, ", ");
    report->via = buffer_keep(&names, &report->pool).data;
    strings_free(&ways);
}

// A way in skips a case on which it can give no verdict, and says why.
static void note_reasons_for_skips(const Run *run, Report *report) {
    Strings reasons = {0};
    for (size_t i = 0; run->options.via != NULL && i < report->count; i++) {
        const CaseReport *item = &report->cases[i];
        if (item->standing == STANDING_SKIPPED && item->reason != NULL) {
            strings_add(&reasons, item->reason);
        }
    }
    strings_sort(&reasons);
    for (size_t from = 0, to = 0; from < reasons.count; from = to) {
        while (to < reasons.count && strcmp(reasons.items[to], reasons.items[from]) == 0) {
            to++;
        }
        strings_add(&report->notes, pool_format(&report->pool, "No verdict on %zu case%s: %s.",
                                                to - from, plural(to - from), reasons.items[from]));
    }
    strings_free(&reasons);
}

void judge_run(const Run *run, Report *report) {
    report->strict = run->options.strict;
    report->index = &run->suite->index;
    name_specs_and_ways(run, report);
    for (size_t i = 0; i < run->count; i++) {
        if (run->tasks[i].is_left_out) {
            report->unsuited++;
        } else {
            report_task(run, &run->tasks[i], report);
            report->unjudged += run->tasks[i].has_no_verdict;
        }
    }
    note_reasons_for_skips(run, report);
    judge_known(run, run->known);
    note_idle_entries(run);
    for (size_t i = 0; i < run->known->count; i++) {
        const KnownEntry *entry = &run->known->entries[i];
        if (known_is_stale(entry)) {
            *ARRAY_PUSH(report->stale, report->stale_count) =
                (StaleEntry){entry->file, entry->line, entry->text};
        }
    }
}

// The candidates of one case are neighbours.
static bool has_other_specs(const Plan *plan, const Candidate *candidate) {
    return (candidate > plan->candidates && candidate[-1].item == candidate->item) ||
           (candidate + 1 < plan->candidates + plan->count && candidate[1].item == candidate->item);
}

void judge_write_known(Buffer *out, const Run *run, KnownList *earlier) {
    Run against_earlier = *run;
    against_earlier.known = earlier;
    judge_known(run, earlier);
    known_write_list(out, earlier);
    Pool pool = {0};
    for (size_t i = 0; i < run->count; i++) {
        const Task *task = &run->tasks[i];
        const Candidate *candidate = task->candidate;
        if (judge_task(&against_earlier, task, NULL) == STANDING_FAILED) {
            known_write_case(
                out, candidate->item->name,
                has_other_specs(run->plan, candidate) ? tyaref_spec_name(candidate->spec) : NULL,
                task->result.failure.kind, failure_reason(&pool, &task->result.failure));
        }
    }
    pool_free(&pool);
}
