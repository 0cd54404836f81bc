// Tries the implementation on a trivial valid input before anything is concluded from it: one
// that fails on every input would pass every rejection case.
#include "way/contact.h"

#include "base/path.h"
#include "base/shell_words.h"
#include "display/console.h"
#include "display/visible.h"
#include "script/variables.h"
#include "system/clock.h"
#include "system/file.h"
#include "way/batch.h"

#include <ctype.h>
#include <string.h>

// A first start that takes longer may have filled a cache, so a second one is timed.
static const double SLOW_START = 1.5;
// Added to twice the timeout for the first start, in which a compiler may build its runtime.
static const double FIRST_START_ALLOWANCE = 20;

typedef struct {
    Contact *contact;
    Question question;
    double allowance;
    Buffer attempts; // what each failed attempt did
    bool was_garbled;
} Probe;

// Of a long text, the start and the end: a linker's complaint comes after a compiler's warnings.
static void add_field(Buffer *out, const char *label, Span text) {
    enum {
        FIRST_LINES = 6,
        LAST_LINES = 8
    };
    if (text.size == 0) {
        return;
    }
    Span end = text;
    for (size_t left = span_count(text, '\n'); left > LAST_LINES; left--) {
        span_take_line(&end);
    }
    buffer_format(out, "  %s:\n", label);
    visible_add_block(out, span_slice(text, 0, text.size - end.size), "    | ", FIRST_LINES);
    visible_add_block(out, end, "    | ", LAST_LINES + 1);
}

static void add_attempt(Probe *probe, const Answer *answer) {
    const Contact *contact = probe->contact;
    const Strings *words = &contact->invocation.words;
    Buffer *out = &probe->attempts;
    Buffer input = {0};
    Buffer expected = {0};
    contact->way->add_expected(&expected, &probe->question);
    if (contact->takes_batches) {
        batch_add_inputs(&input, contact->way, &(const Question *){&probe->question}, 1);
        buffer_add_text(&expected, "ok\n");
    } else {
        way_add_input(&input, contact->way, &probe->question);
    }
    buffer_add_text(out, "  ");
    shell_join(out, words);
    buffer_format(out, "\n  %s%s\n", answer_ending(answer),
                  answer->verdict == VERDICT_ACCEPTED ? ", but without the expected output" : "");
    add_field(out, words->items[words->count - 1], buffer_span(&input));
    add_field(out, "expected output", buffer_span(&expected));
    add_field(out, "standard output", buffer_span(&answer->process.output));
    add_field(out, "standard error", buffer_span(&answer->process.errors));
    buffer_free(&input);
    buffer_free(&expected);
}

// Such a word is passed on as it stands, and the likeliest reason for that is a slip in its name.
static void add_missing_files(Buffer *out, const Strings *words) {
    for (size_t i = 1; i + 1 < words->count; i++) {
        const char *word = words->items[i];
        const char *ending = strrchr(path_base(word), '.');
        if (word[0] != '-' && ending != NULL && isalpha((unsigned char)ending[1]) &&
            !file_exists(word)) {
            buffer_format(out, "There is no file '%s' where you stand.\n", word);
        }
    }
}

static void add_usual_causes(Buffer *out, const Contact *contact) {
    add_missing_files(out, &contact->invocation.words);
    buffer_format(out,
                  "It runs in an empty folder, with your PATH, a temporary HOME and none of your "
                  "other variables.\nPass what it needs with -e NAME or -e NAME=VALUE, such as -e "
                  "HOME, or -e CC=cc for a compiler\nthat calls a C compiler. If it does not "
                  "implement %s, say what it does with --spec.\nIt was taken for %s",
                  tyaref_spec_name(contact->spec), contact->way->checks);
    const char *separator = "; use";
    for (const Way *const *way = WAYS; *way != NULL; way++) {
        if (*way != contact->way && way_check_spec(*way, contact->spec, &(Error){0})) {
            buffer_format(out, "%s --via %s for %s", separator, (*way)->name, (*way)->checks);
            separator = ",";
        }
    }
}

static void explain(Probe *probe) {
    Buffer *out = &probe->attempts;
    if (probe->was_garbled) {
        buffer_add_text(out,
                        "Standard output may hold only the lines of the protocol, with any text "
                        "quoted as in JSON.\nWrite any other line to standard error");
    } else {
        add_usual_causes(out, probe->contact);
    }
    console_note(
        "the implementation fails on a trivial valid input, so no verdict could be trusted\n%s.",
        buffer_text(out));
}

// Where no input is invalid, nothing can pass by failing, so a wrong answer is left to the cases.
static bool is_good_enough(const Probe *probe, const Answer *answer) {
    const Way *way = probe->contact->way;
    Judgement judgement = way_judge(way, &probe->question, answer);
    return answer->verdict == VERDICT_ACCEPTED &&
           (judgement.kind == KIND_NONE ||
            (!way->takes_invalid && answer->process.output.size > 0));
}

static ProbeOutcome try_once(Probe *probe) {
    Caller caller = {.contact = probe->contact, .timeout = probe->allowance};
    Progress progress = progress_begin();
    progress_show(&progress, 0, "trying the implementation on a trivial input");
    double start = clock_now();
    Answer answer = ask_alone(&caller, &probe->question);
    probe->contact->start_seconds = clock_now() - start;
    progress_clear(&progress);
    ProbeOutcome outcome = PROBE_FAILED;
    if (caller.failed) {
        buffer_format(&probe->attempts, "  %s\n", caller.error.message);
    } else if (caller.stopped) {
        outcome = PROBE_INTERRUPTED;
    } else if (is_good_enough(probe, &answer)) {
        outcome = PROBE_PASSED;
    } else {
        add_attempt(probe, &answer);
        probe->was_garbled |= answer.verdict == VERDICT_GARBLED;
    }
    answer_free(&answer);
    caller_free(&caller);
    return outcome;
}

// How the words start the implementation once they have this verb, and a file of ours after it.
static Invocation invoke(const Contact *contact, const Implementation *implementation,
                         const Strings *script_words, const char *verb, const char *file) {
    Strings words = {0};
    if (script_words == NULL) {
        strings_add(&words, tyaref_spec_language(contact->spec));
        strings_add(&words, verb);
    }
    for (size_t i = 0; script_words != NULL && i < script_words->count; i++) {
        const char *word = script_words->items[i];
        bool is_verb = contact->way->verb != NULL && strcmp(word, contact->way->verb) == 0;
        strings_add(&words, is_verb ? verb : word);
    }
    Invocation invocation = implementation_invoke(implementation, &words, contact->spec);
    strings_free(&words);
    for (size_t i = 0; i < invocation.lead; i++) {
        strings_add(&words, invocation.words.items[i]);
    }
    strings_add(&words, file);
    strings_free(&invocation.words);
    invocation.words = words;
    if (invocation.rules != RULES_REFERENCE) {
        invocation.rules = contact->way->rules;
    }
    return invocation;
}

static ProbeOutcome try_invocation(Probe *probe, Invocation *invocation, bool takes_batches) {
    contact_close(probe->contact);
    probe->contact->invocation = *invocation;
    probe->contact->takes_batches = takes_batches;
    invocation->words = (Strings){0};
    return try_once(probe);
}

static bool is_usable(const Invocation *invocation) {
    return invocation->words.count > 0 && !invocation->is_substitute;
}

static ProbeOutcome find_verb(Probe *probe, const Implementation *implementation,
                              const Strings *script_words) {
    const Contact *contact = probe->contact;
    const Way *way = contact->way;
    Pool pool = {0};
    Invocation single = {0};
    Invocation batch = {0};
    if (way->verb != NULL) {
        single = invoke(contact, implementation, script_words, way->verb,
                        input_file_name(&pool, contact->spec, probe->question.kind));
    }
    if (way->batch_verb != NULL) {
        batch = invoke(contact, implementation, script_words, way->batch_verb, "batch");
    }
    // A --cmd for the single verb alone must not be passed over for what --impl names.
    bool is_overruled = single.replacement != NULL && batch.replacement == NULL;
    ProbeOutcome outcome = PROBE_FAILED;
    if (is_usable(&batch) && !is_overruled) {
        outcome = try_invocation(probe, &batch, true);
    }
    if (outcome == PROBE_FAILED && is_usable(&single)) {
        outcome = try_invocation(probe, &single, false);
    }
    strings_free(&single.words);
    strings_free(&batch.words);
    pool_free(&pool);
    return outcome;
}

static bool home_is_temporary(const Workspace *workspace) {
    return span_starts_with(span_of(variables_get(&workspace->environment, span_of("HOME"))),
                            workspace->root);
}

static ProbeOutcome time_second_start(Probe *probe, double timeout) {
    const Contact *contact = probe->contact;
    double first = contact->start_seconds;
    ProbeOutcome outcome = try_once(probe);
    double second = contact->start_seconds;
    if (outcome == PROBE_FAILED) {
        explain(probe);
    } else if (outcome == PROBE_PASSED && second > timeout) {
        console_note(
            "the implementation takes %.1f s on a trivial input, so every case would time out; "
            "raise --timeout, or pass what it needs to start faster with -e",
            second);
        outcome = PROBE_FAILED;
    } else if (outcome == PROBE_PASSED && first >= SLOW_START && first > 2 * second &&
               home_is_temporary(contact->workspace)) {
        console_note(
            "the first start took %.1f s and the next %.1f s; if the implementation keeps a cache, "
            "-e HOME (or the variable it uses) preserves that between runs",
            first, second);
    }
    return outcome;
}

void note_substitute(TyarefSpec spec) {
    console_note("the implementation is started as '%s', which no --cmd replaces here, so the "
                 "reference would be tested in its place; name it with --impl",
                 tyaref_spec_language(spec));
}

ProbeOutcome contact_probe(Contact *contact, const Implementation *implementation,
                           const Strings *script_words, double timeout) {
    // A script may `run` a program in a language of which the reference knows only the literals.
    TyarefSpec spec = way_check_spec(contact->way, contact->spec, &(Error){0})
                          ? contact->spec
                          : tyaref_default_config().spec;
    InputKind kind = way_input_kind(contact->way, spec);
    Buffer source = {0};
    buffer_add_text(&source, kind == INPUT_PROGRAM ? "print(\"hello\")\n" : "\"hello\"\n");
    Probe probe = {.contact = contact,
                   .question = question_make(spec, kind, source),
                   .allowance = 2 * timeout + FIRST_START_ALLOWANCE};
    ProbeOutcome outcome = find_verb(&probe, implementation, script_words);
    if (outcome == PROBE_FAILED && probe.attempts.size == 0) {
        note_substitute(contact->spec);
    } else if (outcome == PROBE_FAILED) {
        explain(&probe);
    } else if (outcome == PROBE_PASSED &&
               (contact->start_seconds >= SLOW_START || contact->start_seconds >= timeout)) {
        outcome = time_second_start(&probe, timeout);
    }
    contact->starts = 0;
    question_free(&probe.question);
    buffer_free(&probe.attempts);
    return outcome;
}

void contact_close(Contact *contact) {
    strings_free(&contact->invocation.words);
}
