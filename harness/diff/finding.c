#include "diff/finding.h"

#include "system/clock.h"

// A finding is run the least number of times, and more while that takes little time. Once a run
// has gone otherwise it gets the most, and is a fault if more than half of them show it.
enum {
    LEAST_RUNS = 2,
    MOST_RUNS = 20,
};
static const double SPARE_SECONDS = 0.1;

static bool wants_run(const Finding *finding, const Tester *tester, double spare_until) {
    if (finding->reaction.symptom.kind == KIND_TIMEOUT) {
        return finding->runs == 0; // each takes the whole of --timeout
    }
    return finding->runs < MOST_RUNS && (finding->runs < LEAST_RUNS || clock_now() < spare_until ||
                                         (tester->wants_rate && !finding->is_unfinished) ||
                                         finding->failed_runs < finding->runs);
}

// Returns the way's own clause, if that is broken.
static const char *run_again(Finding *finding, Tester *tester) {
    const Way *way = tester->target->options.way;
    const Question *question = &finding->input.question;
    const char *clause = NULL;
    tester->patience = PATIENCE_FULL;
    for (double spare_until = clock_now() + SPARE_SECONDS;
         wants_run(finding, tester, spare_until) && !tester->caller.stopped;) {
        Answer answer = tester_answer(tester, question, 1);
        Reaction reaction = tester_judge(tester, question, &answer);
        bool repeats = reaction.symptom.kind == finding->reaction.symptom.kind;
        if (repeats && finding->failed_runs++ == 0) {
            Judgement judgement = way_judge(way, question, &answer);
            clause = judgement_clause(&finding->pool, &judgement, question->spec);
            finding->failure = way_explain(way, question, &answer, &finding->pool);
        }
        finding->runs += reaction.is_given;
        answer_free(&answer);
    }
    return clause;
}

static const char *why_outside(const Finding *finding, const Grammar *grammar) {
    if (!question_has_verdict(&finding->input.question)) {
        return "The reference fails on it, for a reason that is no rule of the specification.";
    }
    if (input_is_covered(grammar, &finding->input)) {
        return NULL;
    }
    return finding->is_unfinished
               ? "The reduction was cut short, so it may yet be one."
               : "What is left may rest on the base language, in which versions differ.";
}

Finding finding_confirm(Tester *tester, const Input *input, const Reaction *reaction) {
    const Grammar *grammar = &tester->target->grammar;
    Finding finding = {.input = input_copy(grammar, input),
                       .reaction = *reaction,
                       .is_unfinished = tester_must_stop(tester)};
    const char *own_clause = run_again(&finding, tester);
    if (own_clause != NULL) {
        strings_add(&finding.clauses, own_clause);
    }
    Strings clauses = input_clauses(grammar, input);
    strings_add_all(&finding.clauses, &clauses, 0);
    strings_free(&clauses);
    if (finding.failed_runs == 0) {
        finding.failure = (Failure){
            .kind = reaction->symptom.kind,
            .message = pool_format(&finding.pool, "%s", reaction->symptom.message),
            .program_name = input_file_name(&finding.pool, grammar->spec, input->question.kind),
            .excerpts[EXCERPT_PROGRAM] = excerpt_of(&finding.pool, input_text(input))};
    }
    // After an interrupt one run by itself must do, but a hang has had only a part of the timeout.
    bool is_trusted = finding.runs > 0
                          ? 2 * finding.failed_runs > finding.runs
                          : reaction->is_alone && reaction->symptom.kind != KIND_TIMEOUT;
    finding.note = why_outside(&finding, grammar);
    finding.type = finding.note != NULL ? FINDING_OUTSIDE : FINDING_FAULT;
    finding.type = is_trusted ? finding.type : FINDING_FLAKY;
    return finding;
}

bool finding_is_open(const Finding *finding) {
    return finding->reaction.open_rulings != 0;
}

char *finding_name(Pool *pool, const Finding *finding) {
    uint64_t hash = span_hash(input_text(&finding->input)) + finding->input.question.spec;
    FailureKind kind = finding->reaction.symptom.kind;
    bool has_clause = finding->type == FINDING_FAULT && kind != KIND_PROTOCOL;
    return pool_format(pool, "%s-%s-%06x", has_clause ? finding->clauses.items[0] : "input",
                       failure_kind_name(kind), (unsigned)((hash ^ hash >> 32) & 0xFFFFFF));
}

void finding_add_case(Buffer *out, const Finding *finding, const char *origin) {
    const Question *question = &finding->input.question;
    Strings comments = {0};
    strings_add(&comments, origin);
    if (finding->is_unfinished) {
        strings_add(&comments, "The time ran out before this input was fully reduced.");
    }
    strings_add(&comments, question_is_valid(question)
                               ? "This input is valid, and must give exactly this output."
                               : "This input is invalid, and must be rejected.");
    // The case asserts the reference's result, so it is open even where a crash was what failed.
    question_add_case(out, question, &finding->clauses,
                      question->result.open_rulings | finding->reaction.open_rulings, &comments);
    strings_free(&comments);
}

void finding_free(Finding *finding) {
    input_free(&finding->input);
    strings_free(&finding->clauses);
    pool_free(&finding->pool);
    *finding = (Finding){0};
}
