// The state of a running program: its heap, its budget, and why it is unwinding.
#ifndef TYAREF_EVAL_MACHINE_H
#define TYAREF_EVAL_MACHINE_H

#include "eval/value.h"

// Why a function of the evaluator returned false.
typedef enum {
    UNWIND_STOP, // an error has been recorded, or the program called `exit`
    UNWIND_BREAK,
    UNWIND_CONTINUE,
    UNWIND_RETURN,
    UNWIND_RAISE
} Unwind;

typedef struct {
    Session *session;
    Scope *scope;
    Span here; // the source that an error would point at
    uint64_t steps_left;
    uint32_t call_depth;

    Unwind unwind; // UNWIND_STOP except on the way to a handler
    Value carried; // what is being returned or raised

    Object *objects;
    Vector held; // Value: the roots. Garbage is collected only when an expression starts.
    size_t collect_above;
} Machine;

// Record a run-time error, which no `catch` sees. Yields false.
#define tr_runtime_error(machine, ...)                                                             \
    tr_fail((machine)->session, TYAREF_ERROR_RUNTIME, (machine)->here, __VA_ARGS__)

static inline bool tr_is_strict(const Machine *machine) {
    return tr_has(machine->session, TYAREF_FEATURE_STRICT_SEMANTICS);
}

// Ends the run with no verdict, as tr_set_beyond_scope. Returns false.
static inline bool tr_stop_beyond_scope(Machine *machine, const char *what) {
    tr_set_beyond_scope(machine->session, machine->here, what);
    return false;
}

// Starts to unwind, and returns false.
static inline bool tr_unwind(Machine *machine, Unwind why, Value carried) {
    machine->unwind = why;
    machine->carried = carried;
    return false;
}

// Ends the unwinding if it is of that kind.
static inline bool tr_handle(Machine *machine, Unwind why) {
    const bool is_handled = machine->unwind == why;
    machine->unwind = is_handled ? UNWIND_STOP : machine->unwind;
    return is_handled;
}

// Raises an error value, which `catch` can take; in the strict version it is a run-time error.
// Returns false.
bool tr_raise(Machine *machine, const char *message);

bool tr_spend(Machine *machine, uint64_t steps);

static inline bool tr_spend_on_text(Machine *machine, size_t length) {
    return tr_spend(machine, 1 + length / 64);
}

// Keeps a value alive until `held.count` is cut back.
static inline bool tr_hold(Machine *machine, Value value) {
    Value *slot = tr_push(machine->session, &machine->held, sizeof *slot);
    if (slot != NULL) {
        *slot = value;
    }
    return slot != NULL;
}

// heap.c. What these make is not held, except a scope.
bool tr_new_object(Machine *machine, ValueKind kind, size_t size, Value *out);
// `text.bytes` may be NULL, for the caller to fill.
bool tr_new_text(Machine *machine, ValueKind kind, Slice text, Value *out);
bool tr_new_array(Machine *machine, Value *out);
bool tr_array_push(Machine *machine, Value array, Value element);
bool tr_collect_garbage(Machine *machine);
void tr_free_heap(Machine *machine);

#endif
