#include "cli/run_request.h"

#include "cli/selection_options.h"
#include "display/console.h"
#include "report/json.h"
#include "suite/load.h"

#include <string.h>

void run_request_add_options(OptionSet *set, RunRequest *request) {
    const Option options[] = {
        {"--via", NULL, option_way, &request->via},
        {"--failed", NULL, option_list, &request->failed_reports},
        {"--causes", NULL, NULL, &request->causes},
        {"--fail-fast", NULL, NULL, &request->fail_fast},
        {"--update", NULL, NULL, &request->update},
        {"--ignore-diagnostics", NULL, NULL, &request->ignore_diagnostics},
        {"--write-known", NULL, option_text, &request->outputs.paths[OUTPUT_KNOWN]},
    };
    subject_add_options(set, &request->subject);
    selection_add_options(set, &request->selection);
    outputs_add_options(set, &request->outputs);
    options_add(set, options, COUNT_OF(options));
}

static bool read_options(RunRequest *request, OptionSet *set, const CommandLine *line,
                         Error *error) {
    bool ok = options_parse(set, line->arguments, &request->paths, error);
    options_free(set);
    // A command that comes late explains an unknown option after it, so its error goes first.
    Error misplaced;
    if (request->paths.count > 0 &&
        !subcommand_check_operand(request->paths.items[0], &misplaced)) {
        *error = misplaced;
        return false;
    }
    return ok;
}

// A whole suite is expected to hold other languages. Cases that the user picked out are not.
static void note_other_specs(const Suite *suite, SpecSet specs) {
    const Case *first = NULL;
    size_t count = 0;
    for (const Case *item = suite->cases; item < suite->cases + suite->count; item++) {
        if (item->specs != 0 && (item->specs & specs) == 0 && !item->origin.only_as_sibling &&
            !origin_is_in_whole_suite(&item->origin) && count++ == 0) {
            first = item;
        }
    }
    if (first != NULL) {
        console_note("not run: %zu of the cases, such as %s, which needs --spec %s", count,
                     first->origin.path, tyaref_spec_name(spec_set_default(first->specs)));
    }
}

// Narrows the selection to what failed in a stored report, and adds the specs of that to `specs`.
// Without --via, the way in is the report's.
static bool select_failed(RunRequest *request, const char *path, SpecSet *specs, Error *error) {
    Report report;
    ClauseIndex index = {0};
    bool ok = json_report_load(&report, &index, path, error);
    for (size_t i = 0; ok && i < report.count; i++) {
        const CaseReport *item = &report.cases[i];
        TyarefSpec spec = DEFAULT_SPEC;
        if (item->standing == STANDING_FAILED || item->standing == STANDING_OPEN_MISS) {
            ok =
                spec_parse(item->spec, &spec, error) || FAIL(error, "%s: %s", path, error->message);
            selection_add_failed(&request->selection, item->name, spec);
            *specs |= SPEC_BIT(spec);
            if (request->via == NULL && report.via != NULL &&
                strcmp(report.via, way_default(spec)->name) != 0) {
                // A list of ways is no way: each case of that run went by its own script.
                way_parse(report.via, &request->via, &(Error){0});
            }
        }
    }
    report_free(&report);
    clause_index_free(&index);
    return ok;
}

static bool read_failed_reports(RunRequest *request, Error *error) {
    const Strings *paths = &request->failed_reports;
    SpecSet specs = 0;
    for (size_t i = 0; i < paths->count; i++) {
        if (!select_failed(request, paths->items[i], &specs, error)) {
            return false;
        }
    }
    if (request->selection.specs == 0) {
        request->selection.specs = specs;
    }
    return paths->count == 0 || specs != 0 ||
           FAIL(error, "no case is selected: none failed in %s", paths->items[0]);
}

// A specification that was asked for must suit the way in.
static bool check_way(const RunRequest *request, Error *error) {
    for (TyarefSpec spec = 0; request->via != NULL && spec < TYAREF_SPEC_COUNT; spec++) {
        if ((request->selection.specs & SPEC_BIT(spec)) != 0 &&
            !way_check_spec(request->via, spec, error)) {
            return false;
        }
    }
    return true;
}

static bool check_outputs(const RunRequest *request, Error *error) {
    Strings inputs = {0};
    strings_add_all(&inputs, &request->paths, 0);
    for (size_t i = 0; i < request->suite.count; i++) {
        strings_add(&inputs, request->suite.cases[i].origin.location);
    }
    bool ok = outputs_check(&request->outputs, &inputs, &request->subject.known_files, error);
    strings_free(&inputs);
    return ok;
}

bool run_request_read(RunRequest *request, OptionSet *set, const CommandLine *line, Error *error) {
    if (!read_options(request, set, line, error) ||
        !subject_prepare(&request->subject, line, error) || !read_failed_reports(request, error) ||
        !check_way(request, error)) {
        return false;
    }
    bool chooses_specs = request->selection.specs != 0;
    if (!chooses_specs) {
        request->selection.specs = implementation_is_foreign(&request->subject.implementation)
                                       ? SPEC_BIT(DEFAULT_SPEC)
                                       : ALL_SPECS;
    }
    bool ok = suite_load(&request->suite, &request->paths, line->installed_suite, error) &&
              plan_make(&request->plan, &request->suite, &request->selection, error);
    if (ok && !chooses_specs) {
        note_other_specs(&request->suite, request->selection.specs);
    }
    return ok && check_outputs(request, error);
}

void run_request_free(RunRequest *request) {
    plan_free(&request->plan);
    suite_free(&request->suite);
    strings_free(&request->paths);
    strings_free(&request->failed_reports);
    selection_free(&request->selection);
    subject_free(&request->subject);
}
