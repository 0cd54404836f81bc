#include "base/path.h"
#include "run/performance.h"
#include "system/clock.h"

#include <stdlib.h>

// After this many inputs have broken a batch, asking the rest alone is quicker than bisecting on.
static const size_t MOST_BREAKS = 8;

// Only the folder is carried over from the last call.
static Caller *caller_for(Performer *performer, Contact *contact) {
    performer->caller = (Caller){.contact = contact,
                                 .timeout = performer->run->options.engine.timeout,
                                 .most_breaks = MOST_BREAKS,
                                 .folder = performer->caller.folder};
    return &performer->caller;
}

Contact *contact_of(const Run *run, const Survey *survey, const Inquiry *inquiry) {
    return contacts_find(run->contacts, survey->way, inquiry->question.spec, inquiry->replacement);
}

bool task_shares_batches(const Run *run, const Task *task) {
    TyarefSpec spec = task->candidate->spec;
    return contacts_take_batches(run->contacts, way_or_default(run->options.via, spec), spec);
}

static void ask_together(Performer *performer, Contact *contact, Survey *surveys, size_t count) {
    const Question **questions = NULL;
    Inquiry **inquiries = NULL;
    size_t asked = 0;
    for (Survey *survey = surveys; survey < surveys + count; survey++) {
        for (Inquiry *each = survey->inquiries; each < survey->inquiries + survey->count; each++) {
            if (contact_of(performer->run, survey, each) == contact) {
                questions = array_grow(questions, asked, sizeof(const Question *));
                questions[asked] = &each->question;
                inquiries = array_grow(inquiries, asked, sizeof(Inquiry *));
                inquiries[asked++] = each;
            }
        }
    }
    Answer *answers = memory_zeroed(asked, sizeof *answers);
    ask_all(caller_for(performer, contact), questions, asked, answers);
    for (size_t i = 0; i < asked; i++) {
        inquiries[i]->answer = answers[i];
    }
    free(answers);
    free(inquiries);
    free(questions);
}

static bool renew_folder(Performer *performer, const Task *task, Error *error) {
    return work_folder_renew(&performer->folder, performer->workspace,
                             path_base(task->candidate->item->name), error);
}

// If the case is broken or there is no folder, the task says so when it is performed.
static Survey survey_task(Performer *performer, const Task *task) {
    const Run *run = performer->run;
    if (task->candidate->item->error != NULL || !renew_folder(performer, task, &(Error){0})) {
        return (Survey){0};
    }
    return survey_case(task->candidate, run->options.via, &run->suite->index,
                       run->options.engine.implementation, &performer->folder);
}

void tasks_prepare(Performer *performer, const Task *tasks, Survey *surveys, size_t count) {
    const Run *run = performer->run;
    for (size_t i = 0; i < count; i++) {
        if (run->options.via != NULL || task_shares_batches(run, &tasks[i])) {
            surveys[i] = survey_task(performer, &tasks[i]);
        }
    }
    for (size_t i = 0; i < run->contacts->count; i++) {
        Contact *contact = run->contacts->entries[i].contact;
        if (contact->takes_batches) {
            ask_together(performer, contact, surveys, count);
        }
    }
}

void abandon(ScriptResult *result, const Error *error) {
    result->outcome = OUTCOME_ABANDONED;
    result->failure.message = pool_copy(&result->pool, span_of(error->message));
}

void run_script(Performance *performance, StandInFunction *answer, bool is_alone) {
    Task *task = performance->task;
    EngineOptions options = performance->performer->run->options.engine;
    options.stand_in = (StandIn){answer, performance, is_alone};
    options.ignore_diagnostics |= is_alone;
    pool_free(&task->result.pool);
    Error error;
    if (renew_folder(performance->performer, task, &error)) {
        task->result = engine_run(&task->candidate->item->script, task->candidate->spec,
                                  &performance->performer->folder, &options);
    } else {
        task->result = (ScriptResult){0};
        abandon(&task->result, &error);
    }
}

bool ask_in_own_folder(Performer *performer, Contact *contact, const Question *question,
                       Answer *answer, Error *error) {
    Caller *caller = caller_for(performer, contact);
    *answer = ask_alone(caller, question);
    *error = caller->error;
    return !caller->stopped;
}

static bool suits_the_way(const Run *run, const Task *task, const Survey *survey) {
    return survey->judge != JUDGED_BY_NONE &&
           case_allows_way(task->candidate, run->options.via, run->options.engine.implementation);
}

void task_perform(Performer *performer, Task *task, Survey *survey) {
    const Case *item = task->candidate->item;
    Performance performance = {.performer = performer, .task = task, .survey = survey};
    double start = clock_now();
    if (item->error != NULL) {
        task->result.outcome = OUTCOME_FAILED;
        task->result.failure =
            (Failure){.kind = KIND_SCRIPT, .line = item->script.error_line, .message = item->error};
    } else if (!suits_the_way(performer->run, task, survey)) {
        task->is_left_out = true;
    } else if (survey->judge == JUDGED_BY_SCRIPT) {
        judge_by_script(&performance);
    } else {
        judge_by_way(&performance);
    }
    task->seconds = clock_now() - start;
}

void task_pass_over(Performer *performer, Task *task) {
    const Run *run = performer->run;
    Survey survey = run->options.via != NULL ? survey_task(performer, task) : (Survey){0};
    task->is_left_out = task->candidate->item->error == NULL && !suits_the_way(run, task, &survey);
    survey_free(&survey);
}

void performer_free(Performer *performer) {
    work_folder_free(&performer->folder);
    caller_free(&performer->caller);
}
