#include "way/way.h"

#include "base/spelling.h"
#include "display/difference.h"

#include <string.h>

const Way *const WAYS[] = {&way_run, &way_literal, &way_format, &way_spans, NULL};

bool way_parse(const char *name, const Way **way, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (const Way *const *each = WAYS; *each != NULL; each++) {
        if (strcmp(name, (*each)->name) == 0) {
            *way = *each;
            return true;
        }
        suggestion_offer(&suggestion, (*each)->name);
    }
    error_set(error, "there is no way in named '%s'; use", name);
    for (const Way *const *each = WAYS; *each != NULL; each++) {
        error_set(error, "%s%s %s for %s", error->message, each == WAYS ? "" : ",", (*each)->name,
                  (*each)->checks);
    }
    suggestion_explain(&suggestion, error);
    return false;
}

InputKind way_input_kind(const Way *way, TyarefSpec spec) {
    return way->takes_programs && tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS) ? INPUT_PROGRAM
                                                                                 : INPUT_LITERAL;
}

static bool takes(const Way *way, InputKind kind) {
    return kind == INPUT_PROGRAM ? way->takes_programs : way->takes_literals;
}

const Way *way_default(TyarefSpec spec) {
    const Way *const *way = WAYS;
    while (way[1] != NULL && !takes(*way, way_input_kind(*way, spec))) {
        way++;
    }
    return *way;
}

const Way *way_or_default(const Way *given, TyarefSpec spec) {
    return given != NULL ? given : way_default(spec);
}

bool way_check_spec(const Way *way, TyarefSpec spec, Error *error) {
    return takes(way, way_input_kind(way, spec)) ||
           FAIL(error, "--via %s needs programs, and %s has only literals; use --via %s", way->name,
                tyaref_spec_name(spec), way_default(spec)->name);
}

bool way_suits(const Way *way, const Question *question) {
    return takes(way, question->kind) && question->kind == way_input_kind(way, question->spec) &&
           (way->largest_input == 0 || question->source.size <= way->largest_input) &&
           (way->takes_invalid ? question_has_verdict(question) : question_is_valid(question));
}

void way_add_input(Buffer *out, const Way *way, const Question *question) {
    if (way->add_input != NULL) {
        way->add_input(out, question);
    } else {
        buffer_add(out, buffer_span(&question->source));
    }
}

Judgement compare_texts(Span expected, Span actual, const char *account, Failure *evidence,
                        Pool *pool) {
    if (span_equals(expected, actual)) {
        return (Judgement){0};
    }
    if (evidence != NULL) {
        Buffer difference = {0};
        difference_add(&difference, expected, actual);
        evidence->difference = buffer_keep(&difference, pool).data;
        evidence->excerpts[EXCERPT_EXPECTED] = excerpt_of(pool, expected);
        evidence->excerpts[EXCERPT_ACTUAL] = excerpt_of(pool, actual);
    }
    return (Judgement){.kind = KIND_WRONG_OUTPUT, .account = account};
}

void add_reference_output(Buffer *out, const Question *question) {
    buffer_add(out, buffer_span(&question->output));
}

Judgement compare_with_reference(const Question *question, const Answer *answer, Failure *evidence,
                                 Pool *pool) {
    return compare_texts(buffer_span(&question->output), buffer_span(&answer->process.output),
                         "the output is wrong", evidence, pool);
}

// An answer that did not end as the reference did.
static Judgement judge_ending(const Answer *answer) {
    static const char *const accounts[] = {
        [VERDICT_ACCEPTED] = "an invalid input is accepted",
        [VERDICT_REJECTED] = "a valid input is rejected",
        [VERDICT_CRASHED] = "it crashes",
        [VERDICT_TIMED_OUT] = "it does not end in time",
        [VERDICT_FLOODED] = "it prints without end",
        [VERDICT_GARBLED] = "its answer does not follow the protocol",
    };
    if (answer->verdict == VERDICT_DECLINED || answer->verdict == VERDICT_INTERRUPTED) {
        return (Judgement){.has_no_verdict = true};
    }
    return (Judgement){.kind = failure_kind_of(answer->verdict),
                       .account = accounts[answer->verdict]};
}

static bool is_orderly(const Answer *answer) {
    return answer->verdict == VERDICT_ACCEPTED || answer->verdict == VERDICT_REJECTED;
}

// The answer that ended in a crash or the like, if either did.
static const Answer *deciding_answer(const Answer *answer) {
    return answer->again != NULL && !is_orderly(answer->again) ? answer->again : answer;
}

static Judgement judge(const Way *way, const Question *question, const Answer *answer,
                       Failure *evidence, Pool *pool) {
    if (!answer->is_given) {
        return (Judgement){.has_no_verdict = true};
    }
    // No reading of a text allows a crash or a hang, so these rest on no ruling.
    if (!is_orderly(deciding_answer(answer))) {
        return judge_ending(deciding_answer(answer));
    }
    bool is_valid = question_is_valid(question);
    Judgement judgement = {0};
    if ((answer->verdict == VERDICT_ACCEPTED) != is_valid) {
        judgement = judge_ending(answer);
        judgement.rule = way->refusal_rule;
    } else if (is_valid) {
        judgement = way->compare(question, answer, evidence, pool);
    } else if (way->read_lines != NULL && answer->process.output.size > 0) {
        return (Judgement){.kind = KIND_PROTOCOL,
                           .account = "it rejects the input, but also prints an answer"};
    }
    judgement.open_rulings |= judgement.kind != KIND_NONE ? question->result.open_rulings : 0;
    return judgement;
}

Judgement way_judge(const Way *way, const Question *question, const Answer *answer) {
    return judge(way, question, answer, NULL, NULL);
}

static void add_stream(Failure *failure, ExcerptRole role, const Buffer *stream, Pool *pool) {
    if (stream->size > 0) {
        failure->excerpts[role] = excerpt_of(pool, buffer_span(stream));
    }
}

Failure way_explain(const Way *way, const Question *question, const Answer *answer, Pool *pool) {
    Buffer input = {0};
    way_add_input(&input, way, question);
    Failure failure = {.program_name = input_file_name(pool, question->spec, question->kind),
                       .is_of_invalid_input = !question_is_valid(question)};
    failure.excerpts[EXCERPT_PROGRAM] = excerpt_of(pool, buffer_span(&input));
    buffer_free(&input);

    Judgement judgement = judge(way, question, answer, &failure, pool);
    const Answer *shown = deciding_answer(answer);
    failure.kind = judgement.kind;
    failure.message = judgement.account;
    if (!is_orderly(shown)) {
        failure.message = pool_format(pool, "the implementation %s%s", answer_ending(shown),
                                      shown != answer ? ", when given its own output" : "");
    } else if (failure.kind == KIND_ACCEPTED_INVALID) {
        failure.message = pool_format(pool, "%s (%s)", judgement.account, question->result.message);
    }
    if (failure.kind != KIND_WRONG_OUTPUT) {
        add_stream(&failure, EXCERPT_STDOUT, &answer->process.output, pool);
        add_stream(&failure, EXCERPT_STDERR, &shown->process.errors, pool);
    }
    return failure;
}

const char *judgement_clause(Pool *pool, const Judgement *judgement, TyarefSpec spec) {
    return judgement->rule != NULL
               ? pool_format(pool, "%s.%s", tyaref_spec_language(spec), judgement->rule)
               : NULL;
}
