#include "cli/known_cases.h"

#include "base/path.h"
#include "process/interrupt.h"
#include "run/survey.h"
#include "suite/load.h"
#include "system/file.h"

#include <stdlib.h>

// The search and what hears of its inputs.
typedef struct {
    Search *search;
    Grouping *grouping;
    const Subject *subject;
    const char *installed_suite;
} Learner;

// A case that has no entry is taken to pass.
static void add_inputs(const Learner *learner, const Suite *suite, const Case *item,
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
    for (size_t i = 0; i < count && (i == 0 || entry == NULL); i++) {
        witnesses_hear(&learner->grouping->witnesses, &target->grammar, questions[i],
                       entry == NULL);
    }
    if (entry != NULL) {
        search_add(learner->search, questions, count, SOURCE_KNOWN,
                   (size_t)(entry - learner->subject->known.entries));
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
static void add_suite(const Learner *learner, const Strings *paths) {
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
        bool is_witness = paths->count == 0 && !item->script.headers.open;
        if (item->error == NULL && (item->specs & SPEC_BIT(spec)) != 0 &&
            (entry != NULL ? can_fail_run(subject, item, entry) : is_witness)) {
            add_inputs(learner, &suite, item, entry, &folder);
        }
        strings_free(&names);
    }
    work_folder_free(&folder);
    suite_free(&suite);
}

void known_cases_add(Search *search, Grouping *grouping, const Subject *subject,
                     const char *installed_suite, const char *const *folders) {
    if (subject->known_files.count == 0) {
        return;
    }
    const Learner learner = {search, grouping, subject, installed_suite};
    add_suite(&learner, &(Strings){0});
    Pool pool = {0};
    Strings seen = {0};
    for (size_t i = 0; i <= subject->known_files.count; i++) {
        const char *base = i > 0 ? path_folder(&pool, subject->known_files.items[i - 1]) : ".";
        for (const char *const *folder = folders; *folder != NULL; folder++) {
            const char *path = file_real_path(&pool, path_join(&pool, base, *folder));
            if (path != NULL && !strings_contain(&seen, path)) {
                strings_add(&seen, path);
                add_suite(&learner, &(Strings){&seen.items[seen.count - 1], 1});
            }
        }
    }
    strings_free(&seen);
    pool_free(&pool);
}
