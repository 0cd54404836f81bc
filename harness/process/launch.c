#include "system/extensions.h"

#include "process/launch.h"

#include "system/pipe.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

// Runs between fork and exec, where only async-signal-safe calls are allowed. Returns on failure.
static void become_program(const Launch *launch) {
    // The terminal stays open in the program, since some systems take it away at the last close.
    bool ok = launch->terminal < 0 ? setpgid(0, 0) == 0
                                   : setsid() >= 0 && ioctl(launch->terminal, TIOCSCTTY, 0) == 0 &&
                                         fcntl(launch->terminal, F_SETFD, 0) == 0;
    for (int stream = 0; ok && stream < STANDARD_STREAMS; stream++) {
        ok = dup2(launch->streams[stream], stream) == stream;
    }
    if (!ok || chdir(launch->request->folder) != 0) {
        return;
    }
    for (int number = 1; number < NSIG; number++) {
        sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    }
    sigset_t none;
    sigemptyset(&none);
    pthread_sigmask(SIG_SETMASK, &none, NULL);
    execve(launch->path, launch->request->words->items, launch->request->environment->items);
}

// The child reports a failure through a pipe, which a successful exec closes unwritten.
static int launch_by_fork(const Launch *launch, pid_t *id) {
    int report[2];
    if (!pipe_open(report)) {
        return errno;
    }
    // Our own handlers must not run in the child.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    *id = fork();
    if (*id == 0) {
        become_program(launch);
        _exit(write(report[1], &errno, sizeof errno) < 0 ? 126 : 127);
    }
    int cause = *id < 0 ? errno : 0;
    close(report[1]);
    if (*id > 0 && read(report[0], &cause, sizeof cause) > 0) {
        waitpid(*id, NULL, 0);
    }
    close(report[0]);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return cause;
}

#if USES_POSIX_SPAWN
static int launch_by_spawn(const Launch *launch, pid_t *id) {
    sigset_t all;
    sigset_t none;
    sigfillset(&all);
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF |
                                              POSIX_SPAWN_SETSIGMASK);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int cause = posix_spawn_file_actions_addchdir_np(&actions, launch->request->folder);
    for (int stream = 0; cause == 0 && stream < STANDARD_STREAMS; stream++) {
        cause = posix_spawn_file_actions_adddup2(&actions, launch->streams[stream], stream);
    }
    if (cause == 0) {
        cause = posix_spawn(id, launch->path, &actions, &attributes, launch->request->words->items,
                            launch->request->environment->items);
    }
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return cause;
}
#endif

int launch_program(const Launch *launch, pid_t *id) {
#if USES_POSIX_SPAWN
    // This is quicker than fork, but has no portable way to give a program a terminal.
    if (launch->terminal < 0) {
        return launch_by_spawn(launch, id);
    }
#endif
    return launch_by_fork(launch, id);
}
