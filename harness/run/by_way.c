// A case whose inputs are put to the implementation in another way than its script has it.
#include "process/interrupt.h"
#include "run/literals.h"
#include "run/performance.h"

// Runs a program as the lexer under test has read it: rejected if a literal was, and otherwise with
// each literal that it read in another way spelled out in that way.
static bool answer_as_read(void *context, const Start *start, Answer *answer, Error *error) {
    const Performance *performance = context;
    TyarefSpec spec = start->invocation->spec;
    Buffer source = buffer_of(start->source);
    Question program = question_make(spec, INPUT_PROGRAM, source);
    Literals literals = literals_of(&program);
    Buffer reread = {0};
    size_t copied = 0;
    bool is_rejected = false;
    for (const PlacedLiteral *each = literals.items; each < literals.items + literals.count;
         each++) {
        const Inquiry *asked =
            survey_find(performance->survey, buffer_span(&each->question.source));
        if (asked != NULL &&
            way_judge(&way_literal, &asked->question, &asked->answer).kind != KIND_NONE) {
            is_rejected |= asked->answer.verdict == VERDICT_REJECTED;
            buffer_add(&reread, span_slice(start->source, copied, each->span.offset));
            literal_add_spelled(&reread, spec, buffer_span(&asked->answer.process.output));
            copied = each->span.offset + each->span.length;
        }
    }
    buffer_add(&reread, span_from(start->source, copied));
    Question as_read = question_make(spec, INPUT_PROGRAM, reread);
    *answer = is_rejected ? answer_of((ProcessResult){.code = 1}, RULES_COMPILER)
                          : reference_answer(&as_read);
    question_free(&as_read);
    literals_free(&literals);
    question_free(&program);
    (void)error;
    return true;
}

// A `must` case may hold a literal that has several readings, and demand only what they share. Its
// script knows what that is.
static bool script_forbids_reading(Performance *performance) {
    ScriptResult *result = &performance->task->result;
    run_script(performance, answer_as_read, true);
    bool forbids = result->outcome == OUTCOME_FAILED && result->failure.kind != KIND_SCRIPT;
    pool_free(&result->pool);
    *result = (ScriptResult){0};
    return forbids;
}

// Leaves the inquiry with an answer that is right, or that was given to it alone.
static bool settle(const Performance *performance, Inquiry *inquiry, Judgement *judgement,
                   Error *error) {
    const Run *run = performance->performer->run;
    const Way *way = performance->survey->way;
    Contact *contact = contact_of(run, performance->survey, inquiry);
    *judgement = way_judge(way, &inquiry->question, &inquiry->answer);
    bool is_suspect = judgement->kind != KIND_NONE && inquiry->answer.is_from_batch;
    if (inquiry->answer.is_given && !is_suspect) {
        return true;
    }
    answer_free(&inquiry->answer);
    if (!ask_in_own_folder(performance->performer, contact, &inquiry->question, &inquiry->answer,
                           error)) {
        return false;
    }
    *judgement = way_judge(way, &inquiry->question, &inquiry->answer);
    if (is_suspect && judgement->kind == KIND_NONE) {
        note_batch_differs(contact);
    }
    return true;
}

static void fail_by_way(const Performance *performance, const Inquiry *inquiry) {
    ScriptResult *result = &performance->task->result;
    result->outcome = OUTCOME_FAILED;
    result->failure =
        way_explain(performance->survey->way, &inquiry->question, &inquiry->answer, &result->pool);
    result->failure.line = inquiry->line;
}

void judge_by_way(Performance *performance) {
    ScriptResult *result = &performance->task->result;
    const Survey *survey = performance->survey;
    const Inquiry *open_miss = NULL;
    const char *no_verdict = NULL;
    for (Inquiry *each = survey->inquiries; each < survey->inquiries + survey->count; each++) {
        Judgement judgement;
        Error error;
        if (!settle(performance, each, &judgement, &error)) {
            if (!interrupt_requested()) {
                abandon(result, &error);
            }
            return;
        }
        if (judgement.kind != KIND_NONE && judgement.open_rulings == 0) {
            fail_by_way(performance, each);
            return;
        }
        open_miss = open_miss == NULL && judgement.kind != KIND_NONE ? each : open_miss;
        if (judgement.has_no_verdict && no_verdict == NULL) {
            no_verdict =
                way_explain(survey->way, &each->question, &each->answer, &result->pool).message;
            no_verdict =
                no_verdict != NULL ? no_verdict : "the answer is beyond the reference's scope";
        }
    }
    bool is_open = performance->task->candidate->item->script.headers.open;
    bool is_lexed = !survey->way->takes_programs;
    if (open_miss != NULL && (is_open || (is_lexed && script_forbids_reading(performance)))) {
        fail_by_way(performance, open_miss);
        return;
    }
    if (open_miss != NULL && !is_lexed) {
        no_verdict = "the difference rests on an open ruling";
    }
    result->outcome = no_verdict != NULL ? OUTCOME_SKIPPED : OUTCOME_PASSED;
    result->failure.message = no_verdict;
    performance->task->has_no_verdict = no_verdict != NULL;
}
