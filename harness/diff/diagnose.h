// From an input that seems to fail to the fault that it shows, known or new.
#ifndef TYACONF_DIFF_DIAGNOSE_H
#define TYACONF_DIFF_DIAGNOSE_H

#include "diff/finding.h"
#include "diff/reduce.h"

// Where a suspect comes from, which says how far it is looked into.
typedef enum {
    SOURCE_SEARCH, // dropped if it shows a known fault, since more like it will come
    SOURCE_USER,   // every fault in it is wanted, and those that are met on the way
    SOURCE_CASE,   // a case of the suite: every fault in it is wanted
    SOURCE_KNOWN,  // a known failure: only the fault that it fails by, which is then excused
} SuspectSource;

typedef struct {
    Miss miss; // the reaction is not given if it has not been run
    SuspectSource source;
    size_t origin;   // the caller's number for what it comes from
    size_t attempts; // at reducing it
    // What is looked into instead, one after another, if it proves right: the program in which it
    // was joined with others, or the later inputs of its case.
    Buffer joined;
    Inputs later;
} Suspect;

// Starts zeroed.
typedef struct {
    Suspect *items;
    size_t count;
} Suspects;

// Takes the input over, and returns the new suspect.
Suspect *suspects_add(Suspects *list, Input input, Reaction reaction, SuspectSource source);
void suspect_free(Suspect *suspect);
void suspects_free(Suspects *list);

// Starts zeroed, as for a suspect that proved right.
typedef struct {
    const Example *same;      // of the known fault that it has, or NULL
    const Example *neighbour; // see Reduction
    Example *example;         // its normal form, if it was reduced
    bool has_finding;         // if it shows something new
    Finding finding;
    Suspects more;     // that are left to look into
    bool needs_others; // it failed only when joined with others
    bool is_beyond_scope;
} Diagnosis;

Diagnosis diagnose(View *view, Tester *tester, const Suspect *suspect);
void diagnosis_free(Diagnosis *diagnosis);

#endif
