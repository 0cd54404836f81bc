// A formatter: `CMD format FILE` prints the new source. The reference must give that the same
// output as the old, and formatting it again must change nothing.
#include "way/way.h"

static const char KEEPS_MEANING[] = "format.meaning";
static const char IS_IDEMPOTENT[] = "format.idempotent";

// The open rulings by which the new source might yet mean what the old did. T1's other reading only
// adds a newline to a value, so it is no excuse unless one is missing.
static uint64_t excuses_of(const Question *before, const Question *after) {
    bool lacks_newline = span_count(buffer_span(&after->output), '\n') <
                         span_count(buffer_span(&before->output), '\n');
    return after->result.open_rulings & ~(lacks_newline ? 0 : UINT64_C(1) << TYAREF_RULING_T1);
}

static Judgement compare_meanings(const Question *before, const Question *after, Failure *evidence,
                                  Pool *pool) {
    TyarefStatus status = after->result.status;
    if (status != TYAREF_OK && status != TYAREF_INVALID && status != TYAREF_FAILED) {
        const char *account =
            evidence != NULL
                ? pool_format(pool, "the formatted source is beyond the reference's scope (%s)",
                              after->result.message)
                : NULL;
        return (Judgement){.has_no_verdict = true, .account = account};
    }
    Buffer actual = buffer_of(buffer_span(&after->output));
    if (status != TYAREF_OK) {
        buffer_format(&actual, "error: %s\n", after->result.message);
    } else if (after->result.exit_code != 0) {
        buffer_format(&actual, "exit status %d\n", (int)after->result.exit_code);
    }
    Judgement judgement =
        compare_texts(buffer_span(&before->output), buffer_span(&actual),
                      status == TYAREF_OK ? "the formatted program prints something else"
                                          : "the formatted program is no longer valid",
                      evidence, pool);
    buffer_free(&actual);
    if (evidence != NULL) {
        evidence->actual_as = status == TYAREF_OK ? "then prints" : "then fails with";
    }
    if (judgement.kind != KIND_NONE) {
        judgement.rule = KEEPS_MEANING;
        judgement.open_rulings = excuses_of(before, after);
    }
    return judgement;
}

static Judgement compare_passes(const Answer *first, Failure *evidence, Pool *pool) {
    const Answer *second = first->again;
    if (second == NULL) {
        return (Judgement){0};
    }
    Judgement judgement = {.kind = KIND_WRONG_OUTPUT, .account = "it refuses its own output"};
    if (second->verdict == VERDICT_ACCEPTED) {
        judgement =
            compare_texts(buffer_span(&first->process.output), buffer_span(&second->process.output),
                          "formatting it again changes it", evidence, pool);
    } else if (evidence != NULL) {
        evidence->excerpts[EXCERPT_STDERR] = excerpt_of(pool, buffer_span(&second->process.errors));
    }
    if (evidence != NULL) {
        evidence->expected_as = "stay";
        evidence->actual_as = "is formatted again as";
    }
    judgement.rule = judgement.kind != KIND_NONE ? IS_IDEMPOTENT : NULL;
    return judgement;
}

static Judgement compare(const Question *question, const Answer *answer, Failure *evidence,
                         Pool *pool) {
    Buffer formatted = buffer_of(buffer_span(&answer->process.output));
    if (evidence != NULL) {
        evidence->excerpts[EXCERPT_FORMATTED] = excerpt_of(pool, buffer_span(&formatted));
    }
    Question after = question_make(question->spec, INPUT_PROGRAM, formatted);
    Judgement meaning = compare_meanings(question, &after, NULL, NULL);
    Judgement stability = compare_passes(answer, NULL, NULL);
    // A change of meaning is the worse fault, unless it rests on a ruling and the other does not.
    bool is_unstable =
        stability.kind != KIND_NONE && (meaning.kind == KIND_NONE || meaning.open_rulings != 0);
    if (evidence != NULL && is_unstable) {
        compare_passes(answer, evidence, pool);
    } else if (evidence != NULL) {
        meaning = compare_meanings(question, &after, evidence, pool);
    }
    question_free(&after);
    return is_unstable ? stability : meaning;
}

static void add_unchanged(Buffer *out, const Question *question) {
    buffer_add(out, buffer_span(&question->source));
}

const Way way_format = {
    .name = "format",
    .checks = "a formatter",
    .verb = "format",
    .rules = RULES_COMPILER,
    .takes_programs = true,
    .refusal_rule = "format.accepts",
    .asks_again = true,
    .add_expected = add_unchanged,
    .compare = compare,
};
