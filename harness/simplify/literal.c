// The edits of one literal: less text, less indentation, a plainer form, a plainer place.
#include "pack/grow.h"
#include "pack/spell.h"
#include "simplify/editor.h"

#include <stdlib.h>
#include <string.h>

enum {
    // Most faults need only a few pieces, so each short run is tried by itself in the plainest
    // place. That saves the many rounds in which the rest would go bit by bit.
    LONGEST_LEAP = 3,
    MOST_LEAPING_ITEMS = 32,
    LARGEST_WITH_TWINS = 400, // bytes; every pair of literals is compared
};

typedef struct {
    Editor *editor;
    size_t opener;
    size_t closer;
    const TyarefForm *form;
    Span tag;
    Span marker;
    Span body;
} Literal;

// Offers a literal in the plainest programs, or by itself.
static void isolate(Editor *editor, Span source, const TyarefForm *form) {
    const char *hole = form->kind == TYAREF_FORM_BYTES ? "`bytes`" : "`text`";
    const char *const alone[] = {"`literal`\n", NULL};
    for (const char *const *carrier = editor->is_program ? editor->grammar->pack->carriers : alone;
         *carrier != NULL; carrier++) {
        if (!editor->is_program || strstr(*carrier, hole) != NULL) {
            Buffer text = {0};
            grow_around(&text, editor->grammar, *carrier, source);
            editor_offer(editor, text);
        }
    }
}

// Takes the source over.
static void put_in_place(const Literal *literal, Buffer source, const TyarefForm *form) {
    isolate(literal->editor, buffer_span(&source), form);
    // The line of a marker ends after the closer already.
    source.size -= literal->form->has_marker && form->has_marker;
    editor_replace(literal->editor, literal->opener, literal->closer + 1, buffer_span(&source));
    buffer_free(&source);
}

static void rewrite(const Literal *literal, const TyarefForm *form, Span tag, Span body) {
    Buffer source = {0};
    spell_literal(&source, form, tag, span_of("A"), body);
    put_in_place(literal, source, form);
}

static void respell(const Literal *literal) {
    Editor *editor = literal->editor;
    const Grammar *grammar = editor->grammar;
    editor->is_respelling = true;
    for (size_t i = 0; i < grammar->form_count; i++) {
        const TyarefForm *form = grammar->forms[i];
        if (grammar_stands_for(grammar, form, literal->form)) {
            rewrite(literal, form, span_of(""), literal->body);
            rewrite(literal, form, span_of(""), span_trim(literal->body));
        }
    }
    rewrite(literal, literal->form, span_of("t"), literal->body);
    Span source = pieces_between(editor->text, literal->opener, literal->closer + 1);
    Buffer whole = buffer_of(source);
    buffer_add_text(&whole, literal->form->has_marker ? "\n" : "");
    isolate(editor, buffer_span(&whole), literal->form);
    buffer_free(&whole);
    Buffer plain = {0};
    if (spell_plainly(&plain, grammar, source)) {
        isolate(editor, buffer_span(&plain), literal->form);
        editor_replace(editor, literal->opener, literal->closer + 1, buffer_span(&plain));
    }
    buffer_free(&plain);
    editor->is_respelling = false;
}

static void leap(const Literal *literal, Span body) {
    Buffer source = {0};
    spell_literal(&source, literal->form, literal->tag, literal->marker, body);
    isolate(literal->editor, buffer_span(&source), literal->form);
    buffer_free(&source);
}

// Leaps to a run of pieces, with this code in each of its interpolations.
static void leap_with_code(const Literal *literal, size_t from, size_t to, const char *code) {
    const Pieces *text = literal->editor->text;
    Buffer body = {0};
    for (size_t at = from; at < to; at = pieces_skip(text, at)) {
        if (pieces_is(text, at, PIECE_INTERPOLATION_START)) {
            buffer_format(&body, "{%s}", code);
        } else {
            buffer_add(&body, pieces_text(text, at));
        }
    }
    leap(literal, buffer_span(&body));
    buffer_free(&body);
}

static void leap_to_run(const Literal *literal, size_t from, size_t to) {
    Span run = pieces_between(literal->editor->text, from, to);
    leap(literal, run);
    if (span_count(run, '{') > 0) {
        leap_with_code(literal, from, to, "1");
        // A fault may pass for right on {1}, which is spelt as its value is.
        leap_with_code(literal, from, to, "1+1");
    }
}

// The literals that have the value of this one, itself included, by their openers. There are none
// unless it is the first of several.
static Items find_twins(const Literal *literal) {
    const Pieces *text = literal->editor->text;
    const Grammar *grammar = literal->editor->grammar;
    Items twins = {0};
    Buffer own = {0};
    bool may_have =
        text->text.size <= LARGEST_WITH_TWINS &&
        spell_plainly(&own, grammar, pieces_between(text, literal->opener, literal->closer + 1));
    for (size_t at = 0; may_have && at < text->count; at++) {
        Buffer other = {0};
        if (pieces_is(text, at, PIECE_OPENER) &&
            spell_plainly(&other, grammar, pieces_between(text, at, pieces_skip(text, at))) &&
            span_equals(buffer_span(&own), buffer_span(&other))) {
            *ARRAY_PUSH(twins.starts, twins.count) = at;
            at = text->items[at].partner;
        }
        buffer_free(&other);
    }
    buffer_free(&own);
    twins.count = twins.count > 1 && twins.starts[0] == literal->opener ? twins.count : 0;
    return twins;
}

// A key and its lookup, or a value and its pattern, can only change together. The twin at
// `unlike` gets another spelling than the rest.
static void replace_twins(Editor *editor, const Items *twins, Span source, size_t unlike,
                          Span unlike_source) {
    const Pieces *text = editor->text;
    Buffer result = {0};
    size_t copied = 0;
    for (size_t i = 0; i < twins->count; i++) {
        buffer_add(&result, pieces_between(text, copied, twins->starts[i]));
        buffer_add(&result, i == unlike ? unlike_source : source);
        copied = pieces_skip(text, twins->starts[i]);
    }
    buffer_add(&result, pieces_between(text, copied, text->count));
    editor_offer(editor, result);
}

// Offers the twins with one piece of the text of one of them, spelt plainly in all, and in all but
// that one.
static void leap_together(Editor *editor, const Items *twins, size_t number) {
    const Pieces *text = editor->text;
    const Piece *opener = &text->items[twins->starts[number]];
    for (size_t at = twins->starts[number] + 1; at < opener->partner; at = pieces_skip(text, at)) {
        Buffer source = {0};
        Buffer plain = {0};
        spell_literal(&source, opener->form, span_of(""), span_of("A"),
                      pieces_between(text, at, pieces_skip(text, at)));
        if (spell_plainly(&plain, editor->grammar, buffer_span(&source))) {
            replace_twins(editor, twins, buffer_span(&plain), number, buffer_span(&plain));
            replace_twins(editor, twins, buffer_span(&plain), number, buffer_span(&source));
        }
        buffer_free(&source);
        buffer_free(&plain);
    }
}

// Takes up to so many blanks from the start of each line, and from before a literal that starts
// one.
static void dedent(const Literal *literal, size_t most) {
    const Pieces *text = literal->editor->text;
    bool starts_text =
        literal->opener > 0 && span_trim(pieces_between(text, 0, literal->opener)).size == 0;
    size_t from = starts_text ? 0 : literal->opener;
    Span rest = pieces_between(text, from, literal->closer);
    Buffer result = {0};
    while (rest.size > 0) {
        Span line = span_take_line(&rest);
        size_t blanks = 0;
        while (blanks < most && blanks < line.size && is_among(line.data[blanks], " \t")) {
            blanks++;
        }
        buffer_add(&result, span_from(line, blanks));
    }
    editor_replace(literal->editor, from, literal->closer, buffer_span(&result));
    buffer_free(&result);
}

static void reduce_margin(const Literal *literal) {
    Span body = literal->body;
    size_t margin = 0;
    while (margin < body.size && is_among(body.data[body.size - 1 - margin], " \t")) {
        margin++;
    }
    dedent(literal, 1);
    dedent(literal, SIZE_MAX);
    if (margin > 1) {
        dedent(literal, margin);
        dedent(literal, margin - 1);
        dedent(literal, margin / 2);
    }
}

static Literal literal_at(Editor *editor, size_t opener) {
    const Pieces *text = editor->text;
    const Piece *piece = &text->items[opener];
    Literal literal = {.editor = editor,
                       .opener = opener,
                       .closer = piece->partner,
                       .form = piece->form,
                       .tag = pieces_text(text, opener),
                       .body = pieces_between(text, opener + 1, piece->partner)};
    Span rest = literal.tag;
    while (!span_starts_with(rest, literal.form->opener)) {
        rest = span_from(rest, 1);
    }
    literal.tag.size -= rest.size;
    literal.marker = span_from(rest, strlen(literal.form->opener));
    return literal;
}

void simplify_literal(Editor *editor, size_t opener) {
    const Pieces *text = editor->text;
    Literal literal = literal_at(editor, opener);
    Items items = {0};
    for (size_t at = opener + 1; at <= literal.closer; at = pieces_skip(text, at)) {
        *ARRAY_PUSH(items.starts, items.count) = at;
    }
    leap(&literal, span_of("a"));
    for (size_t first = 0; items.count <= MOST_LEAPING_ITEMS && first < items.count; first++) {
        for (size_t end = first + 1; end < items.count && end <= first + LONGEST_LEAP; end++) {
            leap_to_run(&literal, items.starts[first], items.starts[end]);
        }
    }
    Items twins = find_twins(&literal);
    for (size_t i = 0; i < twins.count; i++) {
        leap_together(editor, &twins, i);
    }
    free(twins.starts);
    editor_replace(editor, opener + 1, literal.closer, span_of("a"));
    editor_shorten(editor, items, ITEMS_OF_TEXT);
    respell(&literal);
    if (span_count(literal.body, '\n') > 0) {
        reduce_margin(&literal);
    }
}
