// An example is a reduced input that shows a fault. Another input may have the same fault if it
// holds the example's pieces in order; but it may have them in another form, in another spelling,
// or with text between them. Whether that matters is not guessed. The example is rewritten with
// just those differences, and the result, an experiment, is put to the implementation.
//
//   the example     print("\{")
//   the input       s = """x \{"""
//   the experiment  print("""a\{""")
#ifndef TYACONF_DIFF_EXAMPLE_H
#define TYACONF_DIFF_EXAMPLE_H

#include "diff/target.h"

enum {
    MOST_NEEDED = 48,    // pieces; an example with more is about its size
    MOST_EXPERIMENTS = 6 // for one example in one input
};

typedef struct Example {
    const Grammar *grammar;
    Input input;
    Reaction reaction;
    size_t fault;     // its number, in the order in which faults were found
    bool is_selected; // by --clause
    bool shows_in_screening;
    // The indexes of its pieces, but for blanks and the call that prints a value.
    uint32_t needed[MOST_NEEDED];
    size_t needed_count;
    bool is_large;
    struct Example *older; // a list only grows at its head, so threads can share it
} Example;

// Takes the input over.
Example *example_new(const Target *target, Input input, const Reaction *reaction);
void example_free(Example *example);

// Whether all the bytes that one of the two needs, its delimiters aside, are in the other too and
// in order.
bool examples_overlap(const Example *left, const Example *right);
// Whether their literals have the same text, but for one byte at most.
bool examples_share_text(const Example *left, const Example *right);

// Whether the input has the example's pieces, in order.
bool example_is_held(const Example *example, const Input *input);
// Fills in an experiment for each different way in which the input holds the example, and returns
// how many. The caller frees them.
size_t example_experiments(const Example *example, const Input *input,
                           Buffer experiments[MOST_EXPERIMENTS]);

#endif
