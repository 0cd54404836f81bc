// What the two kinds of judge share while a task is performed. Private to this folder.
#ifndef TYACONF_RUN_PERFORMANCE_H
#define TYACONF_RUN_PERFORMANCE_H

#include "run/perform.h"

typedef struct {
    Performer *performer;
    Task *task;
    Survey *survey;
    Contact *batch_source; // of an answer that the script was given from a batch, or NULL
} Performance;

void judge_by_script(Performance *performance);
void judge_by_way(Performance *performance);

// Makes a run of the case's script the task's result. The function's context is the performance.
void run_script(Performance *performance, StandInFunction *answer, bool is_alone);
void abandon(ScriptResult *result, const Error *error);
Contact *contact_of(const Run *run, const Survey *survey, const Inquiry *inquiry);
// False after an interrupt or an error.
bool ask_in_own_folder(Performer *performer, Contact *contact, const Question *question,
                       Answer *answer, Error *error);

#endif
