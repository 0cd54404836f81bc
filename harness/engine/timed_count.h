// Counts the matches of a pattern, but gives up after a time or on an interrupt.
#ifndef TYACONF_ENGINE_TIMED_COUNT_H
#define TYACONF_ENGINE_TIMED_COUNT_H

#include "engine/pattern.h"

// Fails as pattern_count does, and when it gives up.
bool timed_count(PatternQuery query, double seconds, size_t *count, Error *error);

#endif
