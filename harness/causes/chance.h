// Joins the faults of a list that are too alike for chance.
//
// The traits of an input cannot show every fault's trigger, such as a key that a dictionary has and
// its pattern lacks. Then witnesses speak against every join, and one fault is left as several. But
// if a list has only four entries, it would be odd for two unrelated ones both to be wrong values
// from dictionary patterns. In a list of twenty, such a pair is to be expected, and stays apart.
#ifndef TYACONF_CAUSES_CHANCE_H
#define TYACONF_CAUSES_CHANCE_H

#include "diff/grouping.h"

// Call this once all faults have been added, since it goes by their number.
void chance_join(Grouping *grouping);
// The group to which a failing input that has not been reduced is too alike, or NULL.
const Group *chance_account_for(const Grouping *grouping, const Question *question,
                                const Symptom *symptom, const char *clause);

#endif
