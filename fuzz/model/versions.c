// Each specification is one function, which takes over its parent's rules and then changes them.
// To add a version, write its function and give it a row in VERSIONS.
#include "versions.h"

#include "literal.h"

#include <string.h>

static void tya_0_16(ModelRules *rules) {
    *rules = (ModelRules){
        .forbid_tabs = true,
        .open = model_open_after_letter,
        .normalize = model_normalize_tya,
        .has_form[MODEL_BODY_TEMPLATE][MODEL_FENCE_QUOTE] = true,
        .escapes[MODEL_BODY_TEMPLATE] = "nt\\\"",
        .doubled_braces = true,
        .nested_prefixes = true,
        .programs = {.exist = true, .names_bind = true},
    };
}

static void tya_0_31(ModelRules *rules) {
    tya_0_16(rules);
    rules->has_form[MODEL_BODY_TEMPLATE][MODEL_FENCE_TRIPLE] = true;
    rules->has_form[MODEL_BODY_BYTES][MODEL_FENCE_QUOTE] = true;
    rules->escapes[MODEL_BODY_TEMPLATE] = "nt\\\"{";
    rules->escapes[MODEL_BODY_BYTES] = "ntr\\\"x";
}

static void tya_0_40(ModelRules *rules) {
    tya_0_31(rules);
    rules->has_form[MODEL_BODY_RAW][MODEL_FENCE_QUOTE] = true;
    rules->has_form[MODEL_BODY_RAW][MODEL_FENCE_TRIPLE] = true;
    rules->has_form[MODEL_BODY_BYTES][MODEL_FENCE_TRIPLE] = true;
}

static void tya_0_72(ModelRules *rules) {
    tya_0_40(rules);
    rules->open = model_open_after_word;
    rules->has_form[MODEL_BODY_TEMPLATE][MODEL_FENCE_HEREDOC] = true;
    rules->has_form[MODEL_BODY_RAW][MODEL_FENCE_HEREDOC] = true;
    rules->has_form[MODEL_BODY_BYTES][MODEL_FENCE_HEREDOC] = true;
    rules->has_form[MODEL_BODY_ESCAPED][MODEL_FENCE_QUOTE] = true;
    rules->escapes[MODEL_BODY_TEMPLATE] = "ntr\\\"{";
    rules->escapes[MODEL_BODY_ESCAPED] = "ntr\\\"{'";
    rules->nested_single_quotes = true;
    rules->programs.names_bind = false;
    rules->programs.wildcard_comes_last = true;
    rules->programs.match_has_value = true;
    rules->programs.forbid_duplicate_keys = true;
    rules->programs.forbid_destructuring = true;
    rules->programs.allow_trailing_commas = true;
    rules->programs.calls_need_parentheses = true;
    rules->programs.pop_is_method = true;
}

static void dada(ModelRules *rules) {
    *rules = (ModelRules){
        .open = model_open_dada,
        .normalize = model_normalize_dada,
        .has_form[MODEL_BODY_TEMPLATE] = {[MODEL_FENCE_QUOTE] = true, [MODEL_FENCE_TRIPLE] = true},
        .escapes[MODEL_BODY_TEMPLATE] = "ntr\\\"{}",
        .quotes_span_lines = true,
        .triples_nest = true,
    };
}

static void nutmeg(ModelRules *rules) {
    *rules = (ModelRules){
        .open = model_open_nutmeg,
        .normalize = model_normalize_nutmeg,
        .has_form[MODEL_BODY_ESCAPED] = {[MODEL_FENCE_QUOTE] = true, [MODEL_FENCE_TRIPLE] = true},
        .has_form[MODEL_BODY_RAW] = {[MODEL_FENCE_QUOTE] = true, [MODEL_FENCE_TRIPLE] = true},
        .escapes[MODEL_BODY_ESCAPED] = "ntrsv\\\"'u&",
    };
}

static const struct {
    const char *name;
    void (*describe)(ModelRules *rules);
} VERSIONS[] = {
    {"tya-0.16", tya_0_16}, {"tya-0.31", tya_0_31}, {"tya-0.40", tya_0_40},
    {"tya-0.72", tya_0_72}, {"dada", dada},         {"nutmeg", nutmeg},
};

bool model_find_rules(const char *spec, ModelRules *rules) {
    for (size_t i = 0; spec && i < sizeof VERSIONS / sizeof *VERSIONS; i++) {
        if (strcmp(VERSIONS[i].name, spec) == 0) {
            VERSIONS[i].describe(rules);
            return true;
        }
    }
    return false;
}
