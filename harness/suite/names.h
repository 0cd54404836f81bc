// How cases are named, and how a name or glob that the user wrote is matched with one.
#ifndef TYACONF_SUITE_NAMES_H
#define TYACONF_SUITE_NAMES_H

#include "base/strings.h"

// Whether a file's name ends in .txtar or .txt.
bool is_script_name(Span name);
// The name without that ending.
Span without_script_suffix(Span name);
// Whether it ends in .txtar.gz, .txt.xz or the like; if so, the name without the last part.
bool is_compressed_script_name(Span name, Span *inner);
// Whether it has either kind of ending.
bool is_case_name(Span name);
// The paths that a case may have, given the path without its ending. The usual one comes first.
Strings case_spellings(const char *stem);

bool is_glob(const char *text);
// A glob that matches this text alone.
const char *glob_escape(Pool *pool, const char *text);
// `names` are a case's name and then its other spellings (see suite_case_names). A glob that
// starts with a wildcard is matched with the first alone, since the others hold folders that
// have nothing to do with the suite. A `*` also matches `/`.
bool names_match(const char *glob, const Strings *names);

#endif
