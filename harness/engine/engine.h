// Runs one script in one work folder.
#ifndef TYACONF_ENGINE_ENGINE_H
#define TYACONF_ENGINE_ENGINE_H

#include "engine/failure.h"
#include "process/answer.h"
#include "process/implementation.h"
#include "process/workspace.h"
#include "script/script.h"

// An `exec` in the foreground that is about to start the implementation on one input.
typedef struct {
    const Invocation *invocation;
    const ProcessRequest *request;
    Span source;
    size_t line;
    double timeout;
} Start;

// If it gives an answer, the script takes that for the run. False fails the script.
typedef bool StandInFunction(void *context, const Start *start, Answer *answer, Error *error);

typedef struct {
    StandInFunction *answer; // or NULL
    void *context;
    bool is_alone; // no program is started: an `exec` that it does not answer fails the script
} StandIn;

typedef struct {
    const Implementation *implementation;
    StandIn stand_in;
    double timeout; // in seconds, for each program that is waited for, and each pattern
    bool ignore_diagnostics;
    bool update;
    bool keep_log;
} EngineOptions;

typedef enum {
    OUTCOME_NOT_RUN, // also a script that was interrupted
    OUTCOME_PASSED,
    OUTCOME_FAILED,
    OUTCOME_SKIPPED,
    OUTCOME_ABANDONED, // the machine is out of space, processes or the like; see the message
} Outcome;

// New contents for one of the script's files, as they are to stand in the archive.
typedef struct {
    size_t member;
    Span data;
} Update;

typedef struct {
    Outcome outcome;
    Failure failure;     // for a skip, only the message, which may be NULL
    bool checks_ignored; // an assertion on standard error was passed over
    const char *log;     // each command and its output, if asked for
    Update *updates;     // in the order of the members
    size_t update_count;
    Pool pool; // owns all of the above
} ScriptResult;

// The folder must be fresh. The script's `env` and `cd` change the folder's environment.
ScriptResult engine_run(const Script *script, TyarefSpec spec, WorkFolder *folder,
                        const EngineOptions *options);

#endif
