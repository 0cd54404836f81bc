// What grow.c, which fills the holes of rules, shares with grow_literal.c.
#ifndef TYACONF_PACK_GROWTH_H
#define TYACONF_PACK_GROWTH_H

#include "pack/grow.h"

// One call of `grow`.
typedef struct {
    Grower grower;
    uint64_t family_seed; // decides which families are on
    unsigned family_percent;
    bool needs_defect;
    bool has_failed;
    size_t names;
    size_t index; // of `many`
    Strings definitions;

    // These hold for the rule that is being filled, and are put back after it.
    size_t depth;  // of rules in rules
    size_t indent; // of its lines, in code
    bool in_literal;
    Span margin; // of that literal
} Growth;

typedef enum {
    WANTED_ANY,
    WANTED_TEXT,
    WANTED_PLAIN,
    WANTED_BYTES
} WantedLiteral;

void growth_add_role(Growth *growth, Buffer *out, const char *role);
void growth_add_literal(Growth *growth, Buffer *out, WantedLiteral wanted);
// A random form or escape; with `is_borrowed`, of any specification.
const TyarefForm *growth_pick_form(const Growth *growth, bool is_borrowed);
const TyarefEscape *growth_pick_escape(const Growth *growth, bool is_borrowed);

#endif
