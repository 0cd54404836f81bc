#include "diff/input.h"

#include "pack/classify.h"
#include "suite/selection.h"

#include <stdlib.h>

Input input_of(const Grammar *grammar, Question question) {
    return (Input){question, pieces_cut(grammar, buffer_span(&question.source))};
}

Input input_copy(const Grammar *grammar, const Input *input) {
    return input_of(grammar, question_copy(&input->question));
}

void input_free(Input *input) {
    question_free(&input->question);
    pieces_free(&input->pieces);
}

Span input_text(const Input *input) {
    return buffer_span(&input->question.source);
}

bool input_is_like(const Input *input, const Input *original) {
    const Question *question = &input->question;
    const Question *first = &original->question;
    return question->result.error == first->result.error &&
           question_has_verdict(question) == question_has_verdict(first) &&
           (question->result.open_rulings & ~first->result.open_rulings) == 0;
}

bool input_is_covered(const Grammar *grammar, const Input *input) {
    if (input->question.kind == INPUT_LITERAL) {
        return question_has_verdict(&input->question);
    }
    Strings clauses = input_clauses(grammar, input);
    bool has_clause = clauses.count > 0;
    strings_free(&clauses);
    return has_clause &&
           grammar->pack->is_portable(&input->pieces, question_is_valid(&input->question));
}

Strings input_clauses(const Grammar *grammar, const Input *input) {
    return question_has_verdict(&input->question)
               ? classify(grammar, &input->pieces, input->question.result.clause)
               : (Strings){0};
}

bool input_is_selected(const Grammar *grammar, const Input *input, const Strings *globs) {
    if (globs->count == 0) {
        return true;
    }
    Strings clauses = input_clauses(grammar, input);
    bool is_selected = any_clause_matches(globs, &clauses);
    strings_free(&clauses);
    return is_selected;
}

void inputs_add(Inputs *list, Input input) {
    *ARRAY_PUSH(list->items, list->count) = input;
}

void inputs_free(Inputs *list) {
    for (size_t i = 0; i < list->count; i++) {
        input_free(&list->items[i]);
    }
    free(list->items);
    *list = (Inputs){0};
}
