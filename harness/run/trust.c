#include "run/trust.h"

#include "display/console.h"
#include "run/survey.h"
#include "script/line.h"

#include <stdlib.h>
#include <string.h>

// A default timeout becomes at least this many times what a trivial input takes.
static const double TIMEOUT_HEADROOM = 20;

typedef struct {
    Run *run;
    Workspace *workspace;
    bool *replaced; // for each --cmd
    bool used;      // some case starts the implementation, or is too broken to tell
    ProbeOutcome outcome;
} Prober;

static void add_nothing(Buffer *out, const Question *question) {
    (void)out;
    (void)question;
}

static Judgement take_any_output(const Question *question, const Answer *answer, Failure *evidence,
                                 Pool *pool) {
    (void)question;
    (void)answer;
    (void)evidence;
    (void)pool;
    return (Judgement){0};
}

// Scripts may ask a compiler to `check` a program. That is probed too, but is no way in of its own.
static const Way check_only = {
    .name = "run",
    .checks = "a compiler",
    .verb = "check",
    .rules = RULES_COMPILER,
    .takes_programs = true,
    .takes_invalid = true,
    .add_expected = add_nothing,
    .compare = take_any_output,
};

static void probe_once(Prober *prober, const Way *way, TyarefSpec spec,
                       const Replacement *replacement, const Strings *script_words) {
    Contacts *contacts = prober->run->contacts;
    RunOptions *options = &prober->run->options;
    if (prober->outcome != PROBE_PASSED ||
        contacts_find(contacts, way, spec, replacement) != NULL) {
        return;
    }
    Contact *contact = contacts_add(contacts, way, spec, replacement, prober->workspace);
    prober->outcome = contact_probe(contact, options->engine.implementation, script_words,
                                    options->engine.timeout);
    double least = TIMEOUT_HEADROOM * contact->start_seconds;
    if (options->timeout_is_default && options->engine.timeout < least) {
        options->engine.timeout = (double)(long)least;
    }
}

static void probe_exec(Prober *prober, const ScriptLine *line, TyarefSpec spec) {
    static const Way *const ways[] = {
        [VERB_RUN] = &way_run, [VERB_LITERAL] = &way_literal, [VERB_CHECK] = &check_only};
    const RunOptions *options = &prober->run->options;
    const Implementation *implementation = options->engine.implementation;
    Strings words = {0};
    strings_add_all(&words, &line->words, 1);
    Invocation invocation = implementation_invoke(implementation, &words, spec);
    const Way *way = ways[invocation.verb];
    prober->used |= invocation.rules != RULES_TOOL;
    if (invocation.replacement != NULL) {
        prober->replaced[invocation.replacement - implementation->replacements] = true;
    }
    if (way == NULL && invocation.is_substitute) {
        note_substitute(invocation.spec);
        prober->outcome = PROBE_FAILED;
    } else if (way != NULL &&
               (options->via == NULL || strcmp(way->name, options->via->name) == 0)) {
        probe_once(prober, way, invocation.spec, invocation.replacement, &words);
    } else if (way != NULL && way_check_spec(options->via, invocation.spec, &(Error){0})) {
        probe_once(prober, options->via, invocation.spec, NULL, NULL);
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
    Prober prober = {.run = run,
                     .workspace = workspace,
                     .replaced = memory_zeroed(implementation->replacement_count, sizeof(bool))};
    for (size_t i = 0; i < run->count; i++) {
        if (case_allows_way(run->tasks[i].candidate, run->options.via, implementation)) {
            probe_case(&prober, run->tasks[i].candidate);
        }
    }
    if (!implementation_is_foreign(implementation)) {
        note_idle_replacements(&prober, implementation);
    } else if (!prober.used) {
        console_note("no selected case starts the implementation by its language's name, as in "
                     "'exec %s'; --cmd replaces other words",
                     tyaref_spec_language(run->tasks[0].candidate->spec));
    }
    free(prober.replaced);
    return prober.outcome != PROBE_FAILED;
}
