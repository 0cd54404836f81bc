#include "expect.h"

#include <string.h>

#define TEXT(quoted) "text \"" quoted "\"\n"
#define EXPR(quoted) "expr \"" quoted "\"\n"

static void check(const char *spec, const char *source, const char *want) {
    expect_answer(source, model_answer_literal(spec, source, strlen(source)), want);
}

static void tya(const char *source, const char *want) {
    check("tya-0.40", source, want);
}

static void tya72(const char *source, const char *want) {
    check("tya-0.72", source, want);
}

static void dada(const char *source, const char *want) {
    check("dada", source, want);
}

static void nutmeg(const char *source, const char *want) {
    check("nutmeg", source, want);
}

static void source_and_protocol(void **state) {
    (void)state;
    expect_answer("", model_answer_literal("dada", NULL, 0), "!not-a-literal");
    expect_answer("NUL", model_answer_literal("dada", "\"\0\"", 3), TEXT("\\u0000"));
    expect_answer("escaped NUL", model_answer_literal("dada", "\"\\\0\"", 4), "!invalid-escape");
    tya("\n  \"\" \n\n", "");
    tya("\xEF\xBB\xBF" Q3 "\r\n a\r\r\n " Q3 "\r\n", TEXT("a\\r\\n"));
    tya("\"\b\f\x1b\x7f/é😀\"", TEXT("\\b\\f\\u001b\x7f/é😀"));
    tya("\t\"\xC0\x80\"", "!invalid-encoding");
    tya("\"\xED\xA0\x80\"", "!invalid-encoding");
    tya("\"\xF4\x90\x80\x80\"", "!invalid-encoding");
    tya("\"\"\xE2\x82", "!invalid-encoding");
    tya("x\t", "!tab");
    tya("\"a\" # note", "!trailing-text");
    tya("\"\\q\" x", "!invalid-escape");
}

static void tya_forms(void **state) {
    (void)state;
    check("tya-0.16", Q3 "a" Q3, "!form-unavailable");
    check("tya-0.16", "b\"a\"", "!form-unavailable");
    check("tya-0.31", "b\"a\"", "bytes \"61\"\n");
    check("tya-0.31", "b" Q3, "!form-unavailable");
    check("tya-0.31", "r\"a\"", "!form-unavailable");
    tya("rb\"a\"", "!form-unavailable");
    tya("br\"a\"", "!not-a-literal");
    tya("'a'", "!not-a-literal");
    tya("\"a\\\nb\"", "!unterminated-string");
    tya(Q3 "a\\" Q3, "!unterminated-triple");
    tya(Q3 "a\\\\" Q3, TEXT("a\\\\"));
    tya(Q3 "say \\\"go\\\"" Q3, TEXT("say \\\"go\\\""));
    tya("r\"{\\\"", TEXT("{\\\\"));
    tya("b\"\"", "bytes \"\"\n");
    tya("b\"\\x00\\xfF{\\ré\"", "bytes \"00ff7b0dc3a9\"\n");
    tya("b\"\\x4\"", "!invalid-escape");
    tya("b\"\\{\"", "!invalid-escape");
    tya("\"\\r\"", "!invalid-escape");
    tya("\"\\x41\"", "!invalid-escape");
    check("tya-0.16", "\"\\{\"", "!invalid-escape");
    check("tya-0.31", "\"\\{\"", TEXT("{"));
}

static void tya_indentation(void **state) {
    (void)state;
    tya(Q3 "\n" Q3, "");
    tya(Q3 "\n  \\t x\n  " Q3, TEXT("\\t x\\n"));
    tya(Q3 "\n  a\n\n  b\n  " Q3, TEXT("a\\n\\nb\\n"));
    tya(Q3 " \n   \n  " Q3, TEXT(" \\n \\n"));
    tya(Q3 "\n  a\nb\n  " Q3, "!mixed-indentation:3");
    tya("\n" Q3 "\n  \\q\n{1}\n  " Q3, "!mixed-indentation:4");
    tya(Q3 "\n \n  " Q3, "!mixed-indentation:2");
    tya(Q3 "\na\n  b" Q3, "!text-before-closer");
    tya(Q3 "\n  a\\\n  " Q3, "!invalid-escape");
    tya("r" Q3 "\n  a\\\n  b\n  " Q3, TEXT("a\\\\\\nb\\n"));
    tya("b" Q3 "\n a\\r\\n\n " Q3, "bytes \"610d0a0a\"\n");
}

static void tya_interpolation(void **state) {
    (void)state;
    tya("\"{{{ x }}}\"", TEXT("{") EXPR("x") TEXT("}"));
    tya("\"\\\\{x}{y}\"", TEXT("\\\\") EXPR("x") EXPR("y"));
    tya("\"\\{x}\"", "!unmatched-brace");
    tya("\"{  }\"", "!empty-interpolation");
    tya("\"{row[\"id\"]}\"", EXPR("row[\\\"id\\\"]"));
    tya("\"{ {k: \"}{{\"} }\"", EXPR("{k: \\\"}{{\\\"}"));
    tya("\"{\\\"}\"\\\"}\"", EXPR("\\\\\\\"}\\\"\\\\\\\""));
    tya("\"{r\"\\\"}\"", EXPR("r\\\"\\\\\\\""));
    tya("\"{\\nb\"{\"}\"", EXPR("\\\\nb\\\"{\\\""));
    tya("\"{ab\"{\"}\"", "!unclosed-interpolation");
    tya("\"{" Q3 "{" Q3 "}\"", EXPR("\\\"\\\"\\\"{\\\"\\\"\\\""));
    tya("\"\\q{a[\" ", "!unclosed-interpolation");
    tya(Q3 "\\q{a" Q3, "!invalid-escape");
    tya(Q3 "{a\n}\n" Q3, "!unclosed-interpolation");
    tya(Q3 "{" Q3 "a" Q3 "}" Q3, "!unclosed-interpolation");
    tya(nested("", "\"{", "", "", 100), "!unclosed-interpolation");
    tya(nested("", "\"{", "", "", 101), NO_VERDICT);
}

static void dada_literals(void **state) {
    (void)state;
    dada("\"\\{\\}\\r\t\"", TEXT("{}\\r\\t"));
    dada("\"\n\"", "");
    dada("\"\n\n\n  \"", TEXT("\\n"));
    dada("\"\n  a {\"b\"} c\n  d\n\"", TEXT("a ") EXPR("\\\"b\\\"") TEXT(" c\\nd"));
    dada("\"\n\ta\n\tb\n\t\"", TEXT("a\\nb"));
    dada("\"\n \ta\n  b\n\"", TEXT("\\ta\\n b"));
    dada("\"\n   a\n\n \n  b\"", TEXT("  a\\n\\n\\n b"));
    dada("\"\n  {a\n b\n}\n  \\{\n  c\n\"", EXPR("a\\n b") TEXT("\\n{\\nc"));
    dada("\"a\n  b\n  \"", TEXT("a\\n  b\\n  "));
    dada("\"\\\n  a\\t\n  \"", TEXT("\\n  a\\t\\n  "));
    dada(Q3 "\\\n" Q3, "!invalid-escape");
    dada("\"\n a\\\n\"", "!invalid-escape");
    dada("\"{{a}}\"", EXPR("{a}"));
    dada("\"}}\"", "!unmatched-brace");
    dada("\"{\n\t}\"", "!empty-interpolation");
    dada(Q3 "{" Q3 "a" Q3 "}" Q3, EXPR("\\\"\\\"\\\"a\\\"\\\"\\\""));
    dada("\"{r\"\\\"}\"", "!unclosed-interpolation");
    dada("\"a\n", "!unterminated-string");
}

static void nutmeg_escapes(void **state) {
    (void)state;
    nutmeg("'\\s\\v\\'\"{'", TEXT(" \\u000b'\\\"{"));
    nutmeg("'\\u00E9a'", TEXT("éa"));
    nutmeg("'\\u00e9'", "!invalid-escape");
    nutmeg("'\\uD800'", "!invalid-code-point");
    nutmeg("'\\&AElig;\\&not;\\&notin;\\&fjlig;\\&zwnj;'", TEXT("Æ¬∉fj\xE2\x80\x8C"));
    nutmeg("'\\&noti;'", "!unknown-entity");
    nutmeg("'\\&amp'", "!invalid-escape");
    nutmeg("'\\&;'", "!invalid-escape");
    nutmeg("'\\&#065;\\&#X1f600;\\&#128;'", TEXT("A😀\xC2\x80"));
    nutmeg("'\\&#0;'", "!invalid-code-point");
    nutmeg("'\\&#4294967361;'", "!invalid-code-point");
    nutmeg("'\\&#x;'", "!invalid-escape");
    nutmeg("\\'a\\'", TEXT("a\\\\"));
}

static void nutmeg_lines(void **state) {
    (void)state;
    nutmeg(Q3 "abc" Q3, TEXT("abc"));
    nutmeg("'''a'b'''", TEXT("a'b"));
    nutmeg("'a\n'", "!unterminated-string");
    nutmeg("'\\q\r'", "!carriage-return");
    nutmeg("\n\t''' \t\n\ta  \n\n\t b\\s \n\tc\t\r \n\t'''", TEXT("a\\n\\n b \\nc\\t\\r\\n"));
    nutmeg(" \\'''\n a\\ \n '''", TEXT("a\\\\\\n"));
    nutmeg("'''a\nb'''", "!text-after-opener");
    nutmeg(" '''\nb'''", "!text-before-closer");
    nutmeg(" '''\na\n\t'''", "!closer-indentation");
    nutmeg("  '''\n  a\n \n  '''", "!mixed-indentation:3");
}

static void unknown_specs(void **state) {
    (void)state;
    check("tya-0.73", "\"a\"", UNKNOWN_SPEC);
    check("tya", "\"a\"", UNKNOWN_SPEC);
    check(NULL, "\"a\"", UNKNOWN_SPEC);
}

static void words_before_delimiters(void **state) {
    (void)state;
    tya72("sql_2" Q3 "{a}" Q3, EXPR("a"));
    tya72("rust" Q3 "\\t" Q3, TEXT("\\t"));
    tya72("rb" Q3 "a" Q3, TEXT("a"));
    tya72("or<<<A\n{a}\nA", EXPR("a") TEXT("\\n"));
    tya72("r" Q3 "\\t" Q3, TEXT("\\\\t"));
    tya72("b\"a\"", "bytes \"61\"\n");
    tya72("sQl" Q3, "!invalid-tag");
    tya72("_a<<<a", "!invalid-tag");
    tya72("1" Q3 "a" Q3, "!invalid-tag");
    tya72("rb\"a\"", "!form-unavailable");
    tya72("sql\"a\"", "!not-a-literal");
    tya72("Sql\"a\"", "!not-a-literal");
    tya72("r'a'", "!not-a-literal");
    tya72("<<A\nA", "!not-a-literal");
    tya("sql" Q3 "a" Q3, "!not-a-literal");
    tya("r<<<A\nA", "!not-a-literal");
}

static void heredoc_delimiters(void **state) {
    (void)state;
    tya72(" <<<A_1\nA_1\n \n", "");
    tya72("<<<A  # c\r\na\r\nA\r\n", TEXT("a\\n"));
    tya72("<<<A#\nA", "");
    tya72("<<<A\nAB\na\nA \nA)\nA # c\n" Q3 "\nA",
          TEXT("AB\\na\\nA \\nA)\\nA # c\\n\\\"\\\"\\\"\\n"));
    tya72("<<<A\n\\nA\nA", TEXT("\\nA\\n"));
    tya72("<<< A\nA", "!invalid-marker");
    tya72("<<<<A\nA", "!invalid-marker");
    tya72("<<<Ab)\nAb", "!invalid-marker");
    tya72("<<<_A\n_A", "!invalid-marker");
    tya72("<<<", "!invalid-marker");
    tya72("<<<A)", "!text-after-opener");
    tya72("<<<A\r \nA", "!text-after-opener");
    tya72("<<<A", "!unterminated-heredoc");
    tya72("<<<A\n\\q\nA ", "!unterminated-heredoc");
    tya72("<<<A\nA\nA", "!trailing-text");
    tya72("<<<a\n\tA", "!tab");
}

static void heredoc_values(void **state) {
    (void)state;
    tya72("<<<A\n   a\n\n  {{{b}\n  A", TEXT(" a\\n\\n{") EXPR("b") TEXT("\\n"));
    tya72("r<<<A\n {a}\\\n A", TEXT("{a}\\\\\\n"));
    tya72("b<<<A\n {\\x00\n A", "bytes \"7b000a\"\n");
    tya72("b<<<A\nA", "bytes \"\"\n");
    tya72("<<<A\n{" Q3 "}" Q3 "}\nA", EXPR("\\\"\\\"\\\"}\\\"\\\"\\\"") TEXT("\\n"));
    tya72("\n<<<A\n  \\q\n \n  A", "!mixed-indentation:4");
    tya72("<<<A\na\\\nA", "!invalid-escape");
    tya72("b<<<A\n\\{\nA", "!invalid-escape");
    tya72("<<<A\n{a\n}\nA", "!unclosed-interpolation");
    tya72("<<<A\n}{}\nA", "!unmatched-brace");
}

static void single_quotes(void **state) {
    (void)state;
    tya72("''", "");
    tya72("'{a} {{ } # " Q3 "'", TEXT("{a} {{ } # \\\"\\\"\\\""));
    tya72("'\\n\\t\\r\\\\\\\"\\{\\''", TEXT("\\n\\t\\r\\\\\\\"{'"));
    tya72("'\\}'", "!invalid-escape");
    tya72("'a\\'", "!unterminated-string");
    tya72("'a\\\n'", "!unterminated-string");
    tya72("'''a'''", "!trailing-text");
    tya72("\"\\r'\"", TEXT("\\r'"));
    tya72("\"\\'\"", "!invalid-escape");
    tya72("\"{r'\\'}\"'}\"", EXPR("r'\\\\'}\\\"'"));
    tya72("\"{'{'}\"", EXPR("'{'"));
    tya72("\"{\\'}\"", EXPR("\\\\'"));
    tya72("\"{\"'\"}\"", EXPR("\\\"'\\\""));
    tya72("\"{<<<A}\"", EXPR("<<<A"));
    tya72("\"{'}\"", "!unclosed-interpolation");
    tya72(Q3 "{'" Q3 "'}" Q3, "!unclosed-interpolation");
    tya("\"{'}\"", EXPR("'"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(source_and_protocol),
        cmocka_unit_test(tya_forms),
        cmocka_unit_test(tya_indentation),
        cmocka_unit_test(tya_interpolation),
        cmocka_unit_test(dada_literals),
        cmocka_unit_test(nutmeg_escapes),
        cmocka_unit_test(nutmeg_lines),
        cmocka_unit_test(unknown_specs),
        cmocka_unit_test(words_before_delimiters),
        cmocka_unit_test(heredoc_delimiters),
        cmocka_unit_test(heredoc_values),
        cmocka_unit_test(single_quotes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
