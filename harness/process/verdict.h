// What the way a program ended says about its input. A crash is never a rejection.
#ifndef TYACONF_PROCESS_VERDICT_H
#define TYACONF_PROCESS_VERDICT_H

#include "process/process.h"

// Which exit statuses reject an input. Death by a signal never does.
typedef enum {
    RULES_TOOL,      // not the implementation: any status but 0
    RULES_COMPILER,  // 1 to 123, unless standard error holds the report of a crash
    RULES_ADAPTER,   // the literal protocol: as a compiler, but only 1
    RULES_REFERENCE, // as an adapter; 2 and 3 say that the input is none of its business
} ExitRules;

typedef enum {
    VERDICT_ACCEPTED,
    VERDICT_REJECTED,
    VERDICT_DECLINED, // the reference's 2 and 3
    VERDICT_CRASHED,
    VERDICT_TIMED_OUT,
    VERDICT_FLOODED,
    VERDICT_GARBLED, // it ended well, but what it printed does not follow its protocol
    VERDICT_INTERRUPTED,
} Verdict;

// If `description` is not NULL, it receives words such as "died of SIGSEGV".
Verdict verdict_of(const ProcessResult *result, ExitRules rules, Buffer *description);

// How a case fails. The names are part of the report formats.
typedef enum {
    KIND_NONE,
    KIND_WRONG_OUTPUT,
    KIND_REJECTED_VALID,
    KIND_ACCEPTED_INVALID,
    KIND_DIAGNOSTIC,
    KIND_CRASH,
    KIND_TIMEOUT,
    KIND_SCRIPT,
    KIND_PROTOCOL, // a fault of the adapter, which says nothing about any clause
    KIND_COUNT,
} FailureKind;

// The failure that a verdict is when it is not the one expected.
FailureKind failure_kind_of(Verdict unexpected);
const char *failure_kind_name(FailureKind kind);
// KIND_NONE for any other name.
FailureKind failure_kind_from_name(const char *name);

#endif
