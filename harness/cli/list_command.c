// tyaconf list [OPTIONS] [PATH...]
#include "cli/run_request.h"
#include "display/visible.h"
#include "system/file.h"

static const char help[] =
    "Usage: tyaconf list [OPTIONS] [PATH...]\n"
    "\n"
    "Prints the cases that a run with the same options would pick, one for each\n"
    "spec: path, spec, level and clauses, with tabs between. Runs nothing.\n"
    "\n"
    "  --spec NAME     only cases of this spec\n"
    "  --run GLOB      only cases whose name, or a folder of it, matches\n"
    "  --clause GLOB   only cases of these clauses\n"
    "  --skip GLOB     leave out cases, by name or clause\n"
    "  --shard I/N     every Nth case, starting with the Ith\n"
    "  --failed REPORT only cases that failed in this JSON report\n"
    "\n"
    "Examples:\n"
    "  tyaconf list --spec dada\n"
    "  tyaconf list --clause 'tya.triple.*' --shard 1/4 testdata\n";

static void add_candidate(Buffer *out, const Candidate *candidate) {
    const ScriptHeaders *headers = &candidate->item->script.headers;
    visible_add(out, span_of(candidate->item->origin.path), VISIBLE_LINE);
    buffer_format(out, "\t%s\t%s\t", tyaref_spec_name(candidate->spec),
                  headers->open ? "open" : "must");
    for (size_t i = 0; i < headers->clauses.count; i++) {
        buffer_add_text(out, i > 0 ? " " : "");
        visible_add(out, span_of(headers->clauses.items[i]), VISIBLE_LINE);
    }
    buffer_add_byte(out, '\n');
}

static ExitCode list_main(const CommandLine *line) {
    RunRequest request = {0};
    OptionSet options = {0};
    Buffer text = {0};
    Error error;
    run_request_add_options(&options, &request);
    options_refuse_others(&options,
                          "--impl --cmd --via --spec --run --clause --skip --shard --failed",
                          "list runs no case");
    bool ok = run_request_read(&request, &options, line, &error);
    for (size_t i = 0; ok && i < request.plan.count; i++) {
        if (request.plan.candidates[i].selected) {
            add_candidate(&text, &request.plan.candidates[i]);
        }
    }
    ok = ok && file_replace("-", buffer_span(&text), &error);
    buffer_free(&text);
    run_request_free(&request);
    return ok ? EXIT_CONFORMS : cannot_run(&error);
}

const Subcommand list_subcommand = {"list", help, list_main};
