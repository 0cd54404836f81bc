// An implementation as one way in reaches it: probed once, and then asked by any number of threads.
#ifndef TYACONF_WAY_CONTACT_H
#define TYACONF_WAY_CONTACT_H

#include "process/implementation.h"
#include "process/workspace.h"
#include "way/way.h"

// The caller fills in the members down to `workspace`, and then probes.
typedef struct {
    const Way *way;
    TyarefSpec spec;
    Workspace *workspace;
    // If this is not NULL it gives every answer, and there is no probe and no process.
    Answer (*answer_in_process)(const Question *question);

    Invocation invocation; // its words end in the name of the file
    bool takes_batches;
    double start_seconds; // what a trivial input takes
    atomic_size_t starts;
    atomic_bool has_failed_in_batch_only;
} Contact;

typedef enum {
    PROBE_PASSED,
    PROBE_FAILED,
    PROBE_INTERRUPTED
} ProbeOutcome;

// Finds a verb of the way that works on a trivial input, a batch verb for choice, and explains a
// failure on standard error. `script_words` are those of an `exec` with the way's own verb, or NULL
// for the usual ones. The caller closes the contact, whatever the outcome.
ProbeOutcome contact_probe(Contact *contact, const Implementation *implementation,
                           const Strings *script_words, double timeout);
void contact_close(Contact *contact);
// Says that a --cmd has left the reference in the place of the implementation.
void note_substitute(TyarefSpec spec);

// One thread's use of a contact. Start with `{.contact = contact, .timeout = seconds}`.
typedef struct {
    Contact *contact;
    double timeout;     // for an input that is asked about alone
    size_t most_breaks; // a call ends once this many inputs have each broken a batch; 0 for never
    // Called after each start, and false ends the call. May be NULL.
    bool (*goes_on)(void *context);
    void *context;

    WorkFolder folder;
    bool stopped; // by an interrupt or an error; no answer is given from then on
    bool failed;  // by this error
    Error error;
} Caller;

// Asks about the questions in as few starts as it can. If a batch crashes, hangs or strays from the
// protocol, the inputs that do so alone are found by bisection. `answers` start zeroed, and those
// that the call did not reach stay so. Confirm a wrong answer from a batch with `ask_alone`.
void ask_all(Caller *caller, const Question *const *questions, size_t count, Answer *answers);
Answer ask_alone(Caller *caller, const Question *question);
// Says, the first time, that a failure in a batch did not show on its inputs alone.
void note_batch_differs(Contact *contact);
void caller_free(Caller *caller);

#endif
