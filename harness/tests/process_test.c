#include "process/verdict.h"
#include "support.h"

#include <signal.h>

// The request gives the input; the rest is filled in. False if the shell cannot be started.
static bool try_shell(const char *script, ProcessRequest request, double timeout,
                      ProcessResult *result, Error *error) {
    Strings words = {0};
    Strings environment = {0};
    strings_add(&words, "sh");
    strings_add(&words, "-c");
    strings_add(&words, script);
    strings_add(&environment, "PATH=/usr/bin:/bin");
    request.words = &words;
    request.environment = &environment;
    bool started = process_run(&request, timeout, result, error);
    strings_free(&words);
    strings_free(&environment);
    return started;
}

static ProcessResult run_shell(const char *script, Span input, double timeout) {
    ProcessResult result;
    Error error;
    const ProcessRequest request = {.folder = "/", .input = input};
    assert_true(try_shell(script, request, timeout, &result, &error));
    return result;
}

TEST(a_program_gets_its_folder_and_its_terminal) {
    ProcessRequest request = {.folder = "/dev", .terminal_input = span_of("typed\n")};
    ProcessResult result;
    Error error;
    assert_true(try_shell("pwd; head -n 1 /dev/tty; cat", request, 60, &result, &error));
    assert_string_equal(buffer_text(&result.output), "/dev\ntyped\n");
    process_result_free(&result);
    request = (ProcessRequest){.folder = "/dev/null/nope"};
    assert_false(try_shell("true", request, 60, &result, &error));
    assert_contains(error.message, "cannot start");
}

// The first program ends on the signal, as Go does, and the second goes on, as Java does.
TEST(a_hang_may_print_its_stack_and_is_still_a_timeout) {
    static const char *const scripts[] = {
        "trap 'echo stack >&2; exit 0' QUIT; echo up >&2; sleep 600 & wait",
        "trap 'echo stack >&2' QUIT; echo up >&2; sleep 600 & while :; do wait; done"};
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        ProcessResult result = {0};
        // On a busy machine the shell may need longer to set its trap.
        for (int tenths = 1; result.errors_before_quit == 0 && tenths < 100; tenths *= 2) {
            process_result_free(&result);
            result = run_shell(scripts[i], span_of(""), tenths / 10.0);
        }
        assert_int_equal(result.ending, ENDED_BY_TIMEOUT);
        assert_span(span_from(buffer_span(&result.errors), result.errors_before_quit),
                    span_of("stack\n"));
        process_result_free(&result);
    }
}

TEST(more_than_a_pipe_holds_goes_both_ways) {
    Buffer input = {0};
    for (int i = 0; i < 100000; i++) {
        buffer_format(&input, "%d\n", i);
    }
    ProcessResult result = run_shell("cat; echo done >&2; exit 7", buffer_span(&input), 60);
    assert_true(span_equals(buffer_span(&result.output), buffer_span(&input)));
    assert_string_equal(buffer_text(&result.errors), "done\n");
    assert_int_equal(result.code, 7);
    process_result_free(&result);
    result = run_shell("exit 0", buffer_span(&input), 60);
    assert_int_equal(result.ending, ENDED_BY_EXIT);
    process_result_free(&result);
    buffer_free(&input);
}

TEST(each_ending_is_told_apart) {
    static const struct {
        const char *script;
        double timeout;
        Ending ending;
    } rows[] = {
        {"kill -KILL $$", 60, ENDED_BY_SIGNAL},
        {"kill -PIPE $$", 60, ENDED_BY_SIGNAL},
        {"sleep 600", 0.05, ENDED_BY_TIMEOUT},
        {"exec >&- 2>&-; sleep 600", 0.05, ENDED_BY_TIMEOUT},
        {"sleep 600 &", 60, ENDED_BY_EXIT},
        {"head -c 67108864 /dev/zero", 60, ENDED_BY_EXIT},
        {"head -c 67108865 /dev/zero", 60, ENDED_BY_FLOOD},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ProcessResult result = run_shell(rows[i].script, span_of(""), rows[i].timeout);
        assert_int_equal(result.ending, rows[i].ending);
        process_result_free(&result);
    }
}

TEST(a_crash_is_never_a_rejection) {
    static const struct {
        ExitRules rules;
        int status;
        const char *errors;
        Verdict verdict;
    } rows[] = {
        {RULES_COMPILER, 0, "warning: unused\n", VERDICT_ACCEPTED},
        {RULES_COMPILER, 1, "panic: from the program\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "main.tya:1:2: runtime error: no such key\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "1 | \"Traceback (most recent call last):\n", VERDICT_REJECTED},
        {RULES_COMPILER, 2, "error\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "tya: lex.c:9: scan: Assertion `c != '\"'' failed.\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "./w: line 3:  71 Aborted                 tya \"$@\"\n",
         VERDICT_CRASHED},
        {RULES_COMPILER, 1, "./w: line 3:  71 Segmentation fault      tya\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "a.tya: line 3: print(\"x Aborted  \")\n", VERDICT_REJECTED},
        {RULES_COMPILER, 65, "", VERDICT_REJECTED},
        {RULES_COMPILER, 2, "panic: index\n\ngoroutine 1 [running]:\n", VERDICT_CRASHED},
        {RULES_COMPILER, 2, "goroutine 1 gp=0xc0 m=0 mp=0x5 [running]:\n", VERDICT_CRASHED},
        {RULES_COMPILER, 101, "thread 'main' panicked at src/a.rs:1:1:\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "==12==ERROR: AddressSanitizer: SEGV\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "lex.c:3:9: runtime error: signed integer overflow\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "In function 'main':\n/a b/main.c:7:3: error: stray '\\'\n",
         VERDICT_CRASHED},
        {RULES_COMPILER, 1, "main.c:1:10: fatal error: tya.h: No such file\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "collect2: error: ld returned 1 exit status\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "clang-14: error: linker command failed\n", VERDICT_CRASHED},
        {RULES_COMPILER, 1, "main.c:7:3: warning: unused\nno such key\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "lexer.c:212: error: unterminated string\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "main.tya:7:3: error: unterminated string\n", VERDICT_REJECTED},
        {RULES_COMPILER, 1, "print(\"main.c:7:3: error: \n", VERDICT_REJECTED},
        {RULES_COMPILER, 124, "", VERDICT_TIMED_OUT},
        {RULES_COMPILER, 127, "", VERDICT_CRASHED},
        {RULES_COMPILER, 139, "", VERDICT_CRASHED},
        {RULES_COMPILER, 255, "", VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "bad escape\n", VERDICT_REJECTED},
        {RULES_ADAPTER, 1, "  + Exception Group Traceback (most recent call last):\n",
         VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "Traceback (most recent call last):\n", VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "a.rb:1:in `f': x (NameError)\n\tfrom a.rb:2:in `<main>'\n",
         VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "lua: a.lua:1: x\nstack traceback:\n", VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "lex: x\nCallStack (from HasCallStack):\n", VERDICT_CRASHED},
        {RULES_ADAPTER, 1, "bad escape\n\tfrom line 3\n", VERDICT_REJECTED},
        {RULES_ADAPTER, 2, "", VERDICT_CRASHED},
        {RULES_REFERENCE, 1, "", VERDICT_REJECTED},
        {RULES_REFERENCE, 2, "", VERDICT_DECLINED},
        {RULES_REFERENCE, 3, "", VERDICT_DECLINED},
        {RULES_TOOL, 127, "goroutine 1 [running]:\n", VERDICT_REJECTED},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ProcessResult result = {.ending = ENDED_BY_EXIT, .code = rows[i].status};
        buffer_add_text(&result.errors, rows[i].errors);
        if (verdict_of(&result, rows[i].rules, NULL) != rows[i].verdict) {
            fail_msg("row %zu has the wrong verdict", i);
        }
        process_result_free(&result);
    }
}

int main(void) {
    signal(SIGPIPE, SIG_IGN); // as an open workspace does
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(more_than_a_pipe_holds_goes_both_ways),
        cmocka_unit_test(a_program_gets_its_folder_and_its_terminal),
        cmocka_unit_test(a_hang_may_print_its_stack_and_is_still_a_timeout),
        cmocka_unit_test(each_ending_is_told_apart),
        cmocka_unit_test(a_crash_is_never_a_rejection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
