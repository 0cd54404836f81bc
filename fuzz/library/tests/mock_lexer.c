// A lexer for Tya 0.72 that asks the reference, and then goes wrong as MOCK_FAULT says.
#include <stdlib.h>
#include <string.h>
#include <tyaref.h>
#include <tyaref_fuzz.h>

const char tyaref_fuzz_spec[] = "tya-0.72";

// The library has a function of this name too, which must not clash with it.
int buffer_add(void);
int buffer_add(void) {
    abort();
}

static bool has_fault(const char *name) {
    const char *fault = getenv("MOCK_FAULT");
    return fault != NULL && strcmp(fault, name) == 0;
}

static void report_parts(void *parts, const TyarefLiteral *literal) {
    for (size_t i = 0; i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        if (part->kind == TYAREF_PART_EXPRESSION) {
            tyaref_fuzz_expression(parts, part->text, part->length);
        } else if (part->kind == TYAREF_PART_BYTES) {
            tyaref_fuzz_bytes(parts, part->text, part->length);
        } else {
            tyaref_fuzz_text(parts, part->text, part->length);
        }
    }
}

TyarefFuzzVerdict tyaref_fuzz_lex(const char *source, size_t length, TyarefFuzzParts *parts) {
    static bool was_called;
    const bool is_first = !was_called;
    was_called = true;
    TyarefConfig config = tyaref_default_config();
    tyaref_spec_from_name(tyaref_fuzz_spec, &config.spec);
    config.context = parts;
    TyarefResult result;
    const bool is_valid =
        tyaref_literal(&config, source, length, report_parts, &result) == TYAREF_OK;
    const bool has_single_quote = memchr(source, '\'', length) != NULL;
    if (result.open_rulings != 0 && has_fault("crashes-where-open")) {
        abort();
    }
    if (has_single_quote && has_fault("skips-single-quotes")) {
        return TYAREF_FUZZ_SKIP;
    }
    const bool is_wrong = (result.open_rulings != 0 && has_fault("differs-where-open")) ||
                          (has_single_quote && is_valid && has_fault("rejects-single-quotes")) ||
                          (source[0] == '\n' && has_fault("rejects-leading-newline")) ||
                          (is_first && has_fault("wrong-at-first")) ||
                          (!is_valid && has_fault("accepts-all"));
    return is_valid != is_wrong ? TYAREF_FUZZ_ACCEPT : TYAREF_FUZZ_REJECT;
}
