#include "script/line.h"
#include "script/script.h"
#include "script/variables.h"
#include "support.h"

TEST(words_are_split_and_expanded) {
    static const char *const rows[][2] = {
        {"a  b\tc # d", "a|b|c"},
        {"a#b", "a"},
        {"'a b''c' ''", "a b'c|"},
        {"x'#'y", "x#y"},
        {"a $V", "a|1 2.3"},
        {"a '$V'$V'$V'", "a|$V1 2.3$V"},
        {"a ${V}x $Vx", "a|1 2.3x|"},
        {"a ${V@R}", "a|1 2\\.3"},
        {"a $ $. ${} ${V", "a|$|$.||V"},
        {"a $1x", "a|x"},
        {"a \"b c\"", "a|\"b|c\""},
    };
    Strings variables = {0};
    variables_assign(&variables, "V=old");
    variables_assign(&variables, "V=1 2.3");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ScriptLine line;
        Error error;
        Buffer words = {0};
        assert_true(script_line_parse(&line, span_of(rows[i][0]), &variables, &error));
        strings_join(&words, &line.words, "|");
        assert_buffer(&words, rows[i][1]);
        script_line_free(&line);
    }
    strings_free(&variables);
}

TEST(conditions_and_negation_come_first) {
    ScriptLine line;
    Error error;
    Buffer text = {0};
    assert_true(script_line_parse(&line, span_of("[unix] [!exec:x] ! exec [a] !"), NULL, &error));
    assert_true(line.negated);
    strings_join(&text, &line.conditions, "|");
    assert_buffer(&text, "unix|!exec:x");
    strings_join(&text, &line.words, "|");
    assert_buffer(&text, "exec|[a]|!");
    script_line_free(&line);
}

TEST(headers_are_read) {
    Script script;
    Error error;
    Buffer text = {0};
    assert_true(
        script_parse(&script,
                     span_of("\n# spec: a b\n#clause: c, d\n# clause: c e\n# level: open\n# Spec: "
                             "prose\n# note: prose\nstop\n-- f --\n# spec: z\n"),
                     &error));
    strings_join(&text, &script.headers.specs, "|");
    assert_buffer(&text, "a|b");
    strings_join(&text, &script.headers.clauses, "|");
    assert_buffer(&text, "c|d|e");
    assert_true(script.headers.open);
    script_free(&script);
}

TEST(a_near_miss_is_a_fault_only_beside_a_header) {
    static const char comments[] = "# cause: a brace\n# sec: 4.2\n# specs: see docs\nstop\n";
    Script script;
    Error error;
    Buffer text = {0};
    buffer_format(&text, "%s-- f --\n# level: open\n", comments);
    assert_true(script_parse(&script, buffer_span(&text), &error));
    script_free(&script);
    buffer_set_size(&text, 0);
    buffer_format(&text, "%s# level: open\n", comments);
    assert_false(script_parse(&script, buffer_span(&text), &error));
    assert_int_equal(script.error_line, 1);
    assert_contains(error.message, "did you mean 'clause'");
    script_free(&script);
    buffer_free(&text);
}

TEST(faults_are_placed_and_named) {
    static const struct {
        const char *text;
        size_t line;
        const char *message;
    } rows[] = {
        {"", 0, "no command"},
        {"# only\n-- a --\nstop\n", 0, "no command"},
        {"stop\nexec 'a\n", 2, "quote"},
        {"!\n", 1, "must follow"},
        {"[unix]\n", 1, "must follow"},
        {"# level: opne\nstop\n", 1, "'opne'"},
        {"# specs: dada\n# clause: a\nstop\n", 1, "did you mean 'spec'"},
        {"# clause:\nstop\n", 1, "empty"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Script script;
        Error error;
        assert_false(script_parse(&script, span_of(rows[i].text), &error));
        assert_int_equal(script.error_line, rows[i].line);
        assert_contains(error.message, rows[i].message);
        script_free(&script);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_are_split_and_expanded),
        cmocka_unit_test(conditions_and_negation_come_first),
        cmocka_unit_test(headers_are_read),
        cmocka_unit_test(a_near_miss_is_a_fault_only_beside_a_header),
        cmocka_unit_test(faults_are_placed_and_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
