// RE2, for callers in C. It has the syntax of Go's patterns, and finds a match in linear time.
#ifndef TYACONF_ENGINE_MATCHER_H
#define TYACONF_ENGINE_MATCHER_H

#include "base/error.h"
#include "base/span.h"

typedef struct Matcher Matcher;

// NULL if the pattern is bad.
Matcher *matcher_new(Span pattern, bool *repeats_too_much, Error *error);
// Finds the first match that starts at `from` or later. The text must be UTF-8.
bool matcher_find(const Matcher *matcher, Span text, size_t from, Span *match);
void matcher_free(Matcher *matcher);

#endif
