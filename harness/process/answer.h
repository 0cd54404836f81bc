// What an implementation made of one input, whether it was asked alone or in a batch.
#ifndef TYACONF_PROCESS_ANSWER_H
#define TYACONF_PROCESS_ANSWER_H

#include "process/verdict.h"

// Starts zeroed, as an input that has not been asked about.
typedef struct Answer {
    bool is_given;
    bool is_from_batch; // of several inputs, so that another may be to blame for it
    Verdict verdict;
    ProcessResult process; // for one of a batch, what a run on it alone would have left
    Buffer ending;         // see answer_ending
    struct Answer *again;  // to a second question that follows from the first, or NULL
} Answer;

// Takes the result over.
Answer answer_of(ProcessResult process, ExitRules rules);
// Words that follow "the implementation".
const char *answer_ending(const Answer *answer);
void answer_free(Answer *answer);

#endif
