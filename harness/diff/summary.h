// What a search has shown and what it has not, in sentences.
#ifndef TYACONF_DIFF_SUMMARY_H
#define TYACONF_DIFF_SUMMARY_H

#include "diff/search.h"

// Adds a sentence for each thing that limits the result or explains it, and one on what was
// checked.
void summary_add(Strings *notes, Search *search, bool is_exhaustive);

#endif
