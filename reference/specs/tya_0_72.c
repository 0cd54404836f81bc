// Tya 0.72: heredocs, tags, single quotes and \r, over a stricter base language.
#include "literal/heredoc.h"

static const Form FORMS[] = {
    {{"triple", "\"\"\"", "\"\"\"", TYAREF_FORM_TEMPLATE, .spans_lines = true, .takes_tag = true,
      .clause = "tya.triple.same-value"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_TAB, "tya.triple.tab"})},
    {{"single", "'", "'", TYAREF_FORM_TEXT, .clause = "tya.single.delimiter"},
     .clauses = TR_CLAUSES({TYAREF_ERROR_UNTERMINATED_STRING, "tya.single.delimiter"},
                           {TYAREF_ERROR_INVALID_ESCAPE, "tya.single.escape"})},
    {{"heredoc", "<<<", "", TYAREF_FORM_TEMPLATE, .spans_lines = true, .takes_tag = true,
      .has_marker = true, .clause = "tya.heredoc.value"},
     .find_closer = tr_find_marker,
     .clauses = TR_CLAUSES({TYAREF_ERROR_TAB, "tya.heredoc.tab"},
                           {TYAREF_ERROR_MIXED_INDENTATION, "tya.heredoc.baseline"},
                           {TYAREF_ERROR_INVALID_ESCAPE, "tya.heredoc.escape"})},
    {{"raw-heredoc", "r<<<", "", TYAREF_FORM_RAW, .spans_lines = true, .has_marker = true,
      .clause = "tya.heredoc.raw"},
     .find_closer = tr_find_marker,
     .clauses = TR_CLAUSES({TYAREF_ERROR_TAB, "tya.heredoc.tab"},
                           {TYAREF_ERROR_MIXED_INDENTATION, "tya.heredoc.baseline"})},
    {{"bytes-heredoc", "b<<<", "", TYAREF_FORM_BYTES, .spans_lines = true, .has_marker = true,
      .clause = "tya.heredoc.bytes"},
     .find_closer = tr_find_marker,
     .clauses = TR_CLAUSES({TYAREF_ERROR_TAB, "tya.heredoc.tab"},
                           {TYAREF_ERROR_MIXED_INDENTATION, "tya.heredoc.baseline"},
                           {TYAREF_ERROR_INVALID_ESCAPE, "tya.heredoc.bytes"})},
    {.shape.name = NULL},
};

static const TyarefEscape ESCAPES[] = {
    {"\\r", '\r', .kind = TYAREF_FORM_TEMPLATE, .clause = "tya.string.carriage-return"},
    {"\\n", '\n', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\t", '\t', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\r", '\r', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\\\", '\\', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\\"", '"', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\{", '{', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {"\\'", '\'', .kind = TYAREF_FORM_TEXT, .clause = "tya.single.escape"},
    {.spelling = NULL},
};

static const ErrorClause CLAUSES[] = {
    {TYAREF_ERROR_INVALID_TAG, "tya.tag.name"},
    {TYAREF_ERROR_INVALID_MARKER, "tya.heredoc.marker"},
    {TYAREF_ERROR_TEXT_AFTER_OPENER, "tya.heredoc.opener"},
    {TYAREF_ERROR_UNTERMINATED_HEREDOC, "tya.heredoc.unterminated"},
    {TYAREF_ERROR_DUPLICATE_KEY, "tya.key.duplicate"},
    {TYAREF_ERROR_BINDING_PATTERN, "tya.pattern.no-binding"},
    {TYAREF_ERROR_DESTRUCTURING, "tya.pattern.no-destructuring"},
    {TYAREF_ERROR_WILDCARD_NOT_LAST, "tya.match.wildcard-last"},
    {TYAREF_ERROR_MATCH_AS_EXPRESSION, NULL},
    {TYAREF_ERROR_DUPLICATE_BINDING, NULL},
    {TYAREF_ERROR_UNDEFINED_VARIABLE, NULL},
    {TYAREF_ERROR_NONE, NULL},
};

const Spec TR_SPEC(TYAREF_TYA_0_72) = {
    .name = "tya-0.72",
    .parent = &TR_SPEC(TYAREF_TYA_0_40),
    .forms = FORMS,
    .escapes = ESCAPES,
    .clauses = CLAUSES,
    .special_characters = "\"'\\{}",
    .reserved_words =
        " abstract and as await break case catch class continue default else elseif embed extends "
        "false final finally for if implements import in interface match module nil not or "
        "override "
        "private raise return scope select self Self spawn static super true try while with ",
    .added_features = TR_FEATURE(MATCH_EXPRESSION) | TR_FEATURE(STRING_KEYS) | TR_FEATURE(METHODS) |
                      TR_FEATURE(STRICT_SEMANTICS) | TR_FEATURE(BLOCK_VALUES) |
                      TR_FEATURE(NIL_OPERATORS) | TR_FEATURE(PARAMETER_NAMES) |
                      TR_FEATURE(STATES_CRLF) | TR_FEATURE(STATES_NESTING),
    .dropped_features = TR_FEATURE(BINDING_PATTERNS) | TR_FEATURE(DESTRUCTURING) |
                        TR_FEATURE(COMMAND_CALLS) | TR_FEATURE(STATES_OTHER_TABS),
    .opened_rulings = TR_RULING(Y2) | TR_RULING(Y6) | TR_RULING(Y7) | TR_RULING(Y8) |
                      TR_RULING(Y9) | TR_RULING(Y10) | TR_RULING(Y11) | TR_RULING(Y12) |
                      TR_RULING(Y14) | TR_RULING(Y16) | TR_RULING(Y17) | TR_RULING(Y20),
    .settled_rulings = TR_RULING(T8) | TR_RULING(T12) | TR_RULING(M1) | TR_RULING(M2),
};
