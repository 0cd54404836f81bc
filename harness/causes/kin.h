// Tells when two findings are, by all signs, one fault.
//
// The search keeps two reduced programs apart unless an experiment joins them. That suits `diff`,
// but one fault of a real lexer often derails it in several ways, with a message for each. So the
// list of causes also looks at what the programs are made of. A program's core is what is left of
// it without letters, names, numbers, layout and the delimiters of its literals: that of r"a<<<" is
// <<<.
#ifndef TYACONF_CAUSES_KIN_H
#define TYACONF_CAUSES_KIN_H

#include "diff/finding.h"

// Whether its reduction stopped at a program so large that it may hold several faults.
bool finding_is_held_up(const Finding *finding);
// Both must have a clause.
bool findings_are_kin(const Finding *left, const Finding *right);

#endif
