// Regular expressions with the syntax and meaning of Go's, in multi-line mode.
#ifndef TYACONF_ENGINE_PATTERN_H
#define TYACONF_ENGINE_PATTERN_H

#include "base/error.h"
#include "base/span.h"

#include <stdatomic.h>

typedef struct {
    const char *pattern;
    Span text;
    size_t most; // counting stops here
} PatternQuery;

// Counts the matches that do not overlap. Fails on a pattern that Go rejects. Another thread may
// set `cancelled`, which can be NULL, to end the count early.
bool pattern_count(PatternQuery query, const atomic_bool *cancelled, size_t *count, Error *error);

#endif
