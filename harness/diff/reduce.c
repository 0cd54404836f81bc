#include "diff/reduce.h"

#include "diff/check.h"
#include "display/difference.h"
#include "simplify/simplify.h"

#include <stdlib.h>

enum {
    // Steps that are checked together. A joined program must stay quick to compile; a batch is
    // cheap.
    JOINED_STEPS = 48,
    BATCHED_STEPS = 512,
    // A step can make a loop endless, so it gets this many times the reference's work on the first.
    STEP_ALLOWANCE = 4,
    // If failures come at random, steps are taken at random for a long time. So after this many the
    // input is run again, and the reduction is given up if it passes.
    STEPS_PER_RECHECK = 6,
    MANY_STEPS = 150, // see resume
    MOST_BRUSHES = 3,
};

typedef struct {
    View *view;
    Tester *tester;
    Reduction result;
    uint64_t reference_steps;
    Map tried;   // by the hash of the text
    size_t gain; // the bytes that the last step saved, or SIZE_MAX

    bool may_give_up;
    size_t brushes; // steps that took a start of their own, and proved to show a known fault

    // These hold for one round.
    bool wants_covered;
    bool is_selected;
    const Example *respelt;   // a known fault that one step reaches by respelling
    const Example *shortened; // or by leaving something out
} Reducer;

static uint64_t steps_to_allow(const Input *input) {
    uint64_t steps = 10000;
    for (bool is_enough = false; !is_enough; steps *= STEP_ALLOWANCE) {
        Buffer text = buffer_of(input_text(input));
        Question again = question_within(input->question.spec, input->question.kind, text, steps);
        is_enough = again.result.error != TYAREF_ERROR_STEP_LIMIT;
        question_free(&again);
    }
    return steps;
}

static Input input_of_step(const Target *target, const Step *step, uint64_t reference_steps) {
    Buffer text = buffer_of(buffer_span(&step->text));
    return input_of(&target->grammar, question_within(target->options.spec, target->input_kind,
                                                      text, reference_steps));
}

static bool was_tried(Reducer *reducer, Span text, bool is_now) {
    uint64_t hash = span_hash(text);
    Span key = {(const char *)&hash, sizeof hash};
    return (is_now ? map_put(&reducer->tried, key, 0) : map_get(&reducer->tried, key)) !=
           MAP_ABSENT;
}

// Under --clause a fault is not respelt out of the selection, though it may prove to lie outside.
static bool is_allowed(const Reducer *reducer, const Step *step, const Input *input) {
    const Target *target = reducer->tester->target;
    return input_is_like(input, &reducer->result.least.input) &&
           (!reducer->wants_covered || input_is_covered(&target->grammar, input)) &&
           (!reducer->is_selected || !step->is_respelling ||
            input_is_selected(&target->grammar, input, &target->options.clause_globs));
}

static bool is_known(Reducer *reducer, const Step *step, Evidence evidence) {
    const Example **reached = step->is_respelling ? &reducer->respelt : &reducer->shortened;
    *reached = *reached != NULL ? *reached : evidence.shown;
    return evidence.shown != NULL;
}

static void note_other(Reducer *reducer, const Input *input, const Reaction *reaction) {
    Reduction *result = &reducer->result;
    for (size_t i = 0; i < result->other_count; i++) {
        if (symptom_equals(&result->others[i].reaction.symptom, &reaction->symptom)) {
            return;
        }
    }
    *ARRAY_PUSH(result->others, result->other_count) =
        (Miss){input_copy(&reducer->tester->target->grammar, input), *reaction};
}

// The steps that are checked together.
typedef struct {
    Inputs inputs;
    const Step *steps[BATCHED_STEPS];
} Group;

// Adds the steps that are worth a start, from `next` on, until the group is full.
static void fill_group(Reducer *reducer, Group *group, const Steps *steps, size_t *next) {
    const Target *target = reducer->tester->target;
    size_t most = target->joins ? JOINED_STEPS : BATCHED_STEPS;
    most = most < target->batch_size ? most : target->batch_size;
    while (group->inputs.count < most && *next < steps->count &&
           !tester_must_stop(reducer->tester)) {
        const Step *step = &steps->items[(*next)++];
        if (was_tried(reducer, buffer_span(&step->text), false)) {
            continue;
        }
        Input input = input_of_step(target, step, reducer->reference_steps);
        const Symptom *symptom = &reducer->result.least.reaction.symptom;
        if (is_allowed(reducer, step, &input) &&
            !is_known(reducer, step, view_recall(reducer->view, &input, symptom, NULL))) {
            group->steps[group->inputs.count] = step;
            inputs_add(&group->inputs, input);
        } else {
            input_free(&input);
        }
    }
}

// Whether the step fails as the reduction does, and not through a known fault.
static bool holds(Reducer *reducer, const Step *step, const Input *input,
                  const Reaction *reaction) {
    const Reaction *wanted = &reducer->result.least.reaction;
    if (!symptom_equals(&reaction->symptom, &wanted->symptom) ||
        (reaction->open_rulings & ~wanted->open_rulings) != 0) {
        was_tried(reducer, input_text(input), true);
        if (reaction_fails(reaction)) {
            note_other(reducer, input, reaction);
        }
        return false;
    }
    bool shows_known = is_known(
        reducer, step, view_find_out(reducer->view, reducer->tester, input, &wanted->symptom));
    reducer->brushes += shows_known && wanted->symptom.kind == KIND_ACCEPTED_INVALID &&
                        reducer->tester->target->joins;
    return !shows_known;
}

static bool gives_up(const Reducer *reducer) {
    return reducer->may_give_up && reducer->brushes >= MOST_BRUSHES;
}

// Takes the first step of the group that holds. Those that were not reached stay in the group.
static bool check_group(Reducer *reducer, Group *group) {
    Miss *least = &reducer->result.least;
    Symptom symptom = least->reaction.symptom;
    Check check = {.tester = reducer->tester, .inputs = &group->inputs, .wanted = &symptom};
    check_run(&check);
    bool has_moved = false;
    size_t kept = 0;
    for (size_t i = 0; i < group->inputs.count; i++) {
        Input *input = &group->inputs.items[i];
        const Reaction *reaction = &check.reactions[i];
        if (!reaction->is_given) {
            group->steps[kept] = group->steps[i];
            group->inputs.items[kept++] = *input;
        } else if ((!has_moved || !reaction_fails(reaction)) &&
                   holds(reducer, group->steps[i], input, reaction)) {
            input_free(&least->input);
            *least = (Miss){*input, *reaction};
            has_moved = true;
        } else {
            input_free(input);
        }
    }
    group->inputs.count = kept;
    check_free(&check);
    return has_moved;
}

// The steps that save most come first. But in a text that offers many, those far bolder than the
// last one have just been tried in nearly the same form, so they go to the end.
static void resume(Steps *steps, size_t size, size_t gain) {
    size_t bold = 0;
    while (steps->count > MANY_STEPS && gain < size && bold < steps->count &&
           steps->items[bold].text.size + 2 * gain < size) {
        bold++;
    }
    Step *turned = memory_zeroed(steps->count, sizeof *turned);
    for (size_t i = 0; i < steps->count; i++) {
        turned[i] = steps->items[(bold + i) % steps->count];
    }
    free(steps->items);
    steps->items = turned;
}

static bool take_first_step(Reducer *reducer, const Steps *steps) {
    Group group = {0};
    bool has_moved = false;
    for (size_t next = 0; !has_moved && !tester_must_stop(reducer->tester) && !gives_up(reducer) &&
                          (next < steps->count || group.inputs.count > 0);) {
        fill_group(reducer, &group, steps, &next);
        has_moved = check_group(reducer, &group);
    }
    inputs_free(&group.inputs);
    return has_moved;
}

// A step to a text that a clause covers comes before any other, since the others may lead away from
// the fault into a difference in the base language.
static bool take_step(Reducer *reducer) {
    const Target *target = reducer->tester->target;
    const Input *input = &reducer->result.least.input;
    bool is_covered = input_is_covered(&target->grammar, input);
    reducer->is_selected =
        input_is_selected(&target->grammar, input, &target->options.clause_globs);
    reducer->respelt = reducer->shortened = NULL;
    Steps steps = simplify(&target->grammar, &input->pieces, target->input_kind == INPUT_PROGRAM);
    size_t size = input_text(input).size;
    resume(&steps, size, reducer->gain);
    reducer->wants_covered = true;
    bool has_moved = take_first_step(reducer, &steps);
    reducer->wants_covered = is_covered;
    has_moved = has_moved || (!is_covered && take_first_step(reducer, &steps));
    reducer->gain = size > input_text(input).size ? size - input_text(input).size : size / 2;
    steps_free(&steps);
    return has_moved;
}

// The normal form may be one step from a known fault with its symptom. It has that fault if the
// step only respells it, or if the implementation's own words are the same. A wrong value comes
// with no words, so there a part that could be left out makes a new fault, if an experiment shows
// that the known one does not reach this far.
static const Example *find_same(Reducer *reducer) {
    const Miss *least = &reducer->result.least;
    if (reducer->respelt != NULL || reducer->shortened == NULL) {
        return reducer->respelt;
    }
    FailureKind kind = least->reaction.symptom.kind;
    bool is_apart =
        kind == KIND_WRONG_OUTPUT &&
        view_find_out(reducer->view, reducer->tester, &least->input, &least->reaction.symptom)
            .is_cleared;
    return is_apart ? NULL : reducer->shortened;
}

Reduction reduce(View *view, Tester *tester, const Miss *start, bool may_give_up) {
    Reducer reducer = {
        .view = view,
        .tester = tester,
        .result.least = {input_copy(&tester->target->grammar, &start->input), start->reaction},
        .gain = SIZE_MAX,
        .may_give_up = may_give_up,
        .reference_steps = steps_to_allow(&start->input)};
    for (size_t steps = 1; !tester_must_stop(tester) && take_step(&reducer); steps++) {
        const Miss *least = &reducer.result.least;
        if (steps % STEPS_PER_RECHECK == 0 &&
            tester_ask(tester, &least->input).symptom.kind != least->reaction.symptom.kind) {
            break;
        }
    }
    reducer.result.same = tester_must_stop(tester) ? NULL : find_same(&reducer);
    reducer.result.neighbour = reducer.shortened;
    map_free(&reducer.tried);
    return reducer.result;
}

void reduction_free(Reduction *reduction) {
    input_free(&reduction->least.input);
    for (size_t i = 0; i < reduction->other_count; i++) {
        input_free(&reduction->others[i].input);
    }
    free(reduction->others);
    *reduction = (Reduction){0};
}

// The bytes at the start and at the end that the step leaves as they were.
static size_t count_untouched(Span original, Span step) {
    size_t most = original.size < step.size ? original.size : step.size;
    size_t count = common_prefix(original, step);
    for (size_t back = 1;
         count < most && original.data[original.size - back] == step.data[step.size - back];
         back++) {
        count++;
    }
    return count;
}

bool reduce_without(View *view, Tester *tester, const Input *original, const Example *example,
                    Input *rest) {
    const Target *target = tester->target;
    Steps steps =
        simplify(&target->grammar, &original->pieces, target->input_kind == INPUT_PROGRAM);
    uint64_t reference_steps = steps_to_allow(original);
    bool is_covered = input_is_covered(&target->grammar, original);
    bool is_found = false;
    size_t most_untouched = 0;
    for (size_t i = steps.count; i-- > 0 && !tester_must_stop(tester);) {
        size_t untouched = count_untouched(input_text(original), buffer_span(&steps.items[i].text));
        if (is_found && untouched <= most_untouched) {
            continue;
        }
        Input input = input_of_step(target, &steps.items[i], reference_steps);
        bool is_clear = input_is_like(&input, original) &&
                        (!is_covered || input_is_covered(&target->grammar, &input));
        if (is_clear) {
            Evidence evidence = view_recall(view, &input, &example->reaction.symptom, NULL);
            is_clear = evidence.shown == NULL && !evidence.is_untried;
        }
        if (!is_clear) {
            input_free(&input);
            continue;
        }
        if (is_found) {
            input_free(rest);
        }
        *rest = input;
        most_untouched = untouched;
        is_found = true;
    }
    steps_free(&steps);
    return is_found;
}
