// The system calls that start a program, once its descriptors are ready.
#ifndef TYACONF_PROCESS_LAUNCH_H
#define TYACONF_PROCESS_LAUNCH_H

#include "process/process.h"

#include <sys/types.h>

enum {
    STANDARD_STREAMS = 3
};

typedef struct {
    const char *path;
    const ProcessRequest *request;
    int streams[STANDARD_STREAMS]; // become its standard input, output and error
    int terminal;                  // becomes its controlling terminal, or -1
} Launch;

// Starts the program as the leader of a new process group, with no signal ignored or blocked.
// Returns 0, or an errno value. The caller holds pipes_lock.
int launch_program(const Launch *launch, pid_t *id);

#endif
