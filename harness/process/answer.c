#include "process/answer.h"

#include <stdlib.h>

Answer answer_of(ProcessResult process, ExitRules rules) {
    Answer answer = {.is_given = true, .process = process};
    answer.verdict = verdict_of(&process, rules, &answer.ending);
    return answer;
}

const char *answer_ending(const Answer *answer) {
    if (answer->ending.size > 0) {
        return buffer_text(&answer->ending);
    }
    return answer->verdict == VERDICT_REJECTED ? "answered 'error'" : "answered 'ok'";
}

void answer_free(Answer *answer) {
    if (answer->again != NULL) {
        answer_free(answer->again);
        free(answer->again);
    }
    process_result_free(&answer->process);
    buffer_free(&answer->ending);
    *answer = (Answer){0};
}
