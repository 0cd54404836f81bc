// Sets of specifications, and their names as users type them.
#ifndef TYACONF_SUITE_SPECS_H
#define TYACONF_SUITE_SPECS_H

#include "base/buffer.h"
#include "base/error.h"

#include <tyaref.h>

// Bit n stands for TyarefSpec n.
typedef unsigned SpecSet;

#define SPEC_BIT(spec) (1U << (unsigned)(spec))
#define ALL_SPECS (SPEC_BIT(TYAREF_SPEC_COUNT) - 1)
#define DEFAULT_SPEC TYAREF_TYA_0_40

// Fails with a suggestion and the list of names.
bool spec_parse(const char *name, TyarefSpec *spec, Error *error);
// The same for a word of a `# spec:` header, in which NAME+ is that version and each later one.
bool spec_set_parse(const char *word, SpecSet *specs, Error *error);
// Adds the names, with commas between.
void spec_set_add_names(Buffer *out, SpecSet specs);
// The spec for a script that names none: the default if the set has it, else the set's first.
TyarefSpec spec_set_default(SpecSet specs);

#endif
