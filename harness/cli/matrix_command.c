// tyaconf matrix [--html FILE] REPORT.json...
#include "base/path.h"
#include "cli/command.h"
#include "report/faults.h"
#include "report/html.h"
#include "report/json.h"
#include "system/file.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: tyaconf matrix [--html FILE] REPORT.json...\n"
    "\n"
    "Writes one self-contained HTML page of clauses by implementations, from reports\n"
    "made with --json. Each column is headed by its report's file name.\n"
    "\n"
    "  --html FILE, -o FILE   where the page goes (default: standard output)\n"
    "\n"
    "Examples:\n"
    "  tyaconf --json reference.json\n"
    "  tyaconf --impl ./my-tya --json my-tya.json\n"
    "  tyaconf matrix reference.json my-tya.json > matrix.html\n";

// The file's name without .json; its whole path if another report has the same name.
static const char *label_for(Pool *pool, const Strings *paths, size_t index) {
    const char *path = paths->items[index];
    Span label = span_of(path_base(path));
    for (size_t i = 0; i < paths->count; i++) {
        if (i != index && strcmp(path_base(paths->items[i]), path_base(path)) == 0) {
            label = span_of(path);
        }
    }
    label.size -= span_ends_with(label, ".json") ? strlen(".json") : 0;
    return pool_copy(pool, label);
}

static bool write_matrix(const Strings *paths, const char *target, Error *error) {
    Report *reports = memory_zeroed(paths->count, sizeof *reports);
    const char **labels = memory_zeroed(paths->count, sizeof *labels);
    ClauseIndex index = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < paths->count; i++) {
        ok = json_report_load(&reports[i], &index, paths->items[i], error);
        if (ok) {
            faults_group(&reports[i]);
        }
        labels[i] = label_for(&reports[i].pool, paths, i);
    }
    if (ok) {
        Buffer page = {0};
        html_matrix(&page, reports, labels, paths->count);
        ok = file_replace(target, buffer_span(&page), error);
        buffer_free(&page);
    }
    for (size_t i = 0; i < paths->count; i++) {
        report_free(&reports[i]);
    }
    clause_index_free(&index);
    free(labels);
    free(reports);
    return ok;
}

static ExitCode matrix_main(const CommandLine *line) {
    const char *target = "-";
    Option option = {"--html", "-o", option_text, &target};
    Strings paths = {0};
    Error error;
    bool ok =
        options_parse(&(OptionSet){.items = &option, .count = 1}, line->arguments, &paths,
                      &error) &&
        (paths.count > 0 || FAIL(&error, "matrix needs at least one report made with --json")) &&
        (!span_ends_with(span_of(target), ".json") ||
         FAIL(&error, "the page would overwrite the report %s", target)) &&
        write_matrix(&paths, target, &error);
    strings_free(&paths);
    return ok ? EXIT_CONFORMS : cannot_run(&error);
}

const Subcommand matrix_subcommand = {"matrix", help, matrix_main};
