// Makes the inputs of a search, and steers them clear of the faults that are known.
#ifndef TYACONF_DIFF_GENERATE_H
#define TYACONF_DIFF_GENERATE_H

#include "base/random.h"
#include "diff/knowledge.h"
#include "diff/variety.h"

typedef enum {
    MIX_JOINED,   // valid programs that can be joined into one
    MIX_SCREENED, // the same, to be screened and not run
    MIX_SINGLES,  // what cannot: near misses, large inputs, and files with odd line ends
    MIX_ALL,      // for a way in that joins nothing
} Mix;

// Start with the members down to `variety`.
typedef struct {
    const View *view;
    Random random;
    uint64_t open_rulings; // the only ones that an input may rest on
    Variety *variety;      // NULL to take inputs as they come

    Inputs inputs;
    // An input that holds an example is left out until its experiments have been made.
    Inputs experiments;
} Generator;

// Adds so many inputs, or fewer if the steering leaves too little.
void generate(Generator *generator, Mix mix, size_t count);

#endif
