#include "inputs.h"

#include "run/survey.h"
#include "suite/load.h"

#include <stdio.h>

static bool visit_plan(const Plan *plan, const Suite *suite, const Way *via, InputVisitor *visit,
                       void *context, Error *error) {
    Workspace workspace = {0};
    if (!workspace_open(&workspace, &(Strings){0}, false, error)) {
        return false;
    }
    Implementation reference = {0};
    implementation_set_reference(&reference, "tyaref");
    WorkFolder folder = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < plan->count; i++) {
        const Candidate *candidate = &plan->candidates[i];
        const Case *item = candidate->item;
        ok = (item->error == NULL || FAIL(error, "%s: %s", item->origin.path, item->error)) &&
             work_folder_renew(&folder, &workspace, "audit", error);
        Survey survey =
            ok ? survey_case(candidate, via, &suite->index, &reference, &folder) : (Survey){0};
        for (size_t j = 0; j < survey.count; j++) {
            visit(context, item, &survey.inquiries[j].question);
        }
        survey_free(&survey);
    }
    work_folder_free(&folder);
    implementation_free(&reference);
    workspace_close(&workspace);
    return ok;
}

bool inputs_visit(const char *folder, SpecSet specs, const Way *via, InputVisitor *visit,
                  void *context) {
    Strings paths = {0};
    strings_add(&paths, folder);
    Suite suite = {0};
    Plan plan = {0};
    Error error;
    const bool ok = suite_load(&suite, &paths, folder, &error) &&
                    plan_make(&plan, &suite, &(Selection){.specs = specs}, &error) &&
                    visit_plan(&plan, &suite, via, visit, context, &error);
    if (!ok) {
        fprintf(stderr, "%s\n", error.message);
    }
    plan_free(&plan);
    suite_free(&suite);
    strings_free(&paths);
    return ok;
}
