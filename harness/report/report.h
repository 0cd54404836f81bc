// What a run found. Every report format is written from this, and JSON is read back into it.
#ifndef TYACONF_REPORT_REPORT_H
#define TYACONF_REPORT_REPORT_H

#include "engine/failure.h"
#include "suite/clause_index.h"

#define NO_CLAUSE "(no clause)"

// How a case stands. In JSON, an open miss has the status "fail", and an unproven case "skip".
typedef enum {
    STANDING_PASSED,
    STANDING_FAILED,
    STANDING_OPEN_MISS, // it failed, but rests on a ruling and so does not fail the run
    STANDING_KNOWN,
    STANDING_SKIPPED,
    STANDING_UNPROVEN, // a rejection whose sibling did not pass
    STANDING_COUNT,
} Standing;

typedef struct {
    const char *name;
    const char *path;
    const char *spec;
    Strings clauses;
    Strings rulings;
    bool open;
    Standing standing;
    Failure failure;       // its kind is KIND_NONE for a pass or a skip
    const char *reason;    // why it is known, skipped or unproven, or NULL
    const char *reproduce; // a shell command, for a failure
    const char *log;       // or NULL
    bool updated;
    double seconds;
} CaseReport;

// A known-failure entry whose cases all pass. It fails the run.
typedef struct {
    const char *file;
    size_t line;
    const char *entry;
} StaleEntry;

// Owns its arrays and the cases' lists. The strings belong to its pool, or outlive it.
typedef struct {
    const char *implementation;
    bool is_reference; // there was no --impl
    const char *via;   // the way in, or NULL if each case's own script was run
    size_t unsuited;   // selected cases that were left out, since they do not suit that way in
    bool strict;
    const ClauseIndex *index;
    CaseReport *cases;
    size_t count;
    StaleEntry *stale;
    size_t stale_count;
    Pool pool;
} Report;

typedef struct {
    size_t of[STANDING_COUNT];
    size_t all;
} Tally;

void tally_add(Tally *tally, Standing standing);
Tally report_tally(const Report *report);
bool report_conforms(const Report *report);
// The clause that a case is filed under: its first, or NO_CLAUSE.
const char *case_main_clause(const CaseReport *item);
// "" if the index does not have the clause.
const char *report_summary(const Report *report, const char *clause);
// Why a case that did not pass leaves the run standing, such as "known failure: ..."; or NULL.
const char *case_excuse(Pool *pool, const CaseReport *item);
const char *stale_entry_message(Pool *pool, const StaleEntry *stale);
void report_free(Report *report);

#endif
