// Tya 0.16: match, interpolation, and the "..." of the base language.
#include "literal/normalize.h"
#include "syntax/expressions.h"

static const Form FORMS[] = {
    {{"string", "\"", "\"", TYAREF_FORM_TEMPLATE, .clause = "tya.string.delimiter"},
     .closer_hides_in_interpolation = true},
    {.shape.name = NULL},
};

// Ruling T16.
static const Form ESCAPED_QUOTES = {{"escaped-quotes", "\\\"", "\\\"", TYAREF_FORM_TEMPLATE,
                                     .clause = "tya.interpolation.nested-quotes"},
                                    .closer_hides_in_interpolation = true,
                                    .open_rulings = TR_RULING(T16)};

static const TyarefEscape ESCAPES[] = {
    {"\\n", '\n', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.escape"},
    {"\\\"", '"', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.escape"},
    {"\\t", '\t', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.escape"},
    {"\\\\", '\\', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.escape"},
    {.spelling = NULL},
};

static const ErrorClause CLAUSES[] = {
    {TYAREF_ERROR_INVALID_ENCODING, "tya.source.encoding"},
    {TYAREF_ERROR_TAB, "tya.source.tab"},
    {TYAREF_ERROR_FORM_UNAVAILABLE, "tya.prefix.version"},
    {TYAREF_ERROR_UNTERMINATED_STRING, "tya.string.unterminated"},
    {TYAREF_ERROR_INVALID_ESCAPE, "tya.string.invalid-escape"},
    {TYAREF_ERROR_UNMATCHED_BRACE, "tya.interpolation.unmatched-brace"},
    {TYAREF_ERROR_UNCLOSED_INTERPOLATION, "tya.interpolation.unclosed"},
    {TYAREF_ERROR_EMPTY_INTERPOLATION, "tya.interpolation.empty"},
    {TYAREF_ERROR_INVALID_INTERPOLATION, "tya.interpolation.one-expression"},
    {TYAREF_ERROR_MATCH_WITHOUT_VALUE, "tya.match.needs-value"},
    {TYAREF_ERROR_MATCH_WITHOUT_CASE, "tya.match.needs-case"},
    {TYAREF_ERROR_MATCH_AS_EXPRESSION, "tya.match.statement"},
    {TYAREF_ERROR_CASE_OUTSIDE_MATCH, "tya.match.case-outside"},
    {TYAREF_ERROR_INVALID_PATTERN, "tya.pattern.syntax"},
    {TYAREF_ERROR_PATTERN_KEY, "tya.pattern.string-keys"},
    {TYAREF_ERROR_DUPLICATE_BINDING, "tya.pattern.duplicate-binding"},
    {TYAREF_ERROR_UNDEFINED_VARIABLE, "tya.pattern.binding-local"}, // if a case bound the name
    {TYAREF_ERROR_NONE, NULL},
};

static const Language TYA = {"tya", tr_strip_baseline, tr_is_tya_expression, &ESCAPED_QUOTES};

const Spec TR_SPEC(TYAREF_TYA_0_16) = {
    .name = "tya-0.16",
    .language = &TYA,
    .foresees = &TR_SPEC(TYAREF_TYA_0_40),
    .forms = FORMS,
    .escapes = ESCAPES,
    .clauses = CLAUSES,
    .special_characters = "\"\\{}",
    .added_features = TR_FEATURE(PROGRAMS) | TR_FEATURE(DOUBLED_BRACES) | TR_FEATURE(TAB_BAN) |
                      TR_FEATURE(BINDING_PATTERNS) | TR_FEATURE(DESTRUCTURING) |
                      TR_FEATURE(COMMAND_CALLS),
    .opened_rulings = TR_RULING(T8) | TR_RULING(T9) | TR_RULING(T11) | TR_RULING(T12) |
                      TR_RULING(T13) | TR_RULING(T14) | TR_RULING(T16) | TR_RULING(T17) |
                      TR_RULING(T18) | TR_RULING(T19) | TR_RULING(T20) | TR_RULING(T21) |
                      TR_RULING(T22) | TR_RULING(T23) | TR_RULING(M3) | TR_RULING(M4) |
                      TR_RULING(M6) | TR_RULING(M7) | TR_RULING(M1) | TR_RULING(M8) |
                      TR_RULING(T24) | TR_RULING(L1),
};
