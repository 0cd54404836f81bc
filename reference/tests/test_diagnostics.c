// Each error has its name and words, and points at its true place.
#include "support.h"

#include <stdlib.h>
#include <string.h>

static void fails(const char *source, const char *name, const char *place, const char *words) {
    expect_error(tyaref_run, TYAREF_TYA_0_40, source, name, place, words);
}

static void match_errors(void **state) {
    (void)state;
    fails("match\n  case 1\n    1", "match-without-value", "1:1", "value expression");
    fails("case 1\n  1", "case-outside-match", "1:1", "case outside match");
    fails("x = match 1\n  case 1\n    1", "match-as-expression", "1:5", "expression");
    fails("match 1\n  case 1 + 1\n    1", "invalid-pattern", "2:10", "pattern");
    fails("match 1\n  case [a b]\n    1", "invalid-pattern", "2:11", "match");
    fails("match 1\n  case {k: v}\n    1", "pattern-key", "2:9", "match pattern");
    fails("match 1\n  case [a, {\"a\": a}]\n    1", "duplicate-binding", "2:18",
          "duplicate binding name a");
    fails("match 1\n  case _\n    1\n  else\n    2", "match-without-case", "4:3", "'else'");
}

static void literal_errors(void **state) {
    (void)state;
    fails("x = \"é {}\"", "empty-interpolation", "1:8", "empty interpolation");
    fails("x = \"a {b\"", "unclosed-interpolation", "1:8", "unclosed interpolation");
    fails("x = \"{a[\" ", "unclosed-interpolation", "1:6", "unclosed");
    fails("x = \"a } b\"", "unmatched-brace", "1:8", "unmatched '}'");
    fails("x = \"{1 2}\"", "invalid-interpolation", "1:9", "invalid interpolation expression");
    fails("x = \"{y = 1}\"", "invalid-interpolation", "1:9", "");
    fails("x = \"\"\"\n  a\n", "unterminated-triple", "1:5", "unterminated triple-quoted string");
    fails("x = \"\"\"\n  a\n b\n  \"\"\"", "mixed-indentation", "3:2",
          "mixed indentation in triple-quoted string");
    fails("x = \"\"\"\n  a\"\"\"", "text-before-closer", "2:3",
          "closing \"\"\" must be on a line of its own (whitespace + \"\"\")");
    fails("x = \"\"\"\n  a\t\n  \"\"\"", "tab", "2:4", "tabs are forbidden");
    fails("x = b\"\\x4\"", "invalid-escape", "1:7", "two hex digits");
    fails("x = rb\"a\"", "form-unavailable", "1:5", "rb");
    fails("x = 'a'", "syntax", "1:5", "double quotes");
}

static void errors_deep_in_a_literal_point_into_it(void **state) {
    (void)state;
    fails("x = \"\"\"\n    a\\n\n\n    {{ \\t\n    é {1 +} b\n    \"\"\"", "invalid-interpolation",
          "5:11", "expected an expression");
    fails("x = \"\"\"\n  a\n  b\n  c\n  \\t{\"[{gone}]\"}\n  \"\"\"", "undefined-variable", "5:9",
          "in string interpolation");
    fails("x = \"\"\"\n  a\n  b\n  c\n  \\\"{1 % 0}\n  \"\"\"", "runtime", "5:8", "zero");
    fails("\357\273\277x = \"\"\"\r\n  a\r\n  \\q\r\n  \"\"\"\r\n", "invalid-escape", "3:3", "'q'");
}

static void a_tab_breaks_the_clause_of_its_place(void **state) {
    (void)state;
    assert_string_equal(call(tyaref_run, TYAREF_TYA_0_40, "\"\t\"").result.clause,
                        "tya.source.tab");
    assert_string_equal(call(tyaref_run, TYAREF_TYA_0_40, "\"\"\"\t\"\"\"").result.clause,
                        "tya.triple.tab");
}

static void encodings_are_named(void **state) {
    (void)state;
    fails("x = 1\ry = 2\r", "syntax", "1:6", "CR alone");
    fails("x = \"caf\351\"", "invalid-encoding", "1:9", "Windows-1252");
    fails("\377\376,g", "invalid-encoding", "1:1", "UTF-16");
}

static bool append(void *context, const char *bytes, size_t length) {
    strncat(context, bytes, length);
    return true;
}

static void expect_diagnostic(const char *source, size_t length, const char *wanted) {
    const TyarefConfig config = tyaref_default_config();
    TyarefResult result;
    tyaref_check(&config, source, length, &result);
    char text[1024] = "";
    assert_true(tyaref_write_diagnostic(append, text, "f.tya", source, length, &result));
    if (strstr(text, wanted) == NULL) {
        fail_msg("wanted: %s\ngot: %s", wanted, text);
    }
}

static void the_caret_stands_under_the_error(void **state) {
    (void)state;
    const char wide[] = "\r\nx = \"字\033{}\"\r\n";
    expect_diagnostic(wide, strlen(wide),
                      "f.tya:2:8: error: empty interpolation in string\n"
                      "  x = \"字␛{}\"\n"
                      "          ^\n");
    expect_diagnostic("x\0=\0001\0", 6, "looks like UTF-16");
}

static void a_long_line_is_cut_around_the_error(void **state) {
    (void)state;
    char *source = repeat("\"", "a", "}", "b", "\"", 5000);
    char *wanted = repeat("\n  …a", "a", "}", "b", "…\n", 79);
    expect_diagnostic(source, strlen(source), wanted);
    free(source);
    free(wanted);
}

static void blames(const char *source, const char *literal, bool is_closed) {
    const TyarefResult result = call(tyaref_check, TYAREF_TYA_0_72, source).result;
    assert_int_equal(result.status, TYAREF_INVALID);
    assert_int_equal(result.literal.length, strlen(literal));
    assert_memory_equal(source + result.literal.offset, literal, strlen(literal));
    assert_int_equal(result.literal_is_closed, is_closed);
}

static void an_error_names_the_literal_around_it(void **state) {
    (void)state;
    blames("\"a\"\r\nx = \"\\q\" + \"b\"", "\"\\q\"", true);
    blames("x = \"{\"\\q\"}\" # c", "\"{\"\\q\"}\"", true);
    blames("x = \"{1 +}\"\n1", "\"{1 +}\"", true);
    blames("x = 'a\t' + 1", "'a\t'", true);
    blames("x = b\"a\ny = 1", "b\"a", false);
    blames("x = sql<<<A\n a\nB", "sql<<<A\n a\nB", false);
    blames("\"a\" +", "", false);
    blames("\"a\"\t", "", false);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(match_errors),
        cmocka_unit_test(literal_errors),
        cmocka_unit_test(errors_deep_in_a_literal_point_into_it),
        cmocka_unit_test(a_tab_breaks_the_clause_of_its_place),
        cmocka_unit_test(encodings_are_named),
        cmocka_unit_test(the_caret_stands_under_the_error),
        cmocka_unit_test(a_long_line_is_cut_around_the_error),
        cmocka_unit_test(an_error_names_the_literal_around_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
