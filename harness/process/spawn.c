#include "system/extensions.h"

#include "process/spawn.h"

#include "process/launch.h"
#include "script/variables.h"
#include "system/clock.h"
#include "system/file.h"
#include "system/pipe.h"
#include "system/program.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#if USES_PIDFD
#include <sys/syscall.h>
#endif

static bool connect_pipe(Spawned *ours, Spawned *theirs, Channel channel) {
    int ends[2];
    if (!pipe_open(ends)) {
        return false;
    }
    bool we_write = channel == CHANNEL_INPUT;
    ours->channels[channel] = ends[we_write ? 1 : 0];
    theirs->channels[channel] = ends[we_write ? 0 : 1];
    return !we_write || fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0;
}

static bool connect_nothing(Spawned *theirs) {
    theirs->channels[CHANNEL_INPUT] = open("/dev/null", O_RDWR | O_CLOEXEC);
    return theirs->channels[CHANNEL_INPUT] >= 0;
}

static bool connect_terminal(Spawned *ours) {
    int *channels = ours->channels;
    char path[64];
    int screen = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    channels[CHANNEL_SCREEN] = screen;
    if (screen < 0 || grantpt(screen) != 0 || unlockpt(screen) != 0 ||
        ptsname_r(screen, path, sizeof path) != 0) {
        return false;
    }
    channels[CHANNEL_KEYBOARD] = fcntl(screen, F_DUPFD_CLOEXEC, 0);
    channels[CHANNEL_TERMINAL] = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);
    return channels[CHANNEL_KEYBOARD] >= 0 && channels[CHANNEL_TERMINAL] >= 0 &&
           fcntl(screen, F_SETFL, O_NONBLOCK) == 0;
}

// `theirs` receives the program's ends of the pipes.
static bool connect_all(Spawned *ours, Spawned *theirs, const ProcessRequest *request) {
    return connect_pipe(ours, theirs, CHANNEL_OUTPUT) &&
           connect_pipe(ours, theirs, CHANNEL_ERRORS) &&
           (request->input.size > 0 ? connect_pipe(ours, theirs, CHANNEL_INPUT)
                                    : connect_nothing(theirs)) &&
           (request->terminal_input.size == 0 || connect_terminal(ours));
}

static bool launch_connected(Spawned *ours, const Spawned *theirs, const char *path,
                             const ProcessRequest *request) {
    const int terminal = ours->channels[CHANNEL_TERMINAL];
    const Launch launch = {
        .path = path,
        .request = request,
        .streams = {terminal >= 0 && request->terminal_is_input ? terminal
                                                                : theirs->channels[CHANNEL_INPUT],
                    theirs->channels[CHANNEL_OUTPUT], theirs->channels[CHANNEL_ERRORS]},
        .terminal = terminal,
    };
    // A program that a case has just written is "busy" while another thread's child, not yet
    // past its exec, still holds the descriptor.
    double patience = clock_now() + 1;
    int cause = 0;
    do {
        cause = launch_program(&launch, &ours->id);
    } while (cause == ETXTBSY && clock_now() < patience && sched_yield() == 0);
    errno = cause;
    return cause == 0;
}

static bool start(Spawned *spawned, const char *path, const ProcessRequest *request, Error *error) {
    Spawned theirs = *spawned;
    pipes_lock();
    bool ok =
        connect_all(spawned, &theirs, request) && launch_connected(spawned, &theirs, path, request);
    if (!ok && (errno == ENOEXEC || (errno == ENOENT && file_is_folder(request->folder)))) {
        error_set(error, "cannot start %s: %s", path,
                  errno == ENOEXEC
                      ? "it is no program for this machine, and has no #! line"
                      : "its interpreter is missing (check its #! line, also for a CR at the end)");
    } else if (!ok) {
        error_from_errno(error, "start", path);
    }
    pipes_unlock();
    spawned_close_all(&theirs);
    return ok;
}

bool spawn(Spawned *spawned, const ProcessRequest *request, Error *error) {
    *spawned = (Spawned){0};
    for (Channel channel = 0; channel < CHANNEL_COUNT; channel++) {
        spawned->channels[channel] = -1;
    }
    Pool pool = {0};
    const char *name = request->words->items[0];
    const char *path = program_find(
        &pool, name, variables_get(request->environment, span_of("PATH")), request->folder);
    bool ok = path != NULL ? start(spawned, path, request, error)
                           : FAIL(error, "cannot start %s: %s", name,
                                  strchr(name, '/') != NULL ? "it is missing or not executable"
                                                            : "it is not on PATH");
    pool_free(&pool);
    if (!ok) {
        spawned_close_all(spawned);
        return false;
    }
#if USES_PIDFD
    spawned->channels[CHANNEL_EXIT] = (int)syscall(SYS_pidfd_open, spawned->id, 0);
#endif
    return true;
}

void spawned_close(Spawned *spawned, Channel channel) {
    if (spawned->channels[channel] >= 0) {
        close(spawned->channels[channel]);
    }
    spawned->channels[channel] = -1;
}

void spawned_close_all(Spawned *spawned) {
    for (Channel channel = 0; channel < CHANNEL_COUNT; channel++) {
        spawned_close(spawned, channel);
    }
}
