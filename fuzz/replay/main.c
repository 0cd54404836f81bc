// Runs a target over files and folders with no fuzzing engine, trying every variation of each
// input.
#include "base/buffer.h"
#include "oracle/invariants.h"
#include "oracle/target.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void cannot_read(const char *path) {
    perror(path);
    exit(2);
}

static void replay_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        cannot_read(path);
    }
    Buffer input = {0};
    for (size_t size; (size = fread(buffer_reserve(&input, BUFSIZ), 1, BUFSIZ, file)) > 0;) {
        buffer_set_size(&input, input.size + size);
    }
    if (ferror(file) != 0) {
        cannot_read(path);
    }
    fclose(file);
    // Said first, since a crash leaves no later chance.
    puts(path);
    fflush(stdout);
    uint8_t *exact = memory_resize(input.data, input.size);
    LLVMFuzzerTestOneInput(exact, input.size);
    free(exact);
}

static size_t replay(const char *path) {
    DIR *folder = opendir(path);
    if (folder == NULL) {
        replay_file(path);
        return 1;
    }
    size_t count = 0;
    Pool pool = {0};
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        if (entry->d_name[0] != '.') {
            count += replay(pool_format(&pool, "%s/%s", path, entry->d_name));
        }
    }
    pool_free(&pool);
    closedir(folder);
    return count;
}

static void list_invariants(void) {
    for (Invariant invariant = 0; invariant < INVARIANT_COUNT; invariant++) {
        fputs(invariant_name(invariant), stdout);
        for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
            if (invariant_clause(invariant, spec) != NULL) {
                printf(" %s", invariant_clause(invariant, spec));
            }
        }
        putchar('\n');
    }
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--invariants") == 0) {
        list_invariants();
        return 0;
    }
    size_t count = 0;
    for (int i = 1; i < argc; i++) {
        count += replay(argv[i]);
    }
    if (count == 0) {
        fprintf(stderr, "no input\nusage: %s FILE_OR_FOLDER... | --invariants\n", argv[0]);
        return 2;
    }
    printf("%s: %zu inputs hold every invariant\n", target_name, count);
    return 0;
}
