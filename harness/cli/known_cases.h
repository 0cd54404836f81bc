// Gives a search the cases that its known-failure files name, so that it learns their faults.
#ifndef TYACONF_CLI_KNOWN_CASES_H
#define TYACONF_CLI_KNOWN_CASES_H

#include "cli/subject.h"
#include "diff/grouping.h"

// The cases are looked for in the installed suite, in `folders`, which NULL ends, and in a folder
// of each such name beside each known-failure file. A case's origin is the index of its entry.
void known_cases_add(Search *search, Grouping *grouping, const Subject *subject,
                     const char *installed_suite, const char *const *folders);

#endif
