// Reports a broken invariant and aborts, which every engine takes for a crash.
// If TYACONF_FUZZ_CASE names a file, the finding is also written there as a case.
#ifndef FUZZ_ORACLE_FINDING_H
#define FUZZ_ORACLE_FINDING_H

#include "base/error.h"
#include "base/span.h"
#include "oracle/invariants.h"

// What an implementation says of a source.
typedef struct {
    bool rejected;
    const char *error; // the stable name; NULL in an expected answer that allows any
    size_t line;       // of the error; 0 in an expected answer that allows any
    Span output;
} Answer;

typedef struct {
    Invariant invariant;
    TyarefSpec spec;
    const char *clause;  // NULL for the invariant's own
    const char *command; // "literal" or "run"; NULL if only the target itself can show the fault
    uint64_t open_rulings;
    Span source; // made from the input, or the input itself
    Answer expected;
    Answer actual;
} Finding;

_Noreturn void finding_report(const Finding *finding);

// For values that no command prints. `source` is the text that gave `actual`.
void expect_equal(Invariant invariant, Span source, Span expected, Span actual);
// For a parser that has refused `source`, which it was told is in the file `name`.
void expect_names_file(Span source, const char *name, const Error *error);

#endif
