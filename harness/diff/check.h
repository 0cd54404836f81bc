// Finds out which of many inputs the implementation gets wrong, in as few starts as it can.
#ifndef TYACONF_DIFF_CHECK_H
#define TYACONF_DIFF_CHECK_H

#include "diff/target.h"

// Start with the members down to `expects_rejections`.
typedef struct {
    Tester *tester;
    const Inputs *inputs;
    size_t most_breaks;      // stop once this many inputs have each spoiled a start; 0 for never
    const Symptom *wanted;   // stop at an early input that has it; may be NULL
    bool screens;            // only rejections are sought
    bool expects_rejections; // of so many that each input is best screened by itself first

    Reaction *reactions; // for each input; not given if the check stopped before it
    size_t breaks;
    size_t screened_breaks; // of those, the ones that cost little to find
    Symptom misleading;     // the last whose message named a member that was right
    // A joined program that went wrong, in case none of its members does so alone; and whether
    // that is already known to be so.
    Buffer joined;
    bool fails_only_joined;
} Check;

void check_run(Check *check);
void check_free(Check *check);
// Whether the input can be joined with others in one program.
bool check_can_join(const Input *input);
// Tries the compact layout of Pack.join on the implementation.
bool check_takes_compact_programs(Target *target);

#endif
