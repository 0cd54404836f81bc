// A rejection shows that the implementation saw the defect only if the same input without the
// defect, its sibling, passes.
#ifndef TYACONF_RUN_SIBLINGS_H
#define TYACONF_RUN_SIBLINGS_H

#include "run/run.h"

// Adds a task to `extra` for each sibling that a passed task needs and that was not selected. So a
// verdict is the same in a shard, or for one file, as in a run of the whole suite.
void siblings_add_missing(const Run *run, Run *extra);
// Sets the doubt of each passed task whose sibling did not pass, in the run or in `extra`.
void siblings_judge(Run *run, const Run *extra);

#endif
