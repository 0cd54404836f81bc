// Lets tyaconf check a lexer: adapter literals BATCH
#include "lexer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void print_part(const char *kind, const char *value, size_t size) {
    printf("%s \"", kind);
    for (size_t i = 0; i < size; i++) {
        const unsigned char byte = (unsigned char)value[i];
        printf(byte < ' ' || byte == '"' || byte == '\\' ? "\\u%04x" : "%c", byte);
    }
    puts("\"");
}

int main(int argc, char **argv) {
    FILE *batch = argc == 3 && strcmp(argv[1], "literals") == 0 ? fopen(argv[2], "rb") : NULL;
    if (batch == NULL) {
        fputs("usage: adapter literals BATCH\n", stderr);
        return EXIT_FAILURE;
    }
    for (char length[32]; fgets(length, sizeof length, batch) != NULL;) {
        const size_t size = strtoul(length, NULL, 10);
        char *source = malloc(size + 1); // A newline follows each input.
        if (source == NULL || fread(source, 1, size + 1, batch) != size + 1) {
            abort();
        }
        const char *error = read_literal(source, size, print_part);
        printf(error == NULL ? "ok\n" : "error %s\n", error);
        free(source);
    }
    return fclose(batch);
}
