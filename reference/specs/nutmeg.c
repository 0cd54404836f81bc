// Nutmeg: short strings in either quote, and the raw and long strings that its text plans.
#include "literal/normalize.h"

static const char SHORT[] = "nutmeg.short.quotes";
static const char LONG[] = "nutmeg.planned.long-delimiters";
static const char RAW[] = "nutmeg.planned.raw";
static const char RAW_LONG[] = "nutmeg.planned.long-raw";

static const Form FORMS[] = {
    {{"triple", "\"\"\"", "\"\"\"", TYAREF_FORM_TEXT, .spans_lines = true, .clause = LONG},
     .open_rulings = TR_RULING(N4)},
    {{"single-triple", "'''", "'''", TYAREF_FORM_TEXT, .spans_lines = true, .clause = LONG},
     .open_rulings = TR_RULING(N4)},
    {.shape = {"string", "\"", "\"", TYAREF_FORM_TEXT, .clause = SHORT}},
    {.shape = {"single", "'", "'", TYAREF_FORM_TEXT, .clause = SHORT}},
    {{"raw-triple", "\\\"\"\"", "\"\"\"", TYAREF_FORM_RAW, .spans_lines = true, .clause = RAW_LONG},
     .open_rulings = TR_RULING(N4)},
    {{"raw-single-triple", "\\'''", "'''", TYAREF_FORM_RAW, .spans_lines = true,
      .clause = RAW_LONG},
     .open_rulings = TR_RULING(N4)},
    {{"raw", "\\\"", "\"", TYAREF_FORM_RAW, .clause = RAW},
     .open_rulings = TR_RULING(N4),
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_STRING, RAW})},
    {{"raw-single", "\\'", "'", TYAREF_FORM_RAW, .clause = RAW},
     .open_rulings = TR_RULING(N4),
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_STRING, RAW})},
    {.shape.name = NULL},
};

static const TyarefEscape ESCAPES[] = {
    {"\\\\", '\\', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.basic"},
    {"\\\"", '"', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.basic"},
    {"\\'", '\'', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.basic"},
    {"\\n", '\n', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.newline"},
    {"\\r", '\r', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.carriage-return"},
    {"\\s", ' ', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.space"},
    {"\\t", '\t', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.tab"},
    {"\\v", '\v', .kind = TYAREF_FORM_TEXT, .clause = "nutmeg.escape.vertical-tab"},
    {"\\u", 0, TYAREF_OPERAND_HEX_CODE_POINT, TYAREF_FORM_TEXT, "nutmeg.escape.unicode"},
    {"\\&#", 0, TYAREF_OPERAND_ENTITY_NUMBER, TYAREF_FORM_TEXT, "nutmeg.entity.numeric"},
    {"\\&", 0, TYAREF_OPERAND_ENTITY_NAME, TYAREF_FORM_TEXT, "nutmeg.entity.named"},
    {.spelling = NULL},
};

static const ErrorClause CLAUSES[] = {
    {TYAREF_ERROR_INVALID_ENCODING, "nutmeg.source.encoding"},
    {TYAREF_ERROR_UNTERMINATED_STRING, SHORT},
    {TYAREF_ERROR_UNTERMINATED_TRIPLE, LONG},
    {TYAREF_ERROR_CARRIAGE_RETURN, "nutmeg.short.single-line"},
    {TYAREF_ERROR_TEXT_AFTER_OPENER, LONG},
    {TYAREF_ERROR_TEXT_BEFORE_CLOSER, LONG},
    {TYAREF_ERROR_CLOSER_INDENTATION, "nutmeg.planned.long-closer-indentation"},
    {TYAREF_ERROR_MIXED_INDENTATION, "nutmeg.planned.long-indentation"},
    {TYAREF_ERROR_INVALID_ESCAPE, "nutmeg.escape.invalid"},
    {TYAREF_ERROR_UNKNOWN_ENTITY, "nutmeg.entity.named"},
    {TYAREF_ERROR_NONE, NULL},
};

static const Language NUTMEG = {"nutmeg", tr_strip_long_string, NULL, NULL};

const Spec TR_SPEC(TYAREF_NUTMEG) = {
    .name = "nutmeg",
    .language = &NUTMEG,
    .forms = FORMS,
    .escapes = ESCAPES,
    .clauses = CLAUSES,
    .special_characters = "\"'\\&#;",
    .added_features = TR_FEATURE(STATES_UNKNOWN_ESCAPES),
    .opened_rulings = TR_RULING(T13) | TR_RULING(T14) | TR_RULING(N3) | TR_RULING(N4) |
                      TR_RULING(N5) | TR_RULING(N6) | TR_RULING(N8) | TR_RULING(N9) |
                      TR_RULING(N10) | TR_RULING(N1),
};
