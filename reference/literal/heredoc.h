// Stage one for a heredoc, whose closer is the marker that its opener names.
#ifndef TYAREF_LITERAL_HEREDOC_H
#define TYAREF_LITERAL_HEREDOC_H

#include "literal/literal.h"

// For Form.find_closer. The body runs from the opening line's newline up to the closing marker, so
// the later stages see the shape that they see in a triple-quoted literal.
bool tr_find_marker(Session *session, Literal *literal, uint32_t limit);

#endif
