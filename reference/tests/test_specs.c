// The descriptors: each is whole, and what it shows the host is what the reference does.
#include "support.h"

#include <stdio.h>
#include <string.h>

static void expect_piece(TyarefSpec spec, bool is_there, const char *piece) {
    if (!is_there) {
        fail_msg("the descriptor of %s lacks %s", tyaref_spec_name(spec), piece);
    }
}

static void each_descriptor_is_whole(void **state) {
    (void)state;
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        TyarefSpec named = TYAREF_SPEC_COUNT;
        expect_piece(spec, *tyaref_spec_language(spec) != '\0', "a parent or a language");
        expect_piece(spec,
                     *tyaref_spec_name(spec) != '\0' &&
                         tyaref_spec_from_name(tyaref_spec_name(spec), &named) && named == spec,
                     "a name of its own");
        expect_piece(spec, tyaref_spec_special_characters(spec) != NULL, "special characters");
        expect_piece(spec, tyaref_spec_form(spec, 0) != NULL, "a form");
        const TyarefForm *form = NULL;
        for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
            expect_piece(spec, form->clause != NULL, "the clause of a form");
            for (size_t j = 0; j < i; j++) {
                const TyarefForm *earlier = tyaref_spec_form(spec, j);
                expect_piece(spec, strcmp(earlier->name, form->name) != 0,
                             "distinct names for its forms");
                expect_piece(spec,
                             strncmp(earlier->opener, form->opener, strlen(earlier->opener)) != 0,
                             "an order with the longer opener first");
            }
        }
        const TyarefEscape *escape = NULL;
        for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
            expect_piece(spec, escape->clause != NULL, "the clause of an escape");
        }
    }
}

typedef struct {
    TyarefLiteral literal;
    char first_byte;
} Seen;

static void see_literal(void *context, const TyarefLiteral *literal) {
    *(Seen *)context = (Seen){*literal, literal->parts[0].text[0]};
}

static TyarefResult decode(TyarefSpec spec, const TyarefForm *form, const char *body, bool closes,
                           Seen *seen) {
    char source[64];
    const char *closer = form->has_marker ? "\nA" : form->closer;
    const int length =
        snprintf(source, sizeof source, "%s%s%s%s%s", form->takes_tag ? "tag" : "", form->opener,
                 form->has_marker ? "A\n" : "", body, closes ? closer : "");
    TyarefConfig config = tyaref_default_config();
    config.spec = spec;
    config.context = seen;
    TyarefResult result;
    tyaref_literal(&config, source, (size_t)length, see_literal, &result);
    return result;
}

static void check_form(TyarefSpec spec, const TyarefForm *form) {
    Seen seen = {.first_byte = 0};
    assert_int_equal(decode(spec, form, "a", true, &seen).status, TYAREF_OK);
    assert_ptr_equal(seen.literal.form, form);

    const TyarefResult open = decode(spec, form, "a", false, &seen);
    assert_int_equal(open.status, TYAREF_INVALID);
    expect_piece(spec, open.clause != NULL, "the clause for a literal with no closer");
    assert_string_equal(open.clause, tyaref_error_clause(spec, form, open.error));

    const TyarefEscape *escape = NULL;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        if (escape->kind == form->kind && escape->operand == TYAREF_OPERAND_NONE) {
            assert_int_equal(decode(spec, form, escape->spelling, true, &seen).status, TYAREF_OK);
            assert_int_equal(seen.first_byte, escape->value);
        }
    }
}

static void each_form_and_escape_reads_as_listed(void **state) {
    (void)state;
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        for (size_t i = 0; tyaref_spec_form(spec, i) != NULL; i++) {
            check_form(spec, tyaref_spec_form(spec, i));
        }
    }
}

static void a_version_inherits_from_its_parent_alone(void **state) {
    (void)state;
    TyarefSpec parent = TYAREF_SPEC_COUNT;
    assert_false(tyaref_spec_parent(TYAREF_DADA, &parent));
    assert_true(tyaref_spec_parent(TYAREF_TYA_0_72, &parent));
    assert_int_equal(parent, TYAREF_TYA_0_40);
    assert_true(tyaref_spec_inherits(TYAREF_TYA_0_72, TYAREF_TYA_0_16));
    assert_false(tyaref_spec_inherits(TYAREF_TYA_0_72, TYAREF_NUTMEG));
    assert_false(tyaref_spec_inherits(TYAREF_SPEC_COUNT, TYAREF_SPEC_COUNT));
    assert_true(tyaref_spec_has(TYAREF_TYA_0_40, TYAREF_FEATURE_BINDING_PATTERNS));
    assert_false(tyaref_spec_has(TYAREF_TYA_0_72, TYAREF_FEATURE_BINDING_PATTERNS));
    assert_string_equal(
        tyaref_error_clause(TYAREF_TYA_0_40, NULL, TYAREF_ERROR_MATCH_AS_EXPRESSION),
        "tya.match.statement");
    assert_null(tyaref_error_clause(TYAREF_TYA_0_72, NULL, TYAREF_ERROR_MATCH_AS_EXPRESSION));
    assert_null(tyaref_error_clause(TYAREF_NUTMEG, NULL, TYAREF_ERROR_EMPTY_INTERPOLATION));
    assert_null(tyaref_spec_form(TYAREF_SPEC_COUNT, 0));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_descriptor_is_whole),
        cmocka_unit_test(each_form_and_escape_reads_as_listed),
        cmocka_unit_test(a_version_inherits_from_its_parent_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
