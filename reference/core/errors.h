// The names of errors and rulings, and the status that each error gives.
#ifndef TYAREF_CORE_ERRORS_H
#define TYAREF_CORE_ERRORS_H

#include "tyaref.h"

TyarefStatus tr_error_status(TyarefError error);
// Whether the texts say that it is reported before anything runs, and so in dead code too.
bool tr_error_precedes_run(TyarefError error);

#endif
