#include "suite/clause_index.h"
#include "suite/known_file.h"
#include "support.h"

TEST(bad_known_entries_are_placed_and_named) {
    static const char *const rows[][2] = {
        {"case a", "k:1: the entry needs a reason"},
        {"\ncases a # r", "k:2: an entry is"},
        {"case a b # r", "'b' is out of place"},
        {"case a kind=crsh # r", "did you mean 'crash'"},
        {"case a spec=tya-0.4 # r", "did you mean 'tya-0.40'"},
        {"format 2", "newer tyaconf"},
        {"case 'a # r", "quote"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        KnownList list = {0};
        Error error;
        assert_false(known_parse(&list, "k", span_of(rows[i][0]), &error));
        assert_contains(error.message, rows[i][1]);
        known_free(&list);
    }
}

TEST(any_name_survives_in_a_known_file) {
    static const char *const awkward[] = {"a b/é",       "#x",        "it's",    "a[1]*",
                                          "back\\slash", "new\nline", "caf\xE9", "a.txt"};
    for (size_t i = 0; i < COUNT_OF(awkward); i++) {
        Buffer text = {0};
        KnownList list = {0};
        Strings names = {0};
        Strings none = {0};
        Error error;
        known_write_case(&text, awkward[i], "dada", KIND_CRASH, "two\nlines");
        assert_true(known_parse(&list, "k", buffer_span(&text), &error));
        strings_add(&names, awkward[i]);
        assert_non_null(known_find(&list, (KnownSubject){&names, &none, "dada"}, KIND_CRASH));
        assert_null(known_find(&list, (KnownSubject){&names, &none, "dada"}, KIND_TIMEOUT));
        assert_null(known_find(&list, (KnownSubject){&names, &none, "nutmeg"}, KIND_CRASH));
        strings_free(&names);
        known_free(&list);
        buffer_free(&text);
    }
}

TEST(the_clause_index_is_checked) {
    ClauseIndex index = {0};
    Error error;
    assert_true(clause_index_parse(
        &index, "i", span_of("\xEF\xBB\xBF# c\r\n\r\na.b.c\ts\tS\tOne.\r\nd\ts\tS\tTwo.\tNo way."),
        &error));
    assert_string_equal(clause_index_find(&index, "a.b.c")->summary, "One.");
    assert_null(clause_index_find(&index, "a.b.c")->untestable);
    assert_string_equal(clause_index_find(&index, "d")->untestable, "No way.");
    assert_false(clause_index_parse(&index, "i", span_of("x s S spaces\n"), &error));
    assert_false(clause_index_parse(&index, "i", span_of("x\ts\tS\t1\nx\ts\tS\t2\n"), &error));
    assert_contains(error.message, "i:2: the clause x is listed twice");
    assert_true(clause_index_parse(
        &index, "i", span_of("\"q\"\ts\t\"a\" or \"b\"\t\"The \"\" ends it.\"\n"), &error));
    assert_string_equal(clause_index_find(&index, "q")->section, "\"a\" or \"b\"");
    assert_string_equal(clause_index_find(&index, "q")->summary, "The \" ends it.");
    clause_index_free(&index);
    assert_span(clause_topic("a.b.c"), span_of("a.b"));
    assert_true(clause_matches("a.b", "a.b.c"));
    assert_false(clause_matches("a.b", "a.bc"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_known_entries_are_placed_and_named),
        cmocka_unit_test(any_name_survives_in_a_known_file),
        cmocka_unit_test(the_clause_index_is_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
