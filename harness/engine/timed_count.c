// RE2 cannot be stopped inside one search, and a long pattern on a long text can take minutes. So
// the count runs on a thread of its own, with its own copy of the query, and we may walk away.
#include "engine/timed_count.h"

#include "process/interrupt.h"
#include "system/clock.h"
#include "system/file.h"
#include "system/parallel.h"

#include <stdlib.h>
#include <time.h>

// How often the waiting thread looks at the clock and for an interrupt.
static const long LOOK_NANOSECONDS = 20L * 1000 * 1000;

typedef struct {
    PatternQuery query;
    Pool pool;
    size_t count;
    bool ok;
    Error error;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    bool done;
    atomic_bool abandoned; // and so the counting thread frees all this
} Counting;

static void counting_free(Counting *counting) {
    pthread_cond_destroy(&counting->changed);
    pthread_mutex_destroy(&counting->lock);
    pool_free(&counting->pool);
    free(counting);
}

static void *count_matches(void *context) {
    Counting *counting = context;
    counting->ok =
        pattern_count(counting->query, &counting->abandoned, &counting->count, &counting->error);
    pthread_mutex_lock(&counting->lock);
    counting->done = true;
    const bool abandoned = atomic_load(&counting->abandoned);
    pthread_cond_signal(&counting->changed);
    pthread_mutex_unlock(&counting->lock);
    if (abandoned) {
        counting_free(counting);
    }
    return NULL;
}

// If this returns false, the counting has been abandoned to its thread.
static bool await(Counting *counting, double deadline) {
    const long second = 1000L * 1000 * 1000;
    pthread_mutex_lock(&counting->lock);
    while (!counting->done && !interrupt_requested() && clock_now() < deadline) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_sec += (until.tv_nsec + LOOK_NANOSECONDS) / second;
        until.tv_nsec = (until.tv_nsec + LOOK_NANOSECONDS) % second;
        pthread_cond_timedwait(&counting->changed, &counting->lock, &until);
    }
    const bool done = counting->done;
    atomic_store(&counting->abandoned, !done);
    pthread_mutex_unlock(&counting->lock);
    return done;
}

bool timed_count(PatternQuery query, double seconds, size_t *count, Error *error) {
    Counting *counting = memory_zeroed(1, sizeof *counting);
    counting->query = (PatternQuery){pool_copy(&counting->pool, span_of(query.pattern)),
                                     {pool_copy(&counting->pool, query.text), query.text.size},
                                     query.most};
    pthread_mutex_init(&counting->lock, NULL);
    pthread_cond_init(&counting->changed, NULL);
    pthread_t thread;
    if (!thread_start(&thread, count_matches, counting)) {
        error_from_errno(error, "start", "a thread");
        counting_free(counting);
        return false;
    }
    if (!await(counting, clock_now() + seconds)) {
        pthread_detach(thread);
        return FAIL(error, "time ran out while matching '%s' against %zu bytes", query.pattern,
                    query.text.size);
    }
    pthread_join(thread, NULL);
    const bool ok = counting->ok;
    *count = counting->count;
    if (!ok) {
        *error = counting->error;
    }
    counting_free(counting);
    return ok;
}
