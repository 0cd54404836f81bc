#include "expect.h"

#include <stdio.h>
#include <string.h>

void expect_answer(const char *source, ModelAnswer answer, const char *want) {
    char got[1024] = NO_VERDICT;
    if (answer.verdict == MODEL_ACCEPTED) {
        assert_int_equal(strlen(answer.output), answer.output_length);
        snprintf(got, sizeof got, "%s", answer.output);
    } else if (answer.line > 0) {
        snprintf(got, sizeof got, REJECTED "%s:%zu", answer.error, answer.line);
    } else if (answer.verdict == MODEL_REJECTED) {
        snprintf(got, sizeof got, REJECTED "%s", answer.error ? answer.error : "");
    } else if (answer.verdict == MODEL_UNKNOWN_SPEC) {
        snprintf(got, sizeof got, UNKNOWN_SPEC);
    }
    model_answer_free(&answer);
    if (strcmp(got, want) != 0) {
        fail_msg("source:\n%s\nwant:\n%s\ngot:\n%s", source, want, got);
    }
}

const char *nested(const char *before, const char *open, const char *close, const char *after,
                   int times) {
    static char text[8192];
    int length = snprintf(text, sizeof text, "%s", before);
    for (int i = 0; i <= 2 * times; i++) {
        const char *piece = i < times ? open : close;
        length += snprintf(text + length, sizeof text - (size_t)length, "%s",
                           i == 2 * times ? after : piece);
        assert_true((size_t)length < sizeof text);
    }
    return text;
}
