// What `diff` and `reduce` share: their options, the implementation, the search and its ledger.
#ifndef TYACONF_CLI_COMPARISON_H
#define TYACONF_CLI_COMPARISON_H

#include "cli/outputs.h"
#include "cli/subject.h"
#include "diff/ledger.h"

// Starts zeroed. A command's own options may set members of `options` and `search`.
typedef struct {
    Subject subject;
    Outputs outputs;
    const char *folder; // --out, or NULL
    Strings operands;
    TargetOptions options;

    Target target;
    Search search;
    Grouping known_faults;
    Ledger ledger;
    ClauseIndex index;
    Buffer command;
} Comparison;

// Reads the shared options and the command's own.
bool comparison_read(Comparison *comparison, const CommandLine *line, const Option *own,
                     size_t own_count, Error *error);
// Probes the implementation, learns its known failures, and starts the search's clock. `origin`
// must outlast the comparison.
bool comparison_open(Comparison *comparison, const CommandLine *line, const char *origin,
                     Error *error);
// If `ok`, prints the end of the ledger and writes the reports. Frees everything.
ExitCode comparison_finish(Comparison *comparison, bool ok, Error *error);

#endif
