#include "cli/comparison.h"

#include "base/path.h"
#include "cli/known_cases.h"
#include "display/console.h"
#include "process/interrupt.h"
#include "report/faults.h"
#include "suite/specs.h"
#include "system/file.h"
#include "system/folder.h"

#include <unistd.h>

static const char DEFAULT_FOLDER[] = "findings";

static bool choose_subject(TargetOptions *options, const Strings *specs, const char *via,
                           Error *error) {
    options->spec = DEFAULT_SPEC;
    if (specs->count > 1) {
        return FAIL(error, "--spec was given %zu times; a search has one specification",
                    specs->count);
    }
    if (specs->count > 0 && !spec_parse(specs->items[0], &options->spec, error)) {
        return FAIL(error, "--spec: %s", error->message);
    }
    options->way = way_default(options->spec);
    return (via == NULL || way_parse(via, &options->way, error)) &&
           way_check_spec(options->way, options->spec, error);
}

bool comparison_read(Comparison *comparison, const CommandLine *line, const Option *own,
                     size_t own_count, Error *error) {
    Strings specs = {0};
    const char *via = NULL;
    const Option options[] = {
        {"--spec", NULL, option_list, &specs},
        {"--via", NULL, option_text, &via},
        {"--out", NULL, option_text, &comparison->folder},
        {"--batch", NULL, option_count, &comparison->options.batch_size},
        {"--time", NULL, option_seconds, &comparison->search.seconds},
    };
    OptionSet set = {0};
    subject_add_options(&set, &comparison->subject);
    outputs_add_options(&set, &comparison->outputs);
    options_add(&set, options, COUNT_OF(options));
    options_add(&set, own, own_count);
    bool ok = options_parse(&set, line->arguments, &comparison->operands, error) &&
              choose_subject(&comparison->options, &specs, via, error) &&
              outputs_check(&comparison->outputs, &comparison->operands,
                            &comparison->subject.known_files, error) &&
              subject_prepare(&comparison->subject, line, error);
    options_free(&set);
    strings_free(&specs);
    // The index only lends its summaries to the report, so a run can do without it.
    Pool pool = {0};
    const char *index = path_join(&pool, line->installed_suite, CLAUSE_INDEX_NAME);
    ok = ok && (!file_exists(index) || clause_index_load(&comparison->index, index, error));
    pool_free(&pool);
    return ok;
}

// A folder that was asked for is made at once, so that a bad one costs no search.
static bool check_folder(const char *folder, Error *error) {
    return folder == NULL || (folder_make(folder, error) &&
                              (access(folder, W_OK) == 0 || FAIL_ERRNO(error, "write to", folder)));
}

static void open_ledger(Comparison *comparison, const CommandLine *line, const char *origin) {
    const Subject *subject = &comparison->subject;
    const TargetOptions *options = &comparison->options;
    subject_add_command(&comparison->command, subject, line);
    if (options->spec != DEFAULT_SPEC) {
        buffer_format(&comparison->command, " --spec %s", tyaref_spec_name(options->spec));
    }
    if (options->way != way_default(options->spec)) {
        buffer_format(&comparison->command, " --via %s", options->way->name);
    }
    int console = outputs_console(&comparison->outputs);
    comparison->ledger =
        (Ledger){.folder = comparison->folder != NULL ? comparison->folder : DEFAULT_FOLDER,
                 .origin = origin,
                 .command = buffer_text(&comparison->command),
                 .known = &subject->known,
                 .known_faults = &comparison->known_faults,
                 .clause_globs = &options->clause_globs,
                 .palette = palette_for(console, subject->color),
                 .console = console,
                 .shows_all = subject->verbose,
                 .verbose = subject->verbose,
                 .report = {.kind = REPORT_OF_SEARCH,
                            .implementation = subject_name(subject),
                            .is_reference = !implementation_is_foreign(&subject->implementation),
                            .via = options->way->name,
                            .strict = subject->strict,
                            .index = &comparison->index}};
    strings_add(&comparison->ledger.report.specs, tyaref_spec_name(options->spec));
}

bool comparison_open(Comparison *comparison, const CommandLine *line, const char *origin,
                     Error *error) {
    const Subject *subject = &comparison->subject;
    TargetOptions *options = &comparison->options;
    options->implementation = &subject->implementation;
    options->environment = &subject->environment;
    options->timeout = subject_timeout(subject);
    options->keep_work = subject->keep_work;
    if (!check_folder(comparison->folder, error) ||
        !target_open(&comparison->target, options, error)) {
        return false;
    }
    open_ledger(comparison, line, origin);
    if (comparison->ledger.report.is_reference) {
        console_note("there is no --impl, so the reference is compared with itself");
    }
    Search *search = &comparison->search;
    search->target = &comparison->target;
    search->jobs = subject->jobs;
    search->strict = subject->strict;
    search->handle = ledger_record;
    search->context = &comparison->ledger;
    search_init(search);
    const char *const folders[] = {comparison->ledger.folder, DEFAULT_FOLDER, NULL};
    comparison->known_faults.search = search;
    bool ok = known_cases_learn(search, &comparison->known_faults.witnesses, subject,
                                line->installed_suite, folders, error);
    for (size_t i = 0; i < search->fault_count; i++) {
        if (search->faults[i].finding.type == FINDING_FAULT &&
            ledger_own_excuse(&comparison->ledger, &search->faults[i]) != NULL) {
            grouping_add(&comparison->known_faults, i);
        }
    }
    grouping_join(&comparison->known_faults);
    search_start_clock(search);
    return ok;
}

static bool write_end(Comparison *comparison, Error *error) {
    Ledger *ledger = &comparison->ledger;
    ledger->report.is_cut_short = interrupt_requested();
    Buffer text = {0};
    ledger_close(ledger, &text);
    bool ok = outputs_print(&comparison->outputs, buffer_span(&text), error);
    buffer_free(&text);
    if (ok) {
        faults_group(&ledger->report);
        *error = (Error){0};
    }
    return ok && outputs_write(&comparison->outputs, &ledger->report);
}

ExitCode comparison_finish(Comparison *comparison, bool ok, Error *error) {
    ok = ok && write_end(comparison, error);
    ExitCode code = comparison->ledger.failing > 0 ? EXIT_FAILED : EXIT_CONFORMS;
    ledger_free(&comparison->ledger);
    if (comparison->search.target != NULL) {
        grouping_free(&comparison->known_faults);
        search_free(&comparison->search);
    }
    target_close(&comparison->target);
    clause_index_free(&comparison->index);
    buffer_free(&comparison->command);
    strings_free(&comparison->options.clause_globs);
    strings_free(&comparison->operands);
    subject_free(&comparison->subject);
    if (ok) {
        return code;
    }
    return error->message[0] != '\0' ? cannot_run(error) : EXIT_CANNOT_RUN;
}
