// Goes back to the inputs of cases that have run.
#ifndef TYACONF_RUN_REVIEW_H
#define TYACONF_RUN_REVIEW_H

#include "run/run.h"
#include "run/survey.h"

// What the case asks of the implementation. It holds nothing if the case is broken.
Survey review_case(const Run *run, const Candidate *candidate, Workspace *workspace);
// The inquiry on which the case failed, or NULL.
const Inquiry *review_culprit(const Survey *survey, const Failure *failure);
// If the run's failures are what another specification requires, a sentence that says so; or NULL.
const char *review_spec(Pool *pool, const Run *run, Workspace *workspace);

#endif
