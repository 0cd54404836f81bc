#include "process/interrupt.h"

#include "system/file.h"
#include "system/pipe.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
static atomic_int noted;
static int wakeup[2] = {-1, -1};

static void note(int number) {
    int saved = errno;
    if (atomic_exchange(&noted, number) == 0 && write(wakeup[1], "", 1) < 0) {
        errno = saved;
    }
}

static void handle_endings(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        // What the caller ignores, as nohup does, stays ignored.
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            sigaction(endings[i],
                      &(struct sigaction){.sa_handler = handler, .sa_flags = SA_RESTART}, NULL);
        }
    }
}

bool interrupt_catch(Error *error) {
    if (wakeup[0] < 0 && !pipe_open(wakeup)) {
        return FAIL_ERRNO(error, "make", "a pipe");
    }
    handle_endings(note);
    return true;
}

bool interrupt_requested(void) {
    return atomic_load(&noted) != 0;
}

int interrupt_descriptor(void) {
    return wakeup[0];
}

void interrupt_release(void) {
    handle_endings(SIG_DFL);
}

void interrupt_pass_on(void) {
    int number = atomic_load(&noted);
    if (number != 0) {
        interrupt_release();
        raise(number);
        _Exit(128 + number);
    }
}
