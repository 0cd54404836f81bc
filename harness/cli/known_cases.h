// Gives a search the cases that its known-failure files name, so that it learns their faults.
#ifndef TYACONF_CLI_KNOWN_CASES_H
#define TYACONF_CLI_KNOWN_CASES_H

#include "cli/subject.h"
#include "diff/search.h"
#include "diff/witnesses.h"

// The cases are looked for in the installed suite, in `folders`, which NULL ends, and in a folder
// of each such name beside each known-failure file. A case's origin is the index of its entry. The
// other cases of the suite become the witnesses.
bool known_cases_learn(Search *search, Witnesses *witnesses, const Subject *subject,
                       const char *installed_suite, const char *const *folders, Error *error);

#endif
