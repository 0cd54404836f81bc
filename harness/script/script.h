// A case as it is written: headers, a script and files. Parsing works in memory and runs nothing.
#ifndef TYACONF_SCRIPT_SCRIPT_H
#define TYACONF_SCRIPT_SCRIPT_H

#include "base/strings.h"
#include "txtar/txtar.h"

typedef struct {
    Strings specs;
    Strings clauses;
    Strings rulings;
    Strings siblings;
    Strings only_via; // if there are any, the only ways in that the case suits
    bool open;        // `# level: open`
} ScriptHeaders;

typedef struct {
    Buffer text;   // the file, normalized
    Txtar archive; // points into `text`; its comment is the script
    ScriptHeaders headers;
    size_t error_line; // where parsing failed, or 0 if no one line is at fault
} Script;

// Reads a case from the bytes of its file, checking the encoding, the headers, the syntax of each
// line and the names of the files. Whatever headers could be read are there even on failure.
// The caller frees the script, whether or not this succeeds.
bool script_parse(Script *script, Span saved, Error *error);
void script_free(Script *script);

#endif
