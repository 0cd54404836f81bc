// tyaconf clauses [OPTIONS] [PATH...]
#include "cli/command.h"
#include "cli/selection_options.h"
#include "report/coverage.h"
#include "suite/load.h"
#include "system/file.h"

static const char help[] =
    "Usage: tyaconf clauses [OPTIONS] [PATH...]\n"
    "\n"
    "Prints each clause of the index (clauses.tsv, in or above PATH) with its cases.\n"
    "Exits 1 if a testable clause has no case, or if a case is broken, names no\n"
    "known clause, or names a sibling that does not exist. Warns of a must case that\n"
    "cites no clause of one of its specs, and of an open case that names no ruling.\n"
    "\n"
    "  --spec NAME     only the clauses that this spec introduces\n"
    "  --clause GLOB   only these clauses\n"
    "  --skip GLOB     not these clauses\n"
    "  --strict        exit 1 on a warning too\n"
    "\n"
    "Examples:\n"
    "  tyaconf clauses testdata\n"
    "  tyaconf clauses --clause tya.match\n";

static ExitCode clauses_main(const CommandLine *line) {
    Selection selection = {0};
    OptionSet options = {0};
    Strings paths = {0};
    Suite suite = {0};
    Buffer text = {0};
    Error error;
    bool strict = false;
    selection_add_clause_options(&options, &selection);
    options_add(&options, &(Option){"--strict", NULL, NULL, &strict}, 1);
    bool ok = options_parse(&options, line->arguments, &paths, &error) &&
              suite_load(&suite, &paths, line->installed_suite, &error);
    selection.specs = selection.specs != 0 ? selection.specs : ALL_SPECS;
    ok = ok &&
         (suite.has_index || FAIL(&error, "there is no " CLAUSE_INDEX_NAME
                                          " in or above the cases, and none is installed")) &&
         (coverage_has_clauses(&suite.index, &selection) || FAIL(&error, "no clause is selected"));
    ExitCode code =
        ok && coverage_report(&text, &suite, &selection, strict) ? EXIT_CONFORMS : EXIT_FAILED;
    ok = ok && file_replace("-", buffer_span(&text), &error);
    buffer_free(&text);
    suite_free(&suite);
    strings_free(&paths);
    options_free(&options);
    selection_free(&selection);
    return ok ? code : cannot_run(&error);
}

const Subcommand clauses_subcommand = {"clauses", help, clauses_main};
