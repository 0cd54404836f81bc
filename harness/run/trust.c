#include "run/trust.h"

#include "display/console.h"
#include "process/probe.h"
#include "script/line.h"

#include <stdlib.h>
#include <string.h>

// A default timeout becomes at least this many times what a trivial input takes.
static const double TIMEOUT_HEADROOM = 20;

typedef struct {
    RunOptions *options;
    Workspace *workspace;
    Map tried;
    bool *replaced; // for each --cmd
    bool used;      // some case starts the implementation, or is too broken to tell
    ProbeOutcome outcome;
} Prober;

static bool is_new(Prober *prober, const Invocation *invocation) {
    Buffer key = {0};
    buffer_format(&key, "%d %d", (int)invocation->spec, (int)invocation->verb);
    for (size_t i = 0; i < invocation->lead; i++) {
        buffer_format(&key, "\n%s", invocation->words.items[i]);
    }
    bool fresh = map_put(&prober->tried, buffer_span(&key), 0) == MAP_ABSENT;
    buffer_free(&key);
    return fresh;
}

static void probe_exec(Prober *prober, const ScriptLine *line, TyarefSpec spec) {
    EngineOptions *engine = &prober->options->engine;
    Strings words = {0};
    strings_add_all(&words, &line->words, 1);
    Invocation invocation = implementation_invoke(engine->implementation, &words, spec);
    prober->used |= invocation.rules != RULES_TOOL;
    if (invocation.replacement != NULL) {
        prober->replaced[invocation.replacement - engine->implementation->replacements] = true;
    }
    if (probe_applies(&invocation) && is_new(prober, &invocation)) {
        double seconds = 0;
        prober->outcome = probe(&invocation, prober->workspace, engine->timeout, &seconds);
        if (prober->options->timeout_is_default && engine->timeout < TIMEOUT_HEADROOM * seconds) {
            engine->timeout = (double)(long)(TIMEOUT_HEADROOM * seconds);
        }
    }
    strings_free(&invocation.words);
    strings_free(&words);
}

static void probe_case(Prober *prober, const Candidate *candidate) {
    Span rest = candidate->item->script.archive.comment;
    prober->used |= candidate->item->error != NULL;
    while (candidate->item->error == NULL && prober->outcome == PROBE_PASSED && rest.size > 0) {
        ScriptLine line;
        Error ignored;
        if (script_line_parse(&line, span_take_until(&rest, '\n'), NULL, &ignored) &&
            line.words.count > 1 && strcmp(line.words.items[0], "exec") == 0) {
            probe_exec(prober, &line, candidate->spec);
        }
        script_line_free(&line);
    }
}

// With a slip in its words, a --cmd leaves the reference under test, and all would pass.
static void note_idle_replacements(const Prober *prober, const Implementation *implementation) {
    for (size_t i = 0; i < implementation->replacement_count; i++) {
        if (!prober->replaced[i]) {
            Buffer words = {0};
            strings_join(&words, &implementation->replacements[i].words, " ");
            console_note("--cmd: no selected case has 'exec %s'; the reference is under test",
                         buffer_text(&words));
            buffer_free(&words);
        }
    }
}

bool trust_establish(Run *run, Workspace *workspace) {
    const Implementation *implementation = run->options.engine.implementation;
    Prober prober = {.options = &run->options,
                     .workspace = workspace,
                     .replaced = memory_zeroed(implementation->replacement_count, sizeof(bool))};
    for (size_t i = 0; i < run->count; i++) {
        probe_case(&prober, run->tasks[i].candidate);
    }
    if (!implementation_is_foreign(implementation)) {
        note_idle_replacements(&prober, implementation);
    } else if (!prober.used) {
        console_note("no selected case starts the implementation by its language's name, as in "
                     "'exec %s'; --cmd replaces other words",
                     tyaref_spec_language(run->tasks[0].candidate->spec));
    }
    map_free(&prober.tried);
    free(prober.replaced);
    return prober.outcome != PROBE_FAILED;
}
