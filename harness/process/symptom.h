// A symptom is how a failure shows itself, in words that are the same for every input that meets
// one fault: the kind of failure, and the implementation's message or the site of its crash,
// without paths, positions, quoted text, numbers and addresses.
#ifndef TYACONF_PROCESS_SYMPTOM_H
#define TYACONF_PROCESS_SYMPTOM_H

#include "process/verdict.h"

enum {
    SYMPTOM_MESSAGE_SIZE = 160
};

typedef struct {
    FailureKind kind;
    char message[SYMPTOM_MESSAGE_SIZE]; // such as "Unknown escape sequence …"; may be empty
} Symptom;

// `errors` is the implementation's standard error, which counts only if it rejected the input or
// crashed. Where it says nothing, the message is made from `account`, such as "died of SIGSEGV",
// which may be NULL.
Symptom symptom_of(FailureKind kind, Span errors, const char *account);
bool symptom_equals(const Symptom *left, const Symptom *right);

#endif
