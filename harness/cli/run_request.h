// A command line that selects cases, read and acted on up to the point of running them.
#ifndef TYACONF_CLI_RUN_REQUEST_H
#define TYACONF_CLI_RUN_REQUEST_H

#include "cli/outputs.h"
#include "cli/subject.h"
#include "suite/selection.h"
#include "way/way.h"

// Starts zeroed.
typedef struct {
    Subject subject;
    Selection selection;
    const Way *via; // NULL if not given
    Strings paths;
    Strings failed_reports; // --failed
    bool fail_fast;
    bool causes;
    bool update;
    bool ignore_diagnostics;
    Outputs outputs;

    Suite suite;
    Plan plan;
} RunRequest;

// All the options of a run.
void run_request_add_options(OptionSet *set, RunRequest *request);
// Parses the line with those options, frees them, and loads and selects the cases. The caller frees
// the request, whether or not this succeeds.
bool run_request_read(RunRequest *request, OptionSet *set, const CommandLine *line, Error *error);
void run_request_free(RunRequest *request);

#endif
