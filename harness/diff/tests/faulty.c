// faulty FAULT[,FAULT...] VERB FILE: the reference, with faults. It is started thousands of times,
// so it does all in one process. It speaks `run`, `literal`, `literals` and `format`.
#include "base/buffer.h"
#include "system/file.h"

#include <tyaref.h>

#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Buffer source;
    Buffer output;
    const char *refusal; // why the input is rejected, or NULL
} Reading;

static const char *faults;

static bool has(const char *fault) {
    for (Span rest = span_of(faults); rest.size > 0;) {
        if (span_is(span_take_until(&rest, ','), fault)) {
            return true;
        }
    }
    return false;
}

// A backslash and the character after it go together, so `\t` is not found in `\\t`.
static size_t replace(Buffer *text, const char *old, const char *new) {
    if (!span_contains(buffer_span(text), old)) {
        return 0;
    }
    Buffer result = {0};
    size_t count = 0;
    for (Span rest = buffer_span(text); rest.size > 0;) {
        bool is_found = span_starts_with(rest, old);
        size_t size = is_found ? strlen(old) : 1 + (size_t)(rest.data[0] == '\\' && rest.size > 1);
        buffer_add(&result, is_found ? span_of(new) : span_slice(rest, 0, size));
        rest = span_from(rest, size);
        count += is_found;
    }
    buffer_free(text);
    *text = result;
    return count;
}

static size_t count_of(Reading *reading, const char *text) {
    return replace(&reading->source, text, text);
}

// How often this has been called under the same HOME.
static long count_run(void) {
    Buffer path = {0};
    buffer_format(&path, "%s/runs", getenv("HOME"));
    FILE *file = fopen(buffer_text(&path), "a");
    buffer_free(&path);
    if (file == NULL) {
        exit(2);
    }
    fputc('\n', file);
    long count = ftell(file);
    fclose(file);
    return count;
}

static void press_control_c(void) {
    kill(getppid(), SIGINT);
    pause();
}

static void misread(Reading *reading) {
    static const char *const edits[][3] = {
        {"tab", "\\t", "~"},     {"percent", "%%", "%"},    {"newline", "\\n", "2"},
        {"lenient", "\\q", "q"}, {"takes-empty", "{}", ""}, {"wildcard", "case _\n", "case 99\n"},
    };
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        if (has(edits[i][0])) {
            replace(&reading->source, edits[i][1], edits[i][2]);
        }
    }
    if (has("plain-tab") &&
        count_of(reading, "\"\"\"") + count_of(reading, "b\"") + count_of(reading, "r\"") == 0) {
        replace(&reading->source, "\\t", "~");
    }
    if (has("mostly-tab") && count_run() % 10 != 1) {
        replace(&reading->source, "\\t", "~");
    }
    // It reads blocks of 4,096 bytes, and loses a character that lies across two.
    if (has("block") && reading->source.size > 4096 &&
        (reading->source.data[4096] & 0xC0) == 0x80) {
        reading->refusal = "bad character";
    }
}

static void note_length(void *context, const TyarefToken *token) {
    Reading *reading = context;
    if (token->literal != NULL && token->literal->body.length > 100) {
        reading->refusal = "the literal is too long";
    }
}

static void refuse(Reading *reading, const TyarefConfig *config) {
    static const struct {
        const char *fault;
        const char *text;
        size_t allowed;
        const char *message;
    } refusals[] = {
        {"no-triple", "\"\"\"", 0, "no such literal"},
        {"return", "\r", 0, "stray return"},
        {"second-match", "match ", 1, "one match is enough"},
        {"while", "while", 0, "loops are gone"},
        {"closer-comment", "\"\"\") #", 0, "unexpected character '#'"},
        {"three-braces", "{{{", 0, "no sets"},
        {"escaped-brace", "\\{", 0, "unknown escape"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        if (has(refusals[i].fault) && count_of(reading, refusals[i].text) > refusals[i].allowed) {
            reading->refusal = refusals[i].message;
        }
    }
    static size_t readings;
    if (has("state") && readings++ > 0 && count_of(reading, "\\t") > 0) {
        reading->refusal = "left over from an earlier input";
    }
    if (has("4-kb") && reading->source.size >= 4096) {
        reading->refusal = "the file is too long";
    }
    if (has("100-letters")) {
        tyaref_tokens(config, reading->source.data, reading->source.size, note_length,
                      &(TyarefResult){0});
    }
}

static void stall(Reading *reading) {
    bool is_probe = count_of(reading, "hello") > 0;
    if ((has("hang") && count_of(reading, "*/") > 0) || (has("stuck") && !is_probe)) {
        pause();
    }
    // Too slow for the search, though not for the timeout; interrupts once that is looked into.
    if (has("interrupt-slow") && !is_probe) {
        if (count_run() > 1) {
            press_control_c();
        }
        sleep(20);
    }
    glob_t found;
    if (has("interrupt") && glob(getenv("FINDINGS"), 0, NULL, &found) == 0) {
        press_control_c();
    }
}

// Each %% becomes a line that looks like the frame of a joined program.
static void forge_frame(Reading *reading) {
    const char *frame = strstr(buffer_text(&reading->source), "frame");
    char forged[32];
    snprintf(forged, sizeof forged, "%.21s\n", frame != NULL ? frame : "");
    replace(&reading->output, "%%", forged);
}

static void misprint(Reading *reading) {
    if (has("closing-brace")) {
        replace(&reading->output, "}", "}}");
    }
    if (has("forge")) {
        forge_frame(reading);
    }
    if (has("flaky") && count_run() % 3 == 0) {
        buffer_add_text(&reading->output, "noise\n");
    }
    if (reading->refusal != NULL && has("noisy")) {
        buffer_add_text(&reading->output, "partial\n");
    }
    if ((reading->refusal != NULL && has("crash")) ||
        (has("crash-on-return") && count_of(reading, "\r") > 0)) {
        signal(SIGSEGV, SIG_DFL);
        raise(SIGSEGV);
    }
}

static bool collect(void *context, const char *bytes, size_t length) {
    buffer_add(&((Reading *)context)->output, (Span){bytes, length});
    return true;
}

// Prints the answer, and returns the refusal or NULL.
static const char *answer(const char *verb, Span source) {
    Reading reading = {0};
    buffer_add(&reading.source, source);
    TyarefConfig config = tyaref_default_config();
    tyaref_spec_from_name(getenv("TYACONF_SPEC"), &config.spec);
    config.write = collect;
    config.context = &reading;
    stall(&reading);
    refuse(&reading, &config);
    misread(&reading);
    TyarefResult result = {0};
    if (reading.refusal == NULL && strcmp(verb, "format") == 0) {
        buffer_add(&reading.output, buffer_span(&reading.source));
    } else if (reading.refusal == NULL) {
        (strcmp(verb, "run") == 0 ? tyaref_run : tyaref_write_literal)(
            &config, buffer_text(&reading.source), reading.source.size, &result);
        reading.refusal = result.status != TYAREF_OK ? tyaref_error_name(result.error) : NULL;
    }
    misprint(&reading);
    fwrite(buffer_text(&reading.output), 1, reading.output.size, stdout);
    buffer_free(&reading.source);
    buffer_free(&reading.output);
    return reading.refusal;
}

static void answer_batch(Span rest) {
    for (uint64_t size; span_to_number(span_take_until(&rest, '\n'), 10, rest.size, &size);) {
        const char *refusal = answer("literal", span_slice(rest, 0, (size_t)size));
        printf("%s%s\n", refusal != NULL ? "error " : "ok", refusal != NULL ? refusal : "");
        rest = span_from(rest, (size_t)size + 1);
    }
}

int main(int argc, char **argv) {
    Buffer file = {0};
    if (argc != 4 || !file_read(argv[3], &file, &(Error){0})) {
        return 2;
    }
    faults = argv[1];
    const char *refusal = NULL;
    if (strcmp(argv[2], "literals") != 0) {
        refusal = answer(argv[2], buffer_span(&file));
    } else if (has("no-batches")) {
        refusal = "no such verb";
    } else {
        answer_batch(buffer_span(&file));
    }
    buffer_free(&file);
    if (refusal != NULL) {
        fprintf(stderr, "%s\n", refusal);
    }
    return refusal != NULL;
}
