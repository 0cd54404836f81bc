// Finds the new faults that would pass for known ones.
//
// A search learns how far a known fault reaches from the implementation as it is today. So a new
// fault beside it would only seem to widen it, and one in a listed case would seem to be listed.
// But a file that lists every failure also says that the other cases used to pass. Those that look
// like a known fault are run, and one that fails shows a new fault.
#ifndef TYACONF_DIFF_UNLISTED_H
#define TYACONF_DIFF_UNLISTED_H

#include "diff/search.h"

// The inputs of the suite's cases that no entry covers. Starts zeroed.
typedef struct {
    Inputs inputs;
    Strings cases; // the name for each
} Unlisted;

void unlisted_add(Unlisted *unlisted, const Grammar *grammar, const Question *question,
                  const char *case_name);
// Adds what they show to the search's faults. `is_of_suite` says for each origin of a known fault
// whether that is a case of the suite.
bool unlisted_check(const Unlisted *unlisted, Search *search, const bool *is_of_suite,
                    Error *error);
void unlisted_free(Unlisted *unlisted);

#endif
