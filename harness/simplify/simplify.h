// The simpler texts to try in place of one that fails. Nothing here asks whether they are valid.
#ifndef TYACONF_SIMPLIFY_SIMPLIFY_H
#define TYACONF_SIMPLIFY_SIMPLIFY_H

#include "pack/grammar.h"

typedef struct {
    Buffer text;
    size_t weight;
    bool is_respelling; // it says the same in another way, rather than leaving something out
    int turn;           // steps are sorted by this, and then by weight
} Step;

typedef struct {
    Step *items;
    size_t count;
} Steps;

// Every text that is one edit away and weighs less, without repeats, the most promising first.
Steps simplify(const Grammar *grammar, const Pieces *text, bool is_program);
void steps_free(Steps *steps);

#endif
