#include "diff/compare/batch.h"
#include "diff/sample/generate.h"
#include "suite/clause_index.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static Samples generate(const Steering *steering, uint64_t seed, size_t count) {
    Random random = random_stream(seed, 0);
    Variety *variety = memory_zeroed(1, sizeof *variety);
    Samples samples = {0};
    if (steering->grammar->via == VIA_RUN) {
        generate_elaborate(&samples, steering, &random, variety, count);
        generate_bare(&samples, steering, &random, count);
    }
    generate_singles(&samples, steering, &random, variety, count);
    free(variety);
    return samples;
}

static void a_seed_fixes_the_samples(void **state) {
    (void)state;
    Grammar *grammar = grammar_new(TYAREF_TYA_0_40, VIA_RUN);
    Steering steering = {.grammar = grammar};
    Samples first = generate(&steering, 1, 20);
    Samples again = generate(&steering, 1, 20);
    Samples other = generate(&steering, 2, 20);
    assert_int_equal(first.count, 60);
    size_t shared = 0;
    for (size_t i = 0; i < first.count; i++) {
        Span source = buffer_span(&first.items[i].source);
        assert_true(span_equals(source, buffer_span(&again.items[i].source)));
        shared += span_equals(source, buffer_span(&other.items[i].source));
        assert_int_equal(first.items[i].result.open_rulings, 0);
    }
    assert_true(shared < 10);
    samples_free(&first);
    samples_free(&again);
    samples_free(&other);
    free(grammar);
}

static void check_clauses(const ClauseIndex *index, const Grammar *grammar, const Sample *sample) {
    Strings clauses = sample_clauses(sample, grammar);
    assert_true(clauses.count > 0);
    for (size_t i = 0; i < clauses.count; i++) {
        if (clause_index_find(index, clauses.items[i]) == NULL) {
            fail_msg("%s is not in the index", clauses.items[i]);
        }
        assert_true(
            span_starts_with(span_of(clauses.items[i]), tyaref_spec_language(grammar->spec)));
        if (sample_is_valid(sample) && span_starts_with(span_of(clauses.items[i]), "tya.triple.")) {
            assert_true(span_contains(buffer_span(&sample->source), "\"\"\""));
        }
    }
    strings_free(&clauses);
}

static void note_rules(Map *used, const Tree *tree) {
    for (size_t i = 0; i < tree->count; i++) {
        uintptr_t address = (uintptr_t)tree->nodes[i].rule;
        map_put(used, (Span){(const char *)&address, sizeof address}, 0);
    }
}

// A rule that no sample can hold, through a slip in its template, would test nothing.
static void every_rule_is_used_and_names_real_clauses(void **state) {
    (void)state;
    ClauseIndex index = {0};
    Error error;
    assert_true(clause_index_load(&index, CLAUSE_INDEX, &error));
    Map used = {0};
    for (TyarefSpec spec = TYAREF_TYA_0_40; spec <= TYAREF_NUTMEG; spec++) {
        Grammar *grammar = grammar_new(spec, spec_is_tya(spec) ? VIA_RUN : VIA_LITERAL);
        Samples samples =
            generate(&(Steering){.grammar = grammar, .open_rulings = UINT64_MAX}, 1, 1500);
        for (size_t i = 0; i < samples.count; i++) {
            check_clauses(&index, grammar, &samples.items[i]);
            note_rules(&used, &samples.items[i].tree);
        }
        samples_free(&samples);
        free(grammar);
    }
    const RuleTable *tables[] = {&literal_rules, &program_rules, &match_rules};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Rule *rule = tables[i]->rules; rule < tables[i]->rules + tables[i]->count;
             rule++) {
            uintptr_t address = (uintptr_t)rule;
            if (map_get(&used, (Span){(const char *)&address, sizeof address}) == MAP_ABSENT) {
                fail_msg("no sample has the rule '%s' (%s)", rule->text, rule->mirror);
            }
        }
    }
    map_free(&used);
    clause_index_free(&index);
}

static Tree string_of(const Grammar *grammar, const char *const *atoms) {
    Tree literal = {0};
    tree_add_node(&literal, grammar, SORT_LITERAL, 0, 0);
    tree_add_default(&literal, grammar, SORT_PREFIX, 1);
    tree_add_node(&literal, grammar, SORT_TEXT, 0, 1);
    for (; *atoms != NULL; atoms++) {
        size_t rank = grammar_rank_of(grammar, SORT_ATOM, span_of(*atoms));
        assert_true(rank < grammar->counts[SORT_ATOM]);
        tree_add_node(&literal, grammar, SORT_ATOM, rank, 2);
    }
    tree_add_default(&literal, grammar, SORT_MARGIN, 1);
    Tree whole = tree_around(grammar, &literal, 0);
    tree_free(&literal);
    return whole;
}

#define STRING_OF(...) string_of(grammar, (const char *const[]){__VA_ARGS__, NULL})

static void text_never_becomes_code(void **state) {
    (void)state;
    Grammar *grammar = grammar_new(TYAREF_TYA_0_40, VIA_RUN);
    Sample sample;
    assert_false(sample_from_tree(&sample, grammar, STRING_OF("\"", "+", "\"")));
    assert_false(sample_from_tree(&sample, grammar, STRING_OF("{", "'", "a", "'", "}")));
    assert_true(sample_from_tree(&sample, grammar, STRING_OF("{{", "'", "}}")));
    assert_string_equal(buffer_text(&sample.output), "{'}\n");
    sample_free(&sample);
    free(grammar);
}

static void steering_avoids_a_shape(void **state) {
    (void)state;
    Grammar *grammar = grammar_new(TYAREF_TYA_0_40, VIA_RUN);
    Sample fault;
    Sample apart;
    assert_true(sample_from_tree(&fault, grammar, STRING_OF("#", " ")));
    assert_true(sample_from_tree(&apart, grammar, STRING_OF("n", "#", "1", " ")));
    Shape *shape = shape_new(&fault, false);
    assert_true(shapes_fit(shape, &apart));
    shape->latitude[tree_find(&shape->tree, 0, SORT_ATOM) + 1].tight_before = true;
    assert_false(shapes_fit(shape, &apart));
    shape_free(shape);
    sample_free(&fault);

    assert_true(sample_from_tree(&fault, grammar, STRING_OF("#")));
    shape = shape_new(&fault, false);
    size_t fits[2] = {0};
    for (size_t steered = 0; steered < 2; steered++) {
        Samples samples = generate(&(Steering){grammar, steered ? shape : NULL}, 1, 150);
        for (size_t i = 0; i < samples.count; i++) {
            fits[steered] += shapes_fit(shape, &samples.items[i]);
        }
        samples_free(&samples);
    }
    assert_true(fits[0] > 0);
    assert_int_equal(fits[1], 0);
    shape_free(shape);
    sample_free(&fault);
    sample_free(&apart);
    free(grammar);
}

enum {
    MEMBERS = 200
};

static Batch batch_of(Grammar *grammar, const Samples *samples) {
    size_t members[MEMBERS];
    for (size_t i = 0; i < MEMBERS; i++) {
        members[i] = i;
    }
    return batch_make(&(Target){.grammar = grammar, .packs_arrays = true}, samples, members,
                      MEMBERS);
}

// What the first members print by themselves, each with a frame after it.
static Buffer framed_outputs(const Batch *batch, const Samples *samples, size_t count) {
    Buffer output = {0};
    for (size_t i = 0; i < count; i++) {
        buffer_add(&output, buffer_span(&samples->items[batch->order[i]].output));
        buffer_format(&output, "%s\n", batch->frame);
    }
    return output;
}

static void each_member_prints_in_its_own_frame(void **state) {
    (void)state;
    Grammar *grammar = grammar_new(TYAREF_TYA_0_40, VIA_RUN);
    for (uint64_t seed = 1; seed <= 10; seed++) {
        Samples samples = generate(&(Steering){.grammar = grammar}, seed, MEMBERS / 2);
        Batch batch = batch_of(grammar, &samples);
        Buffer output = framed_outputs(&batch, &samples, MEMBERS);
        assert_true(span_equals(buffer_span(&output), buffer_span(&batch.whole.output)));
        assert_int_equal(batch.whole.result.open_rulings, 0);
        buffer_free(&output);
        batch_free(&batch);
        samples_free(&samples);
    }
    free(grammar);
}

static void frames_locate_a_wrong_value(void **state) {
    (void)state;
    Grammar *grammar = grammar_new(TYAREF_TYA_0_40, VIA_RUN);
    Samples samples = generate(&(Steering){.grammar = grammar}, 7, MEMBERS / 2);
    Batch batch = batch_of(grammar, &samples);
    bool agrees[MEMBERS];
    Buffer output = framed_outputs(&batch, &samples, 150);
    size_t spoilt = output.size;
    buffer_add_text(&output, "?");
    buffer_add(&output, span_from(buffer_span(&batch.whole.output), spoilt));
    assert_int_equal(batch_compare(&batch, buffer_span(&output), agrees), batch.count);
    for (size_t i = 0; i < batch.count; i++) {
        assert_int_equal(agrees[i], i != 150);
    }

    // With a frame missing, nothing after the first difference can be told.
    buffer_set_size(&output, spoilt);
    assert_int_equal(batch_compare(&batch, buffer_span(&output), agrees), 151);
    buffer_free(&output);
    batch_free(&batch);
    samples_free(&samples);
    free(grammar);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_fixes_the_samples),
        cmocka_unit_test(every_rule_is_used_and_names_real_clauses),
        cmocka_unit_test(text_never_becomes_code),
        cmocka_unit_test(steering_avoids_a_shape),
        cmocka_unit_test(each_member_prints_in_its_own_frame),
        cmocka_unit_test(frames_locate_a_wrong_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
