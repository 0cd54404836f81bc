// The commands that start, await and end programs, and those that end the script.
#include "engine/commands.h"

#include "base/path.h"
#include "script/variables.h"
#include "system/clock.h"
#include "system/file.h"

#include <signal.h>
#include <string.h>

static Job *find_job(Engine *engine, const char *name) {
    for (size_t i = 0; name[0] != '\0' && i < engine->job_count; i++) {
        if (strcmp(engine->jobs[i].name, name) == 0) {
            return &engine->jobs[i];
        }
    }
    return NULL;
}

// The last argument that is one of the archive's files; else what `stdin` was given.
static const char *program_of(Engine *engine, const Strings *words) {
    for (size_t i = words->count; i-- > 1;) {
        if (engine_member(engine, words->items[i]) != NULL) {
            return engine_path(engine, words->items[i]);
        }
    }
    return engine->input.size > 0 ? engine->program : NULL;
}

// A missing file would pass for a rejection. Only a script that is no conformance case may mean it.
static bool check_input(Engine *engine, const Job *job, const Invocation *invocation) {
    const ScriptHeaders *headers = &engine->script->headers;
    if (!(job->negated || job->may_reject) || headers->specs.count + headers->clauses.count == 0 ||
        invocation->verb == VERB_OTHER || invocation->lead + 1 != invocation->words.count) {
        return true;
    }
    const char *name = invocation->words.items[invocation->lead];
    return name[0] == '-' || file_exists(path_join(&engine->scratch, engine->folder, name)) ||
           FAIL(&engine->error, "there is no file '%s' for the implementation to reject", name);
}

// False unless the last word, which follows the verb, is a file or "-".
static bool read_sole_input(Engine *engine, const Invocation *invocation, Buffer *source) {
    if (invocation->verb == VERB_OTHER || invocation->lead + 1 != invocation->words.count) {
        return false;
    }
    const char *name = invocation->words.items[invocation->lead];
    if (strcmp(name, "-") == 0) {
        buffer_add(source, buffer_span(&engine->input));
        return true;
    }
    const char *path = path_join(&engine->scratch, engine->folder, name);
    return file_is_regular(path) && file_read(path, source, &(Error){0});
}

// Gets the job an answer from the stand-in, or else a process.
static bool launch(Engine *engine, Job *job, const Invocation *invocation,
                   const ProcessRequest *request) {
    const StandIn *stand_in = &engine->options->stand_in;
    Buffer source = {0};
    bool ok = true;
    if (stand_in->answer != NULL && !job->in_background &&
        read_sole_input(engine, invocation, &source)) {
        Start start = {invocation, request, buffer_span(&source), engine->line_number,
                       engine->options->timeout};
        ok = stand_in->answer(stand_in->context, &start, &job->answer, &engine->error);
    }
    buffer_free(&source);
    if (!ok || job->answer.is_given) {
        return ok;
    }
    if (stand_in->is_alone) {
        return FAIL(&engine->error, "this needs a program to be started");
    }
    job->process = process_start(&engine->processes, request, &engine->error);
    return job->process != NULL;
}

static bool start_job(Engine *engine, Job *job, const Strings *words) {
    Invocation invocation =
        implementation_invoke(engine->options->implementation, words, engine->spec);
    // A program is told its real folder, whatever the script has put in $PWD.
    Strings environment = {0};
    strings_add_all(&environment, engine->variables, 0);
    variables_set(&environment, span_of("PWD"), engine->folder);
    ProcessRequest request = {
        .words = &invocation.words,
        .environment = &environment,
        .folder = engine->folder,
        .input = buffer_span(&engine->input),
        .terminal_input = buffer_span(&engine->terminal_input),
        .terminal_is_input = engine->terminal_is_input,
    };
    job->rules = invocation.rules;
    job->program = program_of(engine, words);
    bool ok = check_input(engine, job, &invocation) && launch(engine, job, &invocation, &request);
    strings_free(&invocation.words);
    strings_free(&environment);
    buffer_free(&engine->input);
    buffer_free(&engine->terminal_input);
    engine->terminal_is_input = false;
    process_result_free(&engine->last);
    engine->has_status = false;
    engine->program = NULL;
    return ok;
}

static bool ended_as_told(const Job *job, const ProcessResult *result) {
    return job->signal_sent != 0 &&
           ((result->ending == ENDED_BY_SIGNAL && result->code == job->signal_sent) ||
            (result->ending == ENDED_BY_EXIT && result->code == 128 + job->signal_sent));
}

static bool fail_job(Engine *engine, const Job *job, Verdict verdict, const char *ending) {
    const char *subject = job->rules == RULES_TOOL ? "the program" : "the implementation";
    FailureKind kind = failure_kind_of(verdict);
    if (verdict == VERDICT_TIMED_OUT && engine->last.ending == ENDED_BY_TIMEOUT) {
        engine_fail(engine, kind, "%s did not end within %g s", subject, engine->options->timeout);
    } else if (verdict == VERDICT_ACCEPTED) {
        engine_fail(engine, kind, "%s %s, but should have %s", subject, ending,
                    job->rules == RULES_TOOL ? "failed" : "rejected the input");
    } else if (verdict == VERDICT_REJECTED) {
        engine_fail(engine, kind, "%s %s, but should have %s", subject, ending,
                    job->rules == RULES_TOOL ? "succeeded" : "accepted the input");
    } else {
        engine_fail(engine, kind, "%s %s", subject, ending);
    }
    // An unusual exit status is no rejection, but a `status` line may yet ask for exactly it.
    engine->awaits_status = job->negated && verdict != VERDICT_ACCEPTED &&
                            verdict != VERDICT_GARBLED && engine->last.ending == ENDED_BY_EXIT;
    return engine->awaits_status;
}

// Waits for the job, makes it the latest program, and checks how it ended.
static bool finish_job(Engine *engine, const Job *job) {
    process_result_free(&engine->last);
    Answer answer = job->answer;
    if (!answer.is_given) {
        double deadline = clock_now() + engine->options->timeout;
        answer = answer_of(process_finish(&engine->processes, job->process, deadline), job->rules);
    }
    engine->last = answer.process;
    engine->has_status = true;
    engine->program = job->program;
    Verdict verdict = ended_as_told(job, &engine->last) ? VERDICT_REJECTED : answer.verdict;
    engine_log(engine, "  stdout | ", buffer_span(&engine->last.output));
    engine_log(engine, "  stderr | ", buffer_span(&engine->last.errors));
    engine_log(engine, "  ", span_of(answer_ending(&answer)));
    bool ok = verdict == (job->negated ? VERDICT_REJECTED : VERDICT_ACCEPTED) ||
              (job->may_reject && verdict == VERDICT_REJECTED) ||
              fail_job(engine, job, verdict, answer_ending(&answer));
    buffer_free(&answer.ending);
    return ok;
}

bool command_exec(Engine *engine, Arguments arguments) {
    Span name;
    bool background = script_is_background(arguments.items[arguments.count - 1], &name);
    Job job = {.name = pool_copy(&engine->scratch, background ? name : span_of("")),
               .negated = arguments.negated,
               .may_reject = arguments.may_reject,
               .in_background = background};
    if (engine->awaits_status) {
        return false;
    }
    if (background && arguments.count == 1) {
        return command_usage(engine, "exec");
    }
    if (find_job(engine, job.name) != NULL) {
        return FAIL(&engine->error, "a background program is already named '%s'", job.name);
    }
    if (background && engine->terminal_input.size > 0) {
        return FAIL(&engine->error, "ttyin does not work with a background program");
    }
    Strings words = {0};
    for (size_t i = 0; i < arguments.count - (background ? 1 : 0); i++) {
        strings_add(&words, arguments.items[i]);
    }
    bool started = start_job(engine, &job, &words);
    strings_free(&words);
    if (started && background) {
        *ARRAY_PUSH(engine->jobs, engine->job_count) = job;
    }
    return started && (background || finish_job(engine, &job));
}

// Afterwards `stdout` and `stderr` are those of all the jobs, in the order they were started.
static bool wait_for_all(Engine *engine) {
    ProcessResult all = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < engine->job_count; i++) {
        ok = !engine->awaits_status && finish_job(engine, &engine->jobs[i]);
        buffer_add(&all.output, buffer_span(&engine->last.output));
        buffer_add(&all.errors, buffer_span(&engine->last.errors));
    }
    all.ending = engine->last.ending;
    all.code = engine->last.code;
    process_result_free(&engine->last);
    engine->last = all;
    engine->has_status = engine->job_count == 1;
    engine->job_count = 0;
    return ok;
}

static Job *named_job(Engine *engine, const char *name) {
    Job *job = find_job(engine, name);
    if (job == NULL) {
        error_set(&engine->error, "no background program is named '%s'", name);
    }
    return job;
}

bool command_wait(Engine *engine, Arguments arguments) {
    if (engine->awaits_status) {
        return false;
    }
    if (arguments.count == 0) {
        return wait_for_all(engine);
    }
    Job *found = named_job(engine, arguments.items[0]);
    if (found == NULL) {
        return false;
    }
    Job job = *found;
    engine->job_count--;
    memmove(found, found + 1, (engine->job_count - (size_t)(found - engine->jobs)) * sizeof job);
    return finish_job(engine, &job);
}

// Signals one job, or all if `only` is NULL.
static void signal_jobs(Engine *engine, const Job *only, int number) {
    for (size_t i = 0; i < engine->job_count; i++) {
        Job *job = &engine->jobs[i];
        if (only == NULL || job == only) {
            process_signal(job->process, number);
            job->signal_sent = number;
        }
    }
}

bool command_kill(Engine *engine, Arguments arguments) {
    size_t options = arguments.count > 0 && arguments.items[0][0] == '-' ? 1 : 0;
    const char *signal_name = options > 0 ? arguments.items[0] : "-KILL";
    bool interrupts = strcmp(signal_name, "-INT") == 0;
    if (arguments.count > options + 1 || (!interrupts && strcmp(signal_name, "-KILL") != 0)) {
        return command_usage(engine, "kill");
    }
    const Job *only =
        arguments.count > options ? named_job(engine, arguments.items[options]) : NULL;
    if (arguments.count > options && only == NULL) {
        return false;
    }
    signal_jobs(engine, only, interrupts ? SIGINT : SIGKILL);
    return true;
}

bool command_status(Engine *engine, Arguments arguments) {
    uint64_t wanted = 0;
    if (!span_to_number(span_of(arguments.items[0]), 10, UINT8_MAX, &wanted)) {
        return command_usage(engine, "status");
    }
    if (!engine->has_status) {
        return FAIL(&engine->error, "'status' must follow an 'exec', or a 'wait' for one program");
    }
    int status = engine->last.code + (engine->last.ending == ENDED_BY_SIGNAL ? 128 : 0);
    if ((status == (int)wanted) == arguments.negated) {
        engine_fail(engine, KIND_WRONG_OUTPUT, "the exit status is %d, but should %sbe %d", status,
                    arguments.negated ? "not " : "", (int)wanted);
        return false;
    }
    if (engine->awaits_status && !arguments.negated) {
        engine->awaits_status = false;
        engine->result->failure = (Failure){0};
    }
    return true;
}

static const char *const CONFLICTING_INPUT =
    "'stdin' and 'ttyin -stdin' cannot both feed one program";

bool command_stdin(Engine *engine, Arguments arguments) {
    if (engine->terminal_is_input) {
        return FAIL(&engine->error, "%s", CONFLICTING_INPUT);
    }
    const char *name = arguments.items[0];
    engine->program = engine_member(engine, name) != NULL ? engine_path(engine, name) : NULL;
    buffer_free(&engine->input);
    return engine_read(engine, name, &engine->input);
}

bool command_ttyin(Engine *engine, Arguments arguments) {
    engine->terminal_is_input = arguments.count == 2;
    if (engine->terminal_is_input && strcmp(arguments.items[0], "-stdin") != 0) {
        return command_usage(engine, "ttyin");
    }
    if (engine->terminal_is_input && engine->input.size > 0) {
        return FAIL(&engine->error, "%s", CONFLICTING_INPUT);
    }
    buffer_free(&engine->terminal_input);
    return engine_read(engine, arguments.items[arguments.count - 1], &engine->terminal_input) &&
           (engine->terminal_input.size > 0 ||
            FAIL(&engine->error, "the terminal's input is empty"));
}

bool command_skip(Engine *engine, Arguments arguments) {
    signal_jobs(engine, NULL, SIGINT);
    if (!wait_for_all(engine) || engine->awaits_status) {
        return false;
    }
    engine->ended = true;
    engine->result->outcome = OUTCOME_SKIPPED;
    if (arguments.count > 0) {
        engine->result->failure.message =
            pool_copy(&engine->result->pool, span_of(arguments.items[0]));
    }
    return true;
}

bool command_stop(Engine *engine, Arguments arguments) {
    (void)arguments;
    engine->ended = true;
    return true;
}
