#include "system/extensions.h"

#include "system/pipe.h"

#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

bool pipe_open(int ends[2]) {
#if USES_PIPE2
    return pipe2(ends, O_CLOEXEC) == 0;
#else
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
#endif
}

void pipes_lock(void) {
    if (!USES_PIPE2) {
        pthread_mutex_lock(&lock);
    }
}

void pipes_unlock(void) {
    if (!USES_PIPE2) {
        pthread_mutex_unlock(&lock);
    }
}
