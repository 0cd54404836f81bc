#include "eval/evaluate.h"
#include "eval/format.h"
#include "eval/operations.h"

// Evaluates and holds the collection and the index that a chain names.
static bool find_element(Machine *machine, const Node *chain, Value *collection, Value *index) {
    const Node *last = chain->items;
    while (last->next != NULL) {
        last = last->next;
    }
    if (!tr_evaluate_chain(machine, chain, last, collection) ||
        !tr_evaluate(machine, last->value, index)) {
        return false;
    }
    machine->here = last->span;
    return true;
}

// To the strict version, ints and floats are one kind, and so are builtins and functions.
static ValueKind visible_kind(Value value) {
    switch (value.kind) {
    case VALUE_NIL:
        return value.nil.former_kind;
    case VALUE_FLOAT:
        return VALUE_INT;
    case VALUE_BUILTIN:
        return VALUE_FUNCTION;
    default:
        return value.kind;
    }
}

// A change of kind is invalid there, but the text does not say whether that is found before the
// run.
static bool assign_strictly(Machine *machine, const Node *name, Value value) {
    Value *variable = tr_variable(machine, name);
    const ValueKind kind = visible_kind(*variable);
    if (value.kind == VALUE_NIL) {
        value.nil.former_kind = kind;
    } else if (kind != VALUE_NIL && kind != visible_kind(value)) {
        machine->here = name->span;
        return tr_stop_beyond_scope(machine, "a variable that changes its kind of value is");
    }
    *variable = value;
    return true;
}

static bool assign(Machine *machine, const Node *target, Value value) {
    if (target->kind == NODE_CHAIN) {
        Value collection;
        Value index;
        return find_element(machine, target, &collection, &index) &&
               tr_set_index(machine, collection, index, value);
    }
    if (tr_is_strict(machine)) {
        return assign_strictly(machine, target, value);
    }
    bool fits = false;
    if (!tr_match_pattern(machine, target, value, &fits)) {
        return false;
    }
    machine->here = target->span;
    return fits || tr_fail_with_value(machine, "the destructuring pattern does not fit", value);
}

static bool assign_if_nil(Machine *machine, const Node *node) {
    const Node *target = node->items;
    Value value;
    if (target->kind == NODE_NAME) {
        return tr_variable(machine, target)->kind != VALUE_NIL ||
               (tr_evaluate(machine, node->value, &value) && assign(machine, target, value));
    }
    Value collection;
    Value index;
    if (!find_element(machine, target, &collection, &index) ||
        !tr_get_index(machine, collection, index, &value)) {
        return false;
    }
    return value.kind != VALUE_NIL || (tr_evaluate(machine, node->value, &value) &&
                                       tr_set_index(machine, collection, index, value));
}

static bool assign_each(Machine *machine, const Node *node, Value values) {
    const size_t count = tr_list_length(node->items);
    const size_t given = values.kind == VALUE_ARRAY ? tr_length(values) : 1;
    if (given != count) {
        machine->here = node->span;
        return tr_runtime_error(machine, "%zu targets are assigned %zu value%s", count, given,
                                given == 1 ? "" : "s");
    }
    // Take the values first, since a target may change the array that holds them.
    size_t at = machine->held.count;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = tr_hold(machine, tr_elements(values)[i]);
    }
    for (const Node *target = node->items; ok && target != NULL; target = target->next) {
        ok = assign(machine, target, ((const Value *)machine->held.items)[at++]);
    }
    return ok;
}

bool tr_execute_assignment(Machine *machine, const Node *node) {
    if (node->operation == TOKEN_COALESCE_ASSIGN) {
        return assign_if_nil(machine, node);
    }
    Value value;
    return tr_evaluate(machine, node->value, &value) &&
           (node->items->next == NULL ? assign(machine, node->items, value)
                                      : assign_each(machine, node, value));
}
