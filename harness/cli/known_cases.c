#include "cli/known_cases.h"

#include "base/path.h"
#include "diff/unlisted.h"
#include "process/interrupt.h"
#include "run/survey.h"
#include "suite/load.h"
#include "system/file.h"

#include <stdlib.h>

// For all large inputs together. They mostly fail by a fault that a small one shows too.
static const double SECONDS_FOR_LARGE = 10;

typedef struct {
    Question question;
    size_t origin;
} LargeInput;

typedef struct {
    Search *search;
    Witnesses *witnesses;
    const Subject *subject;
    const char *installed_suite;
    bool *is_of_suite; // for each entry, whether it names a case of the suite
    Unlisted unlisted;
    LargeInput *large; // of listed cases; they wait for the rest
    size_t large_count;
} Learner;

static void add_listed(Learner *learner, const Question **questions, size_t count, size_t origin) {
    if (count > 0) {
        witnesses_hear(learner->witnesses, &learner->search->target->grammar, questions[0], false);
    }
    size_t small = 0;
    for (size_t i = 0; i < count; i++) {
        if (question_is_large(questions[i])) {
            *ARRAY_PUSH(learner->large, learner->large_count) =
                (LargeInput){question_copy(questions[i]), origin};
        } else {
            questions[small++] = questions[i];
        }
    }
    search_add(learner->search, questions, small, SOURCE_KNOWN, origin);
}

// A case that has no entry is taken to pass.
static void add_inputs(Learner *learner, const Suite *suite, const Case *item,
                       const KnownEntry *entry, WorkFolder *folder) {
    Target *target = learner->search->target;
    if (!work_folder_renew(folder, &target->workspace, "known", &(Error){0})) {
        return;
    }
    Survey survey =
        survey_case(&(Candidate){.item = item, .spec = target->options.spec}, target->options.way,
                    &suite->index, target->options.implementation, folder);
    const Question **questions = memory_zeroed(survey.count, sizeof(const Question *));
    size_t count = 0;
    for (size_t i = 0; survey.judge != JUDGED_BY_NONE && i < survey.count; i++) {
        questions[count] = &survey.inquiries[i].question;
        count += questions[count]->kind == target->input_kind;
    }
    if (entry != NULL) {
        add_listed(learner, questions, count, (size_t)(entry - learner->subject->known.entries));
    }
    for (size_t i = 0; entry == NULL && i < count; i++) {
        witnesses_hear(learner->witnesses, &target->grammar, questions[i], true);
        unlisted_add(&learner->unlisted, &target->grammar, questions[i], item->name);
    }
    free(questions);
    survey_free(&survey);
}

// An open miss needs no excuse, so it is not worth the time that reducing it takes.
static bool can_fail_run(const Subject *subject, const Case *item, const KnownEntry *entry) {
    return !item->script.headers.open || subject->strict || entry->kind == KIND_NONE ||
           entry->kind == KIND_CRASH || entry->kind == KIND_TIMEOUT;
}

// A folder that holds no case is no error here.
static void add_suite(Learner *learner, const Strings *paths) {
    const Subject *subject = learner->subject;
    TyarefSpec spec = learner->search->target->options.spec;
    Suite suite = {0};
    WorkFolder folder = {0};
    bool is_loaded = suite_load(&suite, paths, learner->installed_suite, &(Error){0});
    for (size_t i = 0; is_loaded && i < suite.count && !interrupt_requested(); i++) {
        const Case *item = &suite.cases[i];
        Strings names = suite_case_names(&suite, item);
        const KnownEntry *entry =
            known_find(&subject->known,
                       (KnownSubject){&names, &(Strings){0}, tyaref_spec_name(spec)}, KIND_NONE);
        KnownSubject by_clause = {&names, &item->script.headers.clauses, tyaref_spec_name(spec)};
        bool is_witness = paths->count == 0 && !item->script.headers.open &&
                          known_find(&subject->known, by_clause, KIND_NONE) == NULL;
        if (entry != NULL && paths->count == 0) {
            learner->is_of_suite[entry - subject->known.entries] = true;
        }
        if (item->error == NULL && (item->specs & SPEC_BIT(spec)) != 0 &&
            (entry != NULL ? can_fail_run(subject, item, entry) : is_witness)) {
            add_inputs(learner, &suite, item, entry, &folder);
        }
        strings_free(&names);
    }
    work_folder_free(&folder);
    suite_free(&suite);
}

static void add_findings(Learner *learner, const char *const *folders) {
    const Subject *subject = learner->subject;
    Pool pool = {0};
    Strings seen = {0};
    for (size_t i = 0; i <= subject->known_files.count; i++) {
        const char *base = i > 0 ? path_folder(&pool, subject->known_files.items[i - 1]) : ".";
        for (const char *const *folder = folders; *folder != NULL; folder++) {
            const char *path = file_real_path(&pool, path_join(&pool, base, *folder));
            if (path != NULL && !strings_contain(&seen, path)) {
                strings_add(&seen, path);
                add_suite(learner, &(Strings){&seen.items[seen.count - 1], 1});
            }
        }
    }
    strings_free(&seen);
    pool_free(&pool);
}

static bool learn_large(const Learner *learner, Error *error) {
    Search *search = learner->search;
    double seconds = search->seconds;
    for (size_t i = 0; i < learner->large_count; i++) {
        const LargeInput *item = &learner->large[i];
        search_add(search, &(const Question *){&item->question}, 1, SOURCE_KNOWN, item->origin);
    }
    search->seconds = SECONDS_FOR_LARGE;
    search_start_clock(search);
    bool ok = search_run(search, false, error);
    search->seconds = seconds;
    search->start = 0;
    search->unexamined = 0;
    return ok;
}

bool known_cases_learn(Search *search, Witnesses *witnesses, const Subject *subject,
                       const char *installed_suite, const char *const *folders, Error *error) {
    if (subject->known_files.count == 0) {
        return true;
    }
    Learner learner = {search, witnesses, subject, installed_suite,
                       .is_of_suite = memory_zeroed(subject->known.count, sizeof(bool))};
    add_suite(&learner, &(Strings){0});
    add_findings(&learner, folders);
    bool ok = search_run(search, false, error) && learn_large(&learner, error) &&
              unlisted_check(&learner.unlisted, search, learner.is_of_suite, error);
    for (size_t i = 0; i < learner.large_count; i++) {
        question_free(&learner.large[i].question);
    }
    free(learner.large);
    free(learner.is_of_suite);
    unlisted_free(&learner.unlisted);
    return ok;
}
