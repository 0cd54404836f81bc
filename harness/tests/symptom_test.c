#include "process/symptom.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static void says(FailureKind kind, const char *errors, const char *expected) {
    Symptom symptom = symptom_of(kind, span_of(errors), "died of SIGSEGV");
    assert_string_equal(symptom.message, expected);
}

static void a_rejection_loses_its_particulars(void **state) {
    (void)state;
    says(KIND_REJECTED_VALID, "/tmp/x/main.tya:3:9: error: unknown escape \\q at 0x1f\n",
         "unknown escape … at …");
    says(KIND_REJECTED_VALID, "1:19: expected ')' near \"it's \"\"\n", "expected …");
    says(KIND_REJECTED_VALID, "line 4: can't read UTF-8\n", "line … can't read …");
    says(KIND_REJECTED_VALID, "undefined variable total\n", "undefined variable …");
    says(KIND_REJECTED_VALID, "main.tya:1:1: warning: unused\nmain.tya:2:1: no closer\n",
         "no closer");
    says(KIND_REJECTED_VALID,
         "-- BAD INPUT ------ /tmp/main.tya:1:8\n\nNo closing quote.\n\n 1 | print(\"error: \n",
         "No closing quote.");
}

static void a_crash_names_its_site(void **state) {
    (void)state;
    says(KIND_CRASH, "", "died of SIGSEGV");
    says(KIND_CRASH,
         "Traceback (most recent call last):\n  File \"a.py\", line 9, in <module>\n    main()\n"
         "  File \"lexer.py\", line 4, in scan\n    s[i]\nIndexError: index out of range\n",
         "IndexError: index out of range, in scan");
    says(KIND_CRASH,
         "panic: runtime error: index out of range [5] with length 5\n\ngoroutine 1 [running]:\n"
         "runtime.goPanicIndex(0x5)\n\t/go/panic.go:1 +0x1\nlexer.(*Lexer).scan(0xc000)\n",
         "panic: runtime error: index out of range … with length …, in lexer.(*Lexer).scan");
    says(KIND_CRASH, "thread 'main' panicked at src/lex.rs:10:5:\nbyte 3 is no boundary\n",
         "byte … is no boundary, in src/lex.rs");
    says(KIND_CRASH,
         "/a/lex.js:3\n  s.at(i).x;\n  ^\n\nTypeError: no value\n    at scan (/a/lex.js:3:9)\n",
         "TypeError: no value, in scan");
    says(KIND_CRASH,
         "==12==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60\n"
         "SUMMARY: AddressSanitizer: heap-buffer-overflow /a/lex.c:7:3 in scan\n",
         "SUMMARY: AddressSanitizer: heap-buffer-overflow … in scan");
    says(KIND_CRASH, "/b/main.c: In function ‘f’:\n/b/main.c:12:79: error: ‘n’ undeclared\n",
         "… undeclared");
}

static void a_wrong_value_has_no_message_of_its_own(void **state) {
    (void)state;
    Symptom noisy = symptom_of(KIND_WRONG_OUTPUT, span_of("compiling\n"), NULL);
    Symptom quiet = symptom_of(KIND_WRONG_OUTPUT, span_of(""), NULL);
    Symptom other = symptom_of(KIND_TIMEOUT, span_of(""), NULL);
    assert_true(symptom_equals(&noisy, &quiet));
    assert_false(symptom_equals(&quiet, &other));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rejection_loses_its_particulars),
        cmocka_unit_test(a_crash_names_its_site),
        cmocka_unit_test(a_wrong_value_has_no_message_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
