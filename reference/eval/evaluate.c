// Expressions.
#include "eval/evaluate.h"

#include "eval/builtins.h"
#include "eval/checker.h"
#include "eval/dict.h"
#include "eval/format.h"
#include "eval/operations.h"

#include <inttypes.h>
#include <string.h>

static bool hold_each(Machine *machine, const Node *list) {
    for (Value value; list != NULL; list = list->next) {
        if (!tr_evaluate(machine, list, &value)) {
            return false;
        }
    }
    return true;
}

static bool evaluate_array(Machine *machine, const Node *node, Value *out) {
    if (!tr_new_array(machine, out) || !tr_hold(machine, *out)) {
        return false;
    }
    for (const Node *item = node->items; item != NULL; item = item->next) {
        Value element;
        if (!tr_evaluate(machine, item, &element) || !tr_array_push(machine, *out, element)) {
            return false;
        }
    }
    return true;
}

static bool evaluate_dict(Machine *machine, const Node *node, Value *out) {
    if (!tr_new_dict(machine, out) || !tr_hold(machine, *out)) {
        return false;
    }
    for (const Node *entry = node->items; entry != NULL; entry = entry->next) {
        Value key;
        Value value;
        if (!tr_evaluate(machine, entry->key, &key) ||
            !tr_evaluate(machine, entry->value, &value) ||
            !tr_dict_set(machine, out->dict, key, value)) {
            return false;
        }
    }
    return true;
}

static bool evaluate_template(Machine *machine, const Node *node, Value *out) {
    Vector text = {0};
    bool ok = true;
    for (const Node *part = node->items; ok && part != NULL; part = part->next) {
        Value value;
        ok = tr_evaluate(machine, part, &value) && tr_format(machine, value, &text);
    }
    return tr_finish_string(machine, ok, &text, out);
}

// `try` takes `value, err`: it yields the value, or returns `nil, err` from the function.
static bool propagate_error(Machine *machine, Value pair, Value *out) {
    if (pair.kind != VALUE_ARRAY || tr_length(pair) != 2) {
        return tr_runtime_error(machine, "try expects two values: a result and an error");
    }
    const Value error = tr_elements(pair)[1];
    if (!tr_is_truthy(error)) {
        *out = tr_elements(pair)[0];
        return true;
    }
    return tr_new_array(machine, out) && tr_array_push(machine, *out, tr_nil()) &&
           tr_array_push(machine, *out, error) && tr_unwind(machine, UNWIND_RETURN, *out);
}

static bool evaluate_unary(Machine *machine, const Node *node, Value *out) {
    Value operand;
    if (!tr_evaluate(machine, node->value, &operand)) {
        return false;
    }
    machine->here = node->span;
    if (node->operation == TOKEN_NOT) {
        *out = tr_bool(!tr_is_truthy(operand));
        return true;
    }
    return node->operation == TOKEN_TRY ? propagate_error(machine, operand, out)
                                        : tr_negate(machine, node->operation, operand, out);
}

// Before the strict version, a missing argument is nil and an extra one is ignored.
static bool call_function(Machine *machine, const Function *function, size_t first, Value *out) {
    const Frame frame = tr_frame(machine);
    if (tr_is_strict(machine) &&
        frame.held_count - first != tr_list_length(function->node->items)) {
        return tr_runtime_error(machine,
                                "wrong number of arguments: the function takes %zu, not %zu",
                                tr_list_length(function->node->items), frame.held_count - first);
    }
    machine->scope = function->scope;
    if (!tr_enter(machine, function->node->body)) {
        return tr_leave(machine, frame, false);
    }
    const Node *name = function->node->items;
    for (size_t i = first; name != NULL && i < frame.held_count; i++, name = name->next) {
        *tr_variable(machine, name) = ((const Value *)machine->held.items)[i];
    }
    bool ok = tr_execute_statements(machine, function->node->body, out);
    if (!ok && tr_handle(machine, UNWIND_RETURN)) {
        *out = machine->carried;
        ok = true;
    }
    return tr_leave(machine, frame, ok);
}

bool tr_call(Machine *machine, Value callee, size_t first, Value *out) {
    const uint32_t limit = machine->session->config->limits.call_depth;
    if (callee.kind != VALUE_FUNCTION && callee.kind != VALUE_BUILTIN) {
        return tr_runtime_error(machine, "cannot call %s", tr_kind_name(callee.kind));
    }
    if (!tr_has_stack(machine->session, machine->here)) {
        return false;
    }
    if (callee.kind == VALUE_BUILTIN) {
        return tr_call_builtin(machine, callee.builtin, first, out);
    }
    if (machine->call_depth == limit) {
        return tr_fail(machine->session, TYAREF_ERROR_DEPTH_LIMIT, machine->here,
                       "calls nest deeper than the call depth limit of %" PRIu32, limit);
    }
    machine->call_depth++;
    const bool ok = call_function(machine, callee.function, first, out);
    machine->call_depth--;
    return ok;
}

// `and`, `or` and `??` evaluate their right side only if the left does not decide.
static bool apply_lazily(Machine *machine, const Node *step, Value left, Value *out) {
    const bool is_logical = step->operation != TOKEN_COALESCE;
    const bool decides =
        is_logical ? tr_is_truthy(left) == (step->operation == TOKEN_OR) : left.kind != VALUE_NIL;
    *out = left;
    if (!decides && !tr_evaluate(machine, step->value, out)) {
        return false;
    }
    *out = is_logical && tr_is_strict(machine) ? tr_bool(tr_is_truthy(*out)) : *out;
    return true;
}

// `left` is the last value held.
static bool apply_step(Machine *machine, const Node *step, Value left, Value *out) {
    if (step->kind == NODE_CALL || step->kind == NODE_METHOD) {
        const size_t first = machine->held.count;
        if (!hold_each(machine, step->items)) {
            return false;
        }
        machine->here = step->span;
        return step->kind == NODE_CALL
                   ? tr_call(machine, left, first, out)
                   : tr_call_method(machine, step->variable.symbol, first - 1, out);
    }
    if (step->kind == NODE_BINARY && step->operation <= TOKEN_AND) {
        return apply_lazily(machine, step, left, out);
    }
    Value right;
    if (!tr_evaluate(machine, step->value, &right)) {
        return false;
    }
    machine->here = step->span;
    if (step->kind == NODE_INDEX) {
        return tr_get_index(machine, left, right, out);
    }
    return step->operation <= TOKEN_GREATER_EQUAL
               ? tr_compare(machine, step->operation, left, right, out)
               : tr_calculate(machine, step->operation, left, right, out);
}

bool tr_evaluate_chain(Machine *machine, const Node *chain, const Node *stop, Value *out) {
    const size_t held_count = machine->held.count;
    if (!tr_evaluate(machine, chain->value, out)) {
        return false;
    }
    for (const Node *step = chain->items; step != stop; step = step->next) {
        if (!apply_step(machine, step, *out, out)) {
            return false;
        }
        machine->held.count = held_count;
        if (!tr_hold(machine, *out)) {
            return false;
        }
    }
    return true;
}

// In the strict version a function sees the variables of outer functions as they are when it is
// made.
static bool take_snapshot(Machine *machine, Function *function) {
    for (Scope **link = &function->scope; *link != NULL && (*link)->block->scope.is_in_function;
         link = &(*link)->outer) {
        const Scope *original = *link;
        Value copy;
        if (!tr_new_object(machine, VALUE_SCOPE, original->object.size, &copy)) {
            return false;
        }
        copy.scope->outer = original->outer;
        copy.scope->block = original->block;
        memcpy(copy.scope->slots, original->slots,
               original->block->scope.slot_count * sizeof(Value));
        *link = copy.scope;
    }
    return true;
}

static bool make_function(Machine *machine, const Node *node, Value *out) {
    if (!tr_new_object(machine, VALUE_FUNCTION, sizeof(Function), out)) {
        return false;
    }
    out->function->node = node;
    out->function->scope = machine->scope;
    return !tr_is_strict(machine) || take_snapshot(machine, out->function);
}

static Value simple_value(const Machine *machine, const Node *node) {
    switch (node->kind) {
    case NODE_TRUE:
    case NODE_FALSE:
        return tr_bool(node->kind == NODE_TRUE);
    case NODE_INT:
        return tr_int(node->integer);
    case NODE_FLOAT:
        return tr_float(node->real);
    case NODE_NAME:
        return node->variable.binding->builtin != NULL
                   ? (Value){.kind = VALUE_BUILTIN, .builtin = node->variable.binding->builtin}
                   : *tr_variable(machine, node);
    default:
        return tr_nil();
    }
}

static bool compute(Machine *machine, const Node *node, Value *out) {
    switch (node->kind) {
    case NODE_STRING:
        return tr_new_text(machine, VALUE_STRING, node->text, out);
    case NODE_BYTES:
        return tr_new_text(machine, VALUE_BYTES, node->text, out);
    case NODE_ARRAY:
        return evaluate_array(machine, node, out);
    case NODE_DICT:
        return evaluate_dict(machine, node, out);
    case NODE_TEMPLATE:
        return evaluate_template(machine, node, out);
    case NODE_UNARY:
        return evaluate_unary(machine, node, out);
    case NODE_FUNCTION:
        return make_function(machine, node, out);
    case NODE_CHAIN:
        return tr_evaluate_chain(machine, node, NULL, out);
    default:
        if (tr_is_statement(node)) {
            return tr_execute(machine, node, out);
        }
        *out = simple_value(machine, node);
        return true;
    }
}

bool tr_evaluate_statement(Machine *machine, const Node *node, Value *out) {
    const size_t held_count = machine->held.count;
    machine->here = node->span;
    if (!tr_spend(machine, 1) || !tr_has_stack(machine->session, node->span) ||
        (machine->session->memory_used > machine->collect_above && !tr_collect_garbage(machine)) ||
        !compute(machine, node, out)) {
        return false;
    }
    machine->held.count = held_count;
    return tr_hold(machine, *out);
}

bool tr_evaluate(Machine *machine, const Node *node, Value *out) {
    if (!tr_evaluate_statement(machine, node, out)) {
        return false;
    }
    if (out->kind == VALUE_NIL) {
        if (out->nil.is_unspecified) {
            tr_rests_on(machine->session, TYAREF_RULING_Y17);
        }
        *out = tr_nil();
    }
    return true;
}
