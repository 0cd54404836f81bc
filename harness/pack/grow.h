// Random texts from the rules of a grammar.
#ifndef TYACONF_PACK_GROW_H
#define TYACONF_PACK_GROW_H

#include "base/random.h"
#include "pack/grammar.h"

typedef struct {
    const Grammar *grammar;
    Random *random;
    uint64_t open_rulings; // the only ones that a literal may rest on
    bool is_near_miss;     // the text gets one defect
} Grower;

// Adds a text for a rule, such as "`program`", "`input`" or "`atom`". Each literal is valid by
// itself, but for the defect; whether the whole is, only the reference can tell. False if the
// choices led nowhere, and another call may do better.
bool grow(Buffer *out, const Grower *grower, const char *rule);
// Adds a rule whose holes all stand for the given literal or its twin.
void grow_around(Buffer *out, const Grammar *grammar, const char *rule, Span literal);
// Fails if the rule has a hole that cannot be filled.
bool grow_check_rule(const Grammar *grammar, const char *rule, Error *error);

#endif
