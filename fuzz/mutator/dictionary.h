// The words that an engine's own mutator should know, from the descriptor of a specification.
#ifndef FUZZ_MUTATOR_DICTIONARY_H
#define FUZZ_MUTATOR_DICTIONARY_H

#include "base/buffer.h"

#include <tyaref.h>

// Adds the lines of a dictionary for libFuzzer or AFL++, but for those that `out` already has.
void dictionary_add(Buffer *out, TyarefSpec spec);

#endif
