#include "run/survey.h"

#include "run/literals.h"

#include <stdlib.h>
#include <string.h>

// Far more than any script needs when no program runs, even on a busy machine.
static const double SURVEY_SECONDS = 600;

Answer reference_answer(const Question *question) {
    const TyarefResult *result = &question->result;
    bool is_rejected = result->status == TYAREF_INVALID || result->status == TYAREF_FAILED;
    ProcessResult process = {.code = is_rejected ? 1 : result->exit_code};
    buffer_add(&process.output, buffer_span(&question->output));
    Answer answer = answer_of(process, RULES_COMPILER);
    if (!is_rejected && result->status != TYAREF_OK) {
        answer.verdict = VERDICT_DECLINED;
    }
    return answer;
}

static Inquiry *add_inquiry(Survey *survey, Question question, size_t line) {
    Inquiry *inquiry = ARRAY_PUSH(survey->inquiries, survey->count);
    *inquiry = (Inquiry){.question = question, .line = line};
    return inquiry;
}

static bool answer_as_reference(void *context, const Start *start, Answer *answer, Error *error) {
    const Invocation *invocation = start->invocation;
    if (invocation->verb != VERB_RUN && invocation->verb != VERB_LITERAL) {
        return FAIL(error, "the reference does not answer to this verb");
    }
    Buffer source = buffer_of(start->source);
    InputKind kind = invocation->verb == VERB_RUN ? INPUT_PROGRAM : INPUT_LITERAL;
    Inquiry *inquiry =
        add_inquiry(context, question_make(invocation->spec, kind, source), start->line);
    inquiry->replacement = invocation->replacement;
    *answer = reference_answer(&inquiry->question);
    return true;
}

static bool speaks_the_way(const Survey *inputs, TyarefSpec spec) {
    const char *verb = inputs->way->verb;
    for (size_t i = 0; verb != NULL && i < inputs->count; i++) {
        if (strcmp(input_verb(inputs->inquiries[i].question.kind), verb) != 0) {
            return false;
        }
    }
    return inputs->count > 0 ? verb != NULL : inputs->way == way_default(spec);
}

Inquiry *survey_find(const Survey *survey, Span source) {
    for (size_t i = 0; i < survey->count; i++) {
        if (span_equals(buffer_span(&survey->inquiries[i].question.source), source)) {
            return &survey->inquiries[i];
        }
    }
    return NULL;
}

// A case that is open for a reason outside its literals, such as a byte-order mark, would pass
// through a lexer without being tested.
static void add_literals(Survey *survey, const Inquiry *input, bool is_open) {
    const Question *program = &input->question;
    Literals literals = literals_of(program);
    uint64_t rulings = 0;
    for (size_t i = 0; i < literals.count; i++) {
        rulings |= literals.items[i].question.result.open_rulings;
    }
    bool are_the_point = !is_open || (rulings & program->result.open_rulings) != 0;
    for (size_t i = 0; are_the_point && i < literals.count; i++) {
        const Question *literal = &literals.items[i].question;
        if (way_suits(survey->way, literal) &&
            survey_find(survey, buffer_span(&literal->source)) == NULL) {
            add_inquiry(survey, question_copy(literal), input->line);
        }
    }
    literals_free(&literals);
}

static Survey translate(const Survey *inputs, const Case *item, const ClauseIndex *index) {
    const ScriptHeaders *headers = &item->script.headers;
    const Way *way = inputs->way;
    Survey survey = {.way = way, .agrees_with_reference = true};
    bool is_about_literals =
        headers->clauses.count == 0 || !clause_is_beyond_a_lexer(index, headers->clauses.items[0]);
    for (const Inquiry *input = inputs->inquiries; input < inputs->inquiries + inputs->count;
         input++) {
        if (way_suits(way, &input->question)) {
            add_inquiry(&survey, question_copy(&input->question), input->line);
        } else if (input->question.kind == INPUT_PROGRAM && !way->takes_programs &&
                   is_about_literals) {
            add_literals(&survey, input, headers->open);
        }
    }
    survey.judge = survey.count > 0 ? JUDGED_BY_WAY : JUDGED_BY_NONE;
    return survey;
}

bool case_allows_way(const Candidate *candidate, const Way *via,
                     const Implementation *implementation) {
    const Strings *names = &candidate->item->script.headers.only_via;
    return names->count == 0 || (via == NULL && !implementation_is_foreign(implementation)) ||
           strings_contain(names, way_or_default(via, candidate->spec)->name);
}

Survey survey_case(const Candidate *candidate, const Way *via, const ClauseIndex *index,
                   const Implementation *implementation, WorkFolder *folder) {
    if (!case_allows_way(candidate, via, implementation)) {
        return (Survey){.way = via, .judge = JUDGED_BY_NONE};
    }
    Survey inputs = {.way = way_or_default(via, candidate->spec)};
    EngineOptions options = {
        .implementation = implementation,
        .timeout = SURVEY_SECONDS,
        .ignore_diagnostics = true,
        .stand_in = {.answer = answer_as_reference, .context = &inputs, .is_alone = true}};
    ScriptResult result = engine_run(&candidate->item->script, candidate->spec, folder, &options);
    inputs.agrees_with_reference = result.outcome == OUTCOME_PASSED;
    pool_free(&result.pool);
    if (via == NULL || speaks_the_way(&inputs, candidate->spec)) {
        return inputs;
    }
    Survey survey = {.way = via, .judge = JUDGED_BY_NONE};
    if (inputs.agrees_with_reference) {
        survey = translate(&inputs, candidate->item, index);
    }
    survey_free(&inputs);
    return survey;
}

void survey_free(Survey *survey) {
    for (size_t i = 0; i < survey->count; i++) {
        question_free(&survey->inquiries[i].question);
        answer_free(&survey->inquiries[i].answer);
    }
    free(survey->inquiries);
    *survey = (Survey){0};
}
