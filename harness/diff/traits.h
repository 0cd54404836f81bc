// The traits of an input are the things that a fault may turn on, from coarse to fine: that it has
// a raw literal, a backslash in a raw literal, `\\` just before a closer, a line of spaces,
// `match`.
#ifndef TYACONF_CAUSES_TRAITS_H
#define TYACONF_CAUSES_TRAITS_H

#include "pack/pieces.h"
#include "way/question.h"

// A set, as sorted hashes. Starts zeroed.
typedef struct {
    uint64_t *items;
    size_t count;
} Traits;

Traits traits_of(const Pieces *text);
Traits traits_of_question(const Grammar *grammar, const Question *question);
Traits traits_in_common(const Traits *left, const Traits *right);
bool traits_are_within(const Traits *part, const Traits *whole);
void traits_free(Traits *traits);

#endif
