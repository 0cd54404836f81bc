// Shows any bytes as harmless UTF-8 text: nothing that a terminal obeys or that XML forbids.
//
// A control character becomes its picture (␀ ␍ ␛), an invisible one ‹U+200B›, and a byte that is
// not UTF-8 ‹FF›.
#ifndef TYACONF_DISPLAY_VISIBLE_H
#define TYACONF_DISPLAY_VISIBLE_H

#include "base/buffer.h"

typedef enum {
    VISIBLE_TEXT,   // newlines and tabs stay
    VISIBLE_LINE,   // on one line: a newline is ⏎ and a tab ⇥
    VISIBLE_SPACES, // as a line, with · for a space; different bytes never look the same
    VISIBLE_BRIEF,  // as a line, with · for each space but a single one inside a line
} VisibleStyle;

void visible_add(Buffer *out, Span bytes, VisibleStyle style);
// The text in the style VISIBLE_LINE, as a string in a pool.
const char *visible_line(Pool *pool, const char *text);

// The part of a long line that is shown around a byte offset; all of a short one.
Span visible_window(Span line, size_t focus);
// Adds a line, cut down to the part around a byte offset if it is long. An … marks each cut.
void visible_add_clipped(Buffer *out, Span line, size_t focus, VisibleStyle style);
// Adds at most `most` lines, each clipped and after a prefix, then says how many were left out.
void visible_add_block(Buffer *out, Span text, const char *prefix, size_t most);
// How many columns some visible text takes in a terminal.
size_t visible_width(Span shown);

#endif
