#include "system/parallel.h"

#include "base/memory.h"

#include <errno.h>
#include <stdlib.h>

// The usual limit of a main thread on Linux. Other threads get only 128 KiB by default on musl,
// and 512 KiB on macOS.
static const size_t STACK_SIZE = (size_t)8 * 1024 * 1024;

bool thread_start(pthread_t *thread, void *(*work)(void *context), void *context) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    int cause = pthread_create(thread, &attributes, work, context);
    pthread_attr_destroy(&attributes);
    errno = cause;
    return cause == 0;
}

void parallel_run(size_t jobs, void *(*work)(void *context), void *context) {
    pthread_t *threads = memory_zeroed(jobs, sizeof *threads);
    size_t started = 0;
    while (started + 1 < jobs && thread_start(&threads[started], work, context)) {
        started++;
    }
    work(context);
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
    }
    free(threads);
}
