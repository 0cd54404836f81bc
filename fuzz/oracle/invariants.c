#include "oracle/invariants.h"

#include "base/span.h"

typedef struct {
    const char *name;
    const char *clauses[4]; // at most one for each language, whose name starts it
} Row;

static const Row rows[INVARIANT_COUNT] = {
    [BASELINE_SHIFT] = {"baseline-shift",
                        {"tya.triple.baseline", "dada.multiline.dedenting",
                         "nutmeg.planned.long-indentation"}},
    [BASELINE_RELATIVE] = {"baseline-relative",
                           {"tya.triple.baseline", "dada.multiline.dedenting",
                            "nutmeg.planned.long-extra-indentation"}},
    [BASELINE_LINE_COUNT] = {"baseline-line-count",
                             {"tya.triple.newlines", "dada.multiline.trailing-whitespace",
                              "nutmeg.planned.long-delimiters"}},
    [BASELINE_LEFT_REJECTED] = {"baseline-left-rejected",
                                {"tya.triple.mixed-indentation",
                                 "nutmeg.planned.long-indentation"}},
    [CRLF_AGREES] = {"crlf-agrees",
                     {"tya.source.line-break", "dada.source.encoding", "nutmeg.source.encoding"}},
    [ESCAPE_ROUND_TRIP] = {"escape-round-trip",
                           {"tya.string.escape", "dada.escape.backslash", "nutmeg.escape.basic"}},
    [BYTES_ROUND_TRIP] = {"bytes-round-trip", {"tya.bytes.hex"}},
    [ESCAPE_NOT_INDENTATION] = {"escape-not-indentation",
                                {"tya.triple.escape", "dada.multiline.escapes-are-content",
                                 "nutmeg.planned.long-escapes"}},
    [RAW_VERBATIM] = {"raw-verbatim", {"tya.raw.verbatim", "nutmeg.planned.raw"}},
    [TRIPLE_EQUALS_QUOTED] = {"triple-equals-quoted",
                              {"tya.triple.single-line", "dada.delimiter.triple-quoted",
                               "nutmeg.planned.long-one-line"}},
    [SINGLE_EQUALS_QUOTED] = {"single-equals-quoted", {"tya.single.escape", "nutmeg.short.quotes"}},
    [BYTES_AGREE] = {"bytes-agree", {"tya.bytes.escape"}},
    [CONTEXT_VALUE] = {"context-value", {"tya.triple.same-value"}},
    [CONTEXT_TOKENS] = {"context-tokens", {"tya.triple.indent-state"}},
    [CONTEXT_RUN] = {"context-run", {"tya.triple.same-value"}},
    [VERSIONS_AGREE] = {"versions-agree", {"tya.prefix.others-unchanged"}},
    [LANGUAGES_AGREE] = {"languages-agree",
                         {"tya.string.text", "dada.delimiter.quoted", "nutmeg.short.quotes"}},
    [LITERAL_MODEL] = {"literal-model",
                       {"tya.string.text", "dada.delimiter.quoted", "nutmeg.short.quotes"}},
    [MATCH_MODEL] = {"match-model", {"tya.match.block"}},
    [CHECK_BEFORE_RUN] = {"check-before-run", {"tya.diagnostic.compile-time"}},
    [SPAN_INSIDE_SOURCE] = {"span-inside-source", {"tya.diagnostic.source-oriented"}},
    [DIAGNOSTIC_POSITION] = {"diagnostic-position", {"tya.diagnostic.position"}},
    [HOST_FAILURE_IS_ERROR] = {.name = "host-failure-is-error"},
    [NO_LEAK] = {.name = "no-leak"},
    [TXTAR_ROUND_TRIP] = {.name = "txtar-round-trip"},
    [TXTAR_HOLDS_ANY_BYTES] = {.name = "txtar-holds-any-bytes"},
    [SCRIPT_SAVED_ANY_WAY] = {.name = "script-saved-any-way"},
    [SCRIPT_QUOTING] = {.name = "script-quoting"},
    [SCRIPT_ERROR_LINE] = {.name = "script-error-line"},
    [KNOWN_ROUND_TRIP] = {.name = "known-round-trip"},
    [KNOWN_EXCUSES_ITS_CASE] = {.name = "known-excuses-its-case"},
    [CLAUSES_KEEP_EVERY_ROW] = {.name = "clauses-keep-every-row"},
    [REPORT_ROUND_TRIP] = {.name = "report-round-trip"},
    [REPORT_HOLDS_ANY_BYTES] = {.name = "report-holds-any-bytes"},
    [REFUSAL_NAMES_FILE] = {.name = "refusal-names-file"},
    [PATTERN_KEEPS_MEANING] = {.name = "pattern-keeps-meaning"},
    [PATTERN_FINDS_TEXT] = {.name = "pattern-finds-text"},
};

const char *invariant_name(Invariant invariant) {
    return rows[invariant].name;
}

const char *invariant_clause(Invariant invariant, TyarefSpec spec) {
    for (size_t i = 0; i < COUNT_OF(rows[invariant].clauses); i++) {
        const char *clause = rows[invariant].clauses[i];
        Span id = span_of(clause != NULL ? clause : "");
        if (span_is(span_take_until(&id, '.'), tyaref_spec_language(spec))) {
            return clause;
        }
    }
    return NULL;
}
