#include "run/review.h"

#include "run/judge.h"
#include "way/fit.h"

Survey review_case(const Run *run, const Candidate *candidate, Workspace *workspace) {
    WorkFolder folder = {0};
    Survey survey = {0};
    if (candidate->item->error == NULL &&
        work_folder_renew(&folder, workspace, "review", &(Error){0})) {
        survey = survey_case(candidate, run->options.via, &run->suite->index,
                             run->options.engine.implementation, &folder);
    }
    work_folder_free(&folder);
    return survey;
}

// A script fails on the line that asks, or on a later one. Several literals may come from one line,
// and then the failure's program tells which it was.
const Inquiry *review_culprit(const Survey *survey, const Failure *failure) {
    const Inquiry *culprit = NULL;
    for (size_t i = 0; i < survey->count && survey->inquiries[i].line <= failure->line; i++) {
        const Inquiry *each = &survey->inquiries[i];
        Span source = buffer_span(&each->question.source);
        Span shown = failure->excerpts[EXCERPT_PROGRAM].bytes;
        if (culprit == NULL || each->line > culprit->line ||
            (shown.size <= source.size && span_equals(span_slice(source, 0, shown.size), shown))) {
            culprit = each;
        }
    }
    return culprit;
}

static void note_tasks(Fit *fit, const Run *run, Standing standing, Workspace *workspace) {
    for (const Task *task = run->tasks; task < run->tasks + run->count; task++) {
        if (judge_task(run, task, NULL) != standing) {
            continue;
        }
        Survey survey = review_case(run, task->candidate, workspace);
        const Inquiry *culprit = review_culprit(&survey, &task->result.failure);
        if (standing == STANDING_FAILED && culprit != NULL) {
            fit_note_failure(fit, survey.way, &culprit->question, &task->result.failure);
        } else if (standing == STANDING_FAILED) {
            fit->failures++;
        } else if (survey.count > 0) {
            fit_note_pass(fit, survey.way, &survey.inquiries[0].question);
        }
        survey_free(&survey);
    }
}

const char *review_spec(Pool *pool, const Run *run, Workspace *workspace) {
    Fit fit = {0};
    note_tasks(&fit, run, STANDING_FAILED, workspace);
    if (fit_advice(pool, &fit) != NULL) {
        note_tasks(&fit, run, STANDING_PASSED, workspace);
    }
    return fit_advice(pool, &fit);
}
