#ifndef TYAREF_CLI_INPUT_H
#define TYAREF_CLI_INPUT_H

#include <stddef.h>

typedef struct {
    char *bytes; // the caller frees it, on failure too
    size_t length;
} Input;

// Reads a file, or standard input for "-", but at most `most` bytes. Returns 0 or an errno.
int read_input(const char *path, size_t most, Input *input);

typedef struct {
    const char *bytes;
    size_t length;
} Item;

// Takes the item of a batch that starts at `*at`: its length in decimal, a newline, the bytes and a
// newline. Returns NULL, or what is wrong with it.
const char *take_item(const Input *batch, size_t *at, Item *item);

#endif
