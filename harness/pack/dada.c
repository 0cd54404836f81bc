// The pack for Dada, whose interpolations are compared as source text.
#include "pack/pack.h"

// clang-format off
static const Family FAMILIES[] = {
    {"delicate", 3, RULES("{`expression`}")},
    {"atom", 70, RULES("{`expression`}", "{`expression`}", "{ `expression` }", "{`expression`}{`expression2`}")},
    {"atom", 6, RULES("\\\n`margin`")},
    {"atom", 1, RULES("`many part 300`")},
    {"part", 1, RULES("{x}", "a{x}")},

    {"expression", 4, RULES("x", "1", "1 + 2 * 3", "(1 + 2) * 3", "1 == 2", "f(`expression`)", "v[1]", "a.b")},
    {"expression", 3, RULES("`text`", "row[\"k\"]", "`text` + \"b\"")},
    {"expression", 2, RULES("f { `expression` }", "{`expression`}")},
    {"expression", 1, RULES("1 +\n`margin` 2")},
    {"expression", 1, RULES(""), .is_defect = true},
    {.role = NULL},
};

static const AspectClause CLAUSES[] = {
    {ASPECT_NESTED_LITERAL, "*",      "dada.interpolation.nested-quotes"},
    {ASPECT_NESTED_BRACES,  "*",      "dada.interpolation.nesting"},
    {ASPECT_EXPRESSION,     "*",      "dada.interpolation.any-expression"},
    {ASPECT_ENCODING,       "*",      "dada.source.encoding"},
    {ASPECT_BRACE,          "*",      "dada.interpolation.braces"},
    {ASPECT_INTERPOLATION,  "*",      "dada.interpolation.braces"},
    {ASPECT_QUOTE,          "triple", "dada.escape.triple-quoted"},
    {ASPECT_TEXT,           "*",      "dada.source.encoding"},
    {ASPECT_OPENING_TEXT,   "*",      "dada.multiline.trigger"},
    {ASPECT_CLOSING_TEXT,   "*",      "dada.multiline.trailing-whitespace"},
    {ASPECT_EMPTY_LINE,     "*",      "dada.multiline.dedenting"},
    {ASPECT_INDENTATION,    "*",      "dada.multiline.dedenting"},
    {ASPECT_LINES,          "*",      "dada.multiline.leading-newline"},
    {.clause = NULL},
};
// clang-format on

const Pack DADA_PACK = {.language = "dada", .families = FAMILIES, .clauses = CLAUSES};
