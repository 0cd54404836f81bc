// The rules in which the specifications differ. The rest of the model asks these, and never which
// specification it is reading.
#ifndef MODEL_VERSIONS_H
#define MODEL_VERSIONS_H

#include "text.h"

// What the body of a literal means.
typedef enum {
    // Text with escapes and interpolations.
    MODEL_BODY_TEMPLATE,
    // Text with escapes, in which a brace is text too.
    MODEL_BODY_ESCAPED,
    MODEL_BODY_RAW,
    MODEL_BODY_BYTES,
    MODEL_BODY_COUNT,
} ModelBody;

// What stands around the body.
typedef enum {
    MODEL_FENCE_QUOTE,
    MODEL_FENCE_TRIPLE,
    MODEL_FENCE_HEREDOC,
    MODEL_FENCE_COUNT,
} ModelFence;

typedef struct ModelLiteral ModelLiteral;

typedef struct {
    bool exist;
    bool names_bind;
    bool wildcard_comes_last;
    // `match` has a value, and so an expression may stand as a statement to give it one.
    bool match_has_value;
    bool forbid_duplicate_keys;
    bool forbid_destructuring;
    bool allow_trailing_commas;
    bool calls_need_parentheses;
    // `a.pop()` in place of `pop(a)`.
    bool pop_is_method;
} ModelProgramRules;

typedef struct {
    bool forbid_tabs;
    // Steps 2 and 4 of "Which error is reported"; literal.h lists the choices.
    bool (*open)(ModelLiteral *literal);
    bool (*normalize)(ModelLiteral *literal, ModelBuffer *normalized);
    bool has_form[MODEL_BODY_COUNT][MODEL_FENCE_COUNT];
    // The characters that may follow a backslash. `x`, `u` and `&` start longer escapes.
    const char *escapes[MODEL_BODY_COUNT];
    // A literal with one quote, and an interpolation, may run over several lines.
    bool quotes_span_lines;
    // A `"""` inside an interpolation does not close the literal around it.
    bool triples_nest;
    // `{{` and `}}` are one brace each.
    bool doubled_braces;
    // Inside an interpolation, `r` and `b` are prefixes and `\"` opens a string.
    bool nested_prefixes;
    // Inside an interpolation, `'` opens a string.
    bool nested_single_quotes;
    ModelProgramRules programs;
} ModelRules;

// Returns false if no specification has that name.
bool model_find_rules(const char *spec, ModelRules *rules);

#endif
