// Screening asks only whether a compiler rejects a program. One that it accepts would be compiled,
// linked and run, which can take twenty times as long. So the pack's spoiler goes at its end, and
// the message says whether the compiler got that far. Screening steers a search and gives no
// verdict: an input is never counted as right, nor reported as wrong, by it.
#ifndef TYACONF_DIFF_SCREEN_H
#define TYACONF_DIFF_SCREEN_H

#include "diff/target.h"

// How the implementation rejects the spoiler; of KIND_NONE unless it does so before it prints.
Symptom screen_try(Target *target);
// Whether screening could tell this symptom from the spoiler's.
bool screen_may_show(const Target *target, const Symptom *symptom);
// One start, for a valid program that ends in a newline and holds so many inputs. The reaction
// fails only if something before the spoiler is rejected. The caller frees the answer.
Reaction screen_answer(Tester *tester, const Question *program, size_t inputs, Answer *answer);
Reaction screen_ask(Tester *tester, const Question *program, size_t inputs);

#endif
