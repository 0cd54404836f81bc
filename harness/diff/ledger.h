// What becomes of each finding of `diff` and `reduce`: whether it fails the run, its file, its
// lines on the terminal, and its place in the report.
#ifndef TYACONF_DIFF_LEDGER_H
#define TYACONF_DIFF_LEDGER_H

#include "diff/grouping.h"
#include "display/palette.h"
#include "report/report.h"
#include "suite/known.h"

// The lists of what does not fail the run.
typedef enum {
    APART_OPEN,
    APART_KNOWN,
    APART_FLAKY,
    APART_OUTSIDE,
    APART_UNSELECTED,
    APART_COUNT
} Apart;

// Start with the members down to `report`, of which the index and `strict` are used.
typedef struct {
    const char *folder;
    const char *origin;  // a comment for each case, such as "seed: 7"
    const char *command; // `tyaconf` and the options that run a case as this run does
    const KnownList *known;
    const Grouping *known_faults; // those that its entries excuse, or NULL
    const Strings *clause_globs;
    const Palette *palette;
    int console;    // the descriptor for text
    bool shows_all; // what does not fail the run is shown in full too
    bool verbose;
    Report report; // it borrows from the findings

    size_t failing;
    size_t left_out; // would fail the run, but their clause has enough findings
    size_t counts[APART_COUNT];
    Buffer apart[APART_COUNT];
    Map per_clause; // and kind
} Ledger;

// A FaultHandler. The origin of an excused fault is the index of its entry in `known`.
bool ledger_record(void *context, const Fault *fault, bool *fails, Error *error);
// The entry of the known case in which the fault was first seen, or NULL. A case that now fails in
// another way than its entry says excuses nothing.
const KnownEntry *ledger_own_excuse(const Ledger *ledger, const Fault *fault);
// Adds the lists of what does not fail the run, the report's notes, and the totals.
void ledger_close(Ledger *ledger, Buffer *out);
void ledger_free(Ledger *ledger);

// A finding as a case of a report, which borrows from it. The caller fills in where it is.
CaseReport finding_report(Pool *pool, const Finding *finding, bool strict);

#endif
