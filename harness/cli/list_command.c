// tyaconf list [OPTIONS] [PATH...]
#include "cli/run_request.h"
#include "display/console.h"
#include "display/visible.h"
#include "process/interrupt.h"
#include "report/json.h"
#include "report/json_values.h"
#include "run/review.h"
#include "system/file.h"

static const char help[] =
    "Usage: tyaconf list [OPTIONS] [PATH...]\n"
    "\n"
    "Prints the cases that a run with the same selection would pick, one for each\n"
    "spec: path, spec, level and clauses, with tabs between. Starts no program.\n"
    "\n"
    "  --spec NAME     only cases of this spec\n"
    "  --run GLOB      only cases whose name, or a folder of it, matches\n"
    "  --clause GLOB   only cases of these clauses\n"
    "  --skip GLOB     leave out cases, by name or clause\n"
    "  --shard I/N     every Nth case, starting with the Ith\n"
    "  --failed REPORT only cases that failed in this JSON report\n"
    "  --via WAY       only cases that suit this way in\n"
    "  --json FILE     write each input with its expected result instead\n"
    "\n"
    "Examples:\n"
    "  tyaconf list --via literal --json cases.json\n"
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

static json_t *input_object(const Candidate *candidate, const Way *way, const Question *question) {
    const ScriptHeaders *headers = &candidate->item->script.headers;
    json_t *object = json_object();
    json_put_text(object, "name", candidate->item->name);
    json_put_text(object, "path", candidate->item->origin.path);
    json_put_text(object, "spec", tyaref_spec_name(candidate->spec));
    json_put(object, "clauses", json_strings(&headers->clauses));
    // A `must` case may allow several results, and then the reference's is only one of them.
    json_put_text(object, "level",
                  headers->open || question->result.open_rulings != 0 ? "open" : "must");
    json_put_text(object, "via", way->name);
    Buffer text = {0};
    way_add_input(&text, way, question);
    json_put_bytes(object, "input", buffer_span(&text));
    json_put(object, "valid", json_boolean(question_is_valid(question)));
    buffer_set_size(&text, 0);
    if (question_is_valid(question)) {
        way->add_expected(&text, question);
        json_put_bytes(object, "expected", buffer_span(&text));
    } else {
        json_put(object, "expected", json_null());
        json_put_text(object, "error", question->result.message);
    }
    buffer_free(&text);
    return object;
}

// False if the case has none that can be written as data.
static bool add_inputs(json_t *inputs, const Candidate *candidate, const Survey *survey) {
    size_t before = json_array_size(inputs);
    for (size_t i = 0; survey->agrees_with_reference && i < survey->count; i++) {
        if (question_has_verdict(&survey->inquiries[i].question)) {
            json_push(inputs, input_object(candidate, survey->way, &survey->inquiries[i].question));
        }
    }
    return json_array_size(inputs) > before;
}

// The cases are looked into only if there is a workspace.
static void add_listing(Buffer *out, const RunRequest *request, Workspace *workspace) {
    const Run run = {.suite = &request->suite,
                     .options = {.engine.implementation = &request->subject.implementation,
                                 .via = request->via}};
    json_t *root = json_pack("{sis[]}", "format", JSON_FORMAT, "cases");
    bool as_json = request->outputs.paths[OUTPUT_JSON] != NULL;
    size_t without_data = 0;
    for (size_t i = 0; i < request->plan.count && !interrupt_requested(); i++) {
        const Candidate *candidate = &request->plan.candidates[i];
        Survey survey = {0};
        if (candidate->selected && workspace != NULL) {
            survey = review_case(&run, candidate, workspace);
        }
        bool is_listed = candidate->selected && survey.judge != JUDGED_BY_NONE;
        if (is_listed && as_json) {
            without_data += !add_inputs(json_object_get(root, "cases"), candidate, &survey);
        } else if (is_listed) {
            add_candidate(out, candidate);
        }
        survey_free(&survey);
    }
    if (without_data > 0) {
        console_note("left out: %zu of the cases, for which the reference has no input with a "
                     "result that the case allows",
                     without_data);
    }
    if (as_json) {
        json_add_document(out, root);
    } else {
        json_decref(root);
    }
}

static bool list(const RunRequest *request, Error *error) {
    const char *json_path = request->outputs.paths[OUTPUT_JSON];
    bool looks_inside = json_path != NULL || request->via != NULL;
    Workspace workspace;
    if (looks_inside && !workspace_open(&workspace, &(Strings){0}, false, error)) {
        return false;
    }
    Buffer text = {0};
    add_listing(&text, request, looks_inside ? &workspace : NULL);
    if (looks_inside) {
        workspace_close(&workspace);
    }
    bool ok = interrupt_requested() ||
              file_replace(json_path != NULL ? json_path : "-", buffer_span(&text), error);
    buffer_free(&text);
    return ok;
}

static ExitCode list_main(const CommandLine *line) {
    RunRequest request = {0};
    OptionSet options = {0};
    Error error;
    run_request_add_options(&options, &request);
    options_refuse_others(&options,
                          "--impl --cmd --via --spec --run --clause --skip --shard --failed --json",
                          "list runs no case");
    bool ok = run_request_read(&request, &options, line, &error) && list(&request, &error);
    run_request_free(&request);
    return ok ? EXIT_CONFORMS : cannot_run(&error);
}

const Subcommand list_subcommand = {"list", help, list_main};
