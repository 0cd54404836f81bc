// Checks every short literal, the shortest first, so that none is left to luck.
#ifndef TYACONF_DIFF_EXHAUSTIVE_EXHAUSTIVE_H
#define TYACONF_DIFF_EXHAUSTIVE_EXHAUSTIVE_H

#include "diff/exhaustive/bodies.h"
#include "diff/search.h"

// Checks the bodies of up to `most_symbols`, within the search's count and time. With 0 it is only
// the start of a search, and goes as far as a small share of those allows. `notes` receives a
// sentence on what was shown. Fails as search_run does.
bool exhaustive_run(Search *search, size_t most_symbols, Strings *notes, Error *error);

#endif
