// The input is a program. Where the model can run it, the reference must do the same.
#include "oracle/differential.h"
#include "oracle/specs.h"

const char target_name[] = "match";

static void check_spec(TyarefSpec spec, Span input) {
    static Trial trial;
    trial_run(&trial, CALL_RUN, spec, input);
    expect_as_model(&trial, MATCH_MODEL,
                    model_answer_program(tyaref_spec_name(spec), input.data, input.size));
}

void target_check(Span input) {
    target_each_spec(has_programs, check_spec, input);
}
