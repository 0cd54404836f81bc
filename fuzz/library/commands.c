#include "library/commands.h"

#include "base/path.h"
#include "library/lexer.h"
#include "mutator/dictionary.h"
#include "system/file.h"
#include "system/folder.h"

// Enough for each form and escape to occur, and few and short enough for AFL++ to start at once.
enum {
    SEED_COUNT = 200,
    LONGEST_SEED = 100
};

static bool write_seeds(const Mutator *mutator, const char *folder, Error *error) {
    Random random = {1};
    bool ok = folder_make(folder, error);
    for (size_t count = 0; ok && count < SEED_COUNT;) {
        Buffer source = {0};
        mutator_grow(&source, mutator, &random);
        Question question = question_make(mutator_grammar(mutator)->spec, INPUT_LITERAL, source);
        if (source.size <= LONGEST_SEED && way_suits(&way_literal, &question)) {
            Pool pool = {0};
            ok = file_replace(pool_format(&pool, "%s/seed-%03zu", folder, ++count),
                              buffer_span(&source), error);
            pool_free(&pool);
        }
        question_free(&question);
    }
    return ok;
}

bool prepare_folder(const Mutator *mutator, const char *folder, Error *error) {
    Pool pool = {0};
    Buffer text = {0};
    dictionary_add(&text, mutator_grammar(mutator)->spec);
    const bool ok = write_seeds(mutator, path_join(&pool, folder, "seeds"), error) &&
                    file_replace(path_join(&pool, folder, "dictionary"), buffer_span(&text), error);
    buffer_free(&text);
    pool_free(&pool);
    return ok;
}

bool answer_batch(const char *path, Error *error) {
    Buffer batch = {0};
    Buffer answers = {0};
    bool ok = file_read(path, &batch, error);
    for (Span rest = buffer_span(&batch); ok && rest.size > 0;) {
        uint64_t length = 0;
        const Span number = span_take_until(&rest, '\n');
        if (!span_to_number(number, 10, FILE_LIMIT, &length) || length >= rest.size ||
            rest.data[length] != '\n') {
            ok = FAIL(error, "%s is no batch of the literal protocol", path);
            break;
        }
        Answer answer = lexer_read(span_slice(rest, 0, (size_t)length));
        buffer_add(&answers, buffer_span(&answer.process.output));
        buffer_add_text(&answers, answer.verdict == VERDICT_ACCEPTED   ? "ok\n"
                                  : answer.verdict == VERDICT_DECLINED ? "error skipped\n"
                                                                       : "error\n");
        answer_free(&answer);
        rest = span_from(rest, (size_t)length + 1);
    }
    ok = ok && file_replace("-", buffer_span(&answers), error);
    buffer_free(&answers);
    buffer_free(&batch);
    return ok;
}
