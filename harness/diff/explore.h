// Generates some inputs, checks them, and keeps the smallest of those that differ.
#ifndef TYACONF_DIFF_EXPLORE_H
#define TYACONF_DIFF_EXPLORE_H

#include "diff/diagnose.h"
#include "diff/generate.h"

// What has been checked. Starts zeroed.
typedef struct {
    size_t inputs;
    size_t literals;     // in those
    size_t screened;     // inputs besides
    size_t agreed;       // valid inputs that came out right
    size_t beyond_scope; // inputs with an answer that the reference cannot judge
    Strings clauses;     // that they are about
} Checked;

void checked_add(Checked *sum, const Checked *part);
void checked_count(Checked *checked, const Question *question, const Reaction *reaction);
void checked_note_clauses(Checked *checked, const Grammar *grammar, const Input *input);

// Start with the members down to `generator`, less its view.
typedef struct {
    Mix mix;
    size_t count;
    Generator generator;

    Checked checked;
    size_t breaks;     // see Check; one that screening found counts for a third
    bool needs_others; // a program failed, and none of its members did alone
    Suspects suspects;
} Exploration;

void explore(Exploration *exploration, View *view, Tester *tester);
void exploration_free(Exploration *exploration);
// Makes the experiments, and adds a suspect for each that fails in a way that is not known.
void explore_experiments(View *view, Tester *tester, const Inputs *experiments, Suspects *suspects);

#endif
