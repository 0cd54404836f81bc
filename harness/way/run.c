// A compiler or an interpreter: `CMD run FILE` prints what the program should, or rejects it.
#include "way/way.h"

const Way way_run = {
    .name = "run",
    .checks = "a compiler",
    .verb = "run",
    .rules = RULES_COMPILER,
    .takes_programs = true,
    .takes_invalid = true,
    .add_expected = add_reference_output,
    .compare = compare_with_reference,
};
