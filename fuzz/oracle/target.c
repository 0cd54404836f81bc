#include "oracle/target.h"

#include <stdio.h>
#include <stdlib.h>

static Span current_input;
static uint64_t current_seed;
static Random sampler;
static bool may_sample;
static bool samples;

int LLVMFuzzerInitialize(const int *argc, char ***argv) {
    (void)argc;
    (void)argv;
    may_sample = getenv("TYACONF_FUZZ_EVERY_VARIATION") == NULL;
    // afl-fuzz sets this. It mutates in a process of its own, so no first mutation is seen here.
    if (getenv("__AFL_SHM_ID") != NULL) {
        target_start_sampling();
    }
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

void target_start_sampling(void) {
    samples = may_sample;
}

void target_lacks(TyarefSpec spec, const char *what) {
    fprintf(stderr, "ERROR: the %s target cannot check %s, which needs %s\n", target_name,
            tyaref_spec_name(spec), what);
    exit(2);
}
