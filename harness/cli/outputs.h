// The options that ask for report files, for any command that has a Report to write.
#ifndef TYACONF_CLI_OUTPUTS_H
#define TYACONF_CLI_OUTPUTS_H

#include "cli/options.h"
#include "report/report.h"

typedef enum {
    OUTPUT_JSON,
    OUTPUT_JUNIT,
    OUTPUT_TAP,
    OUTPUT_HTML,
    OUTPUT_MARKDOWN,
    OUTPUT_KNOWN, // no form of a Report: the command that offers it writes it
    OUTPUT_COUNT
} Output;

// Starts zeroed.
typedef struct {
    const char *paths[OUTPUT_COUNT]; // NULL where none was asked for
} Outputs;

// Adds an option for each form of a Report.
void outputs_add_options(OptionSet *set, Outputs *outputs);
// Fails, before anything runs, if two outputs collide, or if one would overwrite one of the
// command's `inputs` or has no chance of being written.
bool outputs_check(const Outputs *outputs, const Strings *inputs, const Strings *known_files,
                   Error *error);
// Writes each form that was asked for, going on past a failure, which it explains.
bool outputs_write(const Outputs *outputs, const Report *report);

// Where text for people goes: standard output, unless a report does, and then standard error.
int outputs_console(const Outputs *outputs);
bool outputs_print(const Outputs *outputs, Span text, Error *error);
bool is_standard_output(const char *path);

#endif
