// What a run found. Every report format is written from this, and JSON is read back into it.
#ifndef TYACONF_REPORT_REPORT_H
#define TYACONF_REPORT_REPORT_H

#include "engine/failure.h"
#include "process/symptom.h"
#include "suite/clause_index.h"

#define NO_CLAUSE "(no clause)"
#define PROTOCOL_CLAUSE "(the protocol)"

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

// Failures that go together. They all fail the run, or are all open misses.
typedef struct {
    // The smallest program that shows it: a case's, or a reduced one.
    CaseReport example;
    bool is_reduced; // by --causes, so that it owns its lists; a case's are borrowed
    size_t *cases;   // indexes into the report's; one case may show several faults
    size_t count;
    Strings
        variants; // other reduced programs that are taken for this fault, each as a visible line
} FaultReport;

typedef enum {
    REPORT_OF_RUN,    // its faults are failures with one symptom
    REPORT_OF_CAUSES, // its faults are what the failures reduce to
    REPORT_OF_SEARCH, // each case is a reduced finding, and a fault of its own
} ReportKind;

// A known-failure entry whose cases all pass. It fails the run.
typedef struct {
    const char *file;
    size_t line;
    const char *entry;
} StaleEntry;

// Owns its arrays and the cases' lists. The strings belong to its pool, or outlive it.
typedef struct {
    ReportKind kind;
    const char *implementation;
    bool is_reference; // there was no --impl
    Strings specs;
    const char *via; // the way in, or several with commas between; NULL in an older stored report
    size_t unsuited; // selected cases that were left out, since they do not suit the way in
    size_t unjudged; // skipped cases, whose answers the way in could not judge
    Strings notes;   // whole sentences, which every form shows
    bool strict;
    bool is_cut_short; // by an interrupt, so it cannot say that the implementation conforms
    const ClauseIndex *index;
    CaseReport *cases;
    size_t count;
    FaultReport *faults; // the worst first
    size_t fault_count;
    StaleEntry *stale;
    size_t stale_count;
    Pool pool;
} Report;

typedef struct {
    size_t of[STANDING_COUNT];
    size_t all;
} Tally;

// The cases whose main clauses start alike, as in tya.triple.
typedef struct {
    const char *name;
    Tally tally;
} Topic;

void tally_add(Tally *tally, Standing standing);
Tally report_tally(const Report *report);
// Whether so many answers got no verdict that the rest prove nothing. A formatter could otherwise
// pass by writing nonsense.
bool too_many_unjudged(size_t unjudged, size_t all);
bool report_has_failure(const Report *report);
bool report_conforms(const Report *report);
// How many of the faults, from the first on, fail the run.
size_t report_failing_faults(const Report *report);
// Sorted by name, and kept in the pool. There are none if no case names a clause.
size_t report_topics(const Report *report, Pool *pool, Topic **topics);
// "./my-tya against tya-0.40, via run"
const char *report_subject(Pool *pool, const Report *report);
// The report's notes, what is in none of its totals, and perhaps its stale entries. The caller
// frees the list.
Strings report_remarks(const Report *report, bool with_stale);
// "3 passed, 1 failed"; for a search, how many findings fail it.
const char *report_totals(Pool *pool, const Report *report);
// "" for one, and otherwise "s".
const char *plural(size_t count);

// The clause that a case is filed under: its first, NO_CLAUSE, or PROTOCOL_CLAUSE if the adapter
// and not the lexer is at fault.
const char *case_main_clause(const CaseReport *item);
// "" if the index does not have the clause.
const char *report_summary(const Report *report, const char *clause);
// Why a case that did not pass leaves the run standing, such as "known failure: ..."; or NULL.
const char *case_excuse(Pool *pool, const CaseReport *item);
const char *stale_entry_message(Pool *pool, const StaleEntry *stale);
void report_free(Report *report);

#endif
