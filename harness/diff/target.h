// The implementation under test, and one thread's way of putting inputs to it.
#ifndef TYACONF_DIFF_TARGET_H
#define TYACONF_DIFF_TARGET_H

#include "diff/input.h"
#include "process/symptom.h"
#include "way/contact.h"

typedef struct {
    const Implementation *implementation;
    const Strings *environment; // see workspace_open
    TyarefSpec spec;
    const Way *way;
    double timeout;
    bool keep_work;
    size_t batch_size;    // the most inputs for one start; 0 for the default
    Strings clause_globs; // borrowed; if there are any, the only clauses that matter
} TargetOptions;

// All threads share it, and none changes it.
typedef struct {
    TargetOptions options;
    Grammar grammar;
    InputKind input_kind;
    Workspace workspace;
    Contact contact;
    size_t batch_size;    // 1 if each input needs a start of its own
    bool joins;           // many inputs go in one program, rather than in a batch of the way in
    bool joins_compactly; // see Pack.join
    Symptom spoilt;       // see screen.h; its kind is KIND_NONE if there is no screening
} Target;

// Loads the pack and probes the implementation. On failure the error's message is empty if all has
// been said. The caller closes the target in any event.
bool target_open(Target *target, const TargetOptions *options, Error *error);
void target_close(Target *target);
// Takes the text over.
Input target_input(const Target *target, Buffer text);

// What the implementation made of an input. Starts zeroed.
typedef struct {
    bool is_given;
    bool is_alone;       // it had a start to itself
    bool is_screened;    // only a rejection could have shown; see screen.h
    bool has_no_verdict; // the answer is beyond the reference's scope
    Symptom symptom;     // its kind is KIND_NONE unless the answer is wrong
    uint64_t open_rulings;
} Reaction;

bool reaction_fails(const Reaction *reaction);

// How long a start may take. A hang is only suspected until it has had the whole of --timeout.
typedef enum {
    PATIENCE_BRIEF,
    PATIENCE_LEAST, // while a hang is reduced, and many starts will be cut short
    PATIENCE_FULL,
} Patience;

// Start with `tester_make`.
typedef struct {
    Target *target;
    Caller caller;
    Patience patience;
    double stop_at; // a time of clock_now, or 0
    // Each input is asked alone, and fails only if it does so in two starts of three.
    bool is_careful;
    bool screens;    // the symptom that is wanted shows in screening
    bool wants_rate; // a finding is run often enough to give its rate, however long that takes
} Tester;

Tester tester_make(Target *target);
void tester_free(Tester *tester);
// Whether the time is up, or an interrupt or an error has come.
bool tester_must_stop(const Tester *tester);
// One start, for a question that holds so many inputs. The caller frees the answer.
Answer tester_answer(Tester *tester, const Question *question, size_t inputs);
Reaction tester_judge(const Tester *tester, const Question *question, const Answer *answer);
Reaction tester_ask(Tester *tester, const Input *input);
// Asks about many in the batches of the way in.
void tester_ask_batch(Tester *tester, const Input *inputs, size_t count, Reaction *reactions);

#endif
