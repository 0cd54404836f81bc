#include "expect.h"

#include <stdio.h>
#include <string.h>

static void check_under(const char *spec, const char *source, const char *want) {
    expect_answer(source, model_answer_program(spec, source, strlen(source)), want);
}

static void check(const char *source, const char *want) {
    check_under("tya-0.40", source, want);
}

static void tya72(const char *source, const char *want) {
    check_under("tya-0.72", source, want);
}

static void check_pattern(const char *value, const char *pattern, const char *want) {
    char source[256];
    snprintf(source, sizeof source, "match %s\n  case %s\n    print(1)\n", value, pattern);
    check(source, want);
}

static void values_as_text(void **state) {
    (void)state;
    check("", "");
    check("# note\n\nprint([nil, true, false, -7, 2.0, -0.25, 10.50, \"s\"]) # note",
          "[nil, true, false, -7, 2, -0.25, 10.5, s]\n");
    check("a = {k: [], \"x y\": {}}\r\nprint(\"{{{a}\\t\")\r\n", "{{k: [], x y: {}}\t\n");
    check("r = r\"{r}\\\"\nprint(r)\n", "{r}\\\n");
}

static void patterns(void **state) {
    (void)state;
    check_pattern("1", "1.0", "1\n");
    check_pattern("-1", "1", "");
    check_pattern("0", "-0.0", "1\n");
    check_pattern("0", "false", "");
    check_pattern("false", "nil", "");
    check_pattern("false", "true", "");
    check_pattern("\"a\"", "b\"a\"", "");
    check_pattern("b\"a\"", "b\"\\x61\"", "1\n");
    check_pattern("\"{{\"", "r\"{\"", "1\n");
    check_pattern("[1, 2]", "[_, _]", "1\n");
    check_pattern("[1, 2]", "[_]", "");
    check_pattern("[1]", "[_, _]", "");
    check_pattern("[]", "{}", "");
    check_pattern("{k: 1}", "{}", "1\n");
    check_pattern("{k: nil}", "{\"k\": nil}", "1\n");
    check_pattern("{}", "{\"k\": nil}", "");
    check_pattern("{k: 1}", "{\"k\": 1, \"k\": a}", "1\n");
    check_pattern("{k: 1}", "{\"k\": 1, \"k\": 2}", "");
}

static void running(void **state) {
    (void)state;
    check("a = [1, 2]\nb = a\nmatch pop(a)\n  case 1\n    print(0)\n  case 2\n    print(b)\n"
          "  case _\n    print(0)\nprint([pop(b), pop(b)])\n",
          "[1]\n[1, nil]\n");
    check("a = 1\nb = 1\nmatch [2, 3]\n  case [b, 4]\n    print(0)\n  case [a, _]\n"
          "    print([a, b])\n    a = 5\n    b = a\nprint([a, b])\n",
          "[2, 1]\n[1, 5]\n");
    check("match {k: [1]}\n  case {\"k\": a}\n    match a\n      case [a]\n        print(a)\n"
          "    print(a)\n",
          "1\n[1]\n");
}

static void defects(void **state) {
    (void)state;
    check("match\n  case 1\n    print(1)\n", "!match-without-value");
    check("match 1\nprint(1)\n", "!match-without-case");
    check("a = match 1\n  case 1\n    print(1)\n", "!match-as-expression");
    check("case a\n  print(a)\n", "!case-outside-match");
    check("a = a\n", "!undefined-variable");
    check("match 1\n  case 2\n    print(\"{a}\")\n", "!undefined-variable");
    check("match 1\n  case a\n    print(1)\nprint(a)\n", "!undefined-variable");
    check("match 1\n  case _\n    a = 1\nprint(a)\n", "!undefined-variable");
    check("match 1\n  case [1 2, a]\n    print(a)\n", "!invalid-pattern");
    check_pattern("1", "\"{a}\"", "!invalid-pattern");
    check_pattern("1", "{\"{a}\": 1}", "!invalid-pattern");
    check_pattern("1", "a if a", "!invalid-pattern");
    check_pattern("1", "1 | 2", "!invalid-pattern");
    check_pattern("1", "[a, ...b]", "!invalid-pattern");
    check_pattern("1", "-a", "!invalid-pattern");
    check_pattern("1", "# nothing", "!invalid-pattern");
    check_pattern("1", "{k: a}", "!pattern-key");
    check_pattern("1", "{b\"k\": a}", "!pattern-key");
    check_pattern("1", "{[1]: a}", "!pattern-key");
    check_pattern("1", "[a, {\"k\": a}]", "!duplicate-binding");
}

static void defects_without_a_name(void **state) {
    (void)state;
    check("match\n", REJECTED);
    check("print(_)\n", REJECTED);
    check("match 1\n  case 2\n    print(1)\n  else\n    print(2)\n", REJECTED);
    check("match 1\n  case 1\n", REJECTED);
    check("match 1\n  print(1)\n", REJECTED);
    check_pattern("z", "[a, a]", REJECTED);
    check_pattern("1", "{k}", REJECTED);
}

static void outside_the_subset(void **state) {
    (void)state;
    static const char *const SOURCES[] = {
        "len = 1",          "_ = 1",
        "match = 1",        "print(1 + 1)",
        "print(b\"a\")",    "print(0.1)",
        "print(-0.0)",      "print(007)",
        "print(1.00001)",   "print([1,])",
        "print([\n1])",     "print({k: 1, \"k\": 2})",
        "print(\"{1}\")",   "a = 1\nprint(pop(a))",
        "print(1) ",        "print(1)\n  print(1)",
        "print(z)\nlen(1)",
    };
    for (size_t i = 0; i < sizeof SOURCES / sizeof *SOURCES; i++) {
        check(SOURCES[i], NO_VERDICT);
    }
    check_pattern("1", "[a,]", NO_VERDICT);
    check_pattern("1", "- 1", NO_VERDICT);
}

static void limits(void **state) {
    (void)state;
    check(nested("a = ", "[", "]", "", 100), "");
    check(nested("a = ", "[", "]", "", 101), NO_VERDICT);
    check(nested("a = 1\n", "a = [a]\n", "", "b = \"{a}\"", 100), "");
    check(nested("a = 1\n", "a = [a]\n", "", "b = \"{a}\"", 101), NO_VERDICT);
    check(nested("a = 1\n", "a = [a, a]\n", "", "print(a)", 60), NO_VERDICT);
    check(nested("a = 1\n", "a = \"{a}{a}\"\n", "", "", 60), NO_VERDICT);
}

static void specs(void **state) {
    (void)state;
    check_under("tya-0.16", "print(\"a\")", "a\n");
    check_under("tya-0.16", "print(r\"a\")", NO_VERDICT);
    check_under("tya-0.31", "print(" Q3 "\n   a\n  " Q3 ") # note\nprint(1)", " a\n\n1\n");
    check_under("dada", "", NO_VERDICT);
    check_under("tya-0.73", "", UNKNOWN_SPEC);
    check("print('a')", NO_VERDICT);
    check("print \"a\"", NO_VERDICT);
    check("a = 1\na", NO_VERDICT);
    check("[a] = [1]", NO_VERDICT);
    check("a = [1]\nprint(a.pop())", NO_VERDICT);
}

static void match_as_a_value(void **state) {
    (void)state;
    tya72("a = match 2\n  case 1\n    'x'\n  case _\n    print(0)\n    'y'\nprint(a)", "0\ny\n");
    tya72("a = match 2\n  case 1\n    'x'\nprint(a)", "nil\n");
    tya72("a = match 1\n  case 1\n    match 2\n      case 2\n        [3]\nprint(a)", "[3]\n");
    tya72("a = [1, 2]\nb = match a.pop()\n  case 1\n    []\n  case 2\n    a\nprint(b)", "[1]\n");
    tya72("match 1\n  case 1\n    a = 2\n", "");
    tya72("a = match 1\n  case 1\n    b = 2\n    b\nprint(b)", "!undefined-variable");
    tya72("a = match 1\n", "!match-without-case");
    tya72("a = match 1\n  case 1\n    b = 2\n", NO_VERDICT);
    tya72("a = match 1\n  case 1\n    print(2)\n", NO_VERDICT);
    tya72("print(match 1)\n  case 1\n    2\n", NO_VERDICT);
}

static void patterns_without_names(void **state) {
    (void)state;
    tya72("match [1, {k: 2}]\n  case [_, {'k': _}]\n    print(1)\n  case _\n    nil", "1\n");
    tya72("a = 1\nmatch 1\n  case a\n    nil", "!binding-pattern");
    tya72("match 1\n  case [a, {\"k\": a}]\n    print(a)", "!binding-pattern");
    tya72("match 1\n  case {k: 1}\n    nil", "!pattern-key");
    tya72("match 1\n  case _\n    nil\n  case 1\n    nil", "!wildcard-not-last");
    tya72("[a, b] = [1, 2]\nprint(a)", "!destructuring");
    tya72("{ a } = {a: 1}", "!destructuring");
    tya72("a = 1\n[a]\nprint(a)", "1\n");
}

static void keys_calls_and_literals(void **state) {
    (void)state;
    tya72("print({'': 1, \"x-y\": [2,],},)", "{: 1, x-y: [2]}\n");
    tya72("print({a: 1, 'a': 2})", "!duplicate-key");
    tya72("print({\"{{\": 1, r\"{\": 2})", "!duplicate-key");
    tya72("print \"a\"", REJECTED);
    tya72("a = [1]\nprint(pop(a))", "!undefined-variable");
    tya72("print('{a} # " Q3 "')", "{a} # " Q3 "\n");
    tya72("a = t<<<A\n  x\n  A\nmatch a\n  case <<<B\nx\nB\n    print(a)", "x\n\n");
    tya72("print([,])", NO_VERDICT);
    tya72("print -1", NO_VERDICT);
    tya72("a = 1\nprint({\"{a}\": 1})", NO_VERDICT);
    tya72("print(<<<A\nA\n)", NO_VERDICT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_as_text),
        cmocka_unit_test(patterns),
        cmocka_unit_test(running),
        cmocka_unit_test(defects),
        cmocka_unit_test(defects_without_a_name),
        cmocka_unit_test(outside_the_subset),
        cmocka_unit_test(limits),
        cmocka_unit_test(specs),
        cmocka_unit_test(match_as_a_value),
        cmocka_unit_test(patterns_without_names),
        cmocka_unit_test(keys_calls_and_literals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
