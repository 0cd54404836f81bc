// The pack for Tya: the clauses that an input is about, and what makes a program portable.
#include "pack/tya.h"

#include <ctype.h>

// clang-format off
static const AspectClause CLAUSES[] = {
    {ASPECT_NESTED_LITERAL, "*",        "tya.interpolation.nested-quotes"},
    {ASPECT_NESTED_BRACES,  "*",        "tya.interpolation.expression"},
    {ASPECT_EXPRESSION,     "*",        "tya.interpolation.expression"},
    {ASPECT_CONVERSION,     "*",        "tya.interpolation.conversion"},
    {ASPECT_ENCODING,       "*",        "tya.source.encoding"},
    {ASPECT_TAB,            "*",        "tya.source.tab"},
    {ASPECT_ESCAPED_QUOTE,  "triple",   "tya.triple.embedded-delimiter"},
    {ASPECT_ESCAPED_BRACE,  "triple",   "tya.triple.braces"},
    {ASPECT_ESCAPE,         "raw*",     "tya.raw.no-escape"},
    {ASPECT_ESCAPE,         "triple",   "tya.triple.escape"},
    {ASPECT_ESCAPE,         "heredoc",  "tya.heredoc.escape"},
    {ASPECT_BRACE,          "raw*",     "tya.raw.no-interpolation"},
    {ASPECT_BRACE,          "bytes*",   "tya.bytes.text"},
    {ASPECT_BRACE,          "triple",   "tya.triple.braces"},
    {ASPECT_BRACE,          "single",   "tya.single.no-interpolation"},
    {ASPECT_BRACE,          "*",        "tya.interpolation.double-brace"},
    {ASPECT_INTERPOLATION,  "triple",   "tya.triple.interpolation"},
    {ASPECT_INTERPOLATION,  "heredoc",  "tya.heredoc.interpolation"},
    {ASPECT_INTERPOLATION,  "*",        "tya.interpolation.value"},
    {ASPECT_QUOTE,          "*heredoc", "tya.heredoc.quotes"},
    {ASPECT_QUOTE,          "triple",   "tya.triple.terminator"},
    {ASPECT_QUOTE,          "raw-triple", "tya.raw.triple-terminator"},
    {ASPECT_QUOTE,          "bytes-triple", "tya.bytes.terminator"},
    {ASPECT_QUOTE,          "string",   "tya.string.text"},
    {ASPECT_QUOTE,          "single",   "tya.single.delimiter"},
    {ASPECT_TEXT,           "raw*",     "tya.raw.verbatim"},
    {ASPECT_TEXT,           "bytes*",   "tya.bytes.text"},
    {ASPECT_TEXT,           "triple",   "tya.triple.text"},
    {ASPECT_TEXT,           "heredoc",  "tya.heredoc.value"},
    {ASPECT_TEXT,           "string",   "tya.string.text"},
    {ASPECT_TEXT,           "single",   "tya.single.delimiter"},
    {ASPECT_TAG,            "*",        "tya.tag.same-value"},
    {ASPECT_NEIGHBOUR,      "raw",      "tya.raw.terminator"},
    {ASPECT_NEIGHBOUR,      "raw-triple", "tya.raw.triple-terminator"},
    {ASPECT_NEIGHBOUR,      "bytes*",   "tya.bytes.terminator"},
    {ASPECT_NEIGHBOUR,      "triple",   "tya.triple.terminator"},
    {ASPECT_NEIGHBOUR,      "string",   "tya.string.delimiter"},
    {ASPECT_OPENING_TEXT,   "*heredoc", "tya.heredoc.opener"},
    {ASPECT_OPENING_TEXT,   "*",        "tya.triple.opening-content"},
    {ASPECT_EMPTY_LINE,     "triple",   "tya.triple.empty-line"},
    {ASPECT_INDENTATION,    "*heredoc", "tya.heredoc.baseline"},
    {ASPECT_INDENTATION,    "triple",   "tya.triple.baseline"},
    {ASPECT_LINES,          "raw-triple", "tya.raw.normalization"},
    {ASPECT_LINES,          "bytes-triple", "tya.bytes.normalization"},
    {ASPECT_LINES,          "triple",   "tya.triple.newlines"},
    {ASPECT_FORM,           "triple",   "tya.triple.single-line"},
    {ASPECT_FORM,           "string",   "tya.string.text"},
    {.clause = NULL},
};

// What a token of a pattern is about, the most specific first. The first rows are for defects.
static const struct {
    const char *words; // or NULL for any piece of the kind
    PieceKind kind;
    bool is_valid;
    const char *clause;
} PATTERN_CLAUSES[] = {
    {"if",         PIECE_KEYWORD,  false, "tya.pattern.no-guard"},
    {"|",          PIECE_SYMBOL,   false, "tya.pattern.no-alternatives"},
    {".",          PIECE_SYMBOL,   false, "tya.pattern.no-rest"},
    {"Int",        PIECE_NAME,     false, "tya.pattern.no-type"},
    {"{",          PIECE_SYMBOL,   true,  "tya.pattern.dictionary"},
    {"[",          PIECE_SYMBOL,   true,  "tya.pattern.array"},
    {NULL,         PIECE_NAME,     true,  "tya.pattern.binding"},
    {"_",          PIECE_KEYWORD,  true,  "tya.pattern.wildcard"},
    {NULL,         PIECE_OPENER,   true,  "tya.pattern.string"},
    {"nil",        PIECE_CONSTANT, true,  "tya.pattern.nil"},
    {"true false", PIECE_CONSTANT, true,  "tya.pattern.boolean"},
};
// clang-format on

static size_t line_end(const Pieces *program, size_t at) {
    while (at < program->count && !pieces_is(program, at, PIECE_LINE_END)) {
        at++;
    }
    return at;
}

static bool some_pattern_has(const Pieces *program, PieceKind kind, const char *words) {
    bool in_pattern = false;
    for (size_t at = 0; at < program->count; at++) {
        if (in_pattern && pieces_is(program, at, kind) && program->items[at].depth == 0 &&
            (words == NULL || pieces_is_code(program, at, words))) {
            return true;
        }
        in_pattern = !pieces_is(program, at, PIECE_LINE_END) &&
                     (in_pattern || pieces_is_code(program, at, "case"));
    }
    return false;
}

static void add_match_clauses(Strings *out, const Pieces *program) {
    size_t cases = 0;
    for (size_t at = 0; at < program->count; at++) {
        cases += pieces_is_code(program, at, "case");
        if (!pieces_is_code(program, at, "match")) {
            continue;
        }
        if (at >= 2 && pieces_is_code(program, at - 2, "= -> return")) {
            strings_add(out, "tya.match.expression");
        }
        if (pieces_is_code(program, line_end(program, at) - 1, ")")) {
            strings_add(out, "tya.match.evaluates-once");
        }
    }
    if (cases > 1) {
        strings_add(out, "tya.match.in-order");
        strings_add(out, "tya.match.first-only");
    }
    if (cases > 0) {
        strings_add(out, "tya.match.block");
    }
    if (some_pattern_has(program, PIECE_CONSTANT, "0 1 2 1.5")) {
        strings_add(out, "tya.pattern.number");
    }
}

static bool has_string_key(const Pieces *program) {
    for (size_t at = 0; at < program->count; at++) {
        if (pieces_is_code(program, at, "case")) {
            at = line_end(program, at);
        } else if (pieces_is(program, at, PIECE_CLOSER) && pieces_is_code(program, at + 1, ":")) {
            return true;
        }
    }
    return false;
}

static void add_code_clauses(Strings *out, const Pieces *program, bool is_valid) {
    if (is_valid && has_string_key(program)) {
        strings_add(out, "tya.pattern.string-key-value");
    }
    for (size_t i = 0; i < COUNT_OF(PATTERN_CLAUSES); i++) {
        if (PATTERN_CLAUSES[i].is_valid == is_valid &&
            some_pattern_has(program, PATTERN_CLAUSES[i].kind, PATTERN_CLAUSES[i].words)) {
            strings_add(out, PATTERN_CLAUSES[i].clause);
        }
    }
    if (is_valid) {
        add_match_clauses(out, program);
    }
}

// Of the list that starts here, and ends at one of the words `last`.
static size_t count_items(const Pieces *program, size_t at, const char *last) {
    size_t count = 0;
    for (; at < program->count && !pieces_is_code(program, at, last);
         at = pieces_skip(program, at)) {
        bool is_space =
            pieces_is(program, at, PIECE_BLANK) || pieces_is(program, at, PIECE_LINE_END);
        count += count == 0 ? !is_space : pieces_is_code(program, at, ",");
    }
    return count;
}

// Later versions want an argument for each parameter.
static bool calls_own_function(const Pieces *program, size_t name) {
    for (size_t at = 0; at < program->count; at++) {
        size_t sign = pieces_skip_blank(program, at + 1);
        if (pieces_is(program, at, PIECE_NAME) &&
            span_equals(pieces_text(program, at), pieces_text(program, name)) &&
            pieces_is_code(program, sign, "=")) {
            size_t first = pieces_skip_blank(program, sign + 1);
            first += pieces_is_code(program, first, "(");
            return count_items(program, first, "-> )") == count_items(program, name + 2, ")");
        }
    }
    return false;
}

// Later versions reject a parameter that is never read.
static bool is_unread_parameter(const Pieces *program, size_t name) {
    size_t after = name + 1;
    while (pieces_is(program, after, PIECE_BLANK) || pieces_is(program, after, PIECE_NAME) ||
           pieces_is_code(program, after, ", )")) {
        after++;
    }
    if (!pieces_is_code(program, after, "->")) {
        return false;
    }
    while (after < program->count &&
           !(pieces_is(program, after, PIECE_NAME) &&
             span_equals(pieces_text(program, after), pieces_text(program, name)))) {
        after++;
    }
    return after == program->count;
}

static bool ends_list(const Pieces *program, size_t at) {
    while (pieces_is(program, at, PIECE_BLANK) || pieces_is(program, at, PIECE_LINE_END)) {
        at++;
    }
    return pieces_is_code(program, at, ") ] } ->");
}

static bool is_portable_token(const Pieces *program, size_t at) {
    Span text = pieces_text(program, at);
    bool is_call = pieces_is_code(program, at + 1, "(");
    switch (program->items[at].kind) {
    case PIECE_NAME:
        return span_is(text, "print") ? is_call && !pieces_is_code(program, at + 2, ")")
                                      : (!is_call || calls_own_function(program, at)) &&
                                            !is_unread_parameter(program, at);
    case PIECE_KEYWORD:
        return pieces_is_code(program, at, "match case _ if else for in return break continue not");
    case PIECE_CONSTANT:
        // Later versions read more as numbers, such as 0x41.
        return !isdigit((unsigned char)text.data[0]) || span_find(text, '.') < text.size ||
               span_to_number(text, 10, INT32_MAX, &(uint64_t){0});
    case PIECE_OPERATOR:
        return !pieces_is_code(program, at, ",") || !ends_list(program, at + 1);
    case PIECE_SYMBOL:
        return pieces_is_code(program, at, "( ) [ ] { } : = -> # \\\"");
    default:
        return true;
    }
}

static bool follows_unclosed(const Pieces *program, size_t line) {
    return line >= 2 && pieces_is(program, line - 2, PIECE_CLOSER) &&
           pieces_text(program, line - 2).size == 0;
}

static size_t line_start(const Pieces *program, size_t at) {
    while (at > 0 && !pieces_is(program, at - 1, PIECE_LINE_END)) {
        at--;
    }
    return at;
}

static size_t indent_of(const Pieces *program, size_t line) {
    return pieces_between(program, line, pieces_skip_blank(program, line)).size;
}

// Later versions want a dictionary on one line, and other brackets closed on a line that is
// indented as the one that opened them.
static bool is_closed_plainly(const Pieces *program, size_t open) {
    size_t first = line_start(program, open);
    size_t last = line_start(program, program->items[open].partner);
    return first == last || (!pieces_is_code(program, open, "{") &&
                             indent_of(program, first) == indent_of(program, last));
}

// Later versions indent by two spaces and no others, and differ on a line that starts with an
// operator, a literal or a bracket, or that stands inside brackets and left of its statement.
static bool is_laid_out_plainly(const Pieces *program, bool is_valid) {
    size_t before = 0;
    size_t statement = 0; // its indentation
    ptrdiff_t open_brackets = 0;
    // What follows a literal that has no closer is a guess.
    for (size_t at = 0; at < program->count && !follows_unclosed(program, at);
         at = line_end(program, at) + 1) {
        size_t first = pieces_skip_blank(program, at);
        size_t indent = indent_of(program, at);
        bool is_bare_value =
            (indent == 0 && pieces_is(program, first, PIECE_OPENER)) ||
            (is_valid && open_brackets == 0 && pieces_is_code(program, first, "( [ {"));
        statement = open_brackets > 0 ? statement : indent;
        for (size_t each = first, end = line_end(program, at); each < end; each++) {
            open_brackets +=
                pieces_is_code(program, each, "( [") - pieces_is_code(program, each, ") ]");
        }
        if (is_bare_value || indent < statement || indent % 2 != 0 || indent > before + 2 ||
            (pieces_is(program, first, PIECE_OPERATOR) && !pieces_is_code(program, first, ","))) {
            return false;
        }
        before = indent;
    }
    return true;
}

// The code of an invalid program is not looked at, since its defect may be any token; but what
// atoms happen to spell in an interpolation may be valid in a later version.
static bool is_portable(const Pieces *program, bool is_valid) {
    for (size_t at = 0; at < program->count; at++) {
        if ((is_valid || program->items[at].depth > 0) && !is_portable_token(program, at)) {
            return false;
        }
        if (is_valid && program->items[at].partner > at && pieces_is_code(program, at, "( [ {") &&
            !is_closed_plainly(program, at)) {
            return false;
        }
    }
    return is_laid_out_plainly(program, is_valid);
}

static const char *const CARRIERS[] = {
    "print(`text`)\n",
    "s = `text`\nprint(s)\n",
    "print(`bytes` == `~bytes`)\n",
    "s = `bytes`\nprint(s[0])\n",
    NULL,
};

const Pack TYA_PACK = {
    .language = "tya",
    .families = TYA_FAMILIES,
    .clauses = CLAUSES,
    .comment = "#",
    .keywords = "match case _ if elseif else for in of while return break continue not try catch "
                "raise import class module -> ??",
    .constants = "nil true false",
    .operators = "+ == , - * / % != < <= > >= and or",
    .printer = "print",
    .carriers = CARRIERS,
    .spoiler = "print(never_assigned)\n",
    .is_portable = is_portable,
    .add_code_clauses = add_code_clauses,
    .join = tya_join,
};
