// Scopes, blocks, and the statements that branch or jump.
#include "eval/checker.h"
#include "eval/evaluate.h"
#include "eval/format.h"

bool tr_enter(Machine *machine, const Node *block) {
    if (block->scope.slot_count == 0) {
        return true;
    }
    Value made;
    if (!tr_new_object(machine, VALUE_SCOPE,
                       sizeof(Scope) + block->scope.slot_count * sizeof(Value), &made)) {
        return false;
    }
    made.scope->outer = machine->scope;
    made.scope->block = block;
    machine->scope = made.scope;
    return tr_hold(machine, made);
}

Value *tr_variable(const Machine *machine, const Node *name) {
    const Binding *binding = name->variable.binding;
    Scope *scope = machine->scope;
    while (scope->block != binding->block) {
        scope = scope->outer;
    }
    return &scope->slots[binding->slot];
}

bool tr_execute_block(Machine *machine, const Node *block, const Node *names, const Value *values,
                      Value *last) {
    const Frame frame = tr_frame(machine);
    if (!tr_enter(machine, block)) {
        return tr_leave(machine, frame, false);
    }
    for (; names != NULL; names = names->next) {
        *tr_variable(machine, names) = *values++;
    }
    return tr_leave(machine, frame, tr_execute_statements(machine, block, last));
}

bool tr_test(Machine *machine, const Node *condition, bool *holds) {
    const Frame frame = tr_frame(machine);
    Value value = tr_bool(true);
    const bool ok = condition == NULL || tr_evaluate(machine, condition, &value);
    *holds = ok && tr_is_truthy(value);
    return tr_leave(machine, frame, ok);
}

static bool execute_plain_block(Machine *machine, const Node *block, Value *last) {
    return tr_execute_block(machine, block, NULL, NULL, last);
}

static bool execute_if(Machine *machine, const Node *node, Value *out) {
    for (const Node *branch = node->items; branch != NULL; branch = branch->next) {
        bool holds = false;
        if (!tr_test(machine, branch->value, &holds)) {
            return false;
        }
        if (holds) {
            return execute_plain_block(machine, branch->body, out);
        }
    }
    return true;
}

// Control that leaves the block replaces whatever was on its way out.
static bool execute_finally(Machine *machine, const Node *block, bool ok) {
    const Unwind pending = machine->unwind;
    const Value carried = ok ? tr_nil() : machine->carried;
    const Span here = machine->here;
    Value unused;
    machine->unwind = UNWIND_STOP;
    if (!tr_hold(machine, carried) || !execute_plain_block(machine, block, &unused)) {
        return false;
    }
    machine->here = here;
    return ok || tr_unwind(machine, pending, carried);
}

static bool execute_try(Machine *machine, const Node *node) {
    const Node *handler = node->items;
    Value unused;
    const bool ok = execute_plain_block(machine, node->body, &unused) ||
                    (handler != NULL && tr_handle(machine, UNWIND_RAISE) &&
                     tr_execute_block(machine, handler->body, handler->value,
                                      (Value[]){machine->carried, tr_nil()}, &unused));
    if (ok || machine->unwind != UNWIND_STOP) {
        return node->value != NULL ? execute_finally(machine, node->value->body, ok) : ok;
    }
    // The strict version leaves unsaid which run-time errors are raised, and so can be caught.
    return tr_is_strict(machine) && machine->session->result->status == TYAREF_FAILED &&
           tr_stop_beyond_scope(machine, "a run-time error inside try is");
}

static bool execute_jump(Machine *machine, const Node *node, Unwind why) {
    Value value = tr_nil();
    if (node->value != NULL && !tr_evaluate(machine, node->value, &value)) {
        return false;
    }
    machine->here = node->span;
    if (why == UNWIND_RAISE && value.kind != VALUE_ERROR && tr_is_strict(machine)) {
        return tr_runtime_error(machine, "raise needs an error, not %s", tr_kind_name(value.kind));
    }
    return tr_unwind(machine, why, value);
}

static bool execute(Machine *machine, const Node *node, Value *out) {
    switch (node->kind) {
    case NODE_ASSIGN:
        return tr_execute_assignment(machine, node);
    case NODE_IF:
        return execute_if(machine, node, out);
    case NODE_WHILE:
    case NODE_FOR:
        return tr_execute_loop(machine, node, out);
    case NODE_TRY:
        return execute_try(machine, node);
    case NODE_MATCH:
        return tr_execute_match(machine, node, out);
    case NODE_BREAK:
        return execute_jump(machine, node, UNWIND_BREAK);
    case NODE_CONTINUE:
        return execute_jump(machine, node, UNWIND_CONTINUE);
    case NODE_RETURN:
        return execute_jump(machine, node, UNWIND_RETURN);
    default:
        return execute_jump(machine, node, UNWIND_RAISE);
    }
}

bool tr_execute(Machine *machine, const Node *node, Value *out) {
    *out = tr_nil();
    const bool ok = execute(machine, node, out);
    if (!tr_has(machine->session, node->kind == NODE_MATCH ? TYAREF_FEATURE_MATCH_EXPRESSION
                                                           : TYAREF_FEATURE_BLOCK_VALUES)) {
        *out = tr_nil();
    } else if (node->kind == NODE_ASSIGN || node->kind == NODE_TRY) {
        out->nil.is_unspecified = true;
    }
    return ok;
}

bool tr_execute_statements(Machine *machine, const Node *block, Value *last) {
    const Frame frame = tr_frame(machine);
    bool ok = tr_has_stack(machine->session, block->span);
    for (const Node *node = block->items; ok && node != NULL; node = node->next) {
        ok = tr_leave(
            machine, frame,
            tr_spend(machine, 1) &&
                (tr_is_statement(node) ? tr_execute : tr_evaluate_statement)(machine, node, last));
    }
    return ok;
}

bool tr_run(Session *session, const Node *program) {
    Machine machine = {.session = session, .steps_left = session->config->limits.steps};
    Value unused;
    if (!execute_plain_block(&machine, program, &unused) && tr_handle(&machine, UNWIND_RAISE)) {
        tr_fail_with_value(&machine, "uncaught raised value", machine.carried);
    }
    if (session->result->status == TYAREF_LIMIT) {
        session->error_span = machine.here;
    }
    tr_free_heap(&machine);
    return session->result->status == TYAREF_OK;
}
