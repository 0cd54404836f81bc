// A formatter that respells every literal and a highlighter, both built on the reference's tokens
// and both right, unless a fault is named:
//
//   reader [FAULT] format FILE
//   reader [FAULT] spans BATCH
#include "run/literals.h"
#include "system/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *fault = "";
static TyarefSpec spec;

static bool has(const char *name) {
    return strcmp(fault, name) == 0;
}

static int format(Buffer source) {
    Question program = question_make(spec, INPUT_PROGRAM, source);
    Literals literals = literals_of(&program);
    Span text = buffer_span(&program.source);
    Buffer out = {0};
    size_t copied = 0;
    for (size_t i = 0; i < literals.count; i++) {
        const PlacedLiteral *literal = &literals.items[i];
        Span parts = buffer_span(&literal->question.output);
        bool keeps = span_contains(parts, "expr \"") || span_contains(parts, "\\r") ||
                     literal->question.result.open_rulings != 0;
        if (!keeps) {
            buffer_add(&out, span_slice(text, copied, literal->span.offset));
            literal_add_spelled(&out, spec, parts);
            copied = literal->span.offset + literal->span.length;
        }
    }
    buffer_add(&out, span_from(text, copied));
    fwrite(buffer_text(&out), 1, out.size, stdout);
    int status = question_is_valid(&program) ? 0 : 1;
    buffer_free(&out);
    literals_free(&literals);
    question_free(&program);
    return status;
}

typedef struct {
    Span input;
    size_t shift;
} Marking;

static void mark_literal(void *context, const TyarefLiteral *literal) {
    const Marking *marking = context;
    size_t from = marking->shift + literal->span.offset;
    size_t to = from + literal->span.length;
    Span text = span_slice(marking->input, from, to);
    if (has("runs-on") && span_contains(text, "{{")) {
        to = marking->input.size;
    }
    if (has("stops-at-backslash")) {
        to = from + span_find(text, '\\');
    }
    printf("string %zu %zu\n", from, to);
}

static void mark_token(void *context, const TyarefToken *token) {
    Span text = span_slice(((Marking *)context)->input, token->span.offset,
                           token->span.offset + token->span.length);
    if (token->literal != NULL) {
        mark_literal(context, token->literal);
    } else if (has("opens-in-comment") && token->kind == TYAREF_TOKEN_COMMENT) {
        printf("string %zu %zu\n", token->span.offset + span_find(text, '"'),
               token->span.offset + text.size);
    }
}

static int mark_batch(Span rest) {
    while (rest.size > 0) {
        size_t size = strtoul(span_take_line(&rest).data, NULL, 10);
        Marking marking = {.input = span_slice(rest, 0, size)};
        rest = span_from(rest, size + 1);
        TyarefConfig config = tyaref_default_config();
        config.spec = spec;
        config.context = &marking;
        config.keeps_comments = true;
        if (tyaref_spec_has(spec, TYAREF_FEATURE_PROGRAMS)) {
            tyaref_tokens(&config, marking.input.data, size, mark_token, &(TyarefResult){0});
        } else {
            marking.shift = strlen("before ");
            tyaref_literal(&config, marking.input.data + marking.shift,
                           size - marking.shift - strlen(" after\n"), mark_literal,
                           &(TyarefResult){0});
        }
        puts("ok");
    }
    return 0;
}

int main(int count, char **words) {
    const char *name = getenv("TYACONF_SPEC");
    Buffer file = {0};
    if (count < 3 || name == NULL || !tyaref_spec_from_name(name, &spec) ||
        !file_read(words[count - 1], &file, &(Error){0})) {
        return 2;
    }
    fault = count > 3 ? words[1] : "";
    if (strcmp(words[count - 2], "format") == 0) {
        return format(file);
    }
    int status = strcmp(words[count - 2], "spans") == 0 ? mark_batch(buffer_span(&file)) : 2;
    buffer_free(&file);
    return status;
}
