// Rewrites a regular expression of Go's in the few places where RE2 would read it otherwise, so
// that a case written here means the same under Go's testscript.
#ifndef TYACONF_ENGINE_GO_SYNTAX_H
#define TYACONF_ENGINE_GO_SYNTAX_H

#include "base/buffer.h"
#include "base/error.h"

// Fails on what only RE2 accepts. Any other fault is passed on, for RE2 to explain.
bool go_syntax_translate(Buffer *out, Span pattern, Error *error);

// Adds the pattern with the counted repeats of its groups written out, as far as that stays small.
void go_syntax_unroll(Buffer *out, Span pattern);

#endif
