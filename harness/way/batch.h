// The text of the protocols: a BATCH file, and the answers that come back.
#ifndef TYACONF_WAY_BATCH_H
#define TYACONF_WAY_BATCH_H

#include "way/way.h"

// Adds the questions as a BATCH file.
void batch_add_inputs(Buffer *out, const Way *way, const Question *const *questions, size_t count);

// Splits the answer to a whole batch into one for each input, and returns how many it read. Unless
// `whole` ended well, with just these answers in it, it is left with a verdict other than accepted,
// and what was read is only a hint at where it went wrong.
size_t batch_read_answers(const Way *way, Answer *whole, Answer *answers, size_t count);

// Brings the answer to `CMD VERB FILE` to its canonical spelling, or marks it as garbled.
void answer_read_lines(const Way *way, Answer *answer);

#endif
