// The mutator as libFuzzer calls it, for the targets of fuzz/targets/.
#include "mutator/mutator.h"
#include "oracle/target.h"

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
    static Mutator mutator;
    if (mutator.count == 0) {
        mutator = mutator_make(material_of(target_name), NULL);
    }
    Random random = {~(uint64_t)seed};
    mutator_choose(&mutator, (Span){(const char *)data, size}, &random);
    target_expect_mutant(mutator_grammar(&mutator)->spec);
    return mutate_with_libfuzzer(&mutator, data, size, max_size, seed);
}
