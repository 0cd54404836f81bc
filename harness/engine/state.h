// What the commands of a running script share. Private to the engine.
#ifndef TYACONF_ENGINE_STATE_H
#define TYACONF_ENGINE_STATE_H

#include "base/map.h"
#include "engine/engine.h"
#include "script/line.h"

// A program that `exec` has started.
typedef struct {
    Process *process; // NULL if the stand-in has answered
    Answer answer;
    const char *name; // the word of `&word&`, or ""
    const char *program;
    ExitRules rules;
    bool negated;
    bool may_reject;
    bool in_background;
    int signal_sent; // by the script, or 0
} Job;

typedef enum {
    NOTATION_PLAIN,
    NOTATION_QUOTED,
    NOTATION_ESCAPED
} Notation;

// One of the archive's files.
typedef struct {
    Notation notation; // as the script has revealed it, by `unquote` or `unescape`
    bool frozen;       // --update may not change it
    bool expanded;     // by `expand`, and so a failure shows it as it is written
    Span update;       // data is NULL unless --update has new contents
} Member;

typedef struct {
    const Script *script;
    const EngineOptions *options;
    ScriptResult *result;
    Pool scratch; // lasts as long as the script runs
    Error error;  // why the command failed

    const char *work;
    const char *folder; // the current one
    Strings *variables;
    Member *members;
    Map member_paths;

    size_t line_number;
    Span line_text;
    Buffer log;

    ProcessSet processes;
    Job *jobs; // in the background
    size_t job_count;
    Buffer input; // for the next program
    Buffer terminal_input;
    ProcessResult last;  // of the latest `exec` or `wait`
    const char *program; // the path of the file that it was given, or NULL

    TyarefSpec spec;
    bool terminal_is_input;
    bool has_status;    // whether `last` is one program's ending
    bool awaits_status; // result->failure stands, unless a `status` expects that very status
    bool ended;         // by `stop` or `skip`
} Engine;

// The arguments of a command, without its name.
typedef struct {
    char *const *items;
    size_t count;
    bool negated;
    bool may_reject;
} Arguments;

// A command returns false to fail the script: through engine_fail, or else with `engine->error`
// set, which makes it a fault of the script.
typedef bool Command(Engine *engine, Arguments arguments);

// Records a failure at the current line, with the latest program and its output, and returns it.
// An earlier failure stays, and then the result is NULL.
Failure *engine_fail(Engine *engine, FailureKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
void engine_log(Engine *engine, const char *label, Span text);

// An absolute path for a name in the script. As in Go's testscript, a relative name is cleaned as
// text, so `nope/../f` is `f`, and an absolute one is left to the system.
const char *engine_path(Engine *engine, const char *name);
// The archive's file at this name, or NULL.
Member *engine_member(Engine *engine, const char *name);
// `stdout`, `stderr` or `ttyout`; NULL for any other name.
const Buffer *engine_stream(const Engine *engine, const char *name);
// Adds the contents of one of those, or of a file.
bool engine_read(Engine *engine, const char *name, Buffer *out) __attribute__((nonnull));
// Whether an assertion on this stream or file is to be passed over.
bool engine_ignores(Engine *engine, const char *name);

#endif
