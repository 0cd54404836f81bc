#include "diff/input.h"
#include "pack/grow.h"
#include "suite/clause_index.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static Grammar load(TyarefSpec spec) {
    Grammar grammar;
    Error error;
    if (!grammar_load(&grammar, spec, &error)) {
        fail_msg("%s", error.message);
    }
    return grammar;
}

static InputKind kind_of(TyarefSpec spec) {
    return tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS) ? INPUT_PROGRAM : INPUT_LITERAL;
}

static Input grow_input(const Grammar *grammar, Random *random, bool is_near_miss) {
    InputKind kind = kind_of(grammar->spec);
    Buffer text = {0};
    grow(&text, &(Grower){grammar, random, UINT64_MAX, is_near_miss},
         kind == INPUT_PROGRAM ? "`program`" : "`input`");
    return input_of(grammar, question_make(grammar->spec, kind, text));
}

static void a_faulty_pack_is_refused_with_the_reason(void **state) {
    (void)state;
    const struct {
        Family family;
        const char *reason;
    } faults[] = {
        {{"atom", 1, RULES("`atmo`")}, "no family has the role 'atmo'"},
        {{"atom", 1, RULES("`char 7e-20`")}, "bad format or range"},
        {{"atom", 1, RULES("`atom")}, "not closed"},
        {{"atom", 1, RULES("`many atom`")}, "needs a role and a count"},
        {{"atom", 1, RULES("a"), .since = "tya-9"}, "no specification 'tya-9'"},
        {{"wrong", 1, RULES("a"), .is_defect = true}, "starts with defects"},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const Family families[] = {faults[i].family, {.role = NULL}};
        Pack pack = {.language = "dada", .families = families};
        Grammar grammar;
        Error error;
        assert_false(grammar_load_pack(&grammar, TYAREF_DADA, &pack, &error));
        assert_non_null(strstr(error.message, faults[i].reason));
        grammar_free(&grammar);
    }
}

static void check_clauses(const Grammar *grammar, const Input *input, const ClauseIndex *index) {
    Strings clauses = input_clauses(grammar, input);
    for (size_t i = 0; i < clauses.count; i++) {
        if (clause_index_find(index, clauses.items[i]) == NULL ||
            !span_starts_with(span_of(clauses.items[i]), grammar->pack->language)) {
            fail_msg("%s is no clause of %s", clauses.items[i], tyaref_spec_name(grammar->spec));
        }
    }
    strings_free(&clauses);
}

// Also: the pieces cover each text, and every clause that is named exists.
static void every_spec_gets_valid_inputs_in_all_its_forms_and_near_misses(void **state) {
    (void)state;
    ClauseIndex index = {0};
    assert_true(clause_index_load(&index, CLAUSE_INDEX, &(Error){0}));
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        Grammar grammar = load(spec);
        Random random = {spec};
        size_t as_meant[2] = {0};
        uint64_t forms = 0;
        for (size_t i = 0; i < 1000; i++) {
            Input input = grow_input(&grammar, &random, i % 2 == 1);
            bool is_valid = question_is_valid(&input.question);
            as_meant[i % 2] += question_has_verdict(&input.question) && is_valid == (i % 2 == 0);
            size_t end = 0;
            for (size_t at = 0; at < input.pieces.count; at++) {
                const Piece *piece = &input.pieces.items[at];
                assert_int_equal(piece->from, end);
                end = piece->to;
                if (is_valid && piece->kind == PIECE_OPENER) {
                    forms |= UINT64_C(1) << grammar_form_rank(&grammar, piece->form);
                }
            }
            assert_int_equal(end, input_text(&input).size);
            check_clauses(&grammar, &input, &index);
            input_free(&input);
        }
        assert_in_range(as_meant[0], 300, 500);
        assert_in_range(as_meant[1], 150, 500);
        assert_int_equal(forms, (UINT64_C(1) << grammar.form_count) - 1);
        grammar_free(&grammar);
    }
    clause_index_free(&index);
}

// A sample of each kind of fault that small, ordinary inputs miss.
static void the_hard_kinds_of_input_are_made(void **state) {
    (void)state;
    const char *wanted[] = {"-> \"{t}\"", "}{",      "1 == 1}", "7 % 4}",  "case \"BC\"",
                            "\\u0041",    "\u2028",  "\u3000",  "{{{",     "\\\" #",
                            "sql<<<",     "'\"\"\"", "= match", "case 256"};
    Grammar grammar = load(TYAREF_TYA_0_72);
    Random random = {1};
    size_t largest = 0;
    for (size_t i = 0; i < 100000; i++) {
        Buffer text = {0};
        grow(&text, &(Grower){&grammar, &random, 0, i % 4 == 0}, "`program`");
        largest = text.size > largest ? text.size : largest;
        for (size_t j = 0; j < COUNT_OF(wanted); j++) {
            wanted[j] = wanted[j] != NULL && span_contains(buffer_span(&text), wanted[j])
                            ? NULL
                            : wanted[j];
        }
        buffer_free(&text);
    }
    for (size_t j = 0; j < COUNT_OF(wanted); j++) {
        if (wanted[j] != NULL) {
            fail_msg("no input holds %s", wanted[j]);
        }
    }
    assert_true(largest > 65536);
    grammar_free(&grammar);
}

static void an_input_names_its_most_specific_clause(void **state) {
    (void)state;
    static const struct {
        TyarefSpec spec;
        const char *text;
        const char *clause; // NULL if a difference on it would be no fault
    } inputs[] = {
        {TYAREF_TYA_0_40, "print(\"\\t\")\n", "tya.string.escape"},
        {TYAREF_TYA_0_40, "print(r\"\\t\")\n", "tya.raw.no-escape"},
        {TYAREF_TYA_0_40, "print(\"\"\"\n\"\"\") # c\n", "tya.triple.terminator"},
        {TYAREF_TYA_0_40, "print(\"{\"#\"}\")\n", "tya.interpolation.nested-quotes"},
        {TYAREF_TYA_0_40, "match 1\n  case nil\n    print(1)\n", "tya.pattern.nil"},
        {TYAREF_TYA_0_40, "match 1\n  case 1 | 2\n    print(1)\n", "tya.pattern.no-alternatives"},
        {TYAREF_TYA_0_72, "print('{')\n", "tya.single.no-interpolation"},
        {TYAREF_TYA_0_72, "s = <<<A\n\"\nA\n", "tya.heredoc.quotes"},
        {TYAREF_DADA, "\"\\r\"\n", "dada.escape.carriage-return"},
        {TYAREF_NUTMEG, "'\\&lt;'\n", "nutmeg.entity.named"},
        {TYAREF_TYA_0_40, "print(1)\n", NULL},
        {TYAREF_TYA_0_72, "f = n -> \"a\"\n", NULL},
        {TYAREF_TYA_0_40, "if true\n print(\"a\")\n", NULL},
        {TYAREF_TYA_0_40, "print(len(\"a\"))\n", NULL},
        {TYAREF_TYA_0_40, "print \"a\"\n", NULL},
        {TYAREF_TYA_0_72, "if 1\n  print(\"a\"\n)\n", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        Grammar grammar = load(inputs[i].spec);
        Buffer text = {0};
        buffer_add_text(&text, inputs[i].text);
        Input input = input_of(&grammar, question_make(grammar.spec, kind_of(grammar.spec), text));
        Strings clauses = input_clauses(&grammar, &input);
        assert_int_equal(input_is_covered(&grammar, &input), inputs[i].clause != NULL);
        if (inputs[i].clause != NULL) {
            assert_string_equal(clauses.items[0], inputs[i].clause);
        }
        strings_free(&clauses);
        input_free(&input);
        grammar_free(&grammar);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_faulty_pack_is_refused_with_the_reason),
        cmocka_unit_test(every_spec_gets_valid_inputs_in_all_its_forms_and_near_misses),
        cmocka_unit_test(the_hard_kinds_of_input_are_made),
        cmocka_unit_test(an_input_names_its_most_specific_clause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
