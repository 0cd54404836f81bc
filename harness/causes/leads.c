#include "causes/leads.h"

#include "run/review.h"

#include <stdlib.h>

// With more failures than this the list is long enough, and later inputs would multiply the work.
static const size_t MOST_FAILURES_FOR_LATER = 100;

static void add_leads(Leads *leads, const Survey *survey, const Failure *failure, size_t case_index,
                      bool with_later) {
    const Inquiry *culprit = review_culprit(survey, failure);
    Symptom symptom = symptom_of(failure->kind, failure->excerpts[EXCERPT_STDERR].bytes, NULL);
    // A script stops at its first failure, and its later inputs may show other faults.
    for (const Inquiry *each = culprit; each != NULL && each < survey->inquiries + survey->count;
         each++) {
        *ARRAY_PUSH(leads->items, leads->count) = (Lead){
            case_index, survey->way, question_copy(&each->question), each == culprit, symptom};
        if (!with_later) {
            break;
        }
    }
}

Leads leads_of(const Run *run, const Report *report, Workspace *workspace) {
    Leads leads = {0};
    bool with_later = report_tally(report).of[STANDING_FAILED] <= MOST_FAILURES_FOR_LATER;
    size_t case_index = 0;
    for (const Task *task = run->tasks; task < run->tasks + run->count; task++) {
        const Failure *failure = &task->result.failure;
        // The search compares verdicts and outputs, so it cannot see what is wrong with a message.
        if (!task->is_left_out && report->cases[case_index].standing == STANDING_FAILED &&
            failure->kind != KIND_DIAGNOSTIC && failure->kind != KIND_SCRIPT) {
            Survey survey = review_case(run, task->candidate, workspace);
            if (survey.agrees_with_reference) {
                add_leads(&leads, &survey, failure, case_index, with_later);
            }
            survey_free(&survey);
        }
        case_index += task->is_left_out ? 0 : 1;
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
