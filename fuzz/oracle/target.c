#include "oracle/target.h"

#include "mutator/dictionary.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Span current_input;
static uint64_t current_seed;
static Random sampler;
static bool may_sample;
static bool samples;
static TyarefSpec mutant_spec = TYAREF_SPEC_COUNT;

static int print_dictionary(void) {
    Buffer text = {0};
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        dictionary_add(&text, spec);
    }
    const bool ok = fputs(buffer_text(&text), stdout) != EOF && fflush(stdout) == 0;
    buffer_free(&text);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

int LLVMFuzzerInitialize(const int *argc, char ***argv) {
    if (*argc == 2 && strcmp((*argv)[1], "--dictionary") == 0) {
        exit(print_dictionary());
    }
    may_sample = getenv("TYACONF_FUZZ_EVERY_VARIATION") == NULL;
    // afl-fuzz sets this. It mutates in a process of its own, so no first mutation is seen here.
    samples = may_sample && getenv("__AFL_SHM_ID") != NULL;
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    current_input = (Span){size > 0 ? (const char *)data : "", size};
    // Not span_hash, whose loop would count as coverage.
    current_seed = size;
    for (size_t i = 0; i < size; i++) {
        current_seed = (current_seed << 7 | current_seed >> 57) ^ data[i];
    }
    sampler = (Random){~current_seed};
    target_check(current_input);
    return 0;
}

Span target_input(void) {
    return current_input;
}

Random target_random(uint64_t stream) {
    return (Random){current_seed ^ stream << 32};
}

static Sample one_of(size_t total, Random *random) {
    const size_t first = random_below(random, total);
    return (Sample){first, total > 0 ? first + 1 : 0};
}

Sample target_sample(size_t total) {
    return samples ? one_of(total, &sampler) : (Sample){0, total};
}

Sample target_sample_of_many(size_t total) {
    Random random = target_random(total);
    return may_sample ? one_of(total, &random) : (Sample){0, total};
}

void target_each_spec(bool (*suits)(TyarefSpec), void (*check)(TyarefSpec, Span), Span input) {
    if (samples && mutant_spec != TYAREF_SPEC_COUNT && (suits == NULL || suits(mutant_spec))) {
        check(mutant_spec, input);
        return;
    }
    TyarefSpec suited[TYAREF_SPEC_COUNT] = {0};
    size_t count = 0;
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        if (suits == NULL || suits(spec)) {
            suited[count++] = spec;
        }
    }
    const Sample sample = target_sample(count);
    for (size_t i = sample.first; i < sample.end; i++) {
        check(suited[i], input);
    }
}

void target_expect_mutant(TyarefSpec spec) {
    samples = may_sample;
    mutant_spec = spec;
}

void target_lacks(TyarefSpec spec, const char *what) {
    fprintf(stderr, "ERROR: the %s target cannot check %s, which needs %s\n", target_name,
            tyaref_spec_name(spec), what);
    exit(2);
}
