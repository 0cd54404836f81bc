#include "engine/timed_count.h"
#include "support.h"

static bool count_in(const char *pattern, Span text, size_t *count, Error *error) {
    return timed_count((PatternQuery){pattern, text, SIZE_MAX}, 600, count, error);
}

TEST(patterns_match_as_in_go) {
    static const struct {
        const char *pattern;
        const char *text;
        size_t count;
    } rows[] = {
        {"^a$", "a\nb\na\n", 2},
        {"^$", "a\n", 1},
        {"a$", "a\r\n", 0},
        {"(?-m)a$", "a\n", 0},
        {"\\Aa\\n\\z", "a\n", 1},
        {".", "\r", 1},
        {".", "\n", 0},
        {"(?s).", "\n", 1},
        {".", "é\xFF\xE2\x82", 4},
        {"(?i)É", "é", 1},
        {"\\w", "é", 0},
        {"\\s", "\v", 0},
        {"[\\S]", "\v é", 2},
        {"\\v", "\n\v", 1},
        {"a*", "baaab", 3},
        {"", "é", 2},
        {"a{,2}", "a{,2}", 1},
        {"a{2}", "aaaaa", 2},
        {"[\\d-x]", "-", 1},
        {"[:a:]", ":a", 2},
        {"[[:alpha:]]", "a1", 1},
        {"[]a]", "]", 1},
        {"[^]a]", "]b", 1},
        {"\\Q.*\\E.", ".*x", 1},
        {"\\101\\x41\\x{41}", "AAA", 1},
        {"(?P<n>a)(?<m>b)", "ab", 1},
        {"\\pL\\p{Lu}", "éÉ", 1},
        {"^*a", "a", 1},
        {"(?U)a+", "aaa", 3},
        {"(?i)\\p{Lu}", "a", 1},
        {"(?i)\\P{Lu}", "a", 0},
        {"(?i)[[:upper:]]", "a", 1},
        {"(?i)k", "\u212A", 1},
        {"\\p{Han}", "「漢」、。", 1},
        {"\\b?a", "a", 1},
        // Go refuses these, but the first release took them.
        {"\\A(.{0,80}\\n){1,24}\\z", "a\nb\n", 1},
        {"(a{1,600}b){2}", "ababababab", 2},
        {"(a{1,600}b){2,3}?", "abababab", 2},
        {"(a{1,600}b){2,}", "ab abababab", 1},
        {"\\A*", "a", 2},
        {"\\z+\\B*", "a", 1},
        {"\\B", "aéa", 0},
        {"\\B", "é", 2},
        {"(?<n>a)(?<n>b)", "ab", 1},
        {"[(?<n>]", "n:", 1},
        {"\\Q(?<n>\\C\\E", "(?<n>\\C", 1},
        {"\\\\C", "\\C", 1},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        size_t count = 0;
        Error error;
        assert_true(count_in(rows[i].pattern, span_of(rows[i].text), &count, &error));
        if (count != rows[i].count) {
            fail_msg("%s has %zu matches, not %zu", rows[i].pattern, count, rows[i].count);
        }
    }
}

TEST(what_go_refuses_is_refused) {
    static const char *const patterns[] = {
        "(a)\\1", "(?=a)", "(?<!a)b", "(?>a)",   "a++",      "a**",      "a{1001}",  "\\Z", "\\h",
        "\\e",    "\\R",   "(?x)a",   "(*ANY)a", "[a",       "(a",       "a)",       "a\\", "\\xZ",
        "*",      "[\\b]", "[z-a]",   "\\C",     "(?P<é>a)", "\\p{Xan}", "(a){1001}"};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        size_t count = 0;
        Error error;
        if (count_in(patterns[i], span_of("a"), &count, &error)) {
            fail_msg("%s is accepted", patterns[i]);
        }
        assert_contains(error.message, "bad pattern");
    }
}

TEST(a_pattern_that_defeats_backtracking_has_an_answer) {
    Buffer text = {0};
    for (int i = 0; i < 30000; i++) {
        buffer_add_text(&text, "warning aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!\n");
    }
    size_t count = 0;
    Error error;
    assert_true(count_in("(?s)warning.*panic|fatal", buffer_span(&text), &count, &error));
    assert_int_equal(count, 0);
    buffer_add_text(&text, "aaa\naa\n");
    assert_true(count_in("(a|aa)+$", buffer_span(&text), &count, &error));
    assert_int_equal(count, 2);
    buffer_free(&text);
}

// Each of a million matches is known only at the end of the text, so the count would take an hour.
TEST(a_count_is_given_up_at_the_deadline) {
    Buffer text = {0};
    for (int i = 0; i < 1000000; i++) {
        buffer_add_byte(&text, 'a');
    }
    size_t count = 0;
    Error error;
    const PatternQuery query = {"a*b|a", buffer_span(&text), SIZE_MAX};
    assert_false(timed_count(query, 0.05, &count, &error));
    assert_contains(error.message, "time ran out");
    buffer_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(patterns_match_as_in_go),
        cmocka_unit_test(what_go_refuses_is_refused),
        cmocka_unit_test(a_pattern_that_defeats_backtracking_has_an_answer),
        cmocka_unit_test(a_count_is_given_up_at_the_deadline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
