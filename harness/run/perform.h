// Runs cases on the implementation: by their scripts, or through a way in.
#ifndef TYACONF_RUN_PERFORM_H
#define TYACONF_RUN_PERFORM_H

#include "run/run.h"
#include "run/survey.h"
#include "way/contact.h"

// One thread's state. Start with `{.run = run, .workspace = workspace}`.
typedef struct {
    const Run *run;
    Workspace *workspace;
    WorkFolder folder; // for scripts
    Caller caller;     // has a folder of its own, since a script may be under way in the other
} Performer;

// Whether the task's inputs can share a batch with those of other tasks.
bool task_shares_batches(const Run *run, const Task *task);
// Surveys the tasks that need it, and asks about their inputs together. The caller frees `surveys`.
void tasks_prepare(Performer *performer, const Task *tasks, Survey *surveys, size_t count);
// Fills in the result. A failure that a batch has shown counts only once it has shown alone.
void task_perform(Performer *performer, Task *task, Survey *survey);
// For a task that the run has stopped short of: finds out only whether it is left out.
void task_pass_over(Performer *performer, Task *task);
void performer_free(Performer *performer);

#endif
