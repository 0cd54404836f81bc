// Which clauses an input is about. A reduced input has nothing left but what its fault needs, so
// the most specific thing in it names the clause that is broken.
#ifndef TYACONF_PACK_CLASSIFY_H
#define TYACONF_PACK_CLASSIFY_H

#include "pack/grammar.h"

// The ids, the main one first; none for a program that holds no subject of any clause. `broken` is
// the clause that the reference names for an invalid input, and NULL for a valid one.
Strings classify(const Grammar *grammar, const Pieces *input, const char *broken);

#endif
