// A lexer: `CMD literals BATCH` or `CMD literal FILE` prints each literal's parts, or rejects it.
#include "way/parts.h"
#include "way/way.h"

const Way way_literal = {
    .name = "literal",
    .checks = "a lexer",
    .verb = "literal",
    .batch_verb = "literals",
    .rules = RULES_ADAPTER,
    .takes_literals = true,
    .takes_invalid = true,
    .read_lines = parts_read,
    .add_expected = add_reference_output,
    .compare = compare_with_reference,
};
