// Makes a fuzz target of the lexer. This is the one file that you have to write.
#include "lexer.h"

#include <tyaref_fuzz.h>

const char tyaref_fuzz_spec[] = "dada";

static void report_text(void *parts, const char *text, size_t length) {
    tyaref_fuzz_text(parts, text, length);
}

static void report_expression(void *parts, const char *source, size_t length) {
    tyaref_fuzz_expression(parts, source, length);
}

TyarefFuzzVerdict tyaref_fuzz_lex(const char *source, size_t length, TyarefFuzzParts *parts) {
    const Listener listener = {report_text, report_expression, parts};
    return read_literal(source, length, &listener) ? TYAREF_FUZZ_ACCEPT : TYAREF_FUZZ_REJECT;
}
