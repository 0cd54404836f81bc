// Command-line options, described by tables. `--name value`, `--name=value`, `-j4` and `--` work
// as usual, and options may follow operands.
#ifndef TYACONF_CLI_OPTIONS_H
#define TYACONF_CLI_OPTIONS_H

#include "base/error.h"
#include "base/strings.h"

// Checks a value and stores it. The parser puts the option's name before the error's message.
typedef bool OptionReader(void *target, const char *value, Error *error);

typedef struct {
    const char *name;   // "--jobs"
    const char *letter; // "-j", or NULL
    OptionReader *read; // NULL for a flag, whose target is a bool
    void *target;
} Option;

// Starts zeroed.
typedef struct {
    Option *items;
    size_t count;
    const char *kept; // see options_refuse_others
    const char *refusal;
} OptionSet;

void options_add(OptionSet *set, const Option *options, size_t count);
// Reads a NULL-terminated vector. What is no option goes to `operands`.
bool options_parse(const OptionSet *set, char *const *arguments, Strings *operands, Error *error);
// Turns every option of the set but the `kept` ones, which have spaces between them, into an error
// that gives this reason.
void options_refuse_others(OptionSet *set, const char *kept, const char *reason);
void options_free(OptionSet *set);

OptionReader option_text;    // const char *; given twice, the last holds
OptionReader option_list;    // Strings; may be repeated
OptionReader option_count;   // size_t, at least 1
OptionReader option_number;  // uint64_t
OptionReader option_seconds; // double, above 0
OptionReader option_color;   // ColorChoice; with no value, COLOR_ALWAYS

#endif
