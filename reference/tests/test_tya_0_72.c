// The base language of Tya 0.72. Its literals and `match` are the suite's subject.
#include "support.h"

static void prints(const char *source, const char *output) {
    expect_output(tyaref_run, TYAREF_TYA_0_72, source, output);
}

static void fails(const char *source, const char *name, const char *place, const char *words) {
    expect_error(tyaref_run, TYAREF_TYA_0_72, source, name, place, words);
}

static void operators_are_strict(void **state) {
    (void)state;
    prints("print([-5 / 2, 5.0 / 2, -5 % 3, 1.0 & 3])", "[-2, 2.5, -2, 1]\n");
    prints("print([[1] == [1], {a: 1} != {a: 1}, 1 and 2, nil or 0])",
           "[true, false, true, true]\n");
    prints("a = nil\nprint([a??1, false ?? 1, a!=1, nil ?? nil or 2])", "[1, false, true, true]\n");
    prints("d = {a: false}\nd[\"a\"] ?\?= exit(1)\nd[\"b\"] ?\?= 2\nx = nil\nx ?\?= d\nprint(x)",
           "{a: false, b: 2}\n");
    prints("print([\"éa\"[1], \"é\"[1], b\"a\"[0], b\"a\"[1]])", "[a, nil, 97, nil]\n");
    fails("1 / 0", "runtime", "1:3", "division by zero");
    fails("1.5 % 1", "runtime", "1:5", "cannot apply %");
    fails("\"a\" < \"b\"", "runtime", "1:5", "cannot apply <");
    fails("[1][-1]", "runtime", "1:4", "negative");
    fails("nil[0]", "runtime", "1:4", "cannot index nil");
}

static void methods_replace_builtins(void **state) {
    (void)state;
    prints("print([\"é\".len(), b\"é\".len(), \" a \".trim().upper(), \"A\".lower(), 2.to_string() "
           "+ \"!\"])",
           "[1, 2, A, a, 2!]\n");
    prints("d = {}\nd.set(\"a\", [1, 2, 3].slice(1, 3))\nprint([d.has?(\"a\"), d.get(\"a\").pop(), "
           "\"12\".to_i()])",
           "[true, 3, 12]\n");
    fails("len([])", "undefined-variable", "1:1", "len");
    fails("print \"a\"", "syntax", "1:7", "the end of the line");
}

static void blocks_are_values(void **state) {
    (void)state;
    prints("x = if false\n  1\nelse\n  2\nprint(x)", "2\n");
    prints("x = for i in [1, 2, 3]\n  if i == 3\n    break\n  [i]\nprint(x)", "[2]\n");
    prints("x = while false\n  1\nprint(x)", "nil\n");
    prints("x =\n  1\n  -2\ny =\n  a:\n    \"b c\": x\nprint(y)", "{a: {b c: [1, -2]}}\n");
    prints("f = ->\n  a = 1\n  b: a\n  c: 2\nprint(f())", "{b: 1, c: 2}\n");
    prints("for e, i in {a: 1}\n  print([e, i])\nfor c in \"éa\"\n  print(c)\nfor c in b\"a\"\n  "
           "print(c)",
           "[{key: a, value: 1}, 0]\né\na\n97\n");
}

static void the_formatters_layouts_are_read(void **state) {
    (void)state;
    prints("print(\n  {\n    a: [\n      1\n    ]\n  }\n)", "{a: [1]}\n");
    prints("x = \" a\"\n  .trim()\n  .upper()\n  + \"b\"\nif (\n  x == \"Ab\"\n)\n  print(x)",
           "Ab\n");
    prints("f = ->\n  a, b -> a + b\nprint(f()(1, 2))", "3\n");
    fails("x = {Name: 1}", "syntax", "1:6", "snake_case");
}

static void closures_take_snapshots(void **state) {
    (void)state;
    prints("f = n ->\n  g = -> n\n  n = 2\n  g\nprint(f(1)())", "1\n");
    prints("n = 1\ng = -> n\nn = 2\nprint(g())", "2\n");
    fails("f = n ->\n  ->\n    n = 2", "syntax", "3:5", "outer function");
    fails("f = n ->\n  ->\n    n[0] = 2", "syntax", "3:5", "outer function");
    fails("A = [1]\nA[0] = 2", "syntax", "2:1", "constant");
    fails("f = a -> a\nf()", "runtime", "2:2", "takes 1, not 0");
}

static void finally_always_runs(void **state) {
    (void)state;
    prints("f = ->\n  try\n    return [1]\n  finally\n    print(2)\nprint(f())", "2\n[1]\n");
    prints("f = ->\n  try\n    raise error(\"a\")\n  finally\n    return 1\nprint(f())", "1\n");
    prints("try\n  raise error(\"a\")\ncatch e\n  print(e)\nfinally\n  print(1)", "a\n1\n");
    fails("raise \"a\"", "runtime", "1:1", "needs an error");
}

static void what_the_texts_leave_unsaid_gets_no_verdict(void **state) {
    (void)state;
    static const char *const SOURCES[] = {"import\n  a",
                                          "struct A\n  b",
                                          "spawn f()",
                                          "File().read(\"a\")",
                                          "1.class",
                                          "1.sqrt()",
                                          "1.trim()",
                                          "f = a, b = 1 -> a",
                                          "print(a: 1)",
                                          "print\n  a: 1",
                                          "[1].map(x ->\n  x\n)",
                                          "print(match 1)",
                                          "not 1 == 2",
                                          "1 << 1 + 1",
                                          "1 | 2 & 3",
                                          "x = 1\nx = nil\nx = \"a\"",
                                          "x = 1\nf = ->\n  x = 2",
                                          "try\n  1 + nil\ncatch e\n  1",
                                          "\"1x\".to_i()",
                                          "\"é\".upper()",
                                          "error(\"a\", {})",
                                          "panic(1)",
                                          "9223372036854775807 + 1"};
    for (size_t i = 0; i < COUNT(SOURCES); i++) {
        const TyarefResult result = call(tyaref_run, TYAREF_TYA_0_72, SOURCES[i]).result;
        if (result.status != TYAREF_UNSUPPORTED) {
            fail_msg("%s\ngot a verdict: %s", SOURCES[i], result.message);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_are_strict),
        cmocka_unit_test(methods_replace_builtins),
        cmocka_unit_test(blocks_are_values),
        cmocka_unit_test(the_formatters_layouts_are_read),
        cmocka_unit_test(closures_take_snapshots),
        cmocka_unit_test(finally_always_runs),
        cmocka_unit_test(what_the_texts_leave_unsaid_gets_no_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
