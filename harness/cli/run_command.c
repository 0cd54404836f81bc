// tyaconf [OPTIONS] [PATH...]
#include "causes/causes.h"
#include "cli/run_request.h"
#include "display/console.h"
#include "process/interrupt.h"
#include "report/faults.h"
#include "report/terminal.h"
#include "run/judge.h"
#include "run/review.h"
#include "run/update.h"
#include "suite/known_file.h"
#include "system/file.h"

static const char help[] =
    "Usage: tyaconf [OPTIONS] [PATH...]   run cases: files, folders, tar or zip;\n"
    "                                     with no PATH, the installed suite\n"
    "       tyaconf list | clauses | matrix | diff | reduce   each has its own --help\n"
    "\n"
    "  --impl CMD           the implementation to check (default: the reference)\n"
    "  --spec NAME          the specification that it follows\n"
    "  --via WAY            the way in: to a compiler, lexer, formatter, highlighter\n"
    "  -e NAME[=VALUE]      pass a variable; --cmd 'WORDS=CMD' replaces exec's words\n"
    "  --run GLOB, --skip GLOB, --clause GLOB, --shard I/N, --failed REPORT.json\n"
    "  -j N, --timeout SECONDS, --fail-fast, --keep-work, -v, --color[=WHEN]\n"
    "  --causes             reduce the failures to a list of distinct faults\n"
    "  --known FILE, --write-known FILE        read or write known failures\n"
    "  --strict             count open cases, where a specification is silent\n"
    "  --ignore-diagnostics skip assertions on standard error\n"
    "  --update             rewrite expected files from the actual output\n"
    "  --json, --junit, --tap, --html, --markdown FILE    - is standard output\n"
    "\n"
    "Examples:\n"
    "  tyaconf --impl ./my-tya -e CC=cc\n"
    "  tyaconf --impl 'python3 adapter.py' --via literal --html report.html\n"
    "\n"
    "Exit: 0 conforms, 1 a case failed, 2 the run could not be made.\n";

static bool check_updatable(const RunRequest *request, Error *error) {
    if (request->update && request->via != NULL) {
        return FAIL(error, "--update does not go with --via: it needs each case's own script");
    }
    if (request->update && request->paths.count == 0) {
        return FAIL(error, "--update needs a PATH: it does not rewrite the installed suite");
    }
    for (size_t i = 0; request->update && i < request->plan.count; i++) {
        const Candidate *candidate = &request->plan.candidates[i];
        if (candidate->selected && candidate->item->origin.packed) {
            return FAIL(error, "--update cannot rewrite %s; unpack it first",
                        candidate->item->origin.path);
        }
    }
    return true;
}

// Without --known, the file to be written is the starting point, so that its reasons survive.
static bool load_earlier_known(const RunRequest *request, KnownList *list, Error *error) {
    const char *path = request->outputs.paths[OUTPUT_KNOWN];
    return path == NULL || request->subject.known_files.count > 0 || is_standard_output(path) ||
           !file_is_regular(path) || known_load(list, path, error);
}

static bool check_earlier_known(const RunRequest *request, Error *error) {
    KnownList earlier = {0};
    bool ok = load_earlier_known(request, &earlier, error);
    known_free(&earlier);
    return ok;
}

static bool write_known(const RunRequest *request, const Run *run) {
    const char *path = request->outputs.paths[OUTPUT_KNOWN];
    if (path == NULL) {
        return true;
    }
    KnownList earlier = {0};
    Buffer text = {0};
    Error error;
    bool ok = load_earlier_known(request, &earlier, &error);
    judge_write_known(&text, run, request->subject.known_files.count > 0 ? run->known : &earlier);
    ok = ok && file_replace(path, buffer_span(&text), &error);
    if (!ok) {
        console_note("%s", error.message);
    }
    buffer_free(&text);
    known_free(&earlier);
    return ok;
}

static bool print_report(const RunRequest *request, const Report *report, Error *error) {
    Buffer text = {0};
    terminal_report(&text, report,
                    palette_for(outputs_console(&request->outputs), request->subject.color),
                    request->subject.verbose);
    bool ok = outputs_print(&request->outputs, buffer_span(&text), error);
    buffer_free(&text);
    return ok;
}

static RunOptions options_for(const RunRequest *request, const char *reproduce) {
    const Subject *subject = &request->subject;
    return (RunOptions){
        .engine = {.implementation = &subject->implementation,
                   .timeout = subject_timeout(subject),
                   .ignore_diagnostics = request->ignore_diagnostics,
                   .update = request->update,
                   .keep_log = subject->verbose},
        .via = request->via,
        .timeout_is_default = subject->timeout <= 0,
        .jobs = subject->jobs,
        .fail_fast = request->fail_fast,
        // The rulings are the reference's own, so it has no excuse.
        .strict = subject->strict || !implementation_is_foreign(&subject->implementation),
        .reproduce = reproduce,
    };
}

// An interrupted run shows what it found, but replaces no file with a partial one.
static ExitCode conclude(const RunRequest *request, const Run *run, const Report *report,
                         bool complete) {
    bool ok = complete && outputs_write(&request->outputs, report);
    ok = complete && write_known(request, run) && ok;
    ExitCode code = report_has_failure(report) ? EXIT_FAILED : EXIT_CONFORMS;
    Error error;
    if (!print_report(request, report, &error)) {
        code = cannot_run(&error);
    }
    if (!complete) {
        console_note("interrupted; the cases that had not finished count as skipped, and no file "
                     "was written");
    } else if (code == EXIT_CONFORMS && !report_conforms(report)) {
        console_note("%zu of %zu cases got no verdict, which is too many for the run to pass",
                     report->unjudged, report->count);
        code = EXIT_CANNOT_RUN;
    }
    return ok ? code : EXIT_CANNOT_RUN;
}

// False if the run could not be made, which it has explained.
static bool make_report(const RunRequest *request, Run *run, Workspace *workspace, Report *report) {
    Error error;
    if (!run_execute(run, workspace)) {
        return false;
    }
    if (!interrupt_requested() && !update_cases(run, &error)) {
        console_note("%s", error.message);
        return false;
    }
    judge_run(run, report);
    // Only passes can rule a specification out, and --failed leaves them aside.
    bool has_passes =
        request->failed_reports.count == 0 && report_tally(report).of[STANDING_PASSED] > 0;
    const char *advice = has_passes && report->specs.count == 1 && !interrupt_requested()
                             ? review_spec(&report->pool, run, workspace)
                             : NULL;
    if (advice != NULL) {
        strings_add(&report->notes, advice);
    }
    return true;
}

static bool find_causes(const Subject *subject, const Run *run, const Leads *leads,
                        Report *report) {
    TargetOptions options = {.implementation = &subject->implementation,
                             .environment = &subject->environment,
                             .timeout = run->options.engine.timeout,
                             .keep_work = subject->keep_work};
    Error error;
    bool ok = causes_find(report, leads, options, subject->jobs, &error);
    if (!ok && error.message[0] != '\0') {
        console_note("%s", error.message);
    }
    if (!ok || interrupt_requested()) {
        strings_add(&report->notes, "The search for causes was cut short, so some entries are not "
                                    "reduced, and may be one fault or several.");
    }
    return ok;
}

static ExitCode execute(const RunRequest *request, Run *run) {
    const Subject *subject = &request->subject;
    Workspace workspace;
    Error error;
    if (!workspace_open(&workspace, &subject->environment, subject->keep_work, &error)) {
        return cannot_run(&error);
    }
    Report report = {.implementation = subject_name(subject),
                     .is_reference = !implementation_is_foreign(&subject->implementation)};
    bool made = make_report(request, run, &workspace, &report);
    bool complete = made && !interrupt_requested();
    bool seeks_causes = complete && request->causes;
    Leads leads = seeks_causes ? leads_of(run, &report, &workspace) : (Leads){0};
    workspace_close(&workspace);
    bool ok = !seeks_causes || find_causes(subject, run, &leads, &report);
    faults_group(&report);
    ExitCode code = made ? conclude(request, run, &report, complete) : EXIT_CANNOT_RUN;
    leads_free(&leads);
    report_free(&report);
    return ok ? code : EXIT_CANNOT_RUN;
}

static ExitCode run_main(const CommandLine *line) {
    RunRequest request = {0};
    OptionSet options = {0};
    run_request_add_options(&options, &request);
    Error error;
    ExitCode code = EXIT_CANNOT_RUN;
    if (run_request_read(&request, &options, line, &error) && check_updatable(&request, &error) &&
        check_earlier_known(&request, &error)) {
        Buffer reproduce = {0};
        subject_add_command(&reproduce, &request.subject, line);
        if (request.via != NULL) {
            buffer_format(&reproduce, " --via %s", request.via->name);
        }
        buffer_add_text(&reproduce, request.ignore_diagnostics ? " --ignore-diagnostics" : "");
        Run run = {.suite = &request.suite,
                   .plan = &request.plan,
                   .known = &request.subject.known,
                   .options = options_for(&request, buffer_text(&reproduce))};
        code = execute(&request, &run);
        run_free(&run);
        buffer_free(&reproduce);
    } else {
        code = cannot_run(&error);
    }
    run_request_free(&request);
    return code;
}

const Subcommand run_subcommand = {"", help, run_main};
