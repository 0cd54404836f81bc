// Tya 0.31: triple quotes and \{, with the b"..." that it inherits from 0.25.
#include "core/spec.h"

static const Form FORMS[] = {
    {{"triple", "\"\"\"", "\"\"\"", TYAREF_FORM_TEMPLATE, .spans_lines = true,
      .clause = "tya.triple.same-value"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_TAB, "tya.triple.tab"})},
    {{"bytes", "b\"", "\"", TYAREF_FORM_BYTES, .clause = "tya.bytes.text"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_STRING, "tya.bytes.unterminated"},
                           {TYAREF_ERROR_INVALID_ESCAPE, "tya.bytes.invalid-escape"})},
    {.shape.name = NULL},
};

static const TyarefEscape ESCAPES[] = {
    {"\\{", '{', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.escaped-brace"},
    {"\\x", 0, TYAREF_OPERAND_HEX_BYTE, TYAREF_FORM_BYTES, "tya.bytes.hex"},
    {"\\n", '\n', .kind = TYAREF_FORM_BYTES, .clause = "tya.bytes.escape"},
    {"\\r", '\r', .kind = TYAREF_FORM_BYTES, .clause = "tya.bytes.escape"},
    {"\\t", '\t', .kind = TYAREF_FORM_BYTES, .clause = "tya.bytes.escape"},
    {"\\\"", '"', .kind = TYAREF_FORM_BYTES, .clause = "tya.bytes.escape"},
    {"\\\\", '\\', .kind = TYAREF_FORM_BYTES, .clause = "tya.bytes.escape"},
    {.spelling = NULL},
};

static const ErrorClause CLAUSES[] = {
    {TYAREF_ERROR_UNTERMINATED_TRIPLE, "tya.triple.unterminated"},
    {TYAREF_ERROR_TEXT_BEFORE_CLOSER, "tya.triple.closing-line"},
    {TYAREF_ERROR_MIXED_INDENTATION, "tya.triple.mixed-indentation"},
    {TYAREF_ERROR_DUPLICATE_BINDING, "tya.pattern.duplicate-is-error"},
    {TYAREF_ERROR_NONE, NULL},
};

const Spec TR_SPEC(TYAREF_TYA_0_31) = {
    .name = "tya-0.31",
    .parent = &TR_SPEC(TYAREF_TYA_0_16),
    .foresees = &TR_SPEC(TYAREF_TYA_0_40),
    .forms = FORMS,
    .escapes = ESCAPES,
    .clauses = CLAUSES,
    .added_features = TR_FEATURE(STATES_INDENTATION_TABS) | TR_FEATURE(STATES_OTHER_TABS),
    .opened_rulings = TR_RULING(T1) | TR_RULING(T3) | TR_RULING(T5) | TR_RULING(T6) | TR_RULING(M2),
    .settled_rulings = TR_RULING(T24) | TR_RULING(M8),
};
