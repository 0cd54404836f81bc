// How a language indents a literal of several lines. The descriptors keep this in code, and the
// checks state it again as data, so that they can predict a value without the reference.
#ifndef FUZZ_ORACLE_LAYOUT_H
#define FUZZ_ORACLE_LAYOUT_H

#include "tyaref.h"

typedef struct {
    const char *language;
    bool closer_sets_baseline; // else the lines lose the indentation that they share
    bool keeps_last_newline;
    bool keeps_opening_text; // text after the opener is a first line, which loses no indentation
    bool trims_line_ends;
    bool aligns_delimiters; // the opener must be indented as the closer is
    bool refuses_lone_cr;
} Layout;

// Exits with a message if the language has no row.
const Layout *layout_of(TyarefSpec spec);

#endif
