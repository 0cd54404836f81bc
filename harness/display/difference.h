// A unified diff in which spaces, tabs, CRs and a missing final newline can be seen.
#ifndef TYACONF_DISPLAY_DIFFERENCE_H
#define TYACONF_DISPLAY_DIFFERENCE_H

#include "base/buffer.h"

// Adds lines that start with "-" (expected only), "+" (actual only), " " (both), "@" (a line
// number) or "\" (a note); nothing if the two are equal. Only the first differences are shown, so
// the result is short and the time is linear.
void difference_add(Buffer *out, Span expected, Span actual);
// How many bytes the two share at their start.
size_t common_prefix(Span left, Span right);

#endif
