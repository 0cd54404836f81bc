// A case whose script starts the implementation as the way in does.
#include "run/performance.h"
#include "way/batch.h"

// A script's `exec … literal FILE` goes through the way in, so that either verb of an adapter
// serves, and every spelling of an answer is the same.
static bool answer_literal(void *context, const Start *start, Answer *answer, Error *error) {
    Performance *performance = context;
    const Run *run = performance->performer->run;
    const Invocation *invocation = start->invocation;
    Contact *contact =
        invocation->verb == VERB_LITERAL
            ? contacts_find(run->contacts, &way_literal, invocation->spec, invocation->replacement)
            : NULL;
    if (contact == NULL) {
        return true;
    }
    if (!contact->takes_batches) {
        ProcessResult result;
        if (!process_run(start->request, start->timeout, &result, error)) {
            return false;
        }
        *answer = answer_of(result, invocation->rules);
        answer_read_lines(contact->way, answer);
        return true;
    }
    Inquiry *inquiry = survey_find(performance->survey, start->source);
    if (inquiry != NULL && inquiry->answer.is_given &&
        contact_of(run, performance->survey, inquiry) == contact) {
        *answer = inquiry->answer;
        inquiry->answer = (Answer){0};
        performance->batch_source = answer->is_from_batch ? contact : performance->batch_source;
        return true;
    }
    Question question = {.spec = invocation->spec, .kind = INPUT_LITERAL};
    buffer_add(&question.source, start->source);
    bool ok = ask_in_own_folder(performance->performer, contact, &question, answer, error);
    question_free(&question);
    return ok;
}

void judge_by_script(Performance *performance) {
    const ScriptResult *result = &performance->task->result;
    run_script(performance, answer_literal, false);
    if (result->outcome == OUTCOME_FAILED && performance->batch_source != NULL) {
        survey_free(performance->survey);
        run_script(performance, answer_literal, false);
        if (result->outcome == OUTCOME_PASSED) {
            note_batch_differs(performance->batch_source);
        }
    }
}
