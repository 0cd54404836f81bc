// Writes literals in the forms of a specification.
#ifndef TYACONF_PACK_SPELL_H
#define TYACONF_PACK_SPELL_H

#include "pack/grammar.h"

// The tag and the marker are used only if the form has them. A marker gets a line of its own, and
// a newline after it.
void spell_literal(Buffer *out, const TyarefForm *form, Span tag, Span marker, Span body);
// Adds a literal with the same parts, on one line and with no escape that it can do without.
// False if the source is no valid literal.
bool spell_plainly(Buffer *out, const Grammar *grammar, Span source);

#endif
