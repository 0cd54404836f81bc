#include "causes/causes.h"

#include "causes/chance.h"
#include "diff/ledger.h"
#include "process/interrupt.h"
#include "report/faults.h"

#include <stdlib.h>

// A large lead is slow to reduce, and mostly fails by a fault that a small one shows too. So these
// come last, only the fault that they fail by is sought, and together they get a limited time.
static const double SECONDS_FOR_LARGE = 5;
static const double STARTS_FOR_LARGE = 100; // on top, for an implementation that is slow to start

enum {
    WAVE = 24, // leads that are looked into before the faults are grouped again
    // A group with this many cases is a missing feature, or as good as one. The leads that it
    // accounts for are counted under it, and cost no start.
    WIDESPREAD = 16,
};

// The search for the causes under one specification and way in.
typedef struct {
    Report *report;
    const Leads *leads;
    Search search;
    Grouping grouping;
    bool *is_grouped; // for each fault that there was at the last grouping
    size_t fault_count;
} Inquest;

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
    return finding->type == FINDING_FAULT && (!finding->is_unfinished || !lead->is_large) &&
           (!finding_is_open(finding) ||
            (lead->role == LEAD_CULPRIT && report->cases[lead->case_index].open));
}

static bool explains_any(const Inquest *inquest, const Fault *fault) {
    for (size_t i = 0; i < fault->origin_count; i++) {
        if (explains(inquest->report, &fault->finding, &inquest->leads->items[fault->origins[i]])) {
            return true;
        }
    }
    return false;
}

static void regroup(Inquest *inquest) {
    for (size_t i = 0; i < inquest->search.fault_count; i++) {
        if (i == inquest->fault_count) {
            *ARRAY_PUSH(inquest->is_grouped, inquest->fault_count) = false;
        }
        if (!inquest->is_grouped[i] && explains_any(inquest, &inquest->search.faults[i])) {
            inquest->is_grouped[i] = true;
            grouping_add(&inquest->grouping, i);
        }
    }
    grouping_join(&inquest->grouping);
}

// A fault that harms valid programs lets some invalid ones through as a side effect.
static bool is_plainer(const Finding *one, const Finding *other) {
    bool is_valid = question_is_valid(&one->input.question);
    return is_valid != question_is_valid(&other->input.question)
               ? is_valid
               : input_text(&one->input).size < input_text(&other->input).size;
}

// The entry shows the group's plainest program, and lists the others.
static void report_group(Inquest *inquest, const Group *group) {
    Fault *faults = inquest->search.faults;
    Finding *least = &faults[group->faults[0]].finding;
    for (size_t i = 1; i < group->count; i++) {
        Finding *finding = &faults[group->faults[i]].finding;
        least = is_plainer(finding, least) ? finding : least;
    }
    Report *report = inquest->report;
    FaultReport *entry = entry_for(report, inquest->search.target->options.way, least);
    for (size_t i = 0; i < group->count; i++) {
        const Fault *fault = &faults[group->faults[i]];
        if (&fault->finding != least) {
            fault_add_variant(entry, input_text(&fault->finding.input));
        }
        for (const Example *example = inquest->search.knowledge.newest; example != NULL;
             example = example->older) {
            if (example->fault == group->faults[i] &&
                !symptom_equals(&example->reaction.symptom, &fault->finding.reaction.symptom)) {
                fault_add_variant(entry, input_text(&example->input));
            }
        }
        for (size_t j = 0; j < fault->origin_count; j++) {
            const Lead *lead = &inquest->leads->items[fault->origins[j]];
            if (explains(report, &fault->finding, lead)) {
                fault_add_case(entry, lead->case_index);
            }
        }
    }
}

static bool is_for(const Lead *lead, const TargetOptions *options) {
    return lead->question.spec == options->spec && lead->way == options->way;
}

static void count_under(Inquest *inquest, size_t fault_index, size_t origin) {
    Fault *fault = &inquest->search.faults[fault_index];
    *ARRAY_PUSH(fault->origins, fault->origin_count) = origin;
}

static bool count_under_group(Inquest *inquest, const Group *group, size_t origin) {
    if (group != NULL) {
        count_under(inquest, group->faults[0], origin);
    }
    return group != NULL;
}

static bool is_of_widespread(Inquest *inquest, size_t origin) {
    const Lead *lead = &inquest->leads->items[origin];
    return lead->role == LEAD_CULPRIT &&
           count_under_group(inquest,
                             grouping_account_for(&inquest->grouping, &lead->question, WIDESPREAD),
                             origin);
}

// Counts the lead under a fault that has been found, if an experiment shows that it has that fault.
static bool shows_found_fault(Inquest *inquest, size_t origin) {
    Target *target = inquest->search.target;
    Tester tester = tester_make(target);
    View view = view_of(&inquest->search.knowledge, target);
    Input input =
        input_of(&target->grammar, question_copy(&inquest->leads->items[origin].question));
    tester.patience = PATIENCE_FULL;
    Reaction reaction = tester_ask(&tester, &input);
    tester.patience = PATIENCE_BRIEF;
    const Example *shown = reaction_fails(&reaction)
                               ? view_find_out(&view, &tester, &input, &reaction.symptom).shown
                               : NULL;
    if (shown != NULL) {
        count_under(inquest, shown->fault, origin);
    }
    input_free(&input);
    view_close(&view);
    tester_free(&tester);
    return shown != NULL;
}

static void add_lead(Inquest *inquest, size_t origin) {
    const Lead *lead = &inquest->leads->items[origin];
    if (!lead->is_large && lead->role == LEAD_CULPRIT) {
        search_add_failure(&inquest->search, &lead->question, &lead->symptom, origin);
    } else if (!lead->is_large || !shows_found_fault(inquest, origin)) {
        search_add(&inquest->search, &(const Question *){&lead->question}, 1,
                   lead->is_large ? SOURCE_KNOWN : SOURCE_CASE, origin);
    }
}

static bool run_wave(Inquest *inquest, bool is_large, Error *error) {
    Search *search = &inquest->search;
    double spare = SECONDS_FOR_LARGE + STARTS_FOR_LARGE * search->target->contact.start_seconds;
    search->seconds = is_large ? spare : 0;
    search_start_clock(search);
    bool ok = search_run(search, false, error);
    regroup(inquest);
    return ok;
}

static bool follow_leads(Inquest *inquest, bool are_large, Error *error) {
    bool ok = true;
    size_t added = 0;
    for (size_t i = 0; ok && i < inquest->leads->count && !interrupt_requested(); i++) {
        const Lead *lead = &inquest->leads->items[i];
        if (is_for(lead, &inquest->search.target->options) &&
            (lead->role == LEAD_CULPRIT || lead->role == LEAD_UNASKED) &&
            lead->is_large == are_large && !is_of_widespread(inquest, i)) {
            add_lead(inquest, i);
            ok = are_large || ++added % WAVE != 0 || run_wave(inquest, false, error);
        }
    }
    return ok && run_wave(inquest, are_large, error);
}

// What could not be reduced may still have the traits of something that could.
static void account_for_the_rest(Inquest *inquest) {
    bool *is_explained = memory_zeroed(inquest->report->count, sizeof *is_explained);
    for (size_t i = 0; i < inquest->fault_count; i++) {
        const Fault *fault = &inquest->search.faults[i];
        for (size_t j = 0; j < fault->origin_count; j++) {
            const Lead *lead = &inquest->leads->items[fault->origins[j]];
            is_explained[lead->case_index] |= explains(inquest->report, &fault->finding, lead);
        }
    }
    for (size_t i = 0; i < inquest->leads->count; i++) {
        const Lead *lead = &inquest->leads->items[i];
        if (is_for(lead, &inquest->search.target->options) && !is_explained[lead->case_index] &&
            (lead->role == LEAD_CULPRIT || lead->role == LEAD_MISWORDED)) {
            const char *clause = case_main_clause(&inquest->report->cases[lead->case_index]);
            const Group *group = grouping_account_for(&inquest->grouping, &lead->question, 1);
            count_under_group(inquest,
                              group != NULL
                                  ? group
                                  : chance_account_for(&inquest->grouping, &lead->question,
                                                       &lead->symptom, clause),
                              i);
        }
    }
    free(is_explained);
}

static bool search_leads(Report *report, const Leads *leads, const TargetOptions *options,
                         size_t jobs, Error *error) {
    Target target;
    bool ok = target_open(&target, options, error);
    if (ok) {
        Inquest inquest = {report, leads,
                           .search = {.target = &target, .jobs = jobs, .strict = report->strict},
                           .grouping.search = &inquest.search};
        search_init(&inquest.search);
        for (const Lead *lead = leads->items; lead < leads->items + leads->count; lead++) {
            if (is_for(lead, options) && lead->role != LEAD_UNASKED) {
                witnesses_hear(&inquest.grouping.witnesses, &target.grammar, &lead->question,
                               lead->role == LEAD_PASSED);
            }
        }
        ok = follow_leads(&inquest, false, error) && follow_leads(&inquest, true, error);
        chance_join(&inquest.grouping);
        account_for_the_rest(&inquest);
        for (size_t i = 0; i < inquest.grouping.count; i++) {
            report_group(&inquest, &inquest.grouping.groups[i]);
        }
        grouping_free(&inquest.grouping);
        search_free(&inquest.search);
        free(inquest.is_grouped);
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
                has_leads |=
                    is_for(&leads->items[i], &options) && leads->items[i].role != LEAD_PASSED;
            }
            ok = !has_leads || search_leads(report, leads, &options, jobs, error);
        }
    }
    return ok;
}
