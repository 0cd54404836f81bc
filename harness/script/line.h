// One line of a script: `[condition]... [!|?] command argument...`. Nothing is run here.
#ifndef TYACONF_SCRIPT_LINE_H
#define TYACONF_SCRIPT_LINE_H

#include "base/error.h"
#include "base/strings.h"

typedef struct {
    Strings conditions; // without their brackets, and with the "!" of a negated one
    bool negated;       // after `!`: the command must fail
    bool may_reject;    // after `?`: the program may accept its input or reject it
    Strings words;      // the command and its arguments; none on a blank line or a comment
} ScriptLine;

// Splits a line into words, expanding variables outside quotes. `variables` may be NULL.
// The caller frees the line, whether or not this succeeds.
bool script_line_parse(ScriptLine *line, Span text, const Strings *variables, Error *error);
void script_line_free(ScriptLine *line);

// Whether a word is `&` or `&name&`, and the name.
bool script_is_background(const char *word, Span *name);

#endif
