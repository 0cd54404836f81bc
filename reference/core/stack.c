#define _GNU_SOURCE

#include "core/stack.h"

// Before 2.32, glibc keeps pthread_getattr_np in another library.
#if defined(__linux__) && (!defined(__GLIBC__) || __GLIBC__ * 100 + __GLIBC_MINOR__ >= 232)
#define CAN_MEASURE 1
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>
#else
#define CAN_MEASURE 0
#endif

enum {
    // Half of the smallest stack that a system gives a thread, which is musl's.
    ANY_THREAD_HAS = 64 * 1024,
    // Few calls go deeper than this, so few pay for measuring.
    UNMEASURED = 16 * 1024,
    // For the frames between two checks, the C library's, and the host's handlers.
    MARGIN = 32 * 1024,
    // Half of the usual stack of a main thread, which has no fixed size to measure.
    MAIN_THREAD_HAS = 4 * 1024 * 1024
};

static uintptr_t position(void) {
#ifdef __GNUC__
    // A local's address may be on the heap under AddressSanitizer.
    return (uintptr_t)__builtin_frame_address(0);
#else
    const volatile char marker = 0;
    return (uintptr_t)&marker;
#endif
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

// What the thread's stack has left past `base`; SIZE_MAX if that is not known.
static size_t room_from(uintptr_t base, bool grows_down) {
    size_t room = SIZE_MAX;
#if CAN_MEASURE
    pthread_attr_t attributes;
    if (syscall(SYS_gettid) == getpid() || pthread_getattr_np(pthread_self(), &attributes) != 0) {
        return room;
    }
    void *lowest = NULL;
    size_t size = 0;
    // A coroutine runs outside its thread's stack.
    if (pthread_attr_getstack(&attributes, &lowest, &size) == 0 &&
        base - (uintptr_t)lowest < size) {
        room = grows_down ? base - (uintptr_t)lowest : (uintptr_t)lowest + size - base;
    }
    pthread_attr_destroy(&attributes);
#else
    (void)base;
    (void)grows_down;
#endif
    return room;
}

size_t tr_default_stack_limit(void) {
    return CAN_MEASURE ? MAIN_THREAD_HAS : ANY_THREAD_HAS;
}

void tr_stack_start(Stack *stack, size_t limit) {
    *stack = (Stack){.base = position(), .allowed = smaller(limit, UNMEASURED)};
}

bool tr_stack_has_room(Stack *stack, size_t limit) {
    const uintptr_t here = position();
    const size_t used = here < stack->base ? stack->base - here : here - stack->base;
    if (used > stack->allowed && !stack->is_measured) {
        const size_t room = room_from(stack->base, here < stack->base);
        stack->allowed = smaller(limit, room - smaller(room, MARGIN));
        stack->is_measured = true;
    }
    return used <= stack->allowed;
}
