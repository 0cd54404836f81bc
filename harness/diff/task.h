// One piece of a search, which a thread does by itself. planner.c decides on tasks and takes in
// their results, and search.c runs them.
#ifndef TYACONF_DIFF_TASK_H
#define TYACONF_DIFF_TASK_H

#include "diff/search.h"

// Starts zeroed.
typedef struct {
    View view;
    bool explores;
    Exploration exploration;
    Suspect suspect; // if it does not explore
    Diagnosis diagnosis;
    double seconds; // that it took
    bool is_done;
} SearchTask;

// The tasks that are planned and not yet settled.
typedef struct {
    SearchTask *ring;
    size_t size;
    size_t planned;
    size_t settled;
} SearchTasks;

// Fills in the next task. False if there is nothing to do until another is settled.
bool planner_next(Search *search, const SearchTasks *tasks, bool may_explore, SearchTask *task);
// Takes in the task's results, and frees it. Fails if the handler does.
bool planner_settle(Search *search, SearchTask *task, Error *error);
// Takes the suspects over.
void planner_add_suspects(Search *search, Suspects *suspects);

#endif
