// The inputs that the cases of a suite give to an implementation.
#ifndef TYACONF_AUDIT_INPUTS_H
#define TYACONF_AUDIT_INPUTS_H

#include "suite/suite.h"
#include "way/way.h"

typedef void InputVisitor(void *context, const Case *item, const Question *input);

// Visits each input as it stands after `expand` and `unescape`, under each of these specs that its
// case holds for: as `via` gives it, or with NULL as its script does. On failure it prints why.
bool inputs_visit(const char *folder, SpecSet specs, const Way *via, InputVisitor *visit,
                  void *context);

#endif
