// A search: it generates inputs, looks into those that differ, and keeps one finding for each
// fault. `diff`, `reduce` and `--causes` differ only in which inputs they give it.
#ifndef TYACONF_DIFF_SEARCH_H
#define TYACONF_DIFF_SEARCH_H

#include "diff/explore.h"

typedef struct {
    Finding finding;
    bool is_excused;          // it was first seen in a known failure
    bool is_unlisted;         // it looks like a known fault, but is new; see unlisted.h
    const Example *neighbour; // see Reduction
    size_t *origins;          // of the suspects that have it, but for the search's own
    size_t origin_count;
} Fault;

// Is told of each new fault or flaky result, by one thread at a time. `fails` receives whether the
// run fails by it.
typedef bool FaultHandler(void *context, const Fault *fault, bool *fails, Error *error);

// Start with the members down to `context`, and call `search_init`.
typedef struct {
    Target *target;
    size_t jobs;
    uint64_t seed;
    size_t count;   // of inputs to generate, or 0 for no limit
    double seconds; // from `search_start_clock` on, or 0 for no limit
    bool strict;    // open points get a larger share
    bool fail_fast;
    FaultHandler *handle; // may be NULL
    void *context;

    Fault *faults;
    size_t fault_count;
    size_t failing; // of those
    Checked checked;
    size_t unexamined; // differences that there was no time for
    double start;

    // The search's own.
    Knowledge knowledge;
    Suspects suspects;
    Variety *varieties; // of what was checked and of what was screened; or NULL
    size_t explorations;
    size_t reserved;    // inputs that the tasks under way may check
    size_t empty_tasks; // explorations in a row that had nothing to check
    size_t batch_size;  // grows while batches run clean
    size_t most_batch_size;
    size_t flaky;
    size_t per_ruling[TYAREF_RULING_COUNT];
    uint64_t settled_rulings; // that have enough findings
} Search;

void search_init(Search *search);
void search_start_clock(Search *search);
bool search_is_past(const Search *search);
// Whether --fail-fast has had its finding.
bool search_has_enough(const Search *search);
void search_free(Search *search);

// Adds the first of these inputs that the implementation gets wrong, as one to look into.
void search_add(Search *search, const Question *const *questions, size_t count,
                SuspectSource source, size_t origin);
// Adds the input of a case that failed with this symptom. Of those that share one, the shortest is
// reduced first, and often explains the rest.
void search_add_failure(Search *search, const Question *question, const Symptom *symptom,
                        size_t origin);
// Takes a fault over, and tells the handler.
bool search_add_fault(Search *search, Fault fault, Error *error);
// Looks into what was added; with `explores`, it generates inputs too, until the count or the time
// is reached. Fails if the implementation cannot be started, or if the handler does.
bool search_run(Search *search, bool explores, Error *error);
// Looks into inputs that were seen to differ, the shortest first. Thousands may have one fault: it
// reduces a few, drops all that those explain, and goes on with the rest.
bool search_examine(Search *search, const Question *const *questions, size_t count, Error *error);

#endif
