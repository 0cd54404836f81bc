#include "diff/witnesses.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

static const double SMALL_RUN = 50; // inputs

struct Witness {
    Traits traits;
    Validities validity;
};

// Two reasons that shared a bit would only make for more witnesses.
Validities validity_of(const Question *question) {
    return UINT64_C(1) << (unsigned)question->result.error % 64;
}

Validities validities_behind(Validities some) {
    const Validities valid = UINT64_C(1) << TYAREF_ERROR_NONE;
    bool are_several = (some & (some - 1)) != 0;
    return are_several && (some & valid) == 0 ? ~valid : some;
}

void witnesses_hear(Witnesses *witnesses, const Grammar *grammar, const Question *question,
                    bool has_passed) {
    witnesses->failures += !has_passed;
    if (has_passed) {
        *ARRAY_PUSH(witnesses->items, witnesses->count) =
            (struct Witness){traits_of_question(grammar, question), validity_of(question)};
    }
}

size_t witnesses_count(const Witnesses *witnesses, const Traits *traits, Validities validities,
                       double most) {
    size_t count = 0;
    for (size_t i = 0; i < witnesses->count && (double)count <= most; i++) {
        const struct Witness *witness = &witnesses->items[i];
        count +=
            (validities & witness->validity) != 0 && traits_are_within(traits, &witness->traits);
    }
    return count;
}

// Where few inputs pass at all, it says little that none with these traits does. So the failures
// are weighed by the share that passes. There is always half a witness against, and more in a small
// run, which may just lack such inputs.
double witnesses_doubt(const Witnesses *witnesses, const Traits *traits, Validities validities,
                       size_t failures, double limit) {
    if (traits->count == 0 || witnesses->count == 0) {
        return INFINITY;
    }
    double heard = (double)(witnesses->count + witnesses->failures);
    double weight = (double)failures * (double)witnesses->count / heard;
    double against = (double)witnesses_count(witnesses, traits, validities, limit * weight);
    return (against + 0.5 + SMALL_RUN / heard) / weight;
}

void witnesses_free(Witnesses *witnesses) {
    for (size_t i = 0; i < witnesses->count; i++) {
        traits_free(&witnesses->items[i].traits);
    }
    free(witnesses->items);
}
