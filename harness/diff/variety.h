// Counts how often each feature of an input has been tried, such as one piece in one form, or one
// piece after another. Where a start is costly, the input with the rarest features goes next.
#ifndef TYACONF_DIFF_VARIETY_H
#define TYACONF_DIFF_VARIETY_H

#include "diff/input.h"

// Starts zeroed.
typedef struct {
    uint8_t counts[1 << 17]; // by a hash of the feature
} Variety;

uint64_t variety_rarity(const Variety *variety, const Input *input);
void variety_note(Variety *variety, const Input *input);

#endif
