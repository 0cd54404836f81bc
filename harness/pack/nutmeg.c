// The pack for Nutmeg, which needs little more than the common rules.
#include "pack/pack.h"

// clang-format off
static const Family FAMILIES[] = {
    {"atom", 15, RULES("\\s\n`margin`", "\t\n`margin`", "\\\\ \n`margin`")},
    {.role = NULL},
};

static const AspectClause CLAUSES[] = {
    {ASPECT_ENCODING,       "*",           "nutmeg.source.encoding"},
    {ASPECT_ESCAPE,         "raw*triple",  "nutmeg.planned.long-raw"},
    {ASPECT_ESCAPE,         "raw*",        "nutmeg.planned.raw"},
    {ASPECT_ESCAPE,         "*triple",     "nutmeg.planned.long-escapes"},
    {ASPECT_QUOTE,          "*triple",     "nutmeg.planned.long-embedded-quotes"},
    {ASPECT_QUOTE,          "s*",          "nutmeg.short.other-quote"},
    {ASPECT_TEXT,           "string",      "nutmeg.source.encoding"},
    {ASPECT_TEXT,           "single",      "nutmeg.source.encoding"},
    {ASPECT_EMPTY_LINE,     "*",           "nutmeg.planned.long-indentation"},
    {ASPECT_TRAILING_SPACE, "*",           "nutmeg.planned.long-trailing-spaces"},
    {ASPECT_INDENTATION,    "*",           "nutmeg.planned.long-indentation"},
    {ASPECT_LINES,          "raw*",        "nutmeg.planned.long-raw"},
    {ASPECT_LINES,          "*",           "nutmeg.planned.long-delimiters"},
    {ASPECT_FORM,           "[st]*riple",  "nutmeg.planned.long-one-line"},
    {.clause = NULL},
};
// clang-format on

const Pack NUTMEG_PACK = {
    .language = "nutmeg", .families = FAMILIES, .clauses = CLAUSES, .indents_opener = true};
