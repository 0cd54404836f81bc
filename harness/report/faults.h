// Puts failures that share a symptom together, and says in a few words what went wrong.
#ifndef TYACONF_REPORT_FAULTS_H
#define TYACONF_REPORT_FAULTS_H

#include "report/report.h"

enum {
    MOST_VARIANTS = 3 // of a fault, that are shown where room is short
};

// Adds a fault for each symptom among the failures and open misses that no fault explains yet, and
// sorts all faults: crashes and silently wrong values first, then those with the most cases.
// In the report of a search, each is a fault of its own. Call this before writing any form.
void faults_group(Report *report);

// Keeps the cases in order, each once.
void fault_add_case(FaultReport *fault, size_t index);
void fault_add_variant(FaultReport *fault, Span program);

// The implementation's message or crash site without its particulars. NULL for a failure that has
// none, such as a wrong value, so that only its clause tells it from others.
const char *failure_message(Pool *pool, const Failure *failure);
// That message, or else the failure's own.
const char *failure_reason(Pool *pool, const Failure *failure);

// A few words, and perhaps a value after them: "print" and `1⏎`.
typedef struct {
    const char *words;
    const char *value; // visible, on one short line; or NULL
} Behaviour;

Behaviour failure_should(Pool *pool, const Failure *failure);
Behaviour failure_does(Pool *pool, const Failure *failure);

#endif
