// For Language.is_expression. Each may record an error, which the caller is to ignore.
#ifndef TYAREF_SYNTAX_EXPRESSIONS_H
#define TYAREF_SYNTAX_EXPRESSIONS_H

#include "core/session.h"

bool tr_is_tya_expression(Session *session, Span source);
bool tr_is_dada_expression(Session *session, Span source);

#endif
