// Where an engine, or the user's main, enters the library.
#include "base/path.h"
#include "display/console.h"
#include "library/commands.h"
#include "library/finding.h"
#include "library/lexer.h"
#include "system/file.h"
#include "system/folder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tyaref_fuzz.h>

int LLVMFuzzerInitialize(const int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

enum {
    EXIT_CANNOT_RUN = 2 // as tyaconf's
};

static Mutator mutator;
static const char *program;

// libFuzzer gives up unless its first input has some coverage, and an empty one never reaches the
// lexer. So every input sets this counter, which libFuzzer finds by its section.
static volatile uint64_t any_input __attribute__((section("__libfuzzer_extra_counters")));

static int status_of(bool ok, const Error *error) {
    if (!ok) {
        console_note("%s", error->message);
    }
    return ok ? EXIT_SUCCESS : EXIT_CANNOT_RUN;
}

int LLVMFuzzerInitialize(const int *argc, char ***argv) {
    char **words = *argv;
    Error error = {0};
    program = words[0];
    mutator = mutator_make(MATERIAL_LITERAL, tyaref_fuzz_spec);
    if (*argc > 1 && strcmp(words[1], "--prepare") == 0) {
        exit(status_of(*argc == 3 ? prepare_folder(&mutator, words[2], &error)
                                  : FAIL(&error, "--prepare takes one folder"),
                       &error));
    }
    // An engine would take these two words for folders of inputs.
    if (*argc == 3 && strcmp(words[1], way_literal.batch_verb) == 0 && !file_is_folder(words[2])) {
        exit(status_of(answer_batch(words[2], &error), &error));
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    any_input = 1;
    Buffer source = buffer_of((Span){size > 0 ? (const char *)data : "", size});
    const Grammar *grammar = mutator_grammar(&mutator);
    Question question = question_make(grammar->spec, INPUT_LITERAL, source);
    Answer answer = lexer_answer(&question);
    const Judgement judgement = way_judge(&way_literal, &question, &answer);
    if (judgement.kind != KIND_NONE && judgement.open_rulings == 0) {
        finding_show_and_abort(grammar, &question, &answer, program);
    }
    answer_free(&answer);
    question_free(&question);
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed) {
    return mutate_with_libfuzzer(&mutator, data, size, max_size, seed);
}

static bool replay(const char *path, size_t *count, Error *error) {
    if (!file_is_folder(path)) {
        Buffer input = {0};
        const bool ok = file_read(path, &input, error);
        if (ok) {
            LLVMFuzzerTestOneInput((const uint8_t *)input.data, input.size);
            ++*count;
        }
        buffer_free(&input);
        return ok;
    }
    Strings names = {0};
    Pool pool = {0};
    bool ok = folder_list(path, &names, error);
    for (size_t i = 0; ok && i < names.count; i++) {
        ok = replay(path_join(&pool, path, names.items[i]), count, error);
    }
    pool_free(&pool);
    strings_free(&names);
    return ok;
}

int tyaref_fuzz_main(int argc, char **argv) {
    LLVMFuzzerInitialize(&argc, &argv);
    Error error = {0};
    size_t count = 0;
    bool ok = true;
    for (int i = 1; ok && i < argc; i++) {
        ok = replay(argv[i], &count, &error);
    }
    if (ok && count > 0) {
        printf("No finding in %zu inputs.\n", count);
    } else if (ok) {
        ok = FAIL(&error, "there is no input; give files or folders, or --prepare FOLDER");
    }
    return status_of(ok, &error);
}
