// The mutator as a library for AFL_CUSTOM_MUTATOR_LIBRARY. It makes literals of the specification
// that TYAREF_FUZZ_SPEC names, or of all. TYACONF_FUZZ_TARGET suits it to one of fuzz/targets/.
#include "mutator/mutator.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_INPUT = 4096,
    MOST_ROUNDS = 3 // libFuzzer stacks mutations by itself, and AFL++ leaves that to us
};

typedef struct {
    Mutator mutator;
    Random random;
    uint8_t bytes[LONGEST_INPUT];
} State;

void *afl_custom_init(void *afl, unsigned seed);
size_t afl_custom_fuzz(void *data, const uint8_t *input, size_t size, uint8_t **output,
                       const uint8_t *other, size_t other_size, size_t max_size);
void afl_custom_deinit(void *data);

void *afl_custom_init(void *afl, unsigned seed) {
    (void)afl;
    const char *target = getenv("TYACONF_FUZZ_TARGET");
    State *state = memory_zeroed(1, sizeof *state);
    state->mutator = mutator_make(target != NULL ? material_of(target) : MATERIAL_LITERAL,
                                  getenv("TYAREF_FUZZ_SPEC"));
    state->random = (Random){seed};
    return state;
}

// Splicing with the other input is left to the engine's own stages.
size_t afl_custom_fuzz(void *data, const uint8_t *input, size_t size, uint8_t **output,
                       const uint8_t *other, size_t other_size, size_t max_size) {
    (void)other;
    (void)other_size;
    State *state = data;
    const size_t capacity = max_size < sizeof state->bytes ? max_size : sizeof state->bytes;
    size = size < capacity ? size : capacity;
    memcpy(state->bytes, input, size);
    mutator_choose(&state->mutator, (Span){(const char *)input, size}, &state->random);
    for (size_t rounds = 1 + random_below(&state->random, MOST_ROUNDS); rounds > 0; rounds--) {
        size = mutate(&state->mutator, state->bytes, size, capacity, &state->random);
    }
    *output = state->bytes;
    return size;
}

void afl_custom_deinit(void *data) {
    State *state = data;
    mutator_free(&state->mutator);
    free(state);
}
