// Tya 0.40: raw strings, and bytes in triple quotes.
#include "core/spec.h"

static const Form FORMS[] = {
    {{"raw-triple", "r\"\"\"", "\"\"\"", TYAREF_FORM_RAW, .spans_lines = true,
      .clause = "tya.raw.normalization"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_TRIPLE, "tya.raw.unterminated"})},
    {{"raw", "r\"", "\"", TYAREF_FORM_RAW, .clause = "tya.raw.verbatim"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_STRING, "tya.raw.unterminated"})},
    {{"bytes-triple", "b\"\"\"", "\"\"\"", TYAREF_FORM_BYTES, .spans_lines = true,
      .clause = "tya.bytes.normalization"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_TRIPLE, "tya.bytes.unterminated"},
                           {TYAREF_ERROR_INVALID_ESCAPE, "tya.bytes.invalid-escape"},
                           {TYAREF_ERROR_TAB, "tya.triple.tab"})},
    {{"raw-bytes", "rb\"", "\"", TYAREF_FORM_BYTES, .clause = NULL},
     .clauses = TR_CLAUSES({TYAREF_ERROR_FORM_UNAVAILABLE, "tya.prefix.single-character"}),
     .refusal = "a string prefix is one character: r or b, but not rb"},
    {.shape.name = NULL},
};

const Spec TR_SPEC(TYAREF_TYA_0_40) = {
    .name = "tya-0.40",
    .parent = &TR_SPEC(TYAREF_TYA_0_31),
    .forms = FORMS,
    .added_features = TR_FEATURE(STATES_UNKNOWN_ESCAPES),
    .opened_rulings = TR_RULING(Y15) | TR_RULING(Y19),
};
