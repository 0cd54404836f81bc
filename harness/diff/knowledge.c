#include "diff/knowledge.h"

#include "diff/check.h"

#include <stdlib.h>

enum {
    MOST_RESULTS = 100000 // about 10 MB; later experiments are forgotten with their task
};

struct Result {
    uint64_t text;    // a hash
    uint64_t symptom; // likewise
    bool is_open;
};

static uint64_t hash_of(const Symptom *symptom) {
    return span_hash(span_of(symptom->message)) + symptom->kind;
}

static Span key_of(const uint64_t *hash) {
    return (Span){(const char *)hash, sizeof *hash};
}

static void results_add(Results *results, struct Result result) {
    if (results->count < MOST_RESULTS &&
        map_number(&results->numbers, key_of(&result.text)) == results->count) {
        *ARRAY_PUSH(results->results, results->count) = result;
    }
}

static bool results_find(const Results *results, size_t count, uint64_t text,
                         struct Result *found) {
    size_t number = map_get(&results->numbers, key_of(&text));
    if (number < count) {
        *found = results->results[number];
    }
    return number < count;
}

static void results_free(Results *results) {
    map_free(&results->numbers);
    free(results->results);
    *results = (Results){0};
}

void knowledge_init(Knowledge *knowledge) {
    *knowledge = (Knowledge){0};
    pthread_mutex_init(&knowledge->lock, NULL);
}

void knowledge_add(Knowledge *knowledge, Example *example) {
    example->older = knowledge->newest;
    knowledge->newest = example;
}

void knowledge_free(Knowledge *knowledge) {
    while (knowledge->newest != NULL) {
        Example *example = knowledge->newest;
        knowledge->newest = example->older;
        example_free(example);
    }
    results_free(&knowledge->results);
    pthread_mutex_destroy(&knowledge->lock);
}

View view_of(Knowledge *knowledge, const Target *target) {
    return (View){.knowledge = knowledge,
                  .target = target,
                  .newest = knowledge->newest,
                  .result_count = knowledge->results.count};
}

void view_close(View *view) {
    pthread_mutex_lock(&view->knowledge->lock);
    for (size_t i = 0; i < view->own.count; i++) {
        results_add(&view->knowledge->results, view->own.results[i]);
    }
    pthread_mutex_unlock(&view->knowledge->lock);
    results_free(&view->own);
}

// What screening has shown is kept apart, since it says nothing of other symptoms.
static uint64_t hash_text(Span text, bool is_screened) {
    return span_hash(text) + is_screened;
}

static struct Result result_of(Span text, const Reaction *reaction) {
    return (struct Result){hash_text(text, reaction->is_screened), hash_of(&reaction->symptom),
                           reaction->open_rulings != 0};
}

void view_learn(View *view, const Input *experiment, const Reaction *reaction) {
    if (reaction->is_given) {
        results_add(&view->own, result_of(input_text(experiment), reaction));
    }
}

static bool find_by_hash(const View *view, uint64_t hash, struct Result *found) {
    pthread_mutex_lock(&view->knowledge->lock);
    bool is_found = results_find(&view->knowledge->results, view->result_count, hash, found);
    pthread_mutex_unlock(&view->knowledge->lock);
    return is_found || results_find(&view->own, view->own.count, hash, found);
}

static bool find_result(const View *view, const Example *example, Span text, struct Result *found) {
    if (span_equals(text, input_text(&example->input))) {
        *found = result_of(text, &example->reaction);
        return true;
    }
    return find_by_hash(view, hash_text(text, false), found) ||
           (example->shows_in_screening && find_by_hash(view, hash_text(text, true), found));
}

// A fault outside --clause does not stand for its like within.
static bool is_fair(const View *view, const Example *example, const Input *experiment) {
    const Target *target = view->target;
    return experiment->question.result.error == example->input.question.result.error &&
           question_has_verdict(&experiment->question) ==
               question_has_verdict(&example->input.question) &&
           (example->is_selected ||
            !input_is_selected(&target->grammar, experiment, &target->options.clause_globs));
}

static void note_untried(const View *view, const Example *example, Buffer text, Evidence *evidence,
                         Inputs *untried) {
    Input experiment = target_input(view->target, text);
    bool is_wanted = is_fair(view, example, &experiment);
    evidence->is_untried |= is_wanted;
    for (size_t i = 0; is_wanted && untried != NULL && i < untried->count; i++) {
        is_wanted = !span_equals(input_text(&untried->items[i]), input_text(&experiment));
    }
    if (is_wanted && untried != NULL) {
        inputs_add(untried, experiment);
    } else {
        input_free(&experiment);
    }
}

static void recall_example(const View *view, const Example *example, const Input *input,
                           Evidence *evidence, Inputs *untried) {
    Buffer experiments[MOST_EXPERIMENTS];
    size_t count = example_experiments(example, input, experiments);
    bool is_made[MOST_EXPERIMENTS] = {false};
    for (size_t i = 0; i < count && evidence->shown == NULL; i++) {
        struct Result result = {0};
        is_made[i] = find_result(view, example, buffer_span(&experiments[i]), &result);
        // A miss on an open point does not stand for one that the specification settles.
        bool shows = is_made[i] && result.symptom == hash_of(&example->reaction.symptom) &&
                     (result.is_open || example->reaction.open_rulings == 0);
        evidence->shown = shows ? example : NULL;
        evidence->is_cleared |= is_made[i] && !shows;
    }
    for (size_t i = 0; i < count; i++) {
        if (is_made[i] || evidence->shown != NULL) {
            buffer_free(&experiments[i]);
        } else {
            note_untried(view, example, experiments[i], evidence, untried);
        }
    }
}

Evidence view_recall(const View *view, const Input *input, const Symptom *symptom,
                     Inputs *untried) {
    Evidence evidence = {0};
    size_t count = untried != NULL ? untried->count : 0;
    for (const Example *example = view->newest; example != NULL && evidence.shown == NULL;
         example = example->older) {
        if ((symptom == NULL || symptom_equals(symptom, &example->reaction.symptom)) &&
            (example->shows_in_screening || !view->screens)) {
            recall_example(view, example, input, &evidence, untried);
        }
    }
    while (evidence.shown != NULL && untried != NULL && untried->count > count) {
        input_free(&untried->items[--untried->count]);
    }
    return evidence;
}

Evidence view_find_out(View *view, Tester *tester, const Input *input, const Symptom *symptom) {
    for (bool has_learnt = true;;) {
        Inputs untried = {0};
        Evidence evidence = view_recall(view, input, symptom, &untried);
        if (untried.count == 0 || !has_learnt) {
            inputs_free(&untried);
            return evidence;
        }
        Check check = {.tester = tester,
                       .inputs = &untried,
                       .wanted = symptom,
                       .expects_rejections = symptom != NULL && tester->screens};
        check_run(&check);
        size_t before = view->own.count;
        for (size_t i = 0; i < untried.count; i++) {
            view_learn(view, &untried.items[i], &check.reactions[i]);
        }
        has_learnt = view->own.count > before;
        check_free(&check);
        inputs_free(&untried);
    }
}
