// Starting threads, and running one function on several.
#ifndef TYACONF_SYSTEM_PARALLEL_H
#define TYACONF_SYSTEM_PARALLEL_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

// Starts a thread with a stack as large as a main thread's. On failure, errno says why.
bool thread_start(pthread_t *thread, void *(*work)(void *context), void *context);

// Calls `work` on up to `jobs` threads, this one included, and returns when all have returned.
// Fewer threads may start, so each call should take tasks from the context until none is left.
void parallel_run(size_t jobs, void *(*work)(void *context), void *context);

#endif
