// Running a `match`.
#include "eval/dict.h"
#include "eval/evaluate.h"
#include "eval/operations.h"

static bool match_literal(Machine *machine, const Node *pattern, Value value, bool *fits) {
    Value literal;
    if (!tr_evaluate(machine, pattern, &literal) || !tr_equal(machine, literal, value, fits)) {
        return false;
    }
    if (*fits && literal.kind != value.kind) {
        // The strict version says that ints and floats are one kind.
        tr_rests_unless(machine->session, TYAREF_FEATURE_STRICT_SEMANTICS, TYAREF_RULING_M3);
    }
    return true;
}

static bool match_array(Machine *machine, const Node *pattern, Value value, bool *fits) {
    const size_t length = tr_list_length(pattern->items);
    *fits = value.kind == VALUE_ARRAY && tr_length(value) == length;
    size_t at = 0;
    for (const Node *item = pattern->items; *fits && item != NULL; item = item->next) {
        if (!tr_match_pattern(machine, item, tr_elements(value)[at++], fits)) {
            return false;
        }
    }
    return tr_spend(machine, length);
}

static bool match_dict(Machine *machine, const Node *pattern, Value value, bool *fits) {
    *fits = value.kind == VALUE_DICT;
    for (const Node *item = pattern->items; *fits && item != NULL; item = item->next) {
        Entry *entry = NULL;
        if (!tr_dict_find(machine, value.dict, item->key->text, &entry)) {
            return false;
        }
        *fits = entry != NULL;
        if (*fits && !tr_match_pattern(machine, item->value, entry->value, fits)) {
            return false;
        }
    }
    return true;
}

bool tr_match_pattern(Machine *machine, const Node *pattern, Value value, bool *fits) {
    *fits = true;
    switch (pattern->kind) {
    case NODE_WILDCARD:
        return true;
    case NODE_NAME:
        *tr_variable(machine, pattern) = value;
        return true;
    case NODE_ARRAY:
        return match_array(machine, pattern, value, fits);
    case NODE_DICT:
        return match_dict(machine, pattern, value, fits);
    default:
        return match_literal(machine, pattern, value, fits);
    }
}

// Each case binds in a scope of its own, so a case that does not fit leaves nothing behind.
bool tr_execute_match(Machine *machine, const Node *match, Value *out) {
    Value value;
    if (!tr_evaluate(machine, match->value, &value)) {
        return false;
    }
    const Frame frame = tr_frame(machine);
    for (const Node *branch = match->items; branch != NULL; branch = branch->next) {
        bool fits = false;
        const bool ok = tr_spend(machine, 1) && tr_enter(machine, branch->body) &&
                        tr_match_pattern(machine, branch->value, value, &fits) &&
                        (!fits || tr_execute_statements(machine, branch->body, out));
        if (!tr_leave(machine, frame, ok) || fits) {
            return ok;
        }
    }
    return true;
}
