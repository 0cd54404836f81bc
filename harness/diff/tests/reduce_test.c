#include "diff/example.h"
#include "simplify/simplify.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static Target target = {.options.spec = TYAREF_TYA_0_72, .input_kind = INPUT_PROGRAM};

static Input input_for(Span source) {
    Buffer text = buffer_of(source);
    return target_input(&target, text);
}

// Takes the first step that still holds some text, as a reduction would.
static void reduces_to(const char *source, const char *needed, const char *expected) {
    Input input = input_for(span_of(source));
    assert_true(question_is_valid(&input.question));
    for (bool has_moved = true; has_moved;) {
        Steps steps = simplify(&target.grammar, &input.pieces, true);
        has_moved = false;
        for (size_t i = 0; i < steps.count && !has_moved; i++) {
            Input next = input_for(buffer_span(&steps.items[i].text));
            has_moved = span_contains(input_text(&next), needed) && input_is_like(&next, &input) &&
                        input_is_covered(&target.grammar, &next);
            input_free(has_moved ? &input : &next);
            input = has_moved ? next : input;
        }
        steps_free(&steps);
    }
    assert_string_equal(buffer_text(&input.question.source), expected);
    input_free(&input);
}

static void different_inputs_reach_one_normal_form(void **state) {
    (void)state;
    reduces_to("x = r\"\"\"\n   one % two\n   \"\"\"\n", "%", "print(\"%\")\n");
    reduces_to("if true\n  print([\"{1}\\n%é\"][0])", "%", "print(\"%\")\n");
    reduces_to("x = sql<<<END\n  a % b\n  END\nprint(x)\n", "%", "print(\"%\")\n");
    reduces_to("x = sql<<<END\n  a % b\n  END\nprint(x)\n", "<<<", "s = <<<A\nA\n");
    reduces_to("v = [2, nil]\nmatch v\n  case 3\n    print(3)\n  case [2, nil]\n    print(4)\n",
               "nil]\n    ", "match 1\n  case [nil]\n    print(1)\n");
}

static void what_can_only_change_together_is_changed_together(void **state) {
    (void)state;
    reduces_to("for x in [\"a\", \"b %\"]\n  print(x)\n", "%", "print(\"%\")\n");
    reduces_to("for x in []\n  match x\n    case 1\n      break\n", "match",
               "match 1\n  case 1\n    print(1)\n");
    reduces_to("x ->\n  match x\n    case 1\n      print(1)\n", "match",
               "match 1\n  case 1\n    print(1)\n");
    Input input = input_for(span_of("print({\"a%b\": 1}['a%b'])\n"));
    Steps steps = simplify(&target.grammar, &input.pieces, true);
    bool is_offered = false;
    for (size_t i = 0; i < steps.count; i++) {
        is_offered |= span_is(buffer_span(&steps.items[i].text), "print({\"%\": 1}['%'])\n");
    }
    assert_true(is_offered);
    steps_free(&steps);
    input_free(&input);
}

static bool is_covered(const char *source) {
    Input input = input_for(span_of(source));
    bool is_so = input_is_covered(&target.grammar, &input);
    input_free(&input);
    return is_so;
}

static void code_on_which_versions_differ_is_under_no_clause(void **state) {
    (void)state;
    assert_true(is_covered("s = {}\ns[\"a\"] = 1\n"));
    assert_false(is_covered("{}[\"a\"] = 1\n"));
    assert_true(is_covered("print([\"a\"][0])\n"));
    assert_false(is_covered("print([\"a\",][0])\n"));
    assert_true(is_covered("s = [\n  \"a\"\n]\n"));
    assert_false(is_covered("s = [\n  \"a\"]\n"));
    assert_false(is_covered("s = {a: \"a\"\n}\n"));
    assert_true(is_covered("f = s -> s\nprint(f(\"a\"))\n"));
    assert_false(is_covered("f = s -> s\nprint(f(\"a\", 1))\n"));
    assert_false(is_covered("f = s -> 1\nprint(f(\"a\"))\n"));
}

// `expected` is NULL if the input does not hold the example.
static void experiment_is(const char *example_text, const char *input_text, const char *expected) {
    Example *example = example_new(&target, input_for(span_of(example_text)), &(Reaction){0});
    Input input = input_for(span_of(input_text));
    Buffer experiments[MOST_EXPERIMENTS];
    size_t count = example_experiments(example, &input, experiments);
    assert_int_equal(count, expected != NULL);
    if (count > 0) {
        assert_string_equal(buffer_text(&experiments[0]), expected);
        buffer_free(&experiments[0]);
    }
    input_free(&input);
    example_free(example);
}

static void an_experiment_has_just_the_differences_that_may_matter(void **state) {
    (void)state;
    const char *brace = "print(\"\\{\")\n";
    experiment_is(brace, "s = \"\\{\"\n", brace);
    experiment_is(brace, "s = \"\"\"x \\{\"\"\"\n", "print(\"\"\"a\\{\"\"\")\n");
    experiment_is(brace, "s = <<<B\n \\{ é\n B\n", "print(<<<B\n\\{a\nB\n)\n");
    experiment_is(brace, "s = \"{{\" # \\{\n", NULL);
    experiment_is("print(r\"\\{\")\n", brace, NULL);

    const char *pair = "s = \"\"\"a\"\"\" + \"\"\"a\"\"\"\n";
    experiment_is(pair, "print([\"\"\"b\"\"\", \"\"\"c\"\"\"])\n", pair);

    // A reader that knows neither single quotes nor heredocs has two faults.
    experiment_is("print('a')\n", "s = <<<B\nb\nB\n", NULL);

    const char *comment = "print(\"\"\"\n\"\"\") #\n";
    experiment_is(comment, "s = r\"\"\"\n\"\"\" # c\n", "print(r\"\"\"\n\"\"\") #\n");
    experiment_is(comment, "s = \"\"\"\n\"\"\"\nprint(s) # c\n", NULL);
}

static int load(void **state) {
    (void)state;
    return !grammar_load(&target.grammar, target.options.spec, &(Error){0});
}

static int unload(void **state) {
    (void)state;
    grammar_free(&target.grammar);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(different_inputs_reach_one_normal_form),
        cmocka_unit_test(what_can_only_change_together_is_changed_together),
        cmocka_unit_test(code_on_which_versions_differ_is_under_no_clause),
        cmocka_unit_test(an_experiment_has_just_the_differences_that_may_matter),
    };
    return cmocka_run_group_tests(tests, load, unload);
}
