// Takes a program from source to answer.
#include "match.h"

#include "answer.h"

#include <stdlib.h>

ModelAnswer model_answer_program(const char *spec, const char *source, size_t length) {
    ModelRules rules;
    if (!model_find_rules(spec, &rules)) {
        return (ModelAnswer){.verdict = MODEL_UNKNOWN_SPEC};
    }
    ModelAnswer answer = {.verdict = MODEL_NO_VERDICT};
    ModelBuffer text = {0};
    ModelBuffer output = {0};
    ModelArena arena = {0};
    ModelLine *lines = NULL;
    ModelProgram program = {0};
    if (rules.programs.exist &&
        model_read_source((ModelSpan){source, length}, rules.forbid_tabs, &text) == NULL &&
        model_tokenize(&arena, &rules, model_contents(&text), &lines) &&
        model_parse(&arena, &rules.programs, lines, &program)) {
        if (program.defects > 0) {
            answer.verdict = MODEL_REJECTED;
            answer.error = program.defect;
        } else if (model_run(&arena, program.statements, &output)) {
            answer.verdict = MODEL_ACCEPTED;
        }
    }
    model_arena_free(&arena);
    free(text.bytes);
    return model_with_output(answer, &output);
}
