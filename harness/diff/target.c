#include "diff/target.h"

#include "diff/check.h"
#include "diff/screen.h"
#include "system/clock.h"

#include <stdlib.h>

enum {
    // Past this a C compiler takes more time for each input, not less.
    JOINED_INPUTS = 400,
    // Enough to hide the start of an interpreter. A search may ask for fewer, to save memory.
    BATCH_INPUTS = 32768,
};

// The seconds that a start gets before a hang is suspected, on top of some trivial starts.
static const double BRIEF_SECONDS = 2;
static const double LEAST_SECONDS = 0.5;
static const double TRIVIAL_STARTS = 10;
static const double INPUTS_PER_TIMEOUT = 100;

static void choose_batches(Target *target) {
    const TargetOptions *options = &target->options;
    // A formatter would make one fault of many, and costs little to start.
    bool can_join = target->input_kind == INPUT_PROGRAM && !target->contact.takes_batches &&
                    !options->way->asks_again;
    size_t usual = can_join ? JOINED_INPUTS : BATCH_INPUTS;
    target->batch_size = options->batch_size > 0 ? options->batch_size : usual;
    target->batch_size = can_join || target->contact.takes_batches ? target->batch_size : 1;
    target->joins = can_join && target->batch_size > 1;
    target->joins_compactly = target->joins && check_takes_compact_programs(target);
    target->spoilt = target->joins ? screen_try(target) : (Symptom){0};
    target->contact.starts = 0;
}

bool target_open(Target *target, const TargetOptions *options, Error *error) {
    *target = (Target){
        .options = *options,
        .input_kind = way_input_kind(options->way, options->spec),
        .contact = {.way = options->way, .spec = options->spec, .workspace = &target->workspace}};
    if (!grammar_load(&target->grammar, options->spec, error) ||
        !workspace_open(&target->workspace, options->environment, options->keep_work, error)) {
        return false;
    }
    *error = (Error){0};
    if (contact_probe(&target->contact, options->implementation, NULL, options->timeout) !=
        PROBE_PASSED) {
        return false;
    }
    choose_batches(target);
    return true;
}

void target_close(Target *target) {
    if (target->workspace.root != NULL) {
        workspace_close(&target->workspace);
    }
    contact_close(&target->contact);
    grammar_free(&target->grammar);
}

Input target_input(const Target *target, Buffer text) {
    return input_of(&target->grammar,
                    question_make(target->options.spec, target->input_kind, text));
}

bool reaction_fails(const Reaction *reaction) {
    return reaction->symptom.kind != KIND_NONE;
}

Tester tester_make(Target *target) {
    return (Tester){.target = target, .caller.contact = &target->contact};
}

void tester_free(Tester *tester) {
    caller_free(&tester->caller);
}

bool tester_must_stop(const Tester *tester) {
    return tester->caller.stopped || (tester->stop_at > 0 && clock_now() > tester->stop_at);
}

static void set_timeout(Tester *tester, size_t inputs) {
    const Target *target = tester->target;
    double brief = (tester->patience == PATIENCE_LEAST ? LEAST_SECONDS : BRIEF_SECONDS) +
                   TRIVIAL_STARTS * target->contact.start_seconds;
    bool is_brief = tester->patience != PATIENCE_FULL && brief < target->options.timeout;
    tester->caller.timeout = (is_brief ? brief : target->options.timeout) *
                             (1 + (double)(inputs - 1) / INPUTS_PER_TIMEOUT);
}

Answer tester_answer(Tester *tester, const Question *question, size_t inputs) {
    set_timeout(tester, inputs);
    return ask_alone(&tester->caller, question);
}

Reaction tester_judge(const Tester *tester, const Question *question, const Answer *answer) {
    Judgement judgement = way_judge(tester->target->options.way, question, answer);
    Reaction reaction = {.is_given = answer->is_given,
                         .has_no_verdict = judgement.has_no_verdict,
                         .open_rulings = judgement.open_rulings};
    if (judgement.kind != KIND_NONE) {
        bool is_crash = judgement.kind == KIND_CRASH;
        const Answer *last = is_crash && answer->again != NULL ? answer->again : answer;
        reaction.symptom = symptom_of(judgement.kind, buffer_span(&last->process.errors),
                                      is_crash ? buffer_text(&last->ending) : judgement.account);
    }
    return reaction;
}

static Reaction ask_once(Tester *tester, const Input *input) {
    Answer answer = tester_answer(tester, &input->question, 1);
    Reaction reaction = tester_judge(tester, &input->question, &answer);
    reaction.is_alone = true;
    answer_free(&answer);
    return reaction;
}

Reaction tester_ask(Tester *tester, const Input *input) {
    Reaction first = ask_once(tester, input);
    if (!tester->is_careful) {
        return first;
    }
    Reaction second = ask_once(tester, input);
    return symptom_equals(&first.symptom, &second.symptom) ? first : ask_once(tester, input);
}

void tester_ask_batch(Tester *tester, const Input *inputs, size_t count, Reaction *reactions) {
    const Question **questions = memory_zeroed(count, sizeof(const Question *));
    Answer *answers = memory_zeroed(count, sizeof *answers);
    for (size_t i = 0; i < count; i++) {
        questions[i] = &inputs[i].question;
    }
    set_timeout(tester, 1);
    ask_all(&tester->caller, questions, count, answers);
    for (size_t i = 0; i < count; i++) {
        reactions[i] = tester_judge(tester, questions[i], &answers[i]);
        answer_free(&answers[i]);
    }
    free(answers);
    free(questions);
}
