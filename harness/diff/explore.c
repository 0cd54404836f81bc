#include "diff/explore.h"

#include "diff/check.h"

#include <stdlib.h>

enum {
    // Past these it pays to reduce what there is, and then to steer away from it.
    MOST_BREAKS = 12,
    MOST_SUSPECTS = 32,
    MOST_CLASSIFIED = 1000, // inputs of one batch, which reach every clause that the rest do
};

static void add_clauses(Strings *sum, const Strings *part) {
    for (size_t i = 0; i < part->count; i++) {
        if (!strings_contain(sum, part->items[i])) {
            strings_add(sum, part->items[i]);
        }
    }
}

void checked_add(Checked *sum, const Checked *part) {
    sum->inputs += part->inputs;
    sum->screened += part->screened;
    sum->literals += part->literals;
    sum->agreed += part->agreed;
    sum->beyond_scope += part->beyond_scope;
    add_clauses(&sum->clauses, &part->clauses);
}

void checked_note_clauses(Checked *checked, const Grammar *grammar, const Input *input) {
    Strings clauses = input_clauses(grammar, input);
    add_clauses(&checked->clauses, &clauses);
    strings_free(&clauses);
}

void checked_count(Checked *checked, const Question *question, const Reaction *reaction) {
    checked->inputs++;
    checked->beyond_scope += reaction->has_no_verdict;
    checked->agreed +=
        question_is_valid(question) && !reaction->has_no_verdict && !reaction_fails(reaction);
}

static void note_checked(Checked *checked, const Grammar *grammar, const Input *input,
                         const Reaction *reaction) {
    if (checked->inputs < MOST_CLASSIFIED) {
        checked_note_clauses(checked, grammar, input);
    }
    checked_count(checked, &input->question, reaction);
    for (size_t at = 0; at < input->pieces.count; at++) {
        checked->literals += pieces_is(&input->pieces, at, PIECE_OPENER);
    }
}

// Keeps the shortest, but never at the cost of the only one with its symptom.
static void add_suspect(Suspects *list, const Grammar *grammar, const Input *input,
                        const Reaction *reaction, const Check *check) {
    Suspect *longest = NULL;
    for (size_t i = 0; list->count >= MOST_SUSPECTS && i < list->count; i++) {
        Suspect *other = &list->items[i];
        if (symptom_equals(&other->miss.reaction.symptom, &reaction->symptom) &&
            (longest == NULL ||
             input_text(&other->miss.input).size > input_text(&longest->miss.input).size)) {
            longest = other;
        }
    }
    if (longest != NULL) {
        if (input_text(&longest->miss.input).size <= input_text(input).size) {
            return;
        }
        suspect_free(longest);
        *longest = list->items[--list->count];
    }
    Suspect *suspect = suspects_add(list, input_copy(grammar, input), *reaction, SOURCE_SEARCH);
    if (!reaction->is_alone) {
        buffer_add(&suspect->joined, buffer_span(&check->joined));
    }
}

void explore_experiments(View *view, Tester *tester, const Inputs *experiments,
                         Suspects *suspects) {
    Check check = {.tester = tester,
                   .inputs = experiments,
                   .screens = view->screens,
                   .expects_rejections = true};
    check_run(&check);
    for (size_t i = 0; i < experiments->count; i++) {
        view_learn(view, &experiments->items[i], &check.reactions[i]);
    }
    for (size_t i = 0; i < experiments->count; i++) {
        const Input *input = &experiments->items[i];
        if (reaction_fails(&check.reactions[i]) &&
            view_recall(view, input, NULL, NULL).shown == NULL) {
            add_suspect(suspects, &tester->target->grammar, input, &check.reactions[i], &check);
        }
    }
    check_free(&check);
}

void explore(Exploration *exploration, View *view, Tester *tester) {
    const Grammar *grammar = &tester->target->grammar;
    Generator *generator = &exploration->generator;
    view->screens = exploration->mix == MIX_SCREENED;
    generator->view = view;
    generate(generator, exploration->mix, exploration->count);
    tester->patience = PATIENCE_BRIEF;
    Check check = {.tester = tester,
                   .inputs = &generator->inputs,
                   .most_breaks = MOST_BREAKS,
                   .screens = view->screens};
    check_run(&check);
    Inputs asked = {0};
    for (size_t i = 0; i < generator->inputs.count; i++) {
        Input *input = &generator->inputs.items[i];
        const Reaction *reaction = &check.reactions[i];
        if (reaction_fails(reaction)) {
            add_suspect(&exploration->suspects, grammar, input, reaction, &check);
        }
        bool is_checked = reaction->is_given && !view->screens;
        exploration->checked.screened += reaction->is_given && view->screens;
        if (is_checked) {
            note_checked(&exploration->checked, grammar, input, reaction);
        }
        if (reaction->is_given && generator->variety != NULL) {
            inputs_add(&asked, *input);
            *input = (Input){0};
        }
    }
    if (check.fails_only_joined) {
        suspects_add(&exploration->suspects, target_input(tester->target, check.joined),
                     (Reaction){0}, SOURCE_SEARCH);
        check.joined = (Buffer){0};
    }
    exploration->breaks = check.breaks - check.screened_breaks * 2 / 3;
    exploration->needs_others = check.fails_only_joined;
    check_free(&check);
    inputs_free(&generator->inputs);
    generator->inputs = asked;
    explore_experiments(view, tester, &generator->experiments, &exploration->suspects);
    inputs_free(&generator->experiments);
}

void exploration_free(Exploration *exploration) {
    free(exploration->generator.variety);
    inputs_free(&exploration->generator.inputs);
    strings_free(&exploration->checked.clauses);
    suspects_free(&exploration->suspects);
}
