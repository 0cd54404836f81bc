#include "mutator/mutator.h"
#include "tyaref.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

// The block has just the capacity, so that a sanitizer sees any write past it.
static void stays_within_the_capacity(void **state) {
    (void)state;
    Random random = {1};
    for (Material material = MATERIAL_LITERAL; material <= MATERIAL_TEXT; material++) {
        Mutator mutator = mutator_make(material, NULL);
        for (size_t capacity = 1; capacity < 2000; capacity *= 3) {
            uint8_t *bytes = malloc(capacity);
            size_t size = 0;
            for (int round = 0; round < 1000; round++) {
                mutator_choose(&mutator, (Span){(const char *)bytes, size}, &random);
                size = mutate(&mutator, bytes, size, capacity, &random);
                assert_in_range(size, 0, capacity);
            }
            free(bytes);
        }
        mutator_free(&mutator);
    }
}

// Of 1,000 inputs made from nothing, how many does the reference accept?
static int count_accepted(Material material, TyarefSpec spec) {
    TyarefConfig config = tyaref_default_config();
    config.spec = spec;
    Mutator mutator = mutator_make(material, tyaref_spec_name(spec));
    Random random = {1};
    int count = 0;
    for (int round = 0; round < 1000; round++) {
        Buffer input = {0};
        TyarefResult result;
        mutator_grow(&input, &mutator, &random);
        const char *source = buffer_text(&input);
        const TyarefStatus status = material == MATERIAL_LITERAL
                                        ? tyaref_literal(&config, source, input.size, NULL, &result)
                                        : tyaref_check(&config, source, input.size, &result);
        count += status == TYAREF_OK ? 1 : 0;
        buffer_free(&input);
    }
    mutator_free(&mutator);
    return count;
}

static void makes_both_valid_and_invalid_source(void **state) {
    (void)state;
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        assert_in_range(count_accepted(MATERIAL_LITERAL, spec), 500, 990);
        if (tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS)) {
            assert_in_range(count_accepted(MATERIAL_PROGRAM, spec), 300, 990);
            assert_in_range(count_accepted(MATERIAL_MATCH, spec), 300, 990);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stays_within_the_capacity),
        cmocka_unit_test(makes_both_valid_and_invalid_source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
