// How much of the C stack a call may use: what the host allows, and no more than its thread has.
#ifndef TYAREF_CORE_STACK_H
#define TYAREF_CORE_STACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uintptr_t base; // where the call began
    size_t allowed;
    bool is_measured; // until then, `allowed` is only what any thread has
} Stack;

// The limit to give a host that sets none.
size_t tr_default_stack_limit(void);

void tr_stack_start(Stack *stack, size_t limit);
bool tr_stack_has_room(Stack *stack, size_t limit);

#endif
