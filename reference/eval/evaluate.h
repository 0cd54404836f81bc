// The tree-walking evaluator. False means that the machine is unwinding.
#ifndef TYAREF_EVAL_EVALUATE_H
#define TYAREF_EVAL_EVALUATE_H

#include "eval/machine.h"

// execute.c
bool tr_run(Session *session, const Node *program);

// Where to come back to when a block ends.
typedef struct {
    Scope *scope;
    size_t held_count;
} Frame;

static inline Frame tr_frame(const Machine *machine) {
    return (Frame){machine->scope, machine->held.count};
}

// Goes back to the frame, and returns `ok`.
static inline bool tr_leave(Machine *machine, Frame frame, bool ok) {
    machine->scope = frame.scope;
    machine->held.count = frame.held_count;
    return ok;
}

// Gives the block a fresh scope, until the caller leaves its frame.
bool tr_enter(Machine *machine, const Node *block);
// Runs an entered block. `last` is its last statement's value, or nil; it is not held.
bool tr_execute_statements(Machine *machine, const Node *block, Value *last);
// The same in a frame of its own, with up to two `names` that the block's head binds to `values`.
bool tr_execute_block(Machine *machine, const Node *block, const Node *names, const Value *values,
                      Value *last);
// Runs any statement but an expression. Its value is not held.
bool tr_execute(Machine *machine, const Node *node, Value *out);
// Evaluates a condition. None at all holds.
bool tr_test(Machine *machine, const Node *condition, bool *holds);
// Where the variable that a name refers to is stored.
Value *tr_variable(const Machine *machine, const Node *name);

// evaluate.c. On success exactly one more value is held: the result.
bool tr_evaluate(Machine *machine, const Node *node, Value *out);
// The same for a statement, whose value may go unused.
bool tr_evaluate_statement(Machine *machine, const Node *node, Value *out);
// The same for a chain, as far as the item before `stop`.
bool tr_evaluate_chain(Machine *machine, const Node *chain, const Node *stop, Value *out);
// Calls with the values held from `first` on as arguments. The result is not held.
bool tr_call(Machine *machine, Value callee, size_t first, Value *out);

// assign.c
bool tr_execute_assignment(Machine *machine, const Node *node);

// loop.c
bool tr_execute_loop(Machine *machine, const Node *node, Value *out);

// match.c
bool tr_execute_match(Machine *machine, const Node *match, Value *out);
// Stores the parts of the value in the pattern's names, as far as it fits.
bool tr_match_pattern(Machine *machine, const Node *pattern, Value value, bool *fits);

#endif
