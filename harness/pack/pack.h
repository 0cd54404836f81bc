// A pack is what the search knows about one language: rules that make inputs, and the clause that
// each part of an input is about. Forms and escapes are not here; they come from the descriptor of
// the specification. To add a language, write a Pack and list it in grammar.c.
#ifndef TYACONF_PACK_PACK_H
#define TYACONF_PACK_PACK_H

#include "base/strings.h"
#include "pack/pieces.h"

// ---- Rules ----
//
// A rule is a text with holes in backticks. A hole names a role, and is filled by a random rule of
// that role, or it is one of these:
//
//   `literal`            a literal; `text` is never bytes, `plain` has no interpolation either,
//                        and `bytes` is always bytes
//   `name`               a name that the input has not used
//   `escape`             an escape of the specification; `borrowed` is one of any specification
//   `special`            one of the specification's special characters
//   `delimiter`          the opener or closer of one of its forms
//   `margin`             the indentation of the literal that is growing; `short` lacks one space
//   `char 20-7e`         a character from that range, which is in hex
//   `number %02x 0-ff`   a number from that range, in that format
//   `many ROLE 9000`     one rule of the role, repeated up to about so often; `index` counts them
//   `needs x = 7`        nothing, but a whole program gets that line at its top
//
// Holes that are spelt alike in one rule get the same text, so `text` and `text2` are two
// literals. `~pair` is the twin of `pair`: for a literal, its value in the plainest spelling; for
// a rule, what follows TWIN in it, or else the rule again with the twins of its holes.
//
// The search starts from the roles "input" (one literal), "program" and "cheap-program" (one that
// costs a compiler little). A literal's text is a row of "atom"s, or of "delicate" ones; a "blank"
// may stand beside its delimiters.
#define TWIN "`|`"

// Rules that one fault tends to break together. Each input draws on only some of the families.
typedef struct {
    const char *role;
    unsigned weight; // how often it is chosen, against the other families of its role
    bool is_defect;  // it makes an input invalid, so only a near miss has one
    const char *const *rules;
    const char *since; // the specification that first has it, if the reference does not tell
} Family;

#define RULES(...) .rules = ((const char *const[]){__VA_ARGS__, NULL})

// The rules that suit every language. This list and a pack's end with a family that has no role.
extern const Family COMMON_FAMILIES[];

// ---- Clauses ----

// What a part of a literal is about, the most specific first.
typedef enum {
    ASPECT_NESTED_LITERAL,
    ASPECT_NESTED_BRACES,
    ASPECT_EXPRESSION, // an interpolation of more than one token
    ASPECT_CONVERSION, // an interpolated keyword, such as nil
    ASPECT_ENCODING,
    ASPECT_TAB,
    ASPECT_ESCAPED_QUOTE,
    ASPECT_ESCAPED_BRACE,
    ASPECT_ESCAPE,
    ASPECT_BRACE,
    ASPECT_INTERPOLATION,
    ASPECT_QUOTE,
    ASPECT_TEXT, // punctuation, and characters beyond ASCII
    ASPECT_TAG,
    ASPECT_CODE,      // stands for the clauses that the pack's `add_code_clauses` gives
    ASPECT_NEIGHBOUR, // a comment or another literal after the closer, on its line
    ASPECT_OPENING_TEXT,
    ASPECT_CLOSING_TEXT,
    ASPECT_EMPTY_LINE,
    ASPECT_TRAILING_SPACE,
    ASPECT_INDENTATION,
    ASPECT_LINES,
    ASPECT_FORM, // nothing but the form itself
    ASPECT_COUNT
} Aspect;

// The first row that suits an aspect and a form gives the clause. With no such row, an escape or a
// form has the clause of its descriptor.
typedef struct {
    Aspect aspect;
    const char *forms; // a glob on the name of the form
    const char *clause;
} AspectClause;

// ---- The pack ----

struct Pack {
    const char *language;
    const Family *families;
    const AspectClause *clauses; // ends with a row that has no clause
    bool indents_opener;         // a literal of several lines starts at its own margin

    // The rest is for a language that has programs.
    const char *comment; // what starts one
    // Lists of words, with spaces between them. Any other word is a name.
    const char *keywords;
    const char *constants; // the keywords that are values
    const char *operators; // the simplest first
    const char *printer;   // the function that shows a value
    // The plainest programs that show a literal, as rules with the hole `text` or `bytes`.
    const char *const *carriers;
    // A statement that a compiler rejects only after it has read all that comes before.
    const char *spoiler;

    // Whether only a literal or another subject of the clauses can make two implementations
    // disagree on a program, and not the rest of the language.
    bool (*is_portable)(const Pieces *program, bool is_valid);
    // Adds the clauses that the code round the literals is about, the most specific first.
    void (*add_code_clauses)(Strings *out, const Pieces *program, bool is_valid);
    // Writes valid programs as one, which prints the line `frame` after the output of each.
    // `ends` receives the offset at which each ends. With `is_compact` it may use a layout that is
    // quicker to compile, but that not every implementation takes.
    void (*join)(Buffer *out, const Pieces *const *programs, size_t count, const char *frame,
                 bool is_compact, size_t *ends);
};

extern const Pack TYA_PACK, DADA_PACK, NUTMEG_PACK;

#endif
