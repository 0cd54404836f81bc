// Helpers for the model's tests.
#ifndef MODEL_TESTS_EXPECT_H
#define MODEL_TESTS_EXPECT_H

#include "model.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>

#include <cmocka.h>

#define NO_VERDICT "?"
#define REJECTED "!"
#define UNKNOWN_SPEC "unknown spec"

#define Q3 "\"\"\""

// Checks and frees an answer. `want` is the output, NO_VERDICT, UNKNOWN_SPEC, or REJECTED
// followed by the error's name if it has one, and by ":LINE" if it has that.
void expect_answer(const char *source, ModelAnswer answer, const char *want);

// `before`, `open` that many times, `close` as often, and `after`. The next call overwrites it.
const char *nested(const char *before, const char *open, const char *close, const char *after,
                   int times);

#endif
