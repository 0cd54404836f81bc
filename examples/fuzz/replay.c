// Takes the place of the engine, so that any compiler can check stored inputs.
#include <tyaref_fuzz.h>

int main(int argc, char **argv) {
    return tyaref_fuzz_main(argc, argv);
}
