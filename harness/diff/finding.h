// A difference that has been reduced and run again, with all that is needed to show it.
#ifndef TYACONF_DIFF_FINDING_H
#define TYACONF_DIFF_FINDING_H

#include "diff/target.h"

typedef enum {
    FINDING_FAULT,
    FINDING_FLAKY,   // it did not repeat, or it was a hang that was only suspected
    FINDING_OUTSIDE, // it is real, but no clause can be shown to cover it
} FindingType;

// Starts zeroed.
typedef struct {
    FindingType type;
    Input input;
    Reaction reaction;
    Failure failure;
    Strings clauses; // the main one first; at least one for FINDING_FAULT
    size_t runs;     // of the final input
    size_t failed_runs;
    bool is_unfinished; // the time ran out before it was fully reduced
    const char *note;   // for FINDING_OUTSIDE, why
    Pool pool;
} Finding;

// Runs the input several times, to tell a fault from a flaky result. `reaction` is how it failed.
Finding finding_confirm(Tester *tester, const Input *input, const Reaction *reaction);
// Whether it rests on an open ruling. A crash or a hang never does.
bool finding_is_open(const Finding *finding);
// The clause, the kind and a hash of the input, so that a normal form always has the same name.
char *finding_name(Pool *pool, const Finding *finding);
// Adds a case that the reference passes and the implementation fails. `origin` is a comment.
void finding_add_case(Buffer *out, const Finding *finding, const char *origin);
void finding_free(Finding *finding);

#endif
