#include "engine/engine.h"

#include "base/path.h"
#include "base/spelling.h"
#include "engine/commands.h"
#include "engine/condition.h"
#include "process/interrupt.h"
#include "script/variables.h"
#include "system/file.h"
#include "system/folder.h"

#include <stdlib.h>
#include <string.h>

#define MANY SIZE_MAX

typedef struct {
    const char *name;
    Command *run;
    bool negatable;
    size_t least;
    size_t most;
    const char *usage;
} CommandEntry;

static const CommandEntry commands[] = {
    {"cd", command_cd, false, 1, 1, "FOLDER"},
    {"chmod", command_chmod, false, 2, MANY, "MODE PATH..."},
    {"cmp", command_cmp, true, 2, 2, "ACTUAL EXPECTED"},
    {"cmpenv", command_cmpenv, true, 2, 2, "ACTUAL EXPECTED"},
    {"cp", command_cp, false, 2, MANY, "SOURCE... TARGET"},
    {"env", command_env, false, 0, MANY, "[NAME[=VALUE]...]"},
    {"exec", command_exec, true, 1, MANY, "PROGRAM [ARGUMENT...] [&]"},
    {"exists", command_exists, true, 1, MANY, "[-readonly] PATH..."},
    {"expand", command_expand, false, 1, MANY, "FILE..."},
    {"grep", command_grep, true, 2, 3, "[-count=N] 'PATTERN' FILE"},
    {"kill", command_kill, false, 0, 2, "[-INT|-KILL] [NAME]"},
    {"mkdir", command_mkdir, false, 1, MANY, "FOLDER..."},
    {"mv", command_mv, false, 2, 2, "OLD NEW"},
    {"rm", command_rm, false, 1, MANY, "PATH..."},
    {"skip", command_skip, false, 0, 1, "['MESSAGE']"},
    {"status", command_status, true, 1, 1, "N, from 0 to 255"},
    {"stderr", command_stderr, true, 1, 2, "[-count=N] 'PATTERN'"},
    {"stdin", command_stdin, false, 1, 1, "FILE"},
    {"stdout", command_stdout, true, 1, 2, "[-count=N] 'PATTERN'"},
    {"stop", command_stop, false, 0, 1, "['MESSAGE']"},
    {"symlink", command_symlink, false, 3, 3, "LINK -> TARGET"},
    {"ttyin", command_ttyin, false, 1, 2, "[-stdin] FILE"},
    {"ttyout", command_ttyout, true, 1, 2, "[-count=N] 'PATTERN'"},
    {"unescape", command_unescape, false, 1, MANY, "FILE..."},
    {"unix2dos", command_unix2dos, false, 1, MANY, "FILE..."},
    {"unquote", command_unquote, false, 0, MANY, "FILE..."},
    {"wait", command_wait, false, 0, 1, "[NAME]"},
};

static const CommandEntry *find_command(const char *name) {
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i].name, name) == 0) {
            return &commands[i];
        }
    }
    return NULL;
}

bool command_usage(Engine *engine, const char *name) {
    const CommandEntry *command = find_command(name);
    return FAIL(&engine->error, "usage: %s %s", name, command != NULL ? command->usage : "");
}

static bool unknown_command(Engine *engine, const char *name) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        suggestion_offer(&suggestion, commands[i].name);
    }
    if (name[0] == '!' && find_command(name + 1) != NULL) {
        suggestion.best = pool_format(&engine->scratch, "! %s", name + 1);
    }
    error_set(&engine->error, "unknown command '%s'%s", name,
              suggestion.best == NULL ? "; a program is started with 'exec'" : "");
    suggestion_explain(&suggestion, &engine->error);
    return false;
}

static bool run_command(Engine *engine, const ScriptLine *line) {
    const char *name = line->words.items[0];
    const CommandEntry *command = find_command(name);
    Arguments arguments = {line->words.items + 1, line->words.count - 1, line->negated,
                           line->may_reject};
    if (command == NULL) {
        return unknown_command(engine, name);
    }
    if (arguments.negated && !command->negatable) {
        return FAIL(&engine->error, "'%s' cannot be negated", name);
    }
    if (arguments.count < command->least || arguments.count > command->most) {
        return command_usage(engine, name);
    }
    engine->result->outcome = OUTCOME_PASSED;
    engine_log(engine, "> ", engine->line_text);
    return command->run(engine, arguments);
}

static bool run_lines(Engine *engine) {
    bool ok = true;
    for (Span rest = engine->script->archive.comment; ok && !engine->ended && rest.size > 0;) {
        engine->line_number++;
        engine->line_text = span_trim(span_take_line(&rest));
        ScriptLine line;
        bool wanted = false;
        ok = script_line_parse(&line, engine->line_text, engine->variables, &engine->error) &&
             conditions_hold(engine, &line.conditions, &wanted) &&
             (!wanted || line.words.count == 0 || run_command(engine, &line));
        script_line_free(&line);
    }
    return ok;
}

// A name may hold variables, such as $WORK, so only now can its place be checked for certain.
static bool unpack_member(Engine *engine, size_t index) {
    const TxtarMember *member = &engine->script->archive.members[index];
    Buffer name = {0};
    variables_expand(&name, member->name, engine->variables);
    const char *path = path_clean(&engine->scratch, engine_path(engine, buffer_text(&name)));
    buffer_free(&name);
    size_t inside = strlen(engine->work);
    if (strncmp(path, engine->work, inside) != 0 || path[inside] != '/') {
        return FAIL(&engine->error, "the file '%.*s' is outside the work folder",
                    SPAN_ARGS(member->name));
    }
    if (map_put(&engine->member_paths, span_of(path), index) != MAP_ABSENT) {
        return FAIL(&engine->error, "two files are named '%s'", path + inside + 1);
    }
    return (strchr(path + inside + 1, '/') == NULL ||
            folder_make(path_folder(&engine->scratch, path), &engine->error)) &&
           file_write(path, member->data, 0666, &engine->error);
}

static bool unpack(Engine *engine) {
    for (size_t i = 0; i < engine->script->archive.count; i++) {
        if (!unpack_member(engine, i)) {
            return false;
        }
    }
    return true;
}

static void conclude(Engine *engine, bool ok) {
    ScriptResult *result = engine->result;
    if (!ok) {
        engine_fail(engine, KIND_SCRIPT, "%s", engine->error.message);
    }
    if (interrupt_requested()) {
        result->outcome = OUTCOME_NOT_RUN;
    } else if (result->failure.kind != KIND_NONE) {
        result->outcome = engine->error.exhausted ? OUTCOME_ABANDONED : OUTCOME_FAILED;
    } else if (result->outcome == OUTCOME_NOT_RUN) {
        result->outcome = OUTCOME_SKIPPED;
        result->failure.message = "no command's condition holds";
    }
    for (size_t i = 0; result->outcome == OUTCOME_PASSED && i < engine->script->archive.count;
         i++) {
        if (engine->members[i].update.data != NULL) {
            *ARRAY_PUSH(result->updates, result->update_count) =
                (Update){i, engine->members[i].update};
        }
    }
    if (result->updates != NULL) {
        pool_keep(&result->pool, result->updates);
    }
    if (engine->log.size > 0) {
        result->log = buffer_keep(&engine->log, &result->pool).data;
    }
}

ScriptResult engine_run(const Script *script, TyarefSpec spec, WorkFolder *folder,
                        const EngineOptions *options) {
    ScriptResult result = {0};
    Engine engine = {
        .script = script,
        .options = options,
        .spec = spec,
        .result = &result,
        .work = folder->path,
        .folder = folder->path,
        .variables = &folder->environment,
        .members = memory_zeroed(script->archive.count, sizeof(Member)),
    };
    variables_set(engine.variables, span_of(SPEC_VARIABLE), tyaref_spec_name(spec));
    bool ok = unpack(&engine) && run_lines(&engine);
    process_set_end(&engine.processes);
    conclude(&engine, ok);

    process_result_free(&engine.last);
    buffer_free(&engine.input);
    buffer_free(&engine.terminal_input);
    free(engine.jobs);
    free(engine.members);
    map_free(&engine.member_paths);
    pool_free(&engine.scratch);
    return result;
}
