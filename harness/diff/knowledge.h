// What a search has learnt: the examples of its faults, and how each experiment ended. With that
// it tells whether an input shows a fault that is known. The suite, `diff`, `reduce` and known
// failures all mean this by "the same fault".
#ifndef TYACONF_DIFF_KNOWLEDGE_H
#define TYACONF_DIFF_KNOWLEDGE_H

#include "base/map.h"
#include "diff/example.h"

#include <pthread.h>

// How experiments ended, in the order in which they were added. Starts zeroed.
typedef struct {
    Map numbers; // by the hash of the text
    struct Result *results;
    size_t count;
} Results;

typedef struct {
    Example *newest;
    Results results;
    pthread_mutex_t lock; // over the results
} Knowledge;

void knowledge_init(Knowledge *knowledge);
// Takes the example over.
void knowledge_add(Knowledge *knowledge, Example *example);
void knowledge_free(Knowledge *knowledge);

// The knowledge as it stood when a task was planned, and what that task has learnt since. So what
// a task does depends on the seed alone, and not on how threads race.
typedef struct {
    Knowledge *knowledge;
    const Target *target;
    const Example *newest;
    size_t result_count;
    Results own;
    bool screens; // the task only screens, so the other faults are not in its way
} View;

View view_of(Knowledge *knowledge, const Target *target);
// Adds what the task has learnt to the knowledge, and frees that.
void view_close(View *view);
void view_learn(View *view, const Input *experiment, const Reaction *reaction);

// What the experiments for an input say.
typedef struct {
    const Example *shown; // one of them fails as this example does; or NULL
    bool is_cleared;      // some example is held, but its experiment does not fail so
    bool is_untried;      // some experiment has not been made
} Evidence;

// Starts nothing. It looks only at the examples that have `symptom`, unless that is NULL. The
// experiments that have not been made are added to `untried`, unless that is NULL.
Evidence view_recall(const View *view, const Input *input, const Symptom *symptom, Inputs *untried);
// The same, but it makes those experiments.
Evidence view_find_out(View *view, Tester *tester, const Input *input, const Symptom *symptom);

#endif
