#include "diff/unlisted.h"

#include "diff/check.h"

#include <stdlib.h>

// The unlisted inputs that look like a known fault, and how each ended.
typedef struct {
    Inputs inputs;
    Strings cases;
    Reaction *reactions;
} Trial;

void unlisted_add(Unlisted *unlisted, const Grammar *grammar, const Question *question,
                  const char *case_name) {
    if (question->result.open_rulings == 0 && !question_is_large(question)) {
        inputs_add(&unlisted->inputs, input_of(grammar, question_copy(question)));
        strings_add(&unlisted->cases, case_name);
    }
}

void unlisted_free(Unlisted *unlisted) {
    inputs_free(&unlisted->inputs);
    strings_free(&unlisted->cases);
}

static bool holds_any(const Search *search, const Input *input) {
    const Example *example = search->knowledge.newest;
    while (example != NULL && (example->is_large || example->reaction.open_rulings != 0 ||
                               !example_is_held(example, input))) {
        example = example->older;
    }
    return example != NULL;
}

static Trial try_lookalikes(const Unlisted *unlisted, const Search *search, Tester *tester) {
    Trial trial = {0};
    for (size_t i = 0; i < unlisted->inputs.count; i++) {
        const Input *input = &unlisted->inputs.items[i];
        if (holds_any(search, input)) {
            inputs_add(&trial.inputs, input_copy(&search->target->grammar, input));
            strings_add(&trial.cases, unlisted->cases.items[i]);
        }
    }
    Check check = {.tester = tester, .inputs = &trial.inputs};
    check_run(&check);
    trial.reactions = check.reactions;
    check.reactions = NULL;
    check_free(&check);
    return trial;
}

static bool fails_for_certain(const Reaction *reaction) {
    return reaction_fails(reaction) && reaction->open_rulings == 0;
}

// An experiment has the letter `a` for any text between the example's pieces.
static bool are_equal_but_for_text(Span left, Span right) {
    size_t one = 0;
    size_t other = 0;
    while (one < left.size && other < right.size) {
        bool are_same = left.data[one] == right.data[other];
        if (!are_same && right.data[other] != 'a') {
            return false;
        }
        one += are_same;
        other++;
    }
    return one == left.size;
}

// Whether the input holds the example in the same form and spelling.
static bool holds_as_it_is(const Example *example, const Input *input) {
    Buffer experiments[MOST_EXPERIMENTS];
    size_t count = example_experiments(example, input, experiments);
    bool holds = false;
    for (size_t i = 0; i < count; i++) {
        holds |= are_equal_but_for_text(input_text(&example->input), buffer_span(&experiments[i]));
        buffer_free(&experiments[i]);
    }
    return holds;
}

static size_t count_failing_with(const Example *example, const Trial *trial) {
    size_t count = 0;
    for (size_t i = 0; i < trial->inputs.count; i++) {
        count += fails_for_certain(&trial->reactions[i]) &&
                 holds_as_it_is(example, &trial->inputs.items[i]);
    }
    return count;
}

// A file that names only one case of each fault says nothing of the rest. It is taken to list every
// failure if, for some fault, it lists more than are left out that hold the normal form.
static bool lists_every_failure(const Search *search, const Trial *trial, const bool *is_of_suite) {
    bool is_so = false;
    for (const Example *example = search->knowledge.newest; !is_so && example != NULL;
         example = example->older) {
        const Fault *fault = &search->faults[example->fault];
        is_so = fault->is_excused && is_of_suite[fault->origins[0]] &&
                fault->finding.type == FINDING_FAULT && !finding_is_open(&fault->finding) &&
                !fault->finding.is_unfinished &&
                span_equals(input_text(&example->input), input_text(&fault->finding.input)) &&
                count_failing_with(example, trial) < fault->origin_count;
    }
    return is_so;
}

static Miss ask_again(Tester *tester, const Input *input) {
    return (Miss){input_copy(&tester->target->grammar, input), tester_ask(tester, input)};
}

// The new fault's small form: the experiment that shows the example's fault in the input, or else
// that input.
static Miss find_widening(Tester *tester, const Example *example, const Input *input) {
    Buffer experiments[MOST_EXPERIMENTS];
    size_t count = example_experiments(example, input, experiments);
    Miss miss = ask_again(tester, input);
    bool is_done = !fails_for_certain(&miss.reaction);
    for (size_t i = 0; i < count; i++) {
        Input experiment = target_input(tester->target, experiments[i]);
        Reaction reaction = is_done ? (Reaction){0} : tester_ask(tester, &experiment);
        if (fails_for_certain(&reaction) &&
            input_is_covered(&tester->target->grammar, &experiment)) {
            input_free(&miss.input);
            miss = (Miss){experiment, reaction};
            is_done = true;
        } else {
            input_free(&experiment);
        }
    }
    return miss;
}

// Takes the miss over.
static bool report(Search *search, Tester *tester, Miss miss, const char *case_name, Error *error) {
    bool ok = true;
    if (fails_for_certain(&miss.reaction)) {
        Fault fault = {.finding = finding_confirm(tester, &miss.input, &miss.reaction),
                       .is_unlisted = true};
        Failure *failure = &fault.finding.failure;
        failure->message =
            pool_format(&fault.finding.pool, "%s, as in %s, which is no known failure",
                        failure->message, case_name);
        ok = search_add_fault(search, fault, error);
    }
    input_free(&miss.input);
    return ok;
}

// Each known fault gives one finding at most. A failure that shows none is a suspect like any
// other; but its reduction may slip into a known fault, and then it is reported as it stands.
static bool report_failures(Search *search, Tester *tester, const Trial *trial, Error *error) {
    bool *is_widened = memory_zeroed(search->fault_count, sizeof *is_widened);
    View view = view_of(&search->knowledge, search->target);
    size_t shortest = SIZE_MAX; // of the suspects
    bool ok = true;
    for (size_t i = 0; ok && i < trial->inputs.count; i++) {
        const Input *input = &trial->inputs.items[i];
        if (!fails_for_certain(&trial->reactions[i])) {
            continue;
        }
        const Example *shown = view_find_out(&view, tester, input, NULL).shown;
        if (shown == NULL) {
            search_add(search, &(const Question *){&input->question}, 1, SOURCE_SEARCH, 0);
            bool is_shorter =
                shortest == SIZE_MAX ||
                input_text(input).size < input_text(&trial->inputs.items[shortest]).size;
            shortest = is_shorter ? i : shortest;
        } else if (!is_widened[shown->fault]) {
            size_t failing = search->failing;
            ok = report(search, tester, find_widening(tester, shown, input), trial->cases.items[i],
                        error);
            is_widened[shown->fault] = search->failing > failing;
        }
    }
    view_close(&view);
    free(is_widened);
    ok = ok && search_run(search, false, error);
    if (ok && shortest != SIZE_MAX && search->failing == 0) {
        ok = report(search, tester, ask_again(tester, &trial->inputs.items[shortest]),
                    trial->cases.items[shortest], error);
    }
    return ok;
}

bool unlisted_check(const Unlisted *unlisted, Search *search, const bool *is_of_suite,
                    Error *error) {
    Tester tester = tester_make(search->target);
    Trial trial = try_lookalikes(unlisted, search, &tester);
    bool ok = !lists_every_failure(search, &trial, is_of_suite) ||
              report_failures(search, &tester, &trial, error);
    if (tester.caller.failed) {
        *error = tester.caller.error;
        ok = false;
    }
    inputs_free(&trial.inputs);
    strings_free(&trial.cases);
    free(trial.reactions);
    tester_free(&tester);
    return ok;
}
