#include "process/verdict.h"

#include <signal.h>
#include <string.h>

// A line that starts and goes on like this. Anchoring keeps a source line that a diagnostic
// quotes, or a program's own "panic: ...", from passing for a crash.
typedef struct {
    const char *starts;
    const char *contains;
    const char *meaning;
} CrashSign;

static const CrashSign crash_signs[] = {
    {"goroutine ", "]:", "a Go panic"},
    {"signal: ", "segmentation fault", "the report of a signal"},
    {"signal: ", "abort", "the report of a signal"},
    {"signal: ", "killed", "the report of a signal"},
    {"Traceback (most recent call last):", "", "a Python traceback"},
    {"  + Exception Group Traceback (most recent call last):", "", "a Python traceback"},
    {"thread '", " panicked at ", "a Rust panic"},
    {"thread ", " panic: ", "a Zig panic"},
    {"Exception in thread \"", "", "an uncaught Java exception"},
    {"Unhandled exception. System.", "", "an uncaught .NET exception"},
    {"Fatal error: exception ", "", "an uncaught OCaml exception"},
    {"CallStack (from HasCallStack):", "", "an uncaught Haskell error"},
    {"stack traceback:", "", "a Lua traceback"},
    {"\tfrom ", ":in ", "an uncaught Ruby exception"},
    {"Node.js v", "", "an uncaught Node.js exception"},
    {"terminate called ", "", "an uncaught C++ exception"},
    {"==", "Sanitizer", "a sanitizer report"},
    {"SUMMARY: ", "Sanitizer", "a sanitizer report"},
    {"Segmentation fault", "", "the report of a signal"},
    {"Aborted", "(core dumped)", "the report of a signal"},
    {"Assertion failed: ", "", "a failed C assertion"},
    {"collect2: ", "error: ld ", "an error from its linker"},
    {"clang", ": error: linker command failed", "an error from its linker"},
};

// These follow the name of a program or a script, so they cannot be anchored. A source line that a
// diagnostic quotes has its literal's quote before any such text.
static const char *meaning_after_name(Span line) {
    Span unquoted = span_slice(line, 0, span_find(line, '"'));
    if (span_contains(unquoted, ": Assertion `") && span_ends_with(span_trim(line), "' failed.")) {
        return "a failed C assertion";
    }
    bool is_from_bash =
        span_contains(unquoted, ": line ") &&
        (span_contains(unquoted, " Aborted  ") || span_contains(unquoted, " Segmentation fault  "));
    return is_from_bash ? "the report of a signal" : NULL;
}

// After a place in a C or C++ file. A compiler that leaves an invalid program to its back end has
// not rejected it.
static const CrashSign c_signs[] = {
    {" runtime error: ", "", "a sanitizer report"},
    {" error: ", "", "an error from its C compiler"},
    {" fatal error: ", "", "an error from its C compiler"},
};

// What follows "FILE.c:LINE:COL:", or nothing. The column tells a tool's report from a program's
// own use of __FILE__ and __LINE__.
static Span after_place_in_c(Span line) {
    static const char *const sources[] = {".c", ".h", ".cc", ".cpp", ".cxx", ".hpp"};
    Span file = span_take_until(&line, ':');
    bool is_c = false;
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        is_c |= span_ends_with(file, sources[i]);
    }
    // A source line that a diagnostic quotes has its literal's quote before any such text.
    bool is_place = is_c && span_find(file, '"') == file.size;
    for (int i = 0; is_place && i < 2; i++) {
        is_place = span_to_number(span_take_until(&line, ':'), 10, UINT32_MAX, &(uint64_t){0});
    }
    return is_place ? line : span_of("");
}

static const char *meaning_of(Span line, const CrashSign *signs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (span_starts_with(line, signs[i].starts) && span_contains(line, signs[i].contains)) {
            return signs[i].meaning;
        }
    }
    return NULL;
}

static const char *crash_report_in(Span errors) {
    const char *meaning = NULL;
    while (meaning == NULL && errors.size > 0) {
        Span line = span_take_line(&errors);
        meaning = meaning_of(line, crash_signs, COUNT_OF(crash_signs));
        if (meaning == NULL) {
            meaning = meaning_of(after_place_in_c(line), c_signs, COUNT_OF(c_signs));
        }
        if (meaning == NULL) {
            meaning = meaning_after_name(line);
        }
    }
    return meaning;
}

static void add_signal(Buffer *out, int number) {
    static const struct {
        int number;
        const char *name;
    } names[] = {{SIGABRT, "ABRT"}, {SIGALRM, "ALRM"}, {SIGBUS, "BUS"},   {SIGFPE, "FPE"},
                 {SIGHUP, "HUP"},   {SIGILL, "ILL"},   {SIGINT, "INT"},   {SIGKILL, "KILL"},
                 {SIGPIPE, "PIPE"}, {SIGSEGV, "SEGV"}, {SIGTERM, "TERM"}, {SIGTRAP, "TRAP"},
                 {SIGXCPU, "XCPU"}, {SIGXFSZ, "XFSZ"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (names[i].number == number) {
            buffer_format(out, "SIG%s", names[i].name);
            return;
        }
    }
    buffer_format(out, "signal %d", number);
}

// The statuses with which shells, `timeout` and the like report on the program they ran.
static Verdict judge_wrapper_status(int status, Buffer *out) {
    if (status == 124) {
        buffer_add_text(out, ", a wrapper's status for a timeout");
        return VERDICT_TIMED_OUT;
    }
    buffer_add_text(out, ", a wrapper's status for ");
    if (status <= 127) {
        buffer_add_text(out, "a program that cannot be started");
    } else if (status > 128 && status <= 128 + 64) {
        add_signal(out, status - 128);
    } else {
        buffer_add_text(out, "an abnormal end");
    }
    return VERDICT_CRASHED;
}

static Verdict judge_exit(const ProcessResult *result, ExitRules rules, Buffer *out) {
    int status = result->code;
    buffer_format(out, "exited %d", status);
    if (status == 0 || rules == RULES_TOOL) {
        return status == 0 ? VERDICT_ACCEPTED : VERDICT_REJECTED;
    }
    const char *report = crash_report_in(buffer_span(&result->errors));
    if (report != NULL) {
        buffer_format(out, " with %s", report);
        return VERDICT_CRASHED;
    }
    if (status >= 124) {
        return judge_wrapper_status(status, out);
    }
    if (status == 1 || rules == RULES_COMPILER) {
        return VERDICT_REJECTED;
    }
    if (rules == RULES_REFERENCE && status <= 3) {
        buffer_add_text(out, status == 2
                                 ? ": wrong usage or an unreadable file"
                                 : ": outside the reference's scope, or past one of its limits");
        return VERDICT_DECLINED;
    }
    buffer_add_text(out, ", and only 1 is a rejection");
    return VERDICT_CRASHED;
}

static Verdict judge(const ProcessResult *result, ExitRules rules, Buffer *out) {
    switch (result->ending) {
    case ENDED_BY_EXIT:
        return judge_exit(result, rules, out);
    case ENDED_BY_SIGNAL:
        buffer_add_text(out, "died of ");
        add_signal(out, result->code);
        return VERDICT_CRASHED;
    case ENDED_BY_TIMEOUT:
        buffer_add_text(out, "did not end in time");
        return VERDICT_TIMED_OUT;
    case ENDED_BY_FLOOD:
        buffer_format(out, "printed more than %d MiB and was stopped",
                      OUTPUT_LIMIT / (1024 * 1024));
        return VERDICT_FLOODED;
    case ENDED_BY_INTERRUPT:
        break;
    }
    buffer_add_text(out, "was interrupted");
    return VERDICT_INTERRUPTED;
}

Verdict verdict_of(const ProcessResult *result, ExitRules rules, Buffer *description) {
    Buffer unwanted = {0};
    Verdict verdict = judge(result, rules, description != NULL ? description : &unwanted);
    buffer_free(&unwanted);
    return verdict;
}

FailureKind failure_kind_of(Verdict unexpected) {
    static const FailureKind kinds[] = {
        [VERDICT_ACCEPTED] = KIND_ACCEPTED_INVALID, [VERDICT_REJECTED] = KIND_REJECTED_VALID,
        [VERDICT_DECLINED] = KIND_SCRIPT,           [VERDICT_CRASHED] = KIND_CRASH,
        [VERDICT_TIMED_OUT] = KIND_TIMEOUT,         [VERDICT_FLOODED] = KIND_WRONG_OUTPUT,
        [VERDICT_GARBLED] = KIND_PROTOCOL,          [VERDICT_INTERRUPTED] = KIND_SCRIPT,
    };
    return kinds[unexpected];
}

const char *failure_kind_name(FailureKind kind) {
    static const char *const names[KIND_COUNT] = {
        "",      "wrong-output", "rejected-valid", "accepted-invalid", "diagnostic",
        "crash", "timeout",      "script",         "protocol"};
    return names[kind];
}

FailureKind failure_kind_from_name(const char *name) {
    for (FailureKind kind = 0; kind < KIND_COUNT; kind++) {
        if (strcmp(name, failure_kind_name(kind)) == 0) {
            return kind;
        }
    }
    return KIND_NONE;
}
