// What follows a wrong answer of the user's lexer.
#ifndef FUZZ_LIBRARY_FINDING_H
#define FUZZ_LIBRARY_FINDING_H

#include "pack/grammar.h"
#include "way/way.h"

// Reduces the input, prints the finding and saves it as a case. `program` is how this one was
// started, for the command that runs the case.
_Noreturn void finding_show_and_abort(const Grammar *grammar, const Question *question,
                                      const Answer *answer, const char *program);

#endif
