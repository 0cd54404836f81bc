#include "way/fit.h"

#include <string.h>

// One fault may well mimic another version in a case or two.
static const size_t LEAST_MENDED = 3;
// Another version must explain at least one in so many of the failures, and another language more.
static const size_t VERSION_SHARE = 10;
static const size_t LANGUAGE_SHARE = 2;
// An implementation has faults under its own version too, and a few are what another requires.
static const size_t MENDED_FOR_EACH_BROKEN = 3;

// Counts, for each other specification, whether the answer is the reference's under it, or is not.
static void judge_elsewhere(size_t *counts, bool counts_right, const Way *way,
                            const Question *question, const Answer *answer) {
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        if (spec == question->spec ||
            (question->kind == INPUT_PROGRAM && !tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS))) {
            continue;
        }
        Buffer source = buffer_of(buffer_span(&question->source));
        Question other = question_make(spec, question->kind, source);
        TyarefStatus status = other.result.status;
        bool is_rejected = status == TYAREF_INVALID || status == TYAREF_FAILED;
        if (status == TYAREF_OK || (is_rejected && way->takes_invalid)) {
            Judgement judgement = way_judge(way, &other, answer);
            counts[spec] += counts_right ? judgement.kind == KIND_NONE && !judgement.has_no_verdict
                                         : judgement.kind != KIND_NONE;
        }
        question_free(&other);
    }
}

void fit_note_failure(Fit *fit, const Way *way, const Question *question, const Failure *failure) {
    static const ExcerptRole outputs[] = {EXCERPT_FORMATTED, EXCERPT_ACTUAL, EXCERPT_STDOUT};
    fit->spec = question->spec;
    fit->failures++;
    bool accepts = failure->kind == KIND_ACCEPTED_INVALID ||
                   (failure->kind == KIND_WRONG_OUTPUT && question_is_valid(question));
    if (!accepts && failure->kind != KIND_REJECTED_VALID) {
        return;
    }
    Answer answer = {.is_given = true, .verdict = accepts ? VERDICT_ACCEPTED : VERDICT_REJECTED};
    for (size_t i = 0; accepts && answer.process.output.size == 0 && i < COUNT_OF(outputs); i++) {
        buffer_add(&answer.process.output, failure->excerpts[outputs[i]].bytes);
    }
    // A case may demand what the reference does not, and then no specification is to blame.
    if (way_judge(way, question, &answer).kind != KIND_NONE) {
        judge_elsewhere(fit->mended, true, way, question, &answer);
    }
    answer_free(&answer);
}

void fit_note_pass(Fit *fit, const Way *way, const Question *question) {
    bool is_valid = question_is_valid(question);
    Answer answer = {.is_given = true, .verdict = is_valid ? VERDICT_ACCEPTED : VERDICT_REJECTED};
    if (is_valid) {
        way->add_expected(&answer.process.output, question);
    }
    // Under an open ruling, a pass does not tell what the answer was.
    if (question->result.open_rulings == 0) {
        judge_elsewhere(fit->broken, false, way, question, &answer);
    }
    answer_free(&answer);
}

const char *fit_advice(Pool *pool, const Fit *fit) {
    TyarefSpec best = 0;
    size_t best_gain = 0;
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        size_t mended = fit->mended[spec];
        bool fits = mended >= LEAST_MENDED && mended >= MENDED_FOR_EACH_BROKEN * fit->broken[spec];
        bool is_same_language =
            strcmp(tyaref_spec_language(spec), tyaref_spec_language(fit->spec)) == 0;
        fits &= mended * (is_same_language ? VERSION_SHARE : LANGUAGE_SHARE) >= fit->failures;
        size_t gain = fits ? mended - fit->broken[spec] : 0;
        // Of two versions that fit alike, the later asks more.
        if (gain > best_gain || (gain == best_gain && tyaref_spec_inherits(spec, best))) {
            best = spec;
            best_gain = gain;
        }
    }
    const char *name = tyaref_spec_name(best);
    return best_gain == 0 ? NULL
                          : pool_format(pool,
                                        "%zu of the %zu failures are right answers under %s. If "
                                        "that is what it follows, try --spec %s.",
                                        fit->mended[best], fit->failures, name, name);
}
