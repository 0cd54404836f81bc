#ifndef TYAREF_CLI_ARGUMENTS_H
#define TYAREF_CLI_ARGUMENTS_H

#include "tyaref.h"

typedef struct {
    TyarefStatus (*call)(const TyarefConfig *config, const char *source, size_t length,
                         TyarefResult *result);
    bool takes_batch;
} Command;

typedef struct {
    TyarefSpec spec;
    const Command *command;
    const char *path;
} Arguments;

typedef enum {
    ARGUMENTS_READY,
    ARGUMENTS_ANSWERED, // --help or --version was printed
    ARGUMENTS_WRONG     // and the reason was printed
} ArgumentsOutcome;

ArgumentsOutcome parse_arguments(int count, char *const *words, Arguments *arguments);

#endif
