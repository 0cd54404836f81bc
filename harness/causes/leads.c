#include "causes/leads.h"

#include "run/review.h"

#include <stdlib.h>
#include <string.h>

// A script stops at its first failure, and its later inputs may show other faults. With more
// failures than this the list is long enough, and they would multiply the work.
static const size_t MOST_FAILURES_FOR_UNASKED = 100;

static void add_leads(Leads *leads, const Survey *survey, const Failure *failure, size_t case_index,
                      bool with_unasked) {
    const Inquiry *culprit = failure != NULL ? review_culprit(survey, failure) : NULL;
    if (failure != NULL && culprit == NULL) {
        return;
    }
    for (const Inquiry *each = survey->inquiries; each < survey->inquiries + survey->count;
         each++) {
        Lead lead = {.case_index = case_index, .way = survey->way, .role = LEAD_PASSED};
        if (failure != NULL && each == culprit) {
            bool is_misworded = failure->kind == KIND_DIAGNOSTIC;
            Span errors = failure->excerpts[is_misworded ? EXCERPT_ACTUAL : EXCERPT_STDERR].bytes;
            lead.role = is_misworded ? LEAD_MISWORDED : LEAD_CULPRIT;
            lead.symptom = symptom_of(failure->kind, errors, NULL);
        } else if (culprit != NULL && each > culprit) {
            lead.role = LEAD_UNASKED;
        }
        if (lead.role != LEAD_UNASKED || with_unasked) {
            lead.is_large = lead.role != LEAD_PASSED && question_is_large(&each->question);
            lead.question = question_copy(&each->question);
            *ARRAY_PUSH(leads->items, leads->count) = lead;
        }
    }
}

static int by_size(const void *left_item, const void *right_item) {
    const Lead *left = left_item;
    const Lead *right = right_item;
    size_t size = left->question.source.size;
    if (size != right->question.source.size) {
        return size < right->question.source.size ? -1 : 1;
    }
    int order =
        memcmp(buffer_text(&left->question.source), buffer_text(&right->question.source), size);
    return order != 0
               ? order
               : (left->case_index > right->case_index) - (left->case_index < right->case_index);
}

Leads leads_of(const Run *run, const Report *report, Workspace *workspace) {
    Leads leads = {0};
    size_t failed = report_tally(report).of[STANDING_FAILED];
    size_t case_index = 0;
    for (const Task *task = run->tasks; failed > 0 && task < run->tasks + run->count; task++) {
        if (task->is_left_out) {
            continue;
        }
        Standing standing = report->cases[case_index].standing;
        const Failure *failure = standing == STANDING_FAILED ? &task->result.failure : NULL;
        if (standing == STANDING_PASSED || (failure != NULL && failure->kind != KIND_SCRIPT)) {
            Survey survey = review_case(run, task->candidate, workspace);
            if (survey.agrees_with_reference) {
                add_leads(&leads, &survey, failure, case_index,
                          failed <= MOST_FAILURES_FOR_UNASKED);
            }
            survey_free(&survey);
        }
        case_index++;
    }
    if (leads.count > 0) {
        qsort(leads.items, leads.count, sizeof *leads.items, by_size);
    }
    return leads;
}

void leads_free(Leads *leads) {
    for (size_t i = 0; i < leads->count; i++) {
        question_free(&leads->items[i].question);
    }
    free(leads->items);
    *leads = (Leads){0};
}
