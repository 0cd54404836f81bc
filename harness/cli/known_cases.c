#include "cli/known_cases.h"

#include "base/path.h"
#include "run/survey.h"
#include "suite/load.h"
#include "system/file.h"

#include <stdlib.h>

static void add_inputs(Search *search, const Suite *suite, const Case *item, size_t origin) {
    Target *target = search->target;
    WorkFolder folder = {0};
    if (work_folder_renew(&folder, &target->workspace, "known", &(Error){0})) {
        Survey survey = survey_case(&(Candidate){.item = item, .spec = target->options.spec},
                                    target->options.way, &suite->index,
                                    target->options.implementation, &folder);
        const Question **questions = memory_zeroed(survey.count, sizeof(const Question *));
        size_t count = 0;
        for (size_t i = 0; survey.judge != JUDGED_BY_NONE && i < survey.count; i++) {
            questions[count] = &survey.inquiries[i].question;
            count += questions[count]->kind == target->input_kind;
        }
        search_add(search, questions, count, SOURCE_KNOWN, origin);
        free(questions);
        survey_free(&survey);
    }
    work_folder_free(&folder);
}

// An open miss needs no excuse, so it is not worth the time that reducing it takes.
static bool can_fail_run(const Subject *subject, const Case *item, const KnownEntry *entry) {
    return !item->script.headers.open || subject->strict || entry->kind == KIND_NONE ||
           entry->kind == KIND_CRASH || entry->kind == KIND_TIMEOUT;
}

// A folder that holds no case is no error here.
static void add_suite(Search *search, const Subject *subject, const Strings *paths,
                      const char *installed) {
    TyarefSpec spec = search->target->options.spec;
    Suite suite = {0};
    bool is_loaded = suite_load(&suite, paths, installed, &(Error){0});
    for (size_t i = 0; is_loaded && i < suite.count; i++) {
        const Case *item = &suite.cases[i];
        Strings names = suite_case_names(&suite, item);
        const KnownEntry *entry =
            known_find(&subject->known,
                       (KnownSubject){&names, &(Strings){0}, tyaref_spec_name(spec)}, KIND_NONE);
        if (entry != NULL && item->error == NULL && (item->specs & SPEC_BIT(spec)) != 0 &&
            can_fail_run(subject, item, entry)) {
            add_inputs(search, &suite, item, (size_t)(entry - subject->known.entries));
        }
        strings_free(&names);
    }
    suite_free(&suite);
}

void known_cases_add(Search *search, const Subject *subject, const char *installed_suite,
                     const char *const *folders) {
    if (subject->known_files.count == 0) {
        return;
    }
    add_suite(search, subject, &(Strings){0}, installed_suite);
    Pool pool = {0};
    Strings seen = {0};
    for (size_t i = 0; i <= subject->known_files.count; i++) {
        const char *base = i > 0 ? path_folder(&pool, subject->known_files.items[i - 1]) : ".";
        for (const char *const *folder = folders; *folder != NULL; folder++) {
            const char *path = file_real_path(&pool, path_join(&pool, base, *folder));
            if (path != NULL && !strings_contain(&seen, path)) {
                strings_add(&seen, path);
                add_suite(search, subject, &(Strings){&seen.items[seen.count - 1], 1},
                          installed_suite);
            }
        }
    }
    strings_free(&seen);
    pool_free(&pool);
}
