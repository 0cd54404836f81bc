// One call of the reference, under a budget. Every trial checks span-inside-source and no-leak.
#ifndef FUZZ_ORACLE_TRIAL_H
#define FUZZ_ORACLE_TRIAL_H

#include "base/buffer.h"
#include "oracle/finding.h"

typedef enum {
    CALL_LITERAL,
    CALL_WRITE_LITERAL,
    CALL_TOKENS,
    CALL_WRITE_TOKENS,
    CALL_CHECK,
    CALL_RUN
} Call;

// Starts zeroed. Targets keep theirs in static storage, so that the buffers are allocated once.
typedef struct {
    Call call;
    TyarefSpec spec;
    Span source; // borrowed
    TyarefResult result;
    Buffer output; // CALL_TOKENS gives a line for each token, and the word "literal" for a literal

    // Of the last literal that CALL_LITERAL or CALL_TOKENS met.
    TyarefLiteral literal; // without its parts
    Buffer parts;          // in the literal protocol; only CALL_TOKENS needs it beside `output`
    Buffer value;          // its text and bytes, joined
    TyarefSpan expressions[8];
    size_t expression_count; // may be more than were kept

    size_t live_bytes;
    size_t requests;        // allocations and writes
    size_t failing_request; // counted from 1, or 0 for none
    TyarefError injected;   // the error that the failed request must cause
} Trial;

// True if the source was accepted.
bool trial_run(Trial *trial, Call call, TyarefSpec spec, Span source);
// False at a limit, and outside the reference's scope.
bool trial_has_verdict(const Trial *trial);
Answer trial_answer(const Trial *trial);
Span trial_text(const Trial *trial, TyarefSpan span);

// Reports a finding if the trial has a verdict other than the expected one.
void trial_expect(const Trial *trial, Invariant invariant, Answer expected);
// The same for a text that was worked out from the trial, and that no command prints.
void trial_expect_text(const Trial *trial, Invariant invariant, Span expected, Span actual);
// Repeats the trial, failing one of its allocations or writes each time.
void trial_check_host_failures(const Trial *trial);
// Repeats the trial with CRLF line ends, unless its source has a CR.
void trial_check_crlf(const Trial *trial);

#endif
