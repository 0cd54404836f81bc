#include "input.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int read_stream(FILE *stream, size_t most, Input *input) {
    for (size_t capacity = 4096; !feof(stream) && input->length < most; capacity *= 2) {
        capacity = capacity < most ? capacity : most;
        char *larger = realloc(input->bytes, capacity);
        if (larger == NULL) {
            return ENOMEM;
        }
        input->bytes = larger;
        input->length += fread(larger + input->length, 1, capacity - input->length, stream);
        if (ferror(stream)) {
            return errno;
        }
    }
    return 0;
}

int read_input(const char *path, size_t most, Input *input) {
    *input = (Input){NULL, 0};
    if (strcmp(path, "-") == 0) {
        return read_stream(stdin, most, input);
    }
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return errno;
    }
    const int error = read_stream(file, most, input);
    fclose(file);
    return error;
}

const char *take_item(const Input *batch, size_t *at, Item *item) {
    size_t next = *at;
    size_t length = 0;
    for (; next < batch->length && batch->bytes[next] >= '0' && batch->bytes[next] <= '9'; next++) {
        // A length that is too large stays so, and cannot wrap.
        length = length > batch->length ? length : length * 10 + (size_t)(batch->bytes[next] - '0');
    }
    if (next == *at || next == batch->length || batch->bytes[next++] != '\n') {
        return "does not start with its length and a newline";
    }
    if (length >= batch->length - next) {
        return "is cut short";
    }
    if (batch->bytes[next + length] != '\n') {
        return "has no newline where its length ends";
    }
    *item = (Item){batch->bytes + next, length};
    *at = next + length + 1;
    return NULL;
}
