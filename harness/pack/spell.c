#include "pack/spell.h"

#include <ctype.h>
#include <string.h>

static size_t length_of(const TyarefForm *form) {
    enum {
        MARKER = 8 // more than any opener, so that a form with a marker comes last
    };
    return strlen(form->opener) + (form->has_marker ? MARKER : 0);
}

size_t form_rank(TyarefSpec spec, const TyarefForm *form) {
    size_t rank = 0;
    const TyarefForm *other;
    for (size_t i = 0; (other = tyaref_spec_form(spec, i)) != NULL; i++) {
        if (length_of(other) != length_of(form)) {
            rank += length_of(other) < length_of(form);
        } else {
            rank += other->kind != form->kind ? other->kind < form->kind
                                              : strcmp(other->opener, form->opener) < 0;
        }
    }
    return rank;
}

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
    TyarefSpec spec;
    const TyarefForm *form;
} PlainSpeller;

static const TyarefForm *plainest_form(TyarefSpec spec, bool is_bytes) {
    const TyarefForm *best = NULL;
    const TyarefForm *form;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        if ((form->kind == TYAREF_FORM_BYTES) == is_bytes &&
            (best == NULL || form_rank(spec, form) < form_rank(spec, best))) {
            best = form;
        }
    }
    return best;
}

static bool add_escape(const PlainSpeller *speller, char byte) {
    const TyarefEscape *escape;
    for (size_t i = 0; (escape = tyaref_spec_escape(speller->spec, i)) != NULL; i++) {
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
    if (is_brace && tyaref_spec_has(speller->spec, TYAREF_FEATURE_DOUBLED_BRACES)) {
        buffer_format(speller->out, "%c%c", byte, byte);
    } else if (!needs_escape || !add_escape(speller, byte)) {
        buffer_add_byte(speller->out, byte);
    }
}

static void add_parts(void *context, const TyarefLiteral *literal) {
    PlainSpeller *speller = context;
    speller->form = plainest_form(speller->spec, literal->is_bytes);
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

bool spell_plainly(Buffer *out, TyarefSpec spec, Span source) {
    PlainSpeller speller = {.out = out, .spec = spec};
    TyarefConfig config = tyaref_default_config();
    config.spec = spec;
    config.context = &speller;
    return tyaref_literal(&config, source.data, source.size, add_parts, &(TyarefResult){0}) ==
           TYAREF_OK;
}
