// The mutator as libFuzzer calls it. It takes turns with the engine's own.
#include "mutator/mutator.h"
#include "oracle/target.h"

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
    static const Grammar *grammar;
    if (grammar == NULL) {
        grammar = grammar_of(target_name);
        target_start_sampling();
    }
    Random random = {seed};
    if (random_below(&random, 5) < 2) {
        return LLVMFuzzerMutate(data, size, max_size);
    }
    return mutate(data, size, max_size, grammar, &random);
}
