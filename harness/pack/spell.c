#include "pack/spell.h"

#include <ctype.h>

static bool ends_in_margin(Span body) {
    while (span_ends_with(body, " ")) {
        body.size--;
    }
    return span_ends_with(body, "\n");
}

void spell_literal(Buffer *out, const TyarefForm *form, Span tag, Span marker, Span body) {
    buffer_add(out, form->takes_tag ? tag : span_of(""));
    buffer_add_text(out, form->opener);
    if (!form->has_marker) {
        buffer_add(out, body);
        buffer_add_text(out, form->closer);
        return;
    }
    buffer_add(out, marker);
    buffer_add_text(out, span_count(body, '\n') > 0 ? "" : "\n");
    buffer_add(out, body);
    buffer_add_text(out, body.size == 0 || ends_in_margin(body) ? "" : "\n");
    buffer_add(out, marker);
    buffer_add_byte(out, '\n');
}

typedef struct {
    Buffer *out;
    const Grammar *grammar;
    const TyarefForm *form;
} PlainSpeller;

static const TyarefForm *plainest_form(const Grammar *grammar, bool is_bytes) {
    const TyarefForm *best = NULL;
    for (size_t i = 0; i < grammar->form_count; i++) {
        const TyarefForm *form = grammar->forms[i];
        if ((form->kind == TYAREF_FORM_BYTES) == is_bytes &&
            (best == NULL || grammar_form_rank(grammar, form) < grammar_form_rank(grammar, best))) {
            best = form;
        }
    }
    return best;
}

static bool add_escape(const PlainSpeller *speller, char byte) {
    for (size_t i = 0; i < speller->grammar->escape_count; i++) {
        const TyarefEscape *escape = speller->grammar->escapes[i];
        if (escape->kind != speller->form->kind) {
            continue;
        }
        if (escape->operand == TYAREF_OPERAND_HEX_BYTE) {
            buffer_format(speller->out, "%s%02x", escape->spelling, (unsigned char)byte);
            return true;
        }
        if (escape->operand == TYAREF_OPERAND_NONE && escape->value == byte) {
            buffer_add_text(speller->out, escape->spelling);
            return true;
        }
    }
    return false;
}

static void add_byte(const PlainSpeller *speller, char byte) {
    const TyarefForm *form = speller->form;
    bool is_brace = form->kind == TYAREF_FORM_TEMPLATE && is_among(byte, "{}");
    bool needs_escape = form->kind == TYAREF_FORM_BYTES
                            ? !isalnum((unsigned char)byte)
                            : is_brace || is_among(byte, "\n\r\t\\") || byte == form->closer[0];
    if (is_brace && speller->grammar->doubles_braces) {
        buffer_format(speller->out, "%c%c", byte, byte);
    } else if (!needs_escape || !add_escape(speller, byte)) {
        buffer_add_byte(speller->out, byte);
    }
}

static void add_parts(void *context, const TyarefLiteral *literal) {
    PlainSpeller *speller = context;
    speller->form = plainest_form(speller->grammar, literal->is_bytes);
    buffer_add_text(speller->out, speller->form->opener);
    for (size_t i = 0; i < literal->part_count; i++) {
        const TyarefPart *part = &literal->parts[i];
        if (part->kind == TYAREF_PART_EXPRESSION) {
            buffer_format(speller->out, "{%s%.*s}", part->text[0] == '{' ? " " : "",
                          (int)part->length, part->text);
            continue;
        }
        for (size_t at = 0; at < part->length; at++) {
            add_byte(speller, part->text[at]);
        }
    }
    buffer_add_text(speller->out, speller->form->closer);
}

bool spell_plainly(Buffer *out, const Grammar *grammar, Span source) {
    PlainSpeller speller = {.out = out, .grammar = grammar};
    TyarefConfig config = tyaref_default_config();
    config.spec = grammar->spec;
    config.context = &speller;
    return tyaref_literal(&config, source.data, source.size, add_parts, &(TyarefResult){0}) ==
           TYAREF_OK;
}
