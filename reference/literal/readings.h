// Where a literal's result depends on how its text is read: the open rulings that take a look at
// the source to recognize. Nothing here changes a result, only `open_rulings`.
#ifndef TYAREF_LITERAL_READINGS_H
#define TYAREF_LITERAL_READINGS_H

#include "literal/literal.h"

// For a backslash at `at` that starts no escape of the literal that is being read.
void tr_note_unknown_escape(Session *session, uint32_t at);

// Ruling Y11, for a doubled brace at `at` in a literal that interpolates.
void tr_note_doubled_brace(Session *session, uint32_t at);

// For a literal that was rejected. `earlier` holds the rulings from before it.
void tr_note_rejection(Session *session, const Literal *literal, uint32_t limit, uint64_t earlier);

// For a literal that was accepted.
void tr_note_acceptance(Session *session, const Literal *literal);

// Ruling L1, for a literal that stands alone, whether it was accepted or not. False only
// if the allocator fails.
bool tr_note_invalid_expressions(Session *session, const Literal *literal);

#endif
