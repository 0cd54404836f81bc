#include "core/errors.h"

#include "core/session.h"

typedef struct {
    const char *name;
    TyarefStatus status;
    bool precedes_run;
} ErrorRow;

static const ErrorRow ERRORS[] = {
    [TYAREF_ERROR_NONE] = {"none", .status = TYAREF_OK},
    [TYAREF_ERROR_INVALID_ENCODING] = {"invalid-encoding", .status = TYAREF_INVALID},
    [TYAREF_ERROR_TAB] = {"tab", .status = TYAREF_INVALID},
    [TYAREF_ERROR_NOT_A_LITERAL] = {"not-a-literal", .status = TYAREF_INVALID},
    [TYAREF_ERROR_FORM_UNAVAILABLE] = {"form-unavailable", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNTERMINATED_STRING] = {"unterminated-string", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNTERMINATED_TRIPLE] = {"unterminated-triple", TYAREF_INVALID, true},
    [TYAREF_ERROR_CARRIAGE_RETURN] = {"carriage-return", .status = TYAREF_INVALID},
    [TYAREF_ERROR_TEXT_AFTER_OPENER] = {"text-after-opener", .status = TYAREF_INVALID},
    [TYAREF_ERROR_TEXT_BEFORE_CLOSER] = {"text-before-closer", TYAREF_INVALID, true},
    [TYAREF_ERROR_CLOSER_INDENTATION] = {"closer-indentation", .status = TYAREF_INVALID},
    [TYAREF_ERROR_MIXED_INDENTATION] = {"mixed-indentation", TYAREF_INVALID, true},
    [TYAREF_ERROR_INVALID_ESCAPE] = {"invalid-escape", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNKNOWN_ENTITY] = {"unknown-entity", .status = TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_CODE_POINT] = {"invalid-code-point", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNMATCHED_BRACE] = {"unmatched-brace", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNCLOSED_INTERPOLATION] = {"unclosed-interpolation", .status = TYAREF_INVALID},
    [TYAREF_ERROR_EMPTY_INTERPOLATION] = {"empty-interpolation", .status = TYAREF_INVALID},
    [TYAREF_ERROR_TRAILING_TEXT] = {"trailing-text", .status = TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_INTERPOLATION] = {"invalid-interpolation", .status = TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_WITHOUT_VALUE] = {"match-without-value", .status = TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_WITHOUT_CASE] = {"match-without-case", .status = TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_AS_EXPRESSION] = {"match-as-expression", .status = TYAREF_INVALID},
    [TYAREF_ERROR_CASE_OUTSIDE_MATCH] = {"case-outside-match", .status = TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_PATTERN] = {"invalid-pattern", .status = TYAREF_INVALID},
    [TYAREF_ERROR_PATTERN_KEY] = {"pattern-key", .status = TYAREF_INVALID},
    [TYAREF_ERROR_DUPLICATE_BINDING] = {"duplicate-binding", .status = TYAREF_INVALID},
    [TYAREF_ERROR_UNDEFINED_VARIABLE] = {"undefined-variable", .status = TYAREF_INVALID},
    [TYAREF_ERROR_SYNTAX] = {"syntax", .status = TYAREF_INVALID},
    [TYAREF_ERROR_RUNTIME] = {"runtime", .status = TYAREF_FAILED},
    [TYAREF_ERROR_OUT_OF_SCOPE] = {"out-of-scope", .status = TYAREF_UNSUPPORTED},
    [TYAREF_ERROR_SOURCE_LIMIT] = {"source-limit", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_NESTING_LIMIT] = {"nesting-limit", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_DEPTH_LIMIT] = {"depth-limit", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_STEP_LIMIT] = {"step-limit", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_MEMORY_LIMIT] = {"memory-limit", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_OUT_OF_MEMORY] = {"out-of-memory", .status = TYAREF_LIMIT},
    [TYAREF_ERROR_OUTPUT] = {"output", .status = TYAREF_HOST_ERROR},
    [TYAREF_ERROR_CONFIG] = {"config", .status = TYAREF_HOST_ERROR},
    [TYAREF_ERROR_INVALID_TAG] = {"invalid-tag", TYAREF_INVALID, true},
    [TYAREF_ERROR_INVALID_MARKER] = {"invalid-marker", TYAREF_INVALID, true},
    [TYAREF_ERROR_UNTERMINATED_HEREDOC] = {"unterminated-heredoc", TYAREF_INVALID, true},
    [TYAREF_ERROR_DUPLICATE_KEY] = {"duplicate-key", TYAREF_INVALID, true},
    [TYAREF_ERROR_BINDING_PATTERN] = {"binding-pattern", TYAREF_INVALID, true},
    [TYAREF_ERROR_DESTRUCTURING] = {"destructuring", TYAREF_INVALID, true},
    [TYAREF_ERROR_WILDCARD_NOT_LAST] = {"wildcard-not-last", TYAREF_INVALID, true},
};

static const char *const RULINGS[] = {
    "T8", "T9",  "T11", "T12", "T13", "T14", "T16", "T17", "T18", "T19", "T20", "T21", "T22", "T23",
    "M2", "M3",  "M4",  "M6",  "M7",  "D2",  "D3",  "D5",  "D6",  "N3",  "N4",  "N5",  "N6",  "N8",
    "N9", "N10", "T1",  "T3",  "T5",  "T6",  "T24", "M1",  "M8",  "D1",  "N1",  "L1",  "D7",  "Y2",
    "Y6", "Y7",  "Y8",  "Y9",  "Y10", "Y11", "Y12", "Y14", "Y15", "Y16", "Y17", "Y19", "Y20"};
_Static_assert(TR_COUNT(RULINGS) == TYAREF_RULING_COUNT, "a name for each ruling, in order");

const char *tyaref_error_name(TyarefError error) {
    return (size_t)error < TR_COUNT(ERRORS) ? ERRORS[error].name : NULL;
}

const char *tyaref_ruling_name(TyarefRuling ruling) {
    return (size_t)ruling < TR_COUNT(RULINGS) ? RULINGS[ruling] : NULL;
}

TyarefStatus tr_error_status(TyarefError error) {
    return ERRORS[error].status;
}

bool tr_error_precedes_run(TyarefError error) {
    return ERRORS[error].precedes_run;
}
