#include "support.h"

#include "way/batch.h"
#include "way/parts.h"

static Question question_of(TyarefSpec spec, InputKind kind, const char *text) {
    Buffer source = {0};
    buffer_add_text(&source, text);
    return question_make(spec, kind, source);
}

static Answer printing(const char *output) {
    ProcessResult process = {0};
    buffer_add_text(&process.output, output);
    return answer_of(process, RULES_ADAPTER);
}

TEST(every_spelling_of_a_value_is_one_answer) {
    static const char *const pairs[][2] = {
        {"text \"\\u00e9\\u00E9\"\n", "text \"\xC3\xA9\xC3\xA9\"\n"},
        {"text \"\\ud83d\\ude00\"", "text \"\xF0\x9F\x98\x80\"\n"},
        {"text \"\\/\\u000a\\u0022\\u005c\\u001F\\u0000\"\r\n",
         "text \"/\\n\\\"\\\\\\u001f\\u0000\"\n"},
        {"text \"a\"\ntext \"\"\n\ntext  \"b\" \n", "text \"ab\"\n"},
        {"text \"\"\n", ""},
        {"expr \" a\\n\"\nexpr \"b\\r\"\n", "expr \"a\"\nexpr \"b\\r\"\n"},
        {"bytes \"0A\"\nbytes \"fF\"\n", "bytes \"0aff\"\n"},
        {"bytes \"\"\n", "bytes \"\"\n"},
        {"text \"\\ud83d\\u0041\"\n", "text \"\xED\xA0\xBD\x41\"\n"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Buffer out = {0};
        assert_null(parts_read(&out, span_of(pairs[i][0])).data);
        assert_buffer(&out, pairs[i][1]);
    }
}

TEST(a_line_outside_the_protocol_is_named) {
    static const char *const lines[] = {
        "debug: here",  "text a",         "text 'a'",      "text \"a",      "text \"a\"b\"",
        "text \"a\\\"", "text \"\\x41\"", "text \"\\u4\"", "text \"a\tb\"", "bytes \"f\"",
        "bytes \"0g\"", "Text \"a\"",     "text \"",       "text"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Buffer text = {0};
        Buffer out = {0};
        buffer_format(&text, "text \"fine\"\n%s\n", lines[i]);
        assert_span(parts_read(&out, buffer_span(&text)), span_of(lines[i]));
        buffer_free(&text);
        buffer_free(&out);
    }
}

static Verdict verdict_of_batch(const char *output, size_t expected_read) {
    Answer whole = printing(output);
    Answer answers[2] = {0};
    assert_int_equal(batch_read_answers(&way_literal, &whole, answers, 2), expected_read);
    Verdict verdict = whole.verdict;
    answer_free(&whole);
    answer_free(&answers[0]);
    answer_free(&answers[1]);
    return verdict;
}

TEST(a_batch_needs_exactly_one_answer_for_each_input) {
    assert_int_equal(verdict_of_batch("text \"a\"\nok\nerror no closer\n", 2), VERDICT_ACCEPTED);
    assert_int_equal(verdict_of_batch("error\r\nok", 2), VERDICT_ACCEPTED);
    assert_int_equal(verdict_of_batch("ok\n", 1), VERDICT_GARBLED);
    assert_int_equal(verdict_of_batch("ok\ntext \"a\"\n", 1), VERDICT_GARBLED);
    assert_int_equal(verdict_of_batch("ok\nok\nok\n", 2), VERDICT_GARBLED);
    assert_int_equal(verdict_of_batch("text \"a\"\nerror\nok\n", 0), VERDICT_GARBLED);
    assert_int_equal(verdict_of_batch("errors\nok\nok\n", 0), VERDICT_GARBLED);
}

static Judgement judged(const Way *way, const char *program, const char *output) {
    Question question = question_of(TYAREF_TYA_0_40, INPUT_PROGRAM, program);
    Answer answer = printing(output);
    Judgement judgement = way_judge(way, &question, &answer);
    answer_free(&answer);
    question_free(&question);
    return judgement;
}

TEST(a_highlighter_has_a_choice_in_delimiters_and_interpolations) {
    const char *program = "x = \"ab{1}c\" # d\n";
    static const char *const right[] = {"string 4 12\n", "string 5 7\nstring 10 11\n",
                                        "string 10 13\nstring 3 6\nstring 5 8\n"};
    static const char *const wrong[] = {"", "string 5 6\nstring 10 11\n", "string 2 12\n",
                                        "string 4 14\n", "string 4 12\nstring 15 16\n"};
    for (size_t i = 0; i < COUNT_OF(right); i++) {
        assert_int_equal(judged(&way_spans, program, right[i]).kind, KIND_NONE);
    }
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        assert_int_equal(judged(&way_spans, program, wrong[i]).kind, KIND_WRONG_OUTPUT);
    }
    assert_int_equal(judged(&way_spans, program, "string 4 18\n").kind, KIND_PROTOCOL);
}

TEST(a_highlighter_need_not_mark_line_ends_or_indentation) {
    const char *program = "x = \"\"\"\r\n  a b\r\n  \"\"\"\r\n";
    assert_int_equal(judged(&way_spans, program, "string 11 14\n").kind, KIND_NONE);
    assert_int_equal(judged(&way_spans, program, "string 11 12\nstring 13 14\n").kind,
                     KIND_WRONG_OUTPUT);
}

TEST(a_failure_points_at_the_wrong_bytes) {
    Buffer source = {0};
    buffer_format(&source, "# %02000d\nx = \"ab\"\n", 0);
    Question question = question_make(TYAREF_TYA_0_40, INPUT_PROGRAM, source);
    assert_true(way_suits(&way_spans, &question));
    Answer answer = printing("string 2008 2009\n");
    Pool pool = {0};
    Failure failure = way_explain(&way_spans, &question, &answer, &pool);
    assert_int_equal(failure.mark_count, 1);
    assert_true(failure.marks[0].is_missed);
    assert_span(span_slice(failure.excerpts[EXCERPT_PROGRAM].bytes, failure.marks[0].from,
                           failure.marks[0].to),
                span_of("b"));
    pool_free(&pool);
    answer_free(&answer);
    question_free(&question);
}

TEST(a_highlighter_gets_no_large_input) {
    Buffer source = {0};
    buffer_format(&source, "x = \"%03000d\"\n", 0);
    Question question = question_make(TYAREF_TYA_0_40, INPUT_PROGRAM, source);
    assert_false(way_suits(&way_spans, &question));
    assert_true(way_suits(&way_format, &question));
    question_free(&question);
}

TEST(formatted_source_is_judged_by_what_it_prints) {
    const char *program = "print(\"\"\"a\"\"\")\n";
    assert_int_equal(judged(&way_format, program, "print(\"a\")\n").kind, KIND_NONE);
    assert_string_equal(judged(&way_format, program, "print(\"a\\n\")\n").rule, "format.meaning");
    assert_string_equal(judged(&way_format, program, "print(\"a\"\n").rule, "format.meaning");
    assert_string_equal(judged(&way_format, program, "").rule, "format.meaning");
    Judgement beyond = judged(&way_format, program, "import a\nprint(\"b\")\n");
    assert_true(beyond.has_no_verdict);
    assert_int_equal(beyond.kind, KIND_NONE);
}

TEST(an_open_reading_excuses_a_formatter_only_if_it_could_be_right) {
    const char *at_margin = "print(\"\"\"\na\n\"\"\")\n";
    assert_int_equal(judged(&way_format, "print(\"a\")\n", at_margin).open_rulings, 0);
    assert_int_not_equal(judged(&way_format, "print(\"\\na\\n\")\n", at_margin).open_rulings, 0);
}

TEST(no_ruling_excuses_a_crash) {
    Question question = question_of(TYAREF_DADA, INPUT_LITERAL, "\"}\"");
    Answer accepts = printing("text \"}\"\n");
    Answer crashes = answer_of((ProcessResult){.code = 139}, RULES_ADAPTER);
    assert_int_not_equal(way_judge(&way_literal, &question, &accepts).open_rulings, 0);
    assert_int_equal(way_judge(&way_literal, &question, &crashes).kind, KIND_CRASH);
    assert_int_equal(way_judge(&way_literal, &question, &crashes).open_rulings, 0);
    answer_free(&accepts);
    answer_free(&crashes);
    question_free(&question);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_of_a_value_is_one_answer),
        cmocka_unit_test(a_line_outside_the_protocol_is_named),
        cmocka_unit_test(a_batch_needs_exactly_one_answer_for_each_input),
        cmocka_unit_test(a_highlighter_has_a_choice_in_delimiters_and_interpolations),
        cmocka_unit_test(a_highlighter_need_not_mark_line_ends_or_indentation),
        cmocka_unit_test(a_failure_points_at_the_wrong_bytes),
        cmocka_unit_test(a_highlighter_gets_no_large_input),
        cmocka_unit_test(formatted_source_is_judged_by_what_it_prints),
        cmocka_unit_test(an_open_reading_excuses_a_formatter_only_if_it_could_be_right),
        cmocka_unit_test(no_ruling_excuses_a_crash),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
