// A program with the bytes that a highlighter has wrong underlined, in plain text.
#ifndef TYACONF_REPORT_UNDERLINE_H
#define TYACONF_REPORT_UNDERLINE_H

#include "display/palette.h"
#include "engine/failure.h"

// Adds at most `most` lines of the program, from a little above the first mark, each after the
// margin. Then says what the underlines mean.
void underline_add(Buffer *out, const Failure *failure, const Palette *palette, const char *margin,
                   size_t most);
// The first mark that ends after this offset of the program, or NULL.
const WrongMark *mark_from(const Failure *failure, size_t offset);

#endif
