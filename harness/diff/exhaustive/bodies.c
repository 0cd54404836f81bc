#include "diff/exhaustive/bodies.h"

#include "pack/spell.h"

#include <stdlib.h>

// After a backslash `n` is an escape and `1` is none. `1` is also a hex digit, and an expression
// that needs no variable.
static const char PLAIN_SYMBOLS[] = "n1 \n";
static const char MARKER[] = "A";

static void add_symbols(Alphabet *alphabet, const char *symbols) {
    for (; *symbols != '\0' && alphabet->count < LARGEST_ALPHABET; symbols++) {
        if (!is_among(*symbols, alphabet->symbols)) {
            alphabet->symbols[alphabet->count++] = *symbols;
        }
    }
}

// Each further symbol multiplies the work, so a form gets only the letters that it gives a meaning.
static Alphabet alphabet_of(TyarefSpec spec, const TyarefForm *form) {
    Alphabet alphabet = {.form = form};
    add_symbols(&alphabet, PLAIN_SYMBOLS);
    add_symbols(&alphabet, tyaref_spec_special_characters(spec));
    add_symbols(&alphabet, form->has_marker ? MARKER : "");
    const TyarefEscape *escape = NULL;
    for (size_t i = 0; (escape = tyaref_spec_escape(spec, i)) != NULL; i++) {
        if (escape->kind == form->kind && escape->operand != TYAREF_OPERAND_NONE) {
            add_symbols(&alphabet, escape->spelling);
        }
    }
    return alphabet;
}

static uint64_t count_in(const Alphabet *alphabet, size_t length) {
    uint64_t count = 1;
    for (size_t i = 0; i < length; i++) {
        count *= alphabet->count;
    }
    return count;
}

Bodies bodies_of(TyarefSpec spec) {
    Bodies bodies = {0};
    for (const TyarefForm *form; (form = tyaref_spec_form(spec, bodies.form_count)) != NULL;) {
        *ARRAY_PUSH(bodies.alphabets, bodies.form_count) = alphabet_of(spec, form);
    }
    bodies_set_length(&bodies, 0);
    return bodies;
}

void bodies_set_length(Bodies *bodies, size_t length) {
    bodies->length = length;
    bodies->count = 0;
    for (size_t i = 0; i < bodies->form_count; i++) {
        bodies->count += count_in(&bodies->alphabets[i], length);
    }
}

void bodies_free(Bodies *bodies) {
    free(bodies->alphabets);
}

// The number first chooses the form. What is left of it, written in the base of that form's
// alphabet, is the body.
Makeup bodies_add(Buffer *out, const Bodies *bodies, uint64_t number) {
    const Alphabet *alphabet = bodies->alphabets;
    for (uint64_t count; number >= (count = count_in(alphabet, bodies->length)); alphabet++) {
        number -= count;
    }
    Makeup makeup = {.form = alphabet->form};
    // After a marker, the body starts on the next line.
    char line_and_body[1 + MOST_SYMBOLS] = {'\n'};
    char *body = line_and_body + 1;
    for (size_t at = bodies->length; at-- > 0; number /= alphabet->count) {
        body[at] = alphabet->symbols[number % alphabet->count];
        makeup.symbols |= UINT32_C(1) << number % alphabet->count;
    }
    Span text = span_from((Span){line_and_body, 1 + bodies->length}, !alphabet->form->has_marker);
    spell_literal(out, alphabet->form, span_of(""), span_of(MARKER), text);
    return makeup;
}
