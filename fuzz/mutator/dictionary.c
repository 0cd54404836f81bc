#include "mutator/dictionary.h"

// What matters in a source of any language: line ends, indentation and odd encodings.
static const char *const COMMON_WORDS[] = {
    "\n  ", "\n\n", "\n\t", "\r\n", "\xEF\xBB\xBF", "\xC2\xA0", "\xED\xA0\x80", "\xF4\x90\x80\x80"};

static const char *const OPERANDS[] = {[TYAREF_OPERAND_NONE] = "",
                                       [TYAREF_OPERAND_HEX_BYTE] = "7F",
                                       [TYAREF_OPERAND_HEX_CODE_POINT] = "00E9",
                                       [TYAREF_OPERAND_ENTITY_NUMBER] = "9733;",
                                       [TYAREF_OPERAND_ENTITY_NAME] = "copy;"};

static void add_word(Buffer *out, const char *word) {
    Buffer line = {0};
    buffer_add_byte(&line, '"');
    for (; *word != '\0'; word++) {
        const bool is_plain = *word >= ' ' && *word <= '~' && !is_among(*word, "\"\\");
        buffer_format(&line, is_plain ? "%c" : "\\x%02x", (unsigned char)*word);
    }
    buffer_add_text(&line, "\"\n");
    if (!span_contains(buffer_span(out), buffer_text(&line))) {
        buffer_add(out, buffer_span(&line));
    }
    buffer_free(&line);
}

static void add_form(Buffer *out, const TyarefForm *form, Pool *pool) {
    const char *opener = pool_format(pool, "%s%s", form->opener, form->has_marker ? "A" : "");
    const char *closer = form->has_marker ? "A" : form->closer;
    add_word(out, opener);
    if (form->spans_lines) {
        add_word(out, pool_format(pool, "%s\n", opener));
        add_word(out, pool_format(pool, "\n  %s", closer));
    }
    if (form->kind == TYAREF_FORM_TEMPLATE) {
        add_word(out, "{a}");
        add_word(out, "{\"}\"}");
    }
}

void dictionary_add(Buffer *out, TyarefSpec spec) {
    Pool pool = {0};
    const TyarefForm *form;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        add_form(out, form, &pool);
    }
    const TyarefEscape *escape;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        add_word(out, pool_format(&pool, "%s%s", escape->spelling, OPERANDS[escape->operand]));
    }
    for (const char *special = tyaref_spec_special_characters(spec); *special != '\0'; special++) {
        add_word(out, pool_format(&pool, "%c%c", *special, *special));
    }
    for (size_t i = 0; i < COUNT_OF(COMMON_WORDS); i++) {
        add_word(out, COMMON_WORDS[i]);
    }
    pool_free(&pool);
}
