#include "library/lexer.h"

#include "way/parts.h"

#include <stdlib.h>
#include <string.h>
#include <tyaref_fuzz.h>

struct TyarefFuzzParts {
    PartWriter writer;
};

static void add_part(TyarefFuzzParts *parts, TyarefPartKind kind, const char *value,
                     size_t length) {
    parts_add(&parts->writer, kind, (Span){length > 0 ? value : "", length});
}

void tyaref_fuzz_text(TyarefFuzzParts *parts, const char *text, size_t length) {
    add_part(parts, TYAREF_PART_TEXT, text, length);
}

void tyaref_fuzz_expression(TyarefFuzzParts *parts, const char *source, size_t length) {
    add_part(parts, TYAREF_PART_EXPRESSION, source, length);
}

void tyaref_fuzz_bytes(TyarefFuzzParts *parts, const char *bytes, size_t length) {
    add_part(parts, TYAREF_PART_BYTES, bytes, length);
}

Answer lexer_read(Span source) {
    Answer answer = {.is_given = true, .verdict = VERDICT_ACCEPTED};
    // In a block of its own size, so that a sanitizer sees a read past either end.
    char *copy = memcpy(memory_resize(NULL, source.size), source.data, source.size);
    TyarefFuzzParts parts = {{.out = &answer.process.output}};
    const TyarefFuzzVerdict verdict = tyaref_fuzz_lex(copy, source.size, &parts);
    free(copy);
    if (verdict != TYAREF_FUZZ_ACCEPT) {
        answer.verdict = verdict == TYAREF_FUZZ_SKIP ? VERDICT_DECLINED : VERDICT_REJECTED;
        buffer_free(&answer.process.output);
    }
    return answer;
}

// The reference takes any blank space round a literal, but a lexer is promised less: indentation
// before it, and at most one line break after it.
static bool has_extra_space(Span source) {
    source = span_from(source, span_starts_with(source, "\xEF\xBB\xBF") ? 3 : 0);
    source.size -= span_ends_with(source, "\r\n") ? 2 : span_ends_with(source, "\n") ? 1 : 0;
    const Span literal = span_trim(source);
    return literal.data + literal.size != source.data + source.size ||
           span_count(span_slice(source, 0, (size_t)(literal.data - source.data)), '\n') > 0;
}

Answer lexer_answer(const Question *question) {
    const Span source = buffer_span(&question->source);
    if (!way_suits(&way_literal, question) ||
        (question_is_valid(question) && has_extra_space(source))) {
        return (Answer){.is_given = true, .verdict = VERDICT_DECLINED};
    }
    return lexer_read(source);
}
