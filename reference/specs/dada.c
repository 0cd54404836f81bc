// Dada: two forms that both span lines, and interpolations that do too.
#include "literal/normalize.h"
#include "syntax/expressions.h"

static const Form FORMS[] = {
    {{"triple", "\"\"\"", "\"\"\"", TYAREF_FORM_TEMPLATE, .spans_lines = true,
      .clause = "dada.delimiter.triple-quoted"},
     .closer_hides_in_interpolation = true,
     .clauses = TR_CLAUSES({TYAREF_ERROR_TRAILING_TEXT, "dada.delimiter.termination"})},
    {{"string", "\"", "\"", TYAREF_FORM_TEMPLATE, .spans_lines = true,
      .clause = "dada.delimiter.quoted"},
     .closer_hides_in_interpolation = true},
    {.shape.name = NULL},
};

static const TyarefEscape ESCAPES[] = {
    {"\\\\", '\\', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.backslash"},
    {"\\\"", '"', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.double-quote"},
    {"\\n", '\n', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.newline"},
    {"\\r", '\r', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.carriage-return"},
    {"\\t", '\t', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.tab"},
    {"\\{", '{', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.open-brace"},
    {"\\}", '}', .kind = TYAREF_FORM_TEMPLATE, .clause = "dada.escape.close-brace"},
    {.spelling = NULL},
};

static const ErrorClause CLAUSES[] = {
    {TYAREF_ERROR_INVALID_ENCODING, "dada.source.encoding"},
    {TYAREF_ERROR_UNTERMINATED_STRING, "dada.delimiter.quoted"},
    {TYAREF_ERROR_UNTERMINATED_TRIPLE, "dada.delimiter.triple-quoted"},
    {TYAREF_ERROR_INVALID_ESCAPE, "dada.escape.invalid"},
    {TYAREF_ERROR_UNMATCHED_BRACE, "dada.interpolation.braces"},
    {TYAREF_ERROR_UNCLOSED_INTERPOLATION, "dada.interpolation.braces"},
    {TYAREF_ERROR_EMPTY_INTERPOLATION, "dada.interpolation.braces"},
    {TYAREF_ERROR_NONE, NULL},
};

static const Language DADA = {"dada", tr_strip_common_prefix, tr_is_dada_expression, NULL};

const Spec TR_SPEC(TYAREF_DADA) = {
    .name = "dada",
    .language = &DADA,
    .forms = FORMS,
    .escapes = ESCAPES,
    .clauses = CLAUSES,
    .special_characters = "\"\\{}",
    .added_features = TR_FEATURE(MULTILINE_INTERPOLATION) | TR_FEATURE(STATES_UNKNOWN_ESCAPES) |
                      TR_FEATURE(STATES_NESTING),
    .opened_rulings = TR_RULING(T13) | TR_RULING(T14) | TR_RULING(D2) | TR_RULING(D3) |
                      TR_RULING(D5) | TR_RULING(D6) | TR_RULING(D7) | TR_RULING(D1) | TR_RULING(L1),
};
