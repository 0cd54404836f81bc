// --causes: from the cases that fail a run to a list of distinct faults.
//
// Each failing input goes through the search of diff/, which reduces it or finds that it shows a
// fault that is already known, and then looks for further faults in what is left of it. A case that
// the search cannot explain keeps its own program, and is grouped by its symptom as in any run.
#ifndef TYACONF_CAUSES_CAUSES_H
#define TYACONF_CAUSES_CAUSES_H

#include "causes/leads.h"
#include "diff/target.h"

// Adds the faults to the report. `options` need no spec or way in. No workspace may be open. After
// an interrupt the report has what was found by then. On failure the error's message is empty if
// all has been said.
bool causes_find(Report *report, const Leads *leads, TargetOptions options, size_t jobs,
                 Error *error);

#endif
