// Every property that a target checks. docs/fuzz-targets.md states each one.
#ifndef FUZZ_ORACLE_INVARIANTS_H
#define FUZZ_ORACLE_INVARIANTS_H

#include "tyaref.h"

typedef enum {
    BASELINE_SHIFT,
    BASELINE_RELATIVE,
    BASELINE_LINE_COUNT,
    BASELINE_LEFT_REJECTED,
    CRLF_AGREES,
    ESCAPE_ROUND_TRIP,
    BYTES_ROUND_TRIP,
    ESCAPE_NOT_INDENTATION,
    RAW_VERBATIM,
    TRIPLE_EQUALS_QUOTED,
    SINGLE_EQUALS_QUOTED,
    BYTES_AGREE,
    CONTEXT_VALUE,
    CONTEXT_TOKENS,
    CONTEXT_RUN,
    VERSIONS_AGREE,
    LANGUAGES_AGREE,
    LITERAL_MODEL,
    MATCH_MODEL,
    CHECK_BEFORE_RUN,
    SPAN_INSIDE_SOURCE,
    DIAGNOSTIC_POSITION,
    HOST_FAILURE_IS_ERROR,
    NO_LEAK,
    TXTAR_ROUND_TRIP,
    TXTAR_HOLDS_ANY_BYTES,
    SCRIPT_SAVED_ANY_WAY,
    SCRIPT_QUOTING,
    SCRIPT_ERROR_LINE,
    KNOWN_ROUND_TRIP,
    KNOWN_EXCUSES_ITS_CASE,
    CLAUSES_KEEP_EVERY_ROW,
    REPORT_ROUND_TRIP,
    REPORT_HOLDS_ANY_BYTES,
    REFUSAL_NAMES_FILE,
    PATTERN_KEEPS_MEANING,
    PATTERN_FINDS_TEXT,
    INVARIANT_COUNT
} Invariant;

const char *invariant_name(Invariant invariant);
// An id of testdata/clauses.tsv. NULL where the specification's language makes no such statement:
// the invariant is then a promise of the library or of the case format.
const char *invariant_clause(Invariant invariant, TyarefSpec spec);

#endif
