// Runs programs, each in its own process group, with a deadline and a cap on captured output.
// Any number of threads may do so at once, each with its own ProcessSet.
#ifndef TYACONF_PROCESS_PROCESS_H
#define TYACONF_PROCESS_PROCESS_H

#include "base/error.h"
#include "base/strings.h"

enum {
    OUTPUT_LIMIT = 64 * 1024 * 1024
}; // for each stream

typedef struct {
    const Strings *words;       // the program, found through the environment's PATH, and arguments
    const Strings *environment; // NAME=VALUE; nothing else is passed on
    const char *folder;
    Span input;
    Span terminal_input; // if not empty, the program gets a controlling terminal and this is typed
    bool terminal_is_input;
} ProcessRequest;

typedef enum {
    ENDED_BY_EXIT,
    ENDED_BY_SIGNAL,
    ENDED_BY_TIMEOUT,
    ENDED_BY_FLOOD, // it printed more than OUTPUT_LIMIT
    ENDED_BY_INTERRUPT,
} Ending;

typedef struct {
    Ending ending;
    int code; // the exit status or the signal
    Buffer output;
    Buffer errors;
    Buffer terminal;
    // After a timeout, the sizes of the two streams when SIGQUIT was sent. A stack may follow.
    size_t output_before_quit;
    size_t errors_before_quit;
} ProcessResult;

typedef struct Process Process;

// Processes whose output is collected together. Starts zeroed.
typedef struct {
    Process *running; // a linked list
    size_t running_count;
    int *groups; // that still had members when their leader ended
    size_t group_count;
} ProcessSet;

// NULL if the program cannot be started.
Process *process_start(ProcessSet *set, const ProcessRequest *request, Error *error);
void process_signal(const Process *process, int number);
// Waits for a process to end, and frees it. It is killed on an interrupt, and at the deadline, a
// time of clock_now; then it first gets SIGQUIT, on which Go and Java print their stacks. A child
// that holds its output open delays this only for a moment.
ProcessResult process_finish(ProcessSet *set, Process *process, double deadline);
// Kills whatever is left of the set's processes and their groups.
void process_set_end(ProcessSet *set);

// All of the above, for one program. False if it cannot be started.
bool process_run(const ProcessRequest *request, double timeout, ProcessResult *result,
                 Error *error);
void process_result_free(ProcessResult *result);

#endif
