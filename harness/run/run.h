// A run: probes the implementation, runs the selected cases in parallel, and judges them.
#ifndef TYACONF_RUN_RUN_H
#define TYACONF_RUN_RUN_H

#include "engine/engine.h"
#include "report/report.h"
#include "run/contacts.h"
#include "suite/known.h"
#include "suite/selection.h"

typedef struct {
    EngineOptions engine;
    const Way *via;          // NULL if each case starts the implementation as its script says
    bool timeout_is_default; // and so may grow for a slow implementation
    size_t jobs;
    bool fail_fast;
    bool strict;
    const char *reproduce; // the start of a command that repeats a case
} RunOptions;

// A selected candidate, and what became of it.
typedef struct {
    const Candidate *candidate;
    ScriptResult result;
    double seconds;
    bool updated;        // its file was rewritten
    bool is_left_out;    // it does not suit the way in
    bool has_no_verdict; // it was skipped, since its way in could not judge the answer
    const char *doubt;   // why its pass proves nothing, or NULL
} Task;

// The caller fills in the members down to `options`.
typedef struct {
    const Suite *suite;
    const Plan *plan;
    KnownList *known;
    RunOptions options;
    Contacts *contacts; // while it runs
    Task *tasks;        // in the plan's order
    size_t count;
} Run;

// False if the run could not be made; the reason is then on standard error. After an interrupt
// the result is true, and the tasks that did not finish have the outcome OUTCOME_NOT_RUN.
bool run_execute(Run *run, Workspace *workspace);
void run_free(Run *run);

#endif
