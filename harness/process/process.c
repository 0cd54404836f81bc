#include "process/process.h"

#include "process/interrupt.h"
#include "process/spawn.h"
#include "system/clock.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

// How long output is still awaited after the program has ended, if something holds it open: a
// filter that the program started may have a last line to pass on.
static const double OUTPUT_GRACE = 0.1;

// How long a program that outlives SIGQUIT may be silent, and may take in all, before it is killed.
// Java prints its stacks and goes on running; most other programs end at once.
static const double STACK_SILENCE = 0.25;
static const double STACK_PATIENCE = 1;

// The channels that are polled.
enum {
    WATCHED = CHANNEL_EXIT + 1
};

typedef struct {
    Buffer bytes;
    size_t sent;
} Feed;

struct Process {
    Process *next;
    Spawned spawned;
    Feed input;
    Feed keyboard;
    ProcessResult result;
    bool reaped;
    bool stopped; // by us, for the reason in result.ending
    double reaped_at;
};

Process *process_start(ProcessSet *set, const ProcessRequest *request, Error *error) {
    Process *process = memory_zeroed(1, sizeof *process);
    if (!spawn(&process->spawned, request, error)) {
        free(process);
        return NULL;
    }
    buffer_add(&process->input.bytes, request->input);
    if (request->terminal_input.size > 0) {
        buffer_add(&process->keyboard.bytes, request->terminal_input);
        buffer_add_byte(&process->keyboard.bytes, '\004'); // Ctrl-D
    }
    process->next = set->running;
    set->running = process;
    set->running_count++;
    return process;
}

void process_signal(const Process *process, int number) {
    if (!process->reaped) {
        kill(-process->spawned.id, number);
    }
}

static void reap(ProcessSet *set, Process *process, int options) {
    int status = 0;
    if (process->reaped || waitpid(process->spawned.id, &status, options) != process->spawned.id) {
        return;
    }
    process->reaped = true;
    process->reaped_at = clock_now();
    spawned_close(&process->spawned, CHANNEL_EXIT);
    if (!process->stopped) {
        process->result.ending = WIFSIGNALED(status) ? ENDED_BY_SIGNAL : ENDED_BY_EXIT;
        process->result.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    }
    if (kill(-process->spawned.id, 0) == 0) {
        *ARRAY_PUSH(set->groups, set->group_count) = process->spawned.id;
    }
}

// The first reason stands, however the program then ends.
static void give_up_on(Process *process, Ending reason) {
    if (!process->stopped) {
        process->stopped = true;
        process->result.ending = reason;
    }
}

static void stop(ProcessSet *set, Process *process, Ending reason) {
    give_up_on(process, reason);
    if (!process->reaped) {
        process_signal(process, SIGKILL);
        kill(process->spawned.id, SIGKILL); // in case it has left its group
    }
    reap(set, process, 0);
    spawned_close_all(&process->spawned);
}

// Returns whether anything was read.
static bool collect(ProcessSet *set, Process *process, Channel channel) {
    Buffer *const sinks[] = {&process->result.output, &process->result.errors,
                             &process->result.terminal};
    char chunk[65536];
    ssize_t got = read(process->spawned.channels[channel], chunk, sizeof chunk);
    if (got == 0 || (got < 0 && errno != EINTR && errno != EAGAIN)) {
        spawned_close(&process->spawned, channel);
    }
    if (got <= 0) {
        return false;
    }
    if (sinks[channel]->size + (size_t)got > OUTPUT_LIMIT) {
        stop(set, process, ENDED_BY_FLOOD);
        return false;
    }
    buffer_add(sinks[channel], (Span){chunk, (size_t)got});
    return true;
}

static void feed(Process *process, Channel channel) {
    Feed *source = channel == CHANNEL_INPUT ? &process->input : &process->keyboard;
    Span rest = span_from(buffer_span(&source->bytes), source->sent);
    ssize_t written = write(process->spawned.channels[channel], rest.data, rest.size);
    source->sent += written > 0 ? (size_t)written : 0;
    if (source->sent == source->bytes.size || (written < 0 && errno != EINTR && errno != EAGAIN)) {
        spawned_close(&process->spawned, channel);
    }
}

static bool is_fed(Channel channel) {
    return channel == CHANNEL_INPUT || channel == CHANNEL_KEYBOARD;
}

static void serve(ProcessSet *set, Process *process, const struct pollfd *watched) {
    for (Channel channel = 0; channel <= CHANNEL_EXIT; channel++) {
        short events = watched[channel].revents;
        if (events == 0 || process->spawned.channels[channel] < 0) {
            continue;
        }
        if (channel == CHANNEL_EXIT) {
            reap(set, process, WNOHANG);
        } else if (is_fed(channel)) {
            feed(process, channel);
        } else if (events == POLLHUP) {
            spawned_close(&process->spawned, channel);
        } else {
            collect(set, process, channel);
        }
    }
    if (process->spawned.channels[CHANNEL_EXIT] < 0) {
        reap(set, process, WNOHANG);
    }
}

static bool has_open_output(const Process *process) {
    return process->spawned.channels[CHANNEL_OUTPUT] >= 0 ||
           process->spawned.channels[CHANNEL_ERRORS] >= 0;
}

// Waits until something happens to any process of the set, and deals with it.
static void pump(ProcessSet *set, double until) {
    size_t count = set->running_count * WATCHED;
    struct pollfd *watched = memory_zeroed(count + 1, sizeof *watched);
    double seconds = until - clock_now();
    struct pollfd *slot = watched;
    for (const Process *process = set->running; process != NULL; process = process->next) {
        for (Channel channel = 0; channel <= CHANNEL_EXIT; channel++) {
            *slot++ = (struct pollfd){process->spawned.channels[channel],
                                      is_fed(channel) ? POLLOUT : POLLIN, 0};
        }
        // Where the system cannot announce an exit, we have to look for it.
        if (!process->reaped && process->spawned.channels[CHANNEL_EXIT] < 0 && seconds > 0) {
            seconds = has_open_output(process) ? 0.02 : 0.0001;
        }
    }
    *slot = (struct pollfd){interrupt_descriptor(), POLLIN, 0};
    seconds = seconds < 3600 ? seconds : 3600;
    poll(watched, count + 1, seconds > 0 ? (int)(seconds * 1000) + 1 : 0);
    slot = watched;
    for (Process *process = set->running; process != NULL; process = process->next) {
        serve(set, process, slot);
        slot += WATCHED;
    }
    free(watched);
}

// Asks a program that hangs where it is, and collects what it prints.
static void ask_for_stack(ProcessSet *set, Process *process) {
    ProcessResult *result = &process->result;
    result->output_before_quit = result->output.size;
    result->errors_before_quit = result->errors.size;
    process_signal(process, SIGQUIT);
    const double latest = clock_now() + STACK_PATIENCE;
    double until = clock_now() + STACK_SILENCE;
    while (has_open_output(process) && !interrupt_requested() && clock_now() < until) {
        size_t printed = result->output.size + result->errors.size;
        pump(set, until);
        if (result->output.size + result->errors.size > printed) {
            until = clock_now() + STACK_SILENCE;
            until = until < latest ? until : latest;
        }
    }
}

static void await(ProcessSet *set, Process *process, double deadline) {
    while (!process->reaped || has_open_output(process)) {
        if (interrupt_requested()) {
            stop(set, process, ENDED_BY_INTERRUPT);
            return;
        }
        // Being late ourselves must not cost the program its output, so look before giving up.
        double until = process->reaped ? process->reaped_at + OUTPUT_GRACE : deadline;
        bool was_reaped = process->reaped;
        bool late = clock_now() >= until;
        pump(set, until);
        if (late && !process->reaped) {
            give_up_on(process, ENDED_BY_TIMEOUT);
            ask_for_stack(set, process);
            stop(set, process, ENDED_BY_TIMEOUT);
        }
        if (late && was_reaped) {
            return;
        }
    }
}

static ProcessResult release(ProcessSet *set, Process *process) {
    Process **link = &set->running;
    while (*link != process) {
        link = &(*link)->next;
    }
    *link = process->next;
    set->running_count--;
    ProcessResult result = process->result;
    spawned_close_all(&process->spawned);
    buffer_free(&process->input.bytes);
    buffer_free(&process->keyboard.bytes);
    free(process);
    return result;
}

ProcessResult process_finish(ProcessSet *set, Process *process, double deadline) {
    await(set, process, deadline);
    while (process->spawned.channels[CHANNEL_SCREEN] >= 0 &&
           collect(set, process, CHANNEL_SCREEN)) {
    }
    return release(set, process);
}

void process_set_end(ProcessSet *set) {
    while (set->running != NULL) {
        stop(set, set->running, ENDED_BY_INTERRUPT);
        ProcessResult result = release(set, set->running);
        process_result_free(&result);
    }
    for (size_t i = 0; i < set->group_count; i++) {
        // Waiting for the members we have adopted means that none still writes to the folder.
        while (kill(-set->groups[i], SIGKILL) == 0 && waitpid(-set->groups[i], NULL, 0) > 0) {
        }
    }
    free(set->groups);
    *set = (ProcessSet){0};
}

bool process_run(const ProcessRequest *request, double timeout, ProcessResult *result,
                 Error *error) {
    ProcessSet set = {0};
    Process *process = process_start(&set, request, error);
    bool started = process != NULL;
    *result = started ? process_finish(&set, process, clock_now() + timeout) : (ProcessResult){0};
    process_set_end(&set);
    return started;
}

void process_result_free(ProcessResult *result) {
    buffer_free(&result->output);
    buffer_free(&result->errors);
    buffer_free(&result->terminal);
}
