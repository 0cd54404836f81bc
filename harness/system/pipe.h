// Pipes that the programs we start do not inherit.
#ifndef TYACONF_SYSTEM_PIPE_H
#define TYACONF_SYSTEM_PIPE_H

#include <stdbool.h>

// On failure, errno says why.
bool pipe_open(int ends[2]);

// Without pipe2, a new pipe can be inherited for a moment. So threads hold this lock while they
// open pipes and start a program. With pipe2 it does nothing.
void pipes_lock(void);
void pipes_unlock(void);

#endif
