#include "diff/diagnose.h"

#include "diff/screen.h"

#include <stdlib.h>

enum {
    // An input of the user's is run this often before it is taken to be right. A fault that shows
    // in half of all runs then slips by once in thirty times.
    USER_RUNS = 5,
    // A reduction can slip from the suspect's fault into one that is not known yet. So a suspect
    // that its own normal form does not explain is reduced again, this time clear of that.
    MOST_ATTEMPTS = 3,
};

Suspect *suspects_add(Suspects *list, Input input, Reaction reaction, SuspectSource source) {
    Suspect *suspect = ARRAY_PUSH(list->items, list->count);
    *suspect = (Suspect){.miss = {input, reaction}, .source = source};
    return suspect;
}

void suspect_free(Suspect *suspect) {
    input_free(&suspect->miss.input);
    buffer_free(&suspect->joined);
    inputs_free(&suspect->later);
}

void suspects_free(Suspects *list) {
    for (size_t i = 0; i < list->count; i++) {
        suspect_free(&list->items[i]);
    }
    free(list->items);
    *list = (Suspects){0};
}

static Suspect *follow_up(Diagnosis *diagnosis, const Suspect *suspect, Input input,
                          Reaction reaction) {
    Suspect *next = suspects_add(&diagnosis->more, input, reaction, suspect->source);
    next->origin = suspect->origin;
    return next;
}

static Reaction ask_alone_first(Tester *tester, const Suspect *suspect) {
    Reaction reaction = suspect->miss.reaction;
    size_t runs = suspect->source == SOURCE_USER ? USER_RUNS : 1;
    tester->patience = suspect->source == SOURCE_SEARCH ? PATIENCE_BRIEF : PATIENCE_FULL;
    for (size_t i = 0; i < runs && !(reaction.is_alone && reaction_fails(&reaction)); i++) {
        Reaction next = tester_ask(tester, &suspect->miss.input);
        reaction = next.is_given ? next : reaction;
    }
    return reaction;
}

static void note_right_alone(Diagnosis *diagnosis, Tester *tester, const Suspect *suspect) {
    const Grammar *grammar = &tester->target->grammar;
    const Inputs *later = &suspect->later;
    if (later->count > 0) {
        Suspect *next =
            follow_up(diagnosis, suspect, input_copy(grammar, later->items), (Reaction){0});
        for (size_t i = 1; i < later->count; i++) {
            inputs_add(&next->later, input_copy(grammar, &later->items[i]));
        }
    } else if (suspect->joined.size > 0) {
        Buffer text = buffer_of(buffer_span(&suspect->joined));
        follow_up(diagnosis, suspect, target_input(tester->target, text), (Reaction){0});
        diagnosis->needs_others = true;
    } else if (suspect->miss.reaction.is_given && reaction_fails(&suspect->miss.reaction) &&
               !tester->caller.stopped) {
        note_batch_differs(&tester->target->contact);
    }
}

// Two normal forms that no step joins may still have one fault. Two rejections do if one lies
// within the other, as {{{ in a raw literal does in {{{{; if their messages differ, they must have
// the same text. And one fault can derail an implementation in several ways, so a form that
// shows a fault with another symptom has that fault; but a crash or a hang is worth knowing of by
// itself.
static const Example *find_kindred(View *view, Tester *tester, const Example *example) {
    const Reaction *reaction = &example->reaction;
    FailureKind kind = reaction->symptom.kind;
    bool has_words = kind == KIND_REJECTED_VALID || kind == KIND_CRASH;
    for (const Example *other = view->newest; has_words && other != NULL; other = other->older) {
        bool is_alike = symptom_equals(&other->reaction.symptom, &reaction->symptom);
        if ((is_alike || (kind == KIND_REJECTED_VALID && other->reaction.symptom.kind == kind)) &&
            (other->reaction.open_rulings & ~reaction->open_rulings) == 0 &&
            (other->is_selected || !example->is_selected) &&
            (is_alike ? examples_overlap : examples_share_text)(example, other)) {
            return other;
        }
    }
    return kind == KIND_CRASH || kind == KIND_TIMEOUT
               ? NULL
               : view_find_out(view, tester, &example->input, NULL).shown;
}

// Whether the normal form holds a smaller text with another symptom. That is looked into first,
// since it may be the plainer form of the same fault.
static bool holds_other(const Target *target, const Reduction *reduction) {
    bool holds = false;
    for (size_t i = 0; !holds && i < reduction->other_count; i++) {
        const Miss *other = &reduction->others[i];
        Example *example =
            example_new(target, input_copy(&target->grammar, &other->input), &other->reaction);
        holds = example_is_held(example, &reduction->least.input);
        example_free(example);
    }
    return holds;
}

// False if the normal form does not fail each time, so that the reduction may have gone astray.
static bool reduce_and_confirm(Diagnosis *diagnosis, View *view, Tester *tester, const Miss *miss,
                               const Suspect *suspect) {
    const Grammar *grammar = &tester->target->grammar;
    bool is_hang = miss->reaction.symptom.kind == KIND_TIMEOUT;
    tester->patience = is_hang ? PATIENCE_LEAST : PATIENCE_BRIEF;
    Reduction reduction = reduce(view, tester, miss, suspect->source == SOURCE_SEARCH);
    diagnosis->neighbour = reduction.neighbour;
    const Miss *least = &reduction.least;
    diagnosis->example =
        example_new(tester->target, input_copy(grammar, &least->input), &least->reaction);
    diagnosis->example->shows_in_screening = tester->screens;
    diagnosis->same =
        reduction.same != NULL ? reduction.same : find_kindred(view, tester, diagnosis->example);
    bool wants_others = suspect->source == SOURCE_SEARCH || suspect->source == SOURCE_USER;
    bool waits = diagnosis->same == NULL && suspect->source == SOURCE_SEARCH &&
                 suspect->attempts == 0 && !is_hang && !tester_must_stop(tester) &&
                 holds_other(tester->target, &reduction);
    if (waits) {
        follow_up(diagnosis, suspect, input_copy(grammar, &least->input), least->reaction)
            ->attempts++;
    }
    diagnosis->has_finding = diagnosis->same == NULL && !waits;
    if (diagnosis->has_finding) {
        diagnosis->finding = finding_confirm(tester, &least->input, &least->reaction);
    }
    const Finding *finding = &diagnosis->finding;
    if (waits || finding->type == FINDING_FLAKY) {
        example_free(diagnosis->example);
        diagnosis->example = NULL;
    }
    for (size_t i = 0; wants_others && i < reduction.other_count; i++) {
        const Miss *other = &reduction.others[i];
        suspects_add(&diagnosis->more, input_copy(grammar, &other->input), other->reaction,
                     SOURCE_SEARCH);
    }
    reduction_free(&reduction);
    return finding->failed_runs == finding->runs || is_hang || tester_must_stop(tester);
}

// Starts again, unless the suspect itself fails too seldom to be a fault.
static void reduce_with_care(Diagnosis *diagnosis, View *view, Tester *tester, const Miss *miss,
                             const Suspect *suspect) {
    diagnosis_free(diagnosis);
    diagnosis->finding = finding_confirm(tester, &miss->input, &miss->reaction);
    diagnosis->has_finding = true;
    if (diagnosis->finding.type != FINDING_FLAKY) {
        diagnosis_free(diagnosis);
        tester->is_careful = true;
        reduce_and_confirm(diagnosis, view, tester, miss, suspect);
        tester->is_careful = false;
    }
}

// A user's file is not screened, since the wrong values that are met on the way are wanted too.
static bool shows_in_screening(Tester *tester, const Miss *miss, SuspectSource source) {
    const Symptom *symptom = &miss->reaction.symptom;
    if (source == SOURCE_USER || !screen_may_show(tester->target, symptom)) {
        return false;
    }
    Reaction reaction = screen_ask(tester, &miss->input.question, 1);
    return symptom_equals(&reaction.symptom, symptom);
}

Diagnosis diagnose(View *view, Tester *tester, const Suspect *suspect) {
    Diagnosis diagnosis = {0};
    tester->wants_rate = suspect->source == SOURCE_USER;
    const Input *input = &suspect->miss.input;
    Miss miss = {*input, ask_alone_first(tester, suspect)};
    if (!miss.reaction.is_given || !reaction_fails(&miss.reaction)) {
        diagnosis.is_beyond_scope = miss.reaction.is_given && miss.reaction.has_no_verdict;
        note_right_alone(&diagnosis, tester, suspect);
        return diagnosis;
    }
    tester->patience = PATIENCE_BRIEF;
    tester->screens = shows_in_screening(tester, &miss, suspect->source);
    diagnosis.same = view_find_out(view, tester, input, &miss.reaction.symptom).shown;
    if (diagnosis.same != NULL) {
        Input rest;
        if ((suspect->source == SOURCE_USER || suspect->source == SOURCE_CASE) &&
            reduce_without(view, tester, input, diagnosis.same, &rest)) {
            follow_up(&diagnosis, suspect, rest, (Reaction){0});
        }
        return diagnosis;
    }
    if (!reduce_and_confirm(&diagnosis, view, tester, &miss, suspect)) {
        reduce_with_care(&diagnosis, view, tester, &miss, suspect);
    }
    if (diagnosis.example != NULL && diagnosis.same == NULL && suspect->source != SOURCE_SEARCH &&
        suspect->attempts + 1 < MOST_ATTEMPTS && !tester_must_stop(tester)) {
        follow_up(&diagnosis, suspect, input_copy(&tester->target->grammar, input), miss.reaction)
            ->attempts = suspect->attempts + 1;
    }
    return diagnosis;
}

void diagnosis_free(Diagnosis *diagnosis) {
    example_free(diagnosis->example);
    finding_free(&diagnosis->finding);
    suspects_free(&diagnosis->more);
    *diagnosis = (Diagnosis){0};
}
