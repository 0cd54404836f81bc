// The input is a file of the literal protocol. The reference and the model must agree on it.
#include "oracle/differential.h"

const char target_name[] = "literal";

static void check_spec(TyarefSpec spec, Span input) {
    static Trial trial;
    trial_run(&trial, CALL_WRITE_LITERAL, spec, input);
    expect_as_model(&trial, LITERAL_MODEL,
                    model_answer_literal(tyaref_spec_name(spec), input.data, input.size));
    trial_check_host_failures(&trial);
}

void target_check(Span input) {
    target_each_spec(NULL, check_spec, input);
}
