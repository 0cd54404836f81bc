#include "causes/causes.h"

#include "causes/kin.h"
#include "diff/ledger.h"
#include "process/interrupt.h"
#include "report/faults.h"

#include <stdlib.h>
#include <string.h>

// Bytes. A larger input is slow to reduce, and mostly fails by a fault that a small one shows too.
// So these come last, only the fault that they fail by is sought, and together they get a limited
// time.
static const size_t LARGEST_SMALL = 600;
static const double SECONDS_FOR_LARGE = 5;
static const double STARTS_FOR_LARGE = 100; // on top, for an implementation that is slow to start

// Takes over what the finding has in its pool. A search under another specification may have found
// the same program, and then its entry serves.
static FaultReport *entry_for(Report *report, const Way *way, Finding *finding) {
    for (size_t i = 0; i < report->fault_count; i++) {
        const Failure *other = &report->faults[i].example.failure;
        if (other->kind == finding->failure.kind &&
            span_equals(other->excerpts[EXCERPT_PROGRAM].bytes, input_text(&finding->input))) {
            return &report->faults[i];
        }
    }
    Pool *pool = &report->pool;
    const Question *question = &finding->input.question;
    FaultReport *entry = ARRAY_PUSH(report->faults, report->fault_count);
    entry->example = finding_report(pool, finding, true);
    entry->is_reduced = true;
    for (size_t i = 0; i < finding->pool.count; i++) {
        pool_keep(pool, finding->pool.blocks[i]);
    }
    finding->pool.count = 0;
    Excerpt *expected = &entry->example.failure.excerpts[EXCERPT_EXPECTED];
    if (way->compare == compare_with_reference && question_is_valid(question)) {
        *expected = excerpt_of(pool, buffer_span(&question->output));
    }
    return entry;
}

// A `must` case may allow several results. Its input can then reduce to one on which the
// implementation only differs from the reference, and that is not why the case failed.
static bool explains(const Report *report, const Finding *finding, const Lead *lead) {
    return finding->type == FINDING_FAULT &&
           (!finding->is_unfinished || lead->question.source.size <= LARGEST_SMALL) &&
           (!finding_is_open(finding) ||
            (lead->is_culprit && report->cases[lead->case_index].open));
}

static int compare_sizes(const void *left_pointer, const void *right_pointer) {
    const Fault *left = *(Fault *const *)left_pointer;
    const Fault *right = *(Fault *const *)right_pointer;
    size_t left_size = input_text(&left->finding.input).size;
    size_t right_size = input_text(&right->finding.input).size;
    if (left_size != right_size) {
        return left_size < right_size ? -1 : 1;
    }
    return (left > right) - (left < right);
}

static bool explains_any(const Report *report, const Leads *leads, const Fault *fault) {
    for (size_t i = 0; i < fault->origin_count; i++) {
        if (explains(report, &fault->finding, &leads->items[fault->origins[i]])) {
            return true;
        }
    }
    return false;
}

// Moves the first fault's kin up behind it, and their kin too. Returns the size of that family.
static size_t gather_family(Fault **faults, size_t count) {
    size_t size = 1;
    for (size_t member = 0; member < size; member++) {
        // One that was held up may be kin to several faults, and must not make them one.
        bool may_gather = member == 0 || !finding_is_held_up(&faults[member]->finding);
        for (size_t at = size; may_gather && at < count; at++) {
            Fault *other = faults[at];
            if (findings_are_kin(&faults[member]->finding, &other->finding)) {
                memmove(faults + size + 1, faults + size, (at - size) * sizeof(Fault *));
                faults[size++] = other;
            }
        }
    }
    return size;
}

// Each family of findings makes one entry, which shows its smallest program.
static void take_faults(Report *report, const Leads *leads, Search *search) {
    Fault **faults = memory_zeroed(search->fault_count, sizeof(Fault *));
    size_t count = 0;
    for (size_t i = 0; i < search->fault_count; i++) {
        if (explains_any(report, leads, &search->faults[i])) {
            faults[count++] = &search->faults[i];
        }
    }
    qsort(faults, count, sizeof(Fault *), compare_sizes);
    for (size_t at = 0; at < count;) {
        size_t end = at + gather_family(faults + at, count - at);
        FaultReport *entry = entry_for(report, search->target->options.way, &faults[at]->finding);
        for (; at < end; at++) {
            for (size_t i = 0; i < faults[at]->origin_count; i++) {
                const Lead *lead = &leads->items[faults[at]->origins[i]];
                if (explains(report, &faults[at]->finding, lead)) {
                    fault_add_case(entry, lead->case_index);
                }
            }
        }
    }
    free(faults);
}

static bool is_for(const Lead *lead, const TargetOptions *options) {
    return lead->question.spec == options->spec && lead->way == options->way;
}

// Notes the lead under a fault that has been found, if an experiment shows that it has that fault.
static bool shows_found_fault(Search *search, const Lead *lead, size_t origin) {
    Tester tester = tester_make(search->target);
    View view = view_of(&search->knowledge, search->target);
    Input input = input_of(&search->target->grammar, question_copy(&lead->question));
    tester.patience = PATIENCE_FULL;
    Reaction reaction = tester_ask(&tester, &input);
    tester.patience = PATIENCE_BRIEF;
    const Example *shown = reaction_fails(&reaction)
                               ? view_find_out(&view, &tester, &input, &reaction.symptom).shown
                               : NULL;
    if (shown != NULL) {
        Fault *fault = &search->faults[shown->fault];
        *ARRAY_PUSH(fault->origins, fault->origin_count) = origin;
    }
    input_free(&input);
    view_close(&view);
    tester_free(&tester);
    return shown != NULL;
}

static bool run_leads(Search *search, const Leads *leads, bool are_large, Error *error) {
    for (size_t i = 0; i < leads->count && !interrupt_requested(); i++) {
        const Lead *lead = &leads->items[i];
        if (!is_for(lead, &search->target->options) ||
            (lead->question.source.size > LARGEST_SMALL) != are_large) {
            continue;
        }
        if (!are_large && lead->is_culprit) {
            search_add_failure(search, &lead->question, &lead->symptom, i);
        } else if (!are_large || !shows_found_fault(search, lead, i)) {
            search_add(search, &(const Question *){&lead->question}, 1,
                       are_large ? SOURCE_KNOWN : SOURCE_CASE, i);
        }
    }
    double spare = SECONDS_FOR_LARGE + STARTS_FOR_LARGE * search->target->contact.start_seconds;
    search->seconds = are_large ? spare : 0;
    search_start_clock(search);
    return search_run(search, false, error);
}

static bool search_leads(Report *report, const Leads *leads, const TargetOptions *options,
                         size_t jobs, Error *error) {
    Target target;
    bool ok = target_open(&target, options, error);
    if (ok) {
        Search search = {.target = &target, .jobs = jobs, .strict = report->strict};
        search_init(&search);
        ok = run_leads(&search, leads, false, error) && run_leads(&search, leads, true, error);
        take_faults(report, leads, &search);
        search_free(&search);
    }
    target_close(&target);
    return ok || interrupt_requested();
}

bool causes_find(Report *report, const Leads *leads, TargetOptions options, size_t jobs,
                 Error *error) {
    report->kind = REPORT_OF_CAUSES;
    bool ok = true;
    for (options.spec = 0; options.spec < TYAREF_SPEC_COUNT; options.spec++) {
        for (const Way *const *way = WAYS; ok && *way != NULL && !interrupt_requested(); way++) {
            options.way = *way;
            bool has_leads = false;
            for (size_t i = 0; i < leads->count; i++) {
                has_leads |= is_for(&leads->items[i], &options);
            }
            ok = !has_leads || search_leads(report, leads, &options, jobs, error);
        }
    }
    return ok;
}
