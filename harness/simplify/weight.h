// Which of two texts is the simpler. Each step of a reduction lowers the weight, so it ends; and
// two inputs with one fault tend to end on the same text.
#ifndef TYACONF_SIMPLIFY_WEIGHT_H
#define TYACONF_SIMPLIFY_WEIGHT_H

#include "pack/grammar.h"

size_t weight_of(const Grammar *grammar, const Pieces *text);
// What a piece may be replaced by, the simplest first, with spaces between; perhaps nothing.
const char *simplest_spellings(const Grammar *grammar, const Pieces *text, size_t at);

#endif
