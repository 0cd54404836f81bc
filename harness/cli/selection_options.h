// The options that select cases.
#ifndef TYACONF_CLI_SELECTION_OPTIONS_H
#define TYACONF_CLI_SELECTION_OPTIONS_H

#include "cli/options.h"
#include "suite/selection.h"

// --spec, --clause and --skip, which also apply to clauses.
void selection_add_clause_options(OptionSet *set, Selection *selection);
// Those, and --run and --shard.
void selection_add_options(OptionSet *set, Selection *selection);

OptionReader option_spec; // TyarefSpec
OptionReader option_way;  // const Way *

#endif
