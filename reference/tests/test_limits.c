// Each limit is tried just inside and just past; no input and no failed allocation crashes.
#include "support.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static TyarefError run_with(TyarefConfig config, const char *source) {
    Outcome outcome = {0};
    call_into(&outcome, tyaref_run, config, source);
    return outcome.result.error;
}

static TyarefError run_and_free(TyarefConfig config, char *source) {
    const TyarefError error = run_with(config, source);
    free(source);
    return error;
}

static void source_size_is_limited(void **state) {
    (void)state;
    TyarefConfig config = tyaref_default_config();
    config.limits.source_bytes = 5;
    assert_int_equal(run_with(config, "x = 1"), TYAREF_ERROR_NONE);
    assert_int_equal(run_with(config, "x = 12"), TYAREF_ERROR_SOURCE_LIMIT);
}

static void nesting_is_limited(void **state) {
    (void)state;
    static const char *const SHAPES[][2] = {{"(", ")"},   {"[", "]"},    {"{a: ", "}"},
                                            {"- ", ""},   {"-> ", ""},   {"\"{", "}\""},
                                            {"[][", "]"}, {"kind(", ")"}};
    const TyarefConfig config = tyaref_default_config();
    const size_t limit = config.limits.nesting;
    for (size_t i = 0; i < COUNT(SHAPES); i++) {
        const size_t depths[] = {limit, limit + 1, 20000};
        for (size_t j = 0; j < COUNT(depths); j++) {
            char *source = repeat("x = ", SHAPES[i][0], "1", SHAPES[i][1], "", depths[j]);
            assert_int_equal(run_and_free(config, source),
                             j == 0 ? TYAREF_ERROR_NONE : TYAREF_ERROR_NESTING_LIMIT);
        }
    }
    assert_int_equal(
        run_and_free(config, repeat("match 1\n  case ", "[", "", "]", "\n    1", 9999)),
        TYAREF_ERROR_NESTING_LIMIT);
}

static void long_chains_are_not_nesting(void **state) {
    (void)state;
    const TyarefConfig config = tyaref_default_config();
    char *const sources[] = {
        repeat("assert_equal 30000, 0", " + 1", "", "", "", 30000),
        repeat("assert_equal nil, nil", "[0]", "", "", "", 30000),
        repeat("if false\n  1\n", "elseif false\n  1\n", "", "", "", 30000),
        repeat("assert_equal 30000, len(\"", "{1}", "", "", "\")", 30000),
    };
    for (size_t i = 0; i < COUNT(sources); i++) {
        assert_int_equal(run_and_free(config, sources[i]), TYAREF_ERROR_NONE);
    }
}

static void call_depth_is_limited(void **state) {
    (void)state;
    TyarefConfig config = tyaref_default_config();
    assert_int_equal(run_with(config, "f = -> f()\nf()"), TYAREF_ERROR_DEPTH_LIMIT);
    assert_int_equal(run_with(config, "f = x -> map([x], f)\nf(1)"), TYAREF_ERROR_DEPTH_LIMIT);
    config.limits.call_depth = 50;
    assert_int_equal(run_with(config, "f = n -> n == 1 or f(n - 1)\nf(50)"), TYAREF_ERROR_NONE);
    assert_int_equal(run_with(config, "f = n -> n == 1 or f(n - 1)\nf(51)"),
                     TYAREF_ERROR_DEPTH_LIMIT);
}

typedef struct {
    const char *source;
    TyarefResult result;
} Job;

static void *run_job(void *context) {
    Job *job = context;
    const TyarefConfig config = tyaref_default_config();
    tyaref_run(&config, job->source, strlen(job->source), &job->result);
    return NULL;
}

static TyarefError run_on_thread(size_t stack_bytes, const char *source) {
    Job job = {.source = source};
    pthread_attr_t attributes;
    pthread_t thread;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, stack_bytes), 0);
    assert_int_equal(pthread_create(&thread, &attributes, run_job, &job), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    return job.result.error;
}

static void the_defaults_suit_a_small_thread(void **state) {
    (void)state;
    const size_t musl_default = 128 * 1024;
    char *brackets = repeat("x = ", "[", "1.5", "]", "", 999);
    char *strings = repeat("x = ", "\"{", "1", "}\"", "", 999);
    assert_int_equal(run_on_thread(musl_default, "f = n -> \"{n / 3}\" + f(n + 1)\nf(1)"),
                     TYAREF_ERROR_DEPTH_LIMIT);
    assert_int_equal(run_on_thread(musl_default, brackets), TYAREF_ERROR_DEPTH_LIMIT);
    assert_int_equal(run_on_thread(musl_default, strings), TYAREF_ERROR_DEPTH_LIMIT);
    assert_int_equal(run_on_thread(musl_default, "f = n -> n == 1 or f(n - 1)\nf(10)"),
                     TYAREF_ERROR_NONE);
    free(brackets);
    free(strings);
}

static void steps_are_limited(void **state) {
    (void)state;
    TyarefConfig config = tyaref_default_config();
    config.limits.steps = 4; // two statements, each of one expression
    assert_int_equal(run_with(config, "1\n2"), TYAREF_ERROR_NONE);
    assert_int_equal(run_with(config, "1\n-2"), TYAREF_ERROR_STEP_LIMIT);
    config.limits.steps = 100000;
    assert_int_equal(run_with(config, "while true\n  try\n    1\n  catch _\n    2"),
                     TYAREF_ERROR_STEP_LIMIT);
    assert_int_equal(
        run_with(config, "a = []\ni = 0\nwhile i < 99\n  a = [a, a]\n  i = i + 1\nprint a"),
        TYAREF_ERROR_STEP_LIMIT);
}

static void memory_is_limited_to_what_is_live(void **state) {
    (void)state;
    TyarefConfig config = tyaref_default_config();
    config.limits.memory_bytes = 100000;
    assert_int_equal(run_with(config, "s = \"x\"\nwhile true\n  s = s + s"),
                     TYAREF_ERROR_MEMORY_LIMIT);
    assert_int_equal(run_with(config, "d = {}\ni = 0\n"
                                      "while i < 20000\n"
                                      "  a = [\"{i}\", -> a_fn(i)]\n"
                                      "  push(a, a)\n"
                                      "  d[a[0]] = map(a, x -> [x])\n"
                                      "  delete(d, \"{i - 5}\")\n"
                                      "  i = i + 1\n"
                                      "a_fn = x -> x\n"
                                      "assert_equal \"19995\", values(d)[0][0][0]\n"
                                      "assert_equal 20000, d[\"19999\"][1][0]()"),
                     TYAREF_ERROR_NONE);
}

static void cyclic_and_deep_values_do_not_crash(void **state) {
    (void)state;
    const TyarefConfig config = tyaref_default_config();
    expect_output(tyaref_run, config.spec,
                  "a = []\nd = {a: a}\npush(a, d)\nprint [a, d, equal(a, a)]",
                  "[[{a: [...]}], {a: [{...}]}, true]\n");
    assert_int_equal(run_with(config, "a = []\nb = []\npush(a, a)\npush(b, b)\nequal(a, b)"),
                     TYAREF_ERROR_DEPTH_LIMIT);
    assert_int_equal(
        run_with(config, "a = []\ni = 0\nwhile i < 200000\n  a = [a]\n  i = i + 1\nprint a"),
        TYAREF_ERROR_DEPTH_LIMIT);
}

static void fail_each_allocation(Entry *entry, TyarefSpec spec, const char *source) {
    const Outcome whole = call(entry, spec, source);
    assert_int_equal(whole.result.status, TYAREF_OK);
    assert_true(whole.allocations > 0);
    for (size_t i = 1; i <= whole.allocations; i++) {
        Outcome outcome = {.failing_allocation = i};
        call_into(&outcome, entry, config_for(spec), source);
        assert_int_equal(outcome.result.error, TYAREF_ERROR_OUT_OF_MEMORY);
    }
}

static void any_allocation_may_fail(void **state) {
    (void)state;
    fail_each_allocation(tyaref_run, TYAREF_TYA_0_40,
                         "f = (a, b) -> \"\"\"\r\n  {a} {[b, 1.5, {k: b\"x\"}]}\n  \"\"\"\n"
                         "for k, v of {a: 1, b: 2, c: 3, d: 4, e: 5}\n"
                         "  try\n"
                         "    match [k, {n: v}]\n"
                         "      case [\"a\", {\"n\": n}]\n"
                         "        raise error(f(k, n))\n"
                         "      case _\n"
                         "        x, y = map(split(\"p q\", \" \"), s -> s + k)\n"
                         "        print replace(x, \"p\", y)\n"
                         "  catch e\n"
                         "    print e[\"message\"]\n");
    fail_each_allocation(tyaref_run, TYAREF_TYA_0_72,
                         "f = a -> -> a.upper()\nx = for e in {k: 'é'}\n  try\n"
                         "    print(f(e[\"key\"])() + e[\"value\"][0])\n  finally\n"
                         "    for c in <<<A\n      a\n      A\n      [c].slice(0, 1)\n");
    fail_each_allocation(tyaref_write_literal, TYAREF_TYA_0_40, "\"{f(\"{a}\")}\"");
    fail_each_allocation(tyaref_write_tokens, TYAREF_TYA_0_40, "x = \"a {b} c {d}\"");
    fail_each_allocation(tyaref_write_literal, TYAREF_DADA, "\"\n a {b}\n c\n \"");
    fail_each_allocation(tyaref_write_literal, TYAREF_NUTMEG, "'''\na\nb\nc\nd\ne\n'''");
}

static void the_hosts_faults_are_errors(void **state) {
    (void)state;
    assert_int_equal(run_with(tyaref_default_config(), "while true\n  print 1"),
                     TYAREF_ERROR_OUTPUT);
    assert_int_equal(run_with(config_for(TYAREF_DADA), "1"), TYAREF_ERROR_CONFIG);
    assert_int_equal(run_with(config_for(TYAREF_SPEC_COUNT), "1"), TYAREF_ERROR_CONFIG);
    const TyarefConfig config = tyaref_default_config();
    TyarefResult result;
    assert_int_equal(tyaref_run(&config, NULL, 0, &result), TYAREF_OK);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(source_size_is_limited),
        cmocka_unit_test(nesting_is_limited),
        cmocka_unit_test(long_chains_are_not_nesting),
        cmocka_unit_test(call_depth_is_limited),
        cmocka_unit_test(the_defaults_suit_a_small_thread),
        cmocka_unit_test(steps_are_limited),
        cmocka_unit_test(memory_is_limited_to_what_is_live),
        cmocka_unit_test(cyclic_and_deep_values_do_not_crash),
        cmocka_unit_test(any_allocation_may_fail),
        cmocka_unit_test(the_hosts_faults_are_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
