#ifndef TYAREF_SPECS_TYA_H
#define TYAREF_SPECS_TYA_H

#include "core/spec.h"

// Defined with its first version.
extern const Language TR_TYA;

#endif
