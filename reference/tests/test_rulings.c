// The reference says which open rulings an outcome rests on, and no others.
#include "support.h"

#include <stdio.h>
#include <string.h>

static void rests_on(Entry *entry, TyarefSpec spec, const char *source, const char *wanted) {
    const uint64_t rulings = call(entry, spec, source).result.open_rulings;
    char names[128] = "";
    for (size_t ruling = 0; ruling < TYAREF_RULING_COUNT; ruling++) {
        const size_t used = strlen(names);
        if ((rulings >> ruling & 1) != 0) {
            snprintf(names + used, sizeof names - used, "%s%s", used > 0 ? " " : "",
                     tyaref_ruling_name((TyarefRuling)ruling));
        }
    }
    if (strcmp(names, wanted) != 0) {
        fail_msg("%s\nwanted: %s\ngot: %s", source, wanted, names);
    }
}

typedef struct {
    const char *source;
    const char *rulings;
} Row;

#define EXPECT(entry, spec, ...) expect_rows(entry, spec, (const Row[]){__VA_ARGS__, {NULL, NULL}})

static void expect_rows(Entry *entry, TyarefSpec spec, const Row *rows) {
    for (; rows->source != NULL; rows++) {
        rests_on(entry, spec, rows->source, rows->rulings);
    }
}

static void levels_differ_by_version(void **state) {
    (void)state;
    static const char EARLY_WILDCARD[] = "match 1\n  case _\n    nil\n  case 1\n    nil";
    EXPECT(tyaref_run, TYAREF_TYA_0_31, {EARLY_WILDCARD, ""}, {"nil\n# a", ""});
    EXPECT(tyaref_run, TYAREF_TYA_0_40, {EARLY_WILDCARD, "Y19"}, {"nil\n# a", "Y15"});
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_16, {"\"\\q\"", "T8"}, {"\"\\{{\"", "T8"},
           {"\"\t\"", "T12"}, {"\"a\nb\"", "T24"}, {"\"a\nb", ""}, {"\"a\\", ""});
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_31, {"\"\\q\"", "T8"}, {"b\"\\x4\"", "T8"},
           {"\"a\\\nb\"", "T8"}, {"\"a\\\\\nb\"", ""}, {"\"\t\"", ""}, {"\"a\nb\"", ""});
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_40, {"\"\\q\"", ""}, {"\"\\r\"", "T8"},
           {"b\"\\x4\"", ""}, {"\"a\\\nb\"", ""});
    rests_on(tyaref_run, TYAREF_TYA_0_16, "match 1\n  case [a, a]\n    a", "M8");
    rests_on(tyaref_run, TYAREF_TYA_0_31, "match 1\n  case [a, a]\n    a", "");
}

static void triple_quotes(void **state) {
    (void)state;
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_40, {"\"\"\"\na\n\"\"\"", "T1"},
           {"\"\"\"\na}\n\"\"\"", ""}, {"r\"\"\"\na\n\"\"\"", ""}, {"\"\"\"\n a\n\"\"\"", ""},
           {"\"\"\"\n\"\"\"", ""}, {"\"\"\"\na\n  \"\"\"", "T3"}, {"\"\"\"\na\n \"\"\"", ""},
           {"\"\"\"\na\nb\n  \"\"\"", ""}, {"r\"\"\"\na\"\"\"", "T6"});
    EXPECT(tyaref_run, TYAREF_TYA_0_40, {"\"\"\"{\"\"\"a\"\"\"}\"\"\"", "T5"},
           {"\"\"\"{\"\"\"", ""});
}

static void expressions_in_a_lone_literal(void **state) {
    (void)state;
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_40, {"\"{f(a, \"}}\")[1] + 2}\"", ""},
           {"\"{a a}\"", "L1"}, {"\"{if}\"", "L1"}, {"\"{\"\\q\"}\"", "L1"}, {"\"{\\}\"", "L1"},
           {"\"{\\{}\"", "L1"}, {"\"{a\u00A0}\"", "L1"}, {"\"{\"}\"", "L1"},
           {"\"{\\{}\"\"}\"", "L1"}, {"\"{ }\"", ""}, {"\"{}{a a}\"", ""}, {"\"\\q{a a}\"", ""},
           {"\"{ {\\\"\"", ""}, {"\"{a a}", ""}, {"r\"{a a}\"", ""}, {"\"{{a a}}\"", ""});
    EXPECT(tyaref_write_literal, TYAREF_DADA,
           {"\"{if a { f(1).b } else { P { x: \"\\}\" } }}\"", ""}, {"\"{a a}\"", "L1"},
           {"\"{let}\"", "L1"}, {"\"{\"\\q\"}\"", "L1"}, {"\"{\"{+}\"}\"", "L1"}, {"\"{\n\"", ""});
    rests_on(tyaref_run, TYAREF_TYA_0_40, "\"{a a}\"", "");
}

static void keys(void **state) {
    (void)state;
    EXPECT(tyaref_run, TYAREF_TYA_0_40, {"d = {\"a_1\": 1}\nd[\"A B\"]", ""},
           {"d = {\"A\": 1}", "M1"}, {"d = {r\"a\": 1}", "M1"}, {"d = {\"\": 1}", "M1"},
           {"d = {\"}\": 1}", "M1"}, {"match 1\n  case {\"}\": _}\n    1", "T19"},
           {"match 1\n  case {\"A\": _}\n    1", ""});
}

static void tya_0_72(void **state) {
    (void)state;
    EXPECT(tyaref_write_literal, TYAREF_TYA_0_72, {"sql<<<A\r\na\r\nA\r\n", ""},
           {"<<<A # c\nA", "Y2"}, {"<<<A)\nA", "Y2"}, {"rb\"\"\"a\"\"\"", "Y6"},
           {"rb\"\"\"}\"\"\"", ""}, {"or<<<A\nA", "Y7"}, {"'a\nb'", "Y8"}, {"'a\nb", ""},
           {"'{{'", "Y9"}, {"'\\{{'", ""}, {"\"\\r\"", ""}, {"\"\"\"\\r\"\"\"", "Y10"},
           {"\"{{\"a\": 1}[\"a\"]}\"", "Y11"}, {"\"{{a}}\"", ""}, {"\"{ {a: \"\\\"\"} }\"", ""},
           {"\"{'}'}\"", ""}, {"\"{'\"'}\"", "Y12"}, {"\"{'}\"", "L1 Y12"}, {"\"{'\"", ""},
           {"\"\t\"", "Y14"}, {"<<<A\na\t\nA", "Y14"}, {"r<<<A\na\t\n\tb\nA", ""},
           {"\"\"\"\t\"\"\"", ""});
    EXPECT(tyaref_run, TYAREF_TYA_0_72, {"# a\n\n1 # b\nif true\n  # c\n  # d\n  1", ""},
           {"1\n# a", "Y15"}, {"1\n# a\n\n2", "Y15"}, {"if true\n# a\n  1", "Y15"},
           {"[1, # a\n  2]", "Y15"}, {"x = {\"A b\": 1}", ""}, {"x = {\"{1}\": 1}", "Y16"},
           {"match 1\n  case 1\n    a = 1", ""}, {"x = match 1\n  case 1\n    a = 1", "Y17"},
           {"match 1\n  case _\n    1\n  case 1\n    1", "Y19"}, {"if false\n  [a] = 1", ""},
           {"match 1\n  case 1.0\n    1", ""}, {"if true\n  or<<<A\n  A", "Y7"}, {"1 / 0", "Y20"},
           {"len([])", "Y20"}, {"x = {\n  a: 1\n}", "Y20"}, {"r'a'", "T11"});
    EXPECT(tyaref_run, TYAREF_TYA_0_40, {"x = <<<A\n  a\n  A", "T11"},
           {"x = sql\"\"\"a\"\"\"", "T11"}, {"'a'", "T11"});
}

static void nul_is_settled_in_a_raw_literal(void **state) {
    (void)state;
    const TyarefConfig config = tyaref_default_config();
    TyarefResult result;
    tyaref_literal(&config, "r\"\0\"", 4, NULL, &result);
    assert_int_equal(result.open_rulings, 0);
    tyaref_literal(&config, "b\"\0\"", 4, NULL, &result);
    assert_int_equal(result.open_rulings, UINT64_C(1) << TYAREF_RULING_T13);
}

static void tya_literals(void **state) {
    (void)state;
    rests_on(tyaref_run, TYAREF_TYA_0_40, "x = {k: 1}\nprint \"\\{ {x[\"k\"]}\"", "");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_16, "\"\\{\"", "T8");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "b\"\\{\"", "T9");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_31, "r\"a\"", "T11");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "r\"\t\"", "T12");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "# \t", "T12");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "# \t\n\"\t\"", "");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"a\"\r\n", "T13");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"\001\"", "T14");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "r\"\001\"", "");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"{ {a: 1} }\"", "T16");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"{\\\"a\\\"}\"", "T16");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"{\"a\\\"b\"}\"", "T16");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"{a\n}\"", "T17 L1");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"\"\"\n{a\n}\n\"\"\"", "T17 L1");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"\"\"\n{a\n\"\"\"", "");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "a = [1]\n\"{pop(a)}{a[0]}\"", "T18");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "if false\n  \"{}\"", "T19");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "if false\n  \"\"\"", "");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "print 1.5", "T20");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"\\{a}\"", "T21");
    rests_on(tyaref_write_literal, TYAREF_TYA_0_40, "\"{r\"a\"}\"", "T22");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "\"{1 # a}\"", "T23");
}

static void match(void **state) {
    (void)state;
    rests_on(tyaref_run, TYAREF_TYA_0_16, "a = 1\nmatch 2\n  case a\n    a", "");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "a = 1\nmatch 2\n  case a\n    a", "M2");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "match 1\n  case 1.0\n    1", "M3");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "match 1\n  case \"{1}\"\n    1", "M4");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "match 1\n  case {\"a\": _, \"a\": _}\n    1", "M6");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "match 1", "M7");
    rests_on(tyaref_run, TYAREF_TYA_0_40, "match 1\n  print(1)", "M7");
}

static void dada_and_nutmeg(void **state) {
    (void)state;
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"\n  a {f({b})}\n  \"", "");
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"\n a\n\tb\n\"", "D2");
    EXPECT(tyaref_write_literal, TYAREF_DADA, {"\"\n\u00a0a\n\"", "D2"},
           {"\"\n \u3000a\n \"", "D2"}, {"\"\na\u00a0\n\"", ""}, {"\"\n\u200ba\n\"", ""},
           {"\"\na\u2003\"", "D1"}, {"\"\u00a0a\"", ""});
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"\\\n a\n\"", "");
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"\\\n \\n\n\"", "D3");
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"}\"", "D5");
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"\n{a\n}\n\"", "D6");
    rests_on(tyaref_write_literal, TYAREF_DADA, "\"{a\n}\"", "");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'\\&#9733;'", "");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'\\&#x41;'", "N3");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "\\'a'", "N4");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "''' \n'''", "N4 N5 N8");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'''a'''", "N4 N6");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'a\rb'", "");
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'\\&#128;'", "N9");
    EXPECT(tyaref_write_literal, TYAREF_NUTMEG, {"'a\tb'", "T14"}, {"'\xe2\x80\xa8'", "T14"},
           {"'\xc3\xa9\\u2028'", ""}, {"'\t\\q'", ""});
    rests_on(tyaref_write_literal, TYAREF_NUTMEG, "'a\\\n'", "N10");
    EXPECT(tyaref_write_literal, TYAREF_NUTMEG, {"'a\\", ""}, {"'a\\\\\n'", ""},
           {"'\\&frac12;'", "N1"}, {"'\\&nosuch;'", "N1"}, {"'\\&a1'", ""}, {"'\\&#x;'", ""});
    EXPECT(tyaref_write_literal, TYAREF_DADA, {"\"\na\nb\"", ""}, {"\"\n a\nb\"", "D1"},
           {"\"\na b\"", "D1"}, {"\"\n \\q\"", ""}, {"\"\\\n{\"", "D3"}, {"\"\\\n\\\"", "D3"},
           {"\"{{\"", "D5"}, {"\"\"\"{\"\"\"a\"\"\"}\"\"\"", "D7"}, {"\"{\"\"\"a\"\"\"}\"", ""});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_differ_by_version),
        cmocka_unit_test(triple_quotes),
        cmocka_unit_test(expressions_in_a_lone_literal),
        cmocka_unit_test(keys),
        cmocka_unit_test(tya_0_72),
        cmocka_unit_test(nul_is_settled_in_a_raw_literal),
        cmocka_unit_test(tya_literals),

        cmocka_unit_test(match),
        cmocka_unit_test(dada_and_nutmeg),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
