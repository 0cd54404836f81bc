// The notation of the command `expand`, which keeps a large file small in its case.
#ifndef TYACONF_ENGINE_REPEATS_H
#define TYACONF_ENGINE_REPEATS_H

#include "base/buffer.h"
#include "base/error.h"

// Adds the text with its repeats written out. `<%3:ab%>` gives "ababab", and `<%i=1..3:<%i%>,%>`
// gives "1,2,3,". A counter may stand wherever a number does.
bool repeats_expand(Buffer *out, Span text, Error *error);

#endif
