// The one place where the model's answer meets the reference's. The model sees the source alone.
#ifndef FUZZ_ORACLE_DIFFERENTIAL_H
#define FUZZ_ORACLE_DIFFERENTIAL_H

#include "model.h"
#include "oracle/target.h"
#include "oracle/trial.h"

// Frees the model's answer.
static inline void expect_as_model(const Trial *trial, Invariant invariant, ModelAnswer model) {
    if (model.verdict == MODEL_UNKNOWN_SPEC) {
        target_lacks(trial->spec, "its part of the independent model, in fuzz/model/versions.c");
    }
    if (model.verdict == MODEL_ACCEPTED) {
        trial_expect(trial, invariant, (Answer){.output = {model.output, model.output_length}});
    } else if (model.verdict == MODEL_REJECTED) {
        trial_expect(trial, invariant, (Answer){true, model.error, model.line, span_of("")});
    }
    model_answer_free(&model);
}

#endif
