#include "diff/screen.h"

#include "pack/grow.h"

Symptom screen_try(Target *target) {
    Buffer text = {0};
    grow_around(&text, &target->grammar, target->grammar.pack->carriers[0], span_of("\"a\""));
    Question plain = question_make(target->options.spec, INPUT_PROGRAM, text);
    Tester tester = tester_make(target);
    Answer answer;
    Reaction reaction = screen_answer(&tester, &plain, 1, &answer);
    bool is_early = reaction_fails(&reaction) && answer.process.output.size == 0;
    answer_free(&answer);
    tester_free(&tester);
    question_free(&plain);
    return is_early ? reaction.symptom : (Symptom){0};
}

bool screen_may_show(const Target *target, const Symptom *symptom) {
    return target->spoilt.kind == symptom->kind && symptom->kind == KIND_REJECTED_VALID &&
           !symptom_equals(symptom, &target->spoilt);
}

Reaction screen_answer(Tester *tester, const Question *program, size_t inputs, Answer *answer) {
    const Target *target = tester->target;
    // It keeps the result of the valid program, so that a rejection is judged as a failure.
    Question spoilt = question_copy(program);
    buffer_add_text(&spoilt.source, target->grammar.pack->spoiler);
    *answer = tester_answer(tester, &spoilt, inputs);
    Reaction reaction = tester_judge(tester, &spoilt, answer);
    question_free(&spoilt);
    bool is_rejected = reaction.symptom.kind == KIND_REJECTED_VALID &&
                       !symptom_equals(&reaction.symptom, &target->spoilt);
    return is_rejected ? reaction : (Reaction){.is_given = reaction.is_given, .is_screened = true};
}

Reaction screen_ask(Tester *tester, const Question *program, size_t inputs) {
    Answer answer;
    Reaction reaction = screen_answer(tester, program, inputs, &answer);
    answer_free(&answer);
    return reaction;
}
