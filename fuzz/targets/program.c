// The input is a whole program, which is lexed, checked and run under a budget.
#include "oracle/specs.h"
#include "oracle/target.h"
#include "oracle/trial.h"

#include <stdio.h>

const char target_name[] = "program";

static bool collect(void *buffer, const char *bytes, size_t length) {
    buffer_add(buffer, (Span){bytes, length});
    return true;
}

static void check_diagnostic(const Trial *run) {
    static Buffer diagnostic;
    char lead[32];
    snprintf(lead, sizeof lead, "input:%zu:", trial_answer(run).line);
    buffer_set_size(&diagnostic, 0);
    tyaref_write_diagnostic(collect, &diagnostic, "input", run->source.data, run->source.size,
                            &run->result);
    if (!span_starts_with(buffer_span(&diagnostic), lead)) {
        trial_expect_text(run, DIAGNOSTIC_POSITION, span_of(lead), buffer_span(&diagnostic));
    }
}

// An error that needs no run is the same from each stage that can see it, and nothing is printed.
static void check_stage(const Trial *run, Call call) {
    static Trial stage;
    trial_run(&stage, call, run->spec, run->source);
    if (call == CALL_CHECK && stage.result.status == TYAREF_INVALID) {
        trial_expect(run, CHECK_BEFORE_RUN, trial_answer(&stage));
    } else if (call == CALL_CHECK && run->result.status == TYAREF_INVALID) {
        trial_expect(&stage, CHECK_BEFORE_RUN, trial_answer(run));
    } else if (stage.result.status == TYAREF_INVALID) {
        trial_expect(run, CHECK_BEFORE_RUN, (Answer){.rejected = true, .output = span_of("")});
    }
    if (call != CALL_CHECK) {
        trial_check_host_failures(&stage);
    }
}

// A version that takes a feature away has changed the language, and promises nothing of the kind.
static bool only_adds_to(TyarefSpec spec, TyarefSpec parent) {
    for (TyarefFeature feature = 0; feature < TYAREF_FEATURE_COUNT; feature++) {
        if (tyaref_spec_has(parent, feature) && !tyaref_spec_has(spec, feature)) {
            return false;
        }
    }
    return true;
}

static void check_parent(const Trial *run) {
    static Trial earlier;
    TyarefSpec parent;
    if (tyaref_spec_parent(run->spec, &parent) && only_adds_to(run->spec, parent) &&
        trial_run(&earlier, CALL_RUN, parent, run->source)) {
        trial_expect(run, VERSIONS_AGREE, trial_answer(&earlier));
    }
}

static void check_spec(TyarefSpec spec, Span input) {
    static const Call stages[] = {CALL_TOKENS, CALL_WRITE_TOKENS, CALL_CHECK};
    static Trial run;
    if (!trial_run(&run, CALL_RUN, spec, input)) {
        check_diagnostic(&run);
    }
    trial_check_host_failures(&run);
    const Sample sample = target_sample(COUNT_OF(stages) + 2);
    for (size_t i = sample.first; i < sample.end; i++) {
        if (i < COUNT_OF(stages)) {
            check_stage(&run, stages[i]);
        } else if (i == COUNT_OF(stages)) {
            check_parent(&run);
        } else {
            trial_check_crlf(&run);
        }
    }
}

void target_check(Span input) {
    target_each_spec(has_programs, check_spec, input);
}
