// Tells which findings are, by all signs, one fault.
//
// The search keeps two reduced programs apart unless an experiment joins them. But one fault often
// derails a lexer in several ways, and a missing feature fails in every way there is. So the rest
// of the run is called as a witness: findings are one fault if the inputs that have all the traits
// that they share seldom pass. "\n" and "\t" share an escape; if no input with an escape passes,
// escapes are missing, and if many do, these are two faults.
#ifndef TYACONF_DIFF_GROUPING_H
#define TYACONF_DIFF_GROUPING_H

#include "diff/search.h"
#include "diff/witnesses.h"

typedef struct {
    size_t *faults; // indexes into the search's
    size_t count;
    Traits traits; // that all of them have
    Validities validities;
} Group;

// Start with `search`.
typedef struct {
    const Search *search;
    Witnesses witnesses;
    Group *groups;
    size_t count;
} Grouping;

const Fault *group_member(const Grouping *grouping, const Group *group, size_t number);
size_t group_cases(const Grouping *grouping, const Group *group);

// Gives a fault of the search a group of its own.
void grouping_add(Grouping *grouping, size_t fault);
// Joins the groups that are one fault, the surest first.
void grouping_join(Grouping *grouping);
// The same by another measure, up to a limit. A distance over the limit that it is given need not
// be exact.
typedef double Distance(const Grouping *grouping, const Group *left, const Group *right,
                        double limit);
void grouping_join_by(Grouping *grouping, Distance *distance, double limit);
// The group that best accounts for a failing input that has not been reduced, among those that
// explain at least so many others; or NULL.
const Group *grouping_account_for(const Grouping *grouping, const Question *question,
                                  size_t least_cases);
// For a fault of the search that is in no group, one of the group that it belongs in; or NULL.
const Fault *grouping_find_kin(const Grouping *grouping, const Fault *fault);
void grouping_free(Grouping *grouping);

#endif
