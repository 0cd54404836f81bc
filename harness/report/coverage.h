// Each clause with its cases, and whatever is amiss between the index and the suite.
#ifndef TYACONF_REPORT_COVERAGE_H
#define TYACONF_REPORT_COVERAGE_H

#include "suite/selection.h"

bool coverage_has_clauses(const ClauseIndex *index, const Selection *selection);
// Lists the clauses of the selection's specs and globs. Returns false if it found a problem;
// if `strict`, a warning is one.
bool coverage_report(Buffer *out, const Suite *suite, const Selection *selection, bool strict);

#endif
