// An input as the search holds it: its text, what the reference makes of it, and its pieces.
#ifndef TYACONF_DIFF_INPUT_H
#define TYACONF_DIFF_INPUT_H

#include "pack/grammar.h"
#include "way/question.h"

typedef struct {
    Question question;
    Pieces pieces;
} Input;

// Takes the question over.
Input input_of(const Grammar *grammar, Question question);
Input input_copy(const Grammar *grammar, const Input *input);
void input_free(Input *input);

Span input_text(const Input *input);
// Whether it is as valid as the original, or invalid for the same reason, and rests on no open
// ruling that the original does not.
bool input_is_like(const Input *input, const Input *original);
// Whether it is about some clause, and portable (see Pack), so that a difference on it is a fault.
bool input_is_covered(const Grammar *grammar, const Input *input);
// The clauses that it is about, the main one first; perhaps none.
Strings input_clauses(const Grammar *grammar, const Input *input);
// Whether one of those matches one of the globs. True if there are no globs.
bool input_is_selected(const Grammar *grammar, const Input *input, const Strings *globs);

// Starts zeroed.
typedef struct {
    Input *items;
    size_t count;
} Inputs;

// Takes the input over.
void inputs_add(Inputs *list, Input input);
void inputs_free(Inputs *list);

#endif
