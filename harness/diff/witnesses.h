// The inputs of a run that passed. Each speaks against a fault that its traits alone would set off.
#ifndef TYACONF_DIFF_WITNESSES_H
#define TYACONF_DIFF_WITNESSES_H

#include "diff/traits.h"

// Starts zeroed.
typedef struct {
    struct Witness *items;
    size_t count;
    size_t failures; // the inputs that did not pass
} Witnesses;

// An implementation that lacks `match` rejects every wrong use of it. So a witness bears only on
// inputs that are valid as it is, or invalid for the same reason. This is a set of those, as bits.
typedef uint64_t Validities;
#define ANY_VALIDITY UINT64_MAX

Validities validity_of(const Question *question);
// What one fault would have to reach to explain failures of all of these. If it lets two sorts of
// invalid input through and harms no valid one, it lets all sorts through.
Validities validities_behind(Validities some);

void witnesses_hear(Witnesses *witnesses, const Grammar *grammar, const Question *question,
                    bool has_passed);
// Those that have all of the traits, and one of the validities. The count may stop once
// it is over `most`.
size_t witnesses_count(const Witnesses *witnesses, const Traits *traits, Validities validities,
                       double most);
// The doubt that the traits are what makes so many inputs fail: about the number of witnesses
// against that, for each failure. Any value over `limit` means just that.
double witnesses_doubt(const Witnesses *witnesses, const Traits *traits, Validities validities,
                       size_t failures, double limit);
void witnesses_free(Witnesses *witnesses);

#endif
