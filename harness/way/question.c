#include "way/question.h"

#include "process/process.h"
#include "txtar/txtar.h"

static bool collect(void *context, const char *bytes, size_t length) {
    Buffer *output = context;
    buffer_add(output, (Span){bytes, length});
    return output->size <= OUTPUT_LIMIT;
}

Question question_make(TyarefSpec spec, InputKind kind, Buffer source) {
    return question_within(spec, kind, source, tyaref_default_config().limits.steps);
}

Question question_within(TyarefSpec spec, InputKind kind, Buffer source, uint64_t steps) {
    Question question = {.spec = spec, .kind = kind, .source = source};
    TyarefConfig config = tyaref_default_config();
    config.spec = spec;
    config.limits.steps = steps;
    config.write = collect;
    config.context = &question.output;
    if (kind == INPUT_PROGRAM) {
        tyaref_run(&config, buffer_text(&source), source.size, &question.result);
    } else {
        tyaref_write_literal(&config, buffer_text(&source), source.size, &question.result);
    }
    return question;
}

bool question_is_large(const Question *question) {
    enum {
        MOST_BYTES = 600,
        MOST_STEPS = 20000
    };
    if (question->source.size > MOST_BYTES) {
        return true;
    }
    Question brief = question_within(question->spec, question->kind,
                                     buffer_of(buffer_span(&question->source)), MOST_STEPS);
    bool is_so = brief.result.error == TYAREF_ERROR_STEP_LIMIT;
    question_free(&brief);
    return is_so;
}

Question question_copy(const Question *question) {
    Question copy = {.spec = question->spec, .kind = question->kind, .result = question->result};
    buffer_add(&copy.source, buffer_span(&question->source));
    buffer_add(&copy.output, buffer_span(&question->output));
    return copy;
}

void question_free(Question *question) {
    buffer_free(&question->source);
    buffer_free(&question->output);
}

bool question_is_valid(const Question *question) {
    return question->result.status == TYAREF_OK && question->result.exit_code == 0;
}

bool question_has_verdict(const Question *question) {
    return question_is_valid(question) ||
           (question->result.status == TYAREF_INVALID && question->result.clause != NULL);
}

const char *input_file_name(Pool *pool, TyarefSpec spec, InputKind kind) {
    return kind == INPUT_PROGRAM ? pool_format(pool, "main.%s", tyaref_spec_language(spec))
                                 : "input";
}

const char *input_verb(InputKind kind) {
    return kind == INPUT_PROGRAM ? "run" : "literal";
}

void rulings_add_names(Buffer *out, uint64_t rulings) {
    const char *separator = "";
    for (TyarefRuling ruling = 0; ruling < TYAREF_RULING_COUNT; ruling++) {
        if ((rulings >> ruling & 1) != 0) {
            buffer_format(out, "%s%s", separator, tyaref_ruling_name(ruling));
            separator = " ";
        }
    }
}

static void add_script(Buffer *out, const Question *question) {
    Pool pool = {0};
    Buffer members = {0};
    const char *file = input_file_name(&pool, question->spec, question->kind);
    bool valid = question_is_valid(question);
    if (txtar_write_member(&members, file, buffer_span(&question->source))) {
        buffer_format(out, "unescape %s\n", file);
    }
    if (valid && txtar_write_member(&members, "want", buffer_span(&question->output))) {
        buffer_add_text(out, "unescape want\n");
    }
    buffer_format(out, "%sexec %s %s %s\n", valid ? "" : "! ", tyaref_spec_language(question->spec),
                  input_verb(question->kind), file);
    // A program may print before its error is found, but the literal protocol forbids that.
    if (valid || question->kind == INPUT_LITERAL) {
        buffer_add_text(out, valid ? "cmp stdout want\n" : "! stdout (?s).\n");
    }
    buffer_add(out, buffer_span(&members));
    buffer_free(&members);
    pool_free(&pool);
}

void question_add_case(Buffer *out, const Question *question, const Strings *clauses,
                       uint64_t open_rulings, const Strings *comments) {
    buffer_format(out, "# spec: %s\n# clause: ", tyaref_spec_name(question->spec));
    strings_join(out, clauses, " ");
    if (open_rulings != 0) {
        buffer_add_text(out, "\n# level: open\n# ruling: ");
        rulings_add_names(out, open_rulings);
    }
    buffer_add_byte(out, '\n');
    for (size_t i = 0; i < comments->count; i++) {
        buffer_format(out, "# %s\n", comments->items[i]);
    }
    add_script(out, question);
}
