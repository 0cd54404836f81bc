// Notices an implementation that follows another specification than it was checked against.
//
// Each answer that was wrong is judged again under every other specification. One that makes
// several of them right, and hardly any of the right ones wrong, is probably the one that was
// meant.
#ifndef TYACONF_WAY_FIT_H
#define TYACONF_WAY_FIT_H

#include "way/way.h"

// Starts zeroed.
typedef struct {
    TyarefSpec spec; // that the failures were judged under
    size_t failures;
    size_t mended[TYAREF_SPEC_COUNT];
    size_t broken[TYAREF_SPEC_COUNT];
} Fit;

void fit_note_failure(Fit *fit, const Way *way, const Question *question, const Failure *failure);
// Passes can only count against a specification, so they need no noting while there is no advice.
void fit_note_pass(Fit *fit, const Way *way, const Question *question);
// A sentence that ends in the --spec to try, or NULL.
const char *fit_advice(Pool *pool, const Fit *fit);

#endif
