// Brings a failing input to its normal form: the lightest text that fails with the same symptom.
#ifndef TYACONF_DIFF_REDUCE_H
#define TYACONF_DIFF_REDUCE_H

#include "diff/knowledge.h"

// An input with how it failed.
typedef struct {
    Input input;
    Reaction reaction;
} Miss;

typedef struct {
    Miss least;
    const Example *same;      // whose fault the input turned out to have, or NULL
    const Example *neighbour; // or else, whose fault it has once something is left out; or NULL
    Miss *others;             // the first text that was met with each other symptom
    size_t other_count;
} Reduction;

// It keeps clear of the texts that show a known fault, which would fail whatever else is wrong, so
// it cannot slip into one and lose its own. With `may_give_up`, an input whose steps lead to one
// known fault again and again is taken to have that fault.
Reduction reduce(View *view, Tester *tester, const Miss *start, bool may_give_up);
void reduction_free(Reduction *reduction);
// Fills in the text nearest to the original that no longer shows the example's fault, if there is
// one.
bool reduce_without(View *view, Tester *tester, const Input *original, const Example *example,
                    Input *rest);

#endif
