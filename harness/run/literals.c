#include "run/literals.h"

#include "way/parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Question *program;
    Literals found;
} Finder;

static void add_literal(Finder *finder, TyarefSpan span) {
    Span source = buffer_span(&finder->program->source);
    size_t end = span.offset + span.length;
    Buffer text = buffer_of(span_slice(source, span.offset, end));
    // A literal that the end of the file cuts off must be cut off here too.
    buffer_add_text(&text, end < source.size ? "\n" : "");
    *ARRAY_PUSH(finder->found.items, finder->found.count) =
        (PlacedLiteral){span, question_make(finder->program->spec, INPUT_LITERAL, text)};
}

static void take_token(void *context, const TyarefToken *token) {
    if (token->literal != NULL) {
        add_literal(context, token->literal->span);
    }
}

Literals literals_of(const Question *program) {
    Finder finder = {.program = program};
    const TyarefResult *result = &program->result;
    if (question_is_valid(program)) {
        TyarefConfig config = tyaref_default_config();
        config.spec = program->spec;
        config.context = &finder;
        tyaref_tokens(&config, buffer_text(&program->source), program->source.size, take_token,
                      &(TyarefResult){0});
    } else if (result->status == TYAREF_INVALID && result->literal.length > 0) {
        add_literal(&finder, result->literal);
        if (finder.found.items[0].question.result.error != result->error) {
            literals_free(&finder.found);
        }
    }
    return finder.found;
}

void literals_free(Literals *literals) {
    for (size_t i = 0; i < literals->count; i++) {
        question_free(&literals->items[i].question);
    }
    free(literals->items);
    *literals = (Literals){0};
}

static const TyarefForm *one_line_form(TyarefSpec spec, TyarefFormKind kind) {
    const TyarefForm *form = NULL;
    for (size_t i = 0; (form = tyaref_spec_form(spec, i)) != NULL; i++) {
        if (form->kind == kind && !form->spans_lines) {
            break;
        }
    }
    return form;
}

typedef struct {
    Buffer body;
    TyarefSpec spec;
    TyarefFormKind kind;
} Speller;

static void spell_byte(Speller *speller, char byte) {
    if (is_among(byte, "{}") && speller->kind == TYAREF_FORM_TEMPLATE &&
        tyaref_spec_has(speller->spec, TYAREF_FEATURE_DOUBLED_BRACES)) {
        buffer_add(&speller->body, (Span){(char[]){byte, byte}, 2});
        return;
    }
    const TyarefEscape *escape = NULL;
    for (size_t i = 0; (escape = tyaref_spec_escape(speller->spec, i)) != NULL; i++) {
        if (escape->kind == speller->kind && escape->operand == TYAREF_OPERAND_HEX_BYTE) {
            buffer_format(&speller->body, "%s%02x", escape->spelling, (uint8_t)byte);
            return;
        }
        if (escape->kind == speller->kind && escape->value == byte && byte != '\0') {
            buffer_add_text(&speller->body, escape->spelling);
            return;
        }
    }
    buffer_add_byte(&speller->body, byte);
}

static void spell_part(void *context, TyarefPartKind kind, Span value) {
    Speller *speller = context;
    speller->kind = kind == TYAREF_PART_BYTES ? TYAREF_FORM_BYTES : TYAREF_FORM_TEMPLATE;
    if (kind == TYAREF_PART_EXPRESSION) {
        buffer_format(&speller->body, "{ %.*s }", SPAN_ARGS(value));
        return;
    }
    for (size_t i = 0; i < value.size; i++) {
        spell_byte(speller, value.data[i]);
    }
}

void literal_add_spelled(Buffer *out, TyarefSpec spec, Span parts) {
    Speller speller = {.spec = spec, .kind = TYAREF_FORM_TEMPLATE};
    parts_each(parts, spell_part, &speller);
    const TyarefForm *form = one_line_form(spec, speller.kind);
    if (form != NULL) {
        buffer_add_text(out, form->opener);
        buffer_add(out, buffer_span(&speller.body));
        buffer_add_text(out, form->closer);
    }
    buffer_free(&speller.body);
}
