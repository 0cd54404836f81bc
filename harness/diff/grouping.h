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
#include "diff/traits.h"

typedef struct {
    size_t *faults; // indexes into the search's
    size_t count;
    Traits traits; // that all of them have
} Group;

// Start with `search`.
typedef struct {
    const Search *search;
    struct Witness *witnesses;
    size_t witness_count;
    size_t failure_count;
    Group *groups;
    size_t count;
} Grouping;

// Notes how an input of the run ended.
void grouping_hear(Grouping *grouping, const Question *question, bool has_passed);
// Gives a fault of the search a group of its own.
void grouping_add(Grouping *grouping, size_t fault);
// Joins the groups that are one fault, the surest first.
void grouping_join(Grouping *grouping);
// The group that best accounts for a failing input that has not been reduced, among those that
// explain at least so many others; or NULL. The input must have all of the group's traits, unless
// `message` is what the implementation says to the group too.
const Group *grouping_account_for(const Grouping *grouping, const Question *question,
                                  const char *message, size_t least_cases);
// For a fault of the search that is in no group, one of the group that it belongs in; or NULL.
const Fault *grouping_find_kin(const Grouping *grouping, const Fault *fault);
void grouping_free(Grouping *grouping);

#endif
