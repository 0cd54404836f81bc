#include "core/errors.h"

#include "core/session.h"

typedef struct {
    const char *name;
    TyarefStatus status;
} ErrorRow;

static const ErrorRow ERRORS[] = {
    [TYAREF_ERROR_NONE] = {"none", TYAREF_OK},
    [TYAREF_ERROR_INVALID_ENCODING] = {"invalid-encoding", TYAREF_INVALID},
    [TYAREF_ERROR_TAB] = {"tab", TYAREF_INVALID},
    [TYAREF_ERROR_NOT_A_LITERAL] = {"not-a-literal", TYAREF_INVALID},
    [TYAREF_ERROR_FORM_UNAVAILABLE] = {"form-unavailable", TYAREF_INVALID},
    [TYAREF_ERROR_UNTERMINATED_STRING] = {"unterminated-string", TYAREF_INVALID},
    [TYAREF_ERROR_UNTERMINATED_TRIPLE] = {"unterminated-triple", TYAREF_INVALID},
    [TYAREF_ERROR_CARRIAGE_RETURN] = {"carriage-return", TYAREF_INVALID},
    [TYAREF_ERROR_TEXT_AFTER_OPENER] = {"text-after-opener", TYAREF_INVALID},
    [TYAREF_ERROR_TEXT_BEFORE_CLOSER] = {"text-before-closer", TYAREF_INVALID},
    [TYAREF_ERROR_CLOSER_INDENTATION] = {"closer-indentation", TYAREF_INVALID},
    [TYAREF_ERROR_MIXED_INDENTATION] = {"mixed-indentation", TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_ESCAPE] = {"invalid-escape", TYAREF_INVALID},
    [TYAREF_ERROR_UNKNOWN_ENTITY] = {"unknown-entity", TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_CODE_POINT] = {"invalid-code-point", TYAREF_INVALID},
    [TYAREF_ERROR_UNMATCHED_BRACE] = {"unmatched-brace", TYAREF_INVALID},
    [TYAREF_ERROR_UNCLOSED_INTERPOLATION] = {"unclosed-interpolation", TYAREF_INVALID},
    [TYAREF_ERROR_EMPTY_INTERPOLATION] = {"empty-interpolation", TYAREF_INVALID},
    [TYAREF_ERROR_TRAILING_TEXT] = {"trailing-text", TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_INTERPOLATION] = {"invalid-interpolation", TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_WITHOUT_VALUE] = {"match-without-value", TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_WITHOUT_CASE] = {"match-without-case", TYAREF_INVALID},
    [TYAREF_ERROR_MATCH_AS_EXPRESSION] = {"match-as-expression", TYAREF_INVALID},
    [TYAREF_ERROR_CASE_OUTSIDE_MATCH] = {"case-outside-match", TYAREF_INVALID},
    [TYAREF_ERROR_INVALID_PATTERN] = {"invalid-pattern", TYAREF_INVALID},
    [TYAREF_ERROR_PATTERN_KEY] = {"pattern-key", TYAREF_INVALID},
    [TYAREF_ERROR_DUPLICATE_BINDING] = {"duplicate-binding", TYAREF_INVALID},
    [TYAREF_ERROR_UNDEFINED_VARIABLE] = {"undefined-variable", TYAREF_INVALID},
    [TYAREF_ERROR_SYNTAX] = {"syntax", TYAREF_INVALID},
    [TYAREF_ERROR_RUNTIME] = {"runtime", TYAREF_FAILED},
    [TYAREF_ERROR_OUT_OF_SCOPE] = {"out-of-scope", TYAREF_UNSUPPORTED},
    [TYAREF_ERROR_SOURCE_LIMIT] = {"source-limit", TYAREF_LIMIT},
    [TYAREF_ERROR_NESTING_LIMIT] = {"nesting-limit", TYAREF_LIMIT},
    [TYAREF_ERROR_DEPTH_LIMIT] = {"depth-limit", TYAREF_LIMIT},
    [TYAREF_ERROR_STEP_LIMIT] = {"step-limit", TYAREF_LIMIT},
    [TYAREF_ERROR_MEMORY_LIMIT] = {"memory-limit", TYAREF_LIMIT},
    [TYAREF_ERROR_OUT_OF_MEMORY] = {"out-of-memory", TYAREF_LIMIT},
    [TYAREF_ERROR_OUTPUT] = {"output", TYAREF_HOST_ERROR},
    [TYAREF_ERROR_CONFIG] = {"config", TYAREF_HOST_ERROR},
};

static const char *const RULINGS[] = {"T8",  "T9",  "T11", "T12", "T13", "T14", "T16", "T17",
                                      "T18", "T19", "T20", "T21", "T22", "T23", "M2",  "M3",
                                      "M4",  "M6",  "M7",  "D2",  "D3",  "D5",  "D6",  "N3",
                                      "N4",  "N5",  "N6",  "N8",  "N9",  "N10"};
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
