#include "pack/grow.h"
#include "simplify/editor.h"
#include "simplify/weight.h"

#include <stdlib.h>
#include <string.h>

enum {
    // Of all the steps from one text. The passes go from coarse to fine, so a large text gets the
    // fine ones once it has shrunk.
    MOST_BYTES = 2 * 1024 * 1024,
    SHORT_LIST = 12, // items, of which every short run is tried
    LONGEST_RUN = 4,
    MOST_CHUNKS = 64, // of one size; beyond that only a sample of them is tried
    SAMPLED_CHUNKS = 4,
    LONG_PADDING = 512, // bytes of a text that is padded before it is cut finely
    LEAST_PADDED = 8,   // bytes
};

bool editor_is_full(const Editor *editor) {
    return editor->bytes > MOST_BYTES;
}

void editor_offer(Editor *editor, Buffer text) {
    uint64_t hash = span_hash(buffer_span(&text));
    Span key = {(const char *)&hash, sizeof hash};
    size_t earlier = map_get(&editor->seen, key);
    size_t weight = SIZE_MAX;
    if (earlier == MAP_ABSENT && !editor_is_full(editor)) {
        Pieces pieces = pieces_cut(editor->grammar, buffer_span(&text));
        weight = weight_of(editor->grammar, &pieces);
        pieces_free(&pieces);
        editor->bytes += text.size;
        map_put(&editor->seen, key, weight < editor->weight ? editor->steps.count : SIZE_MAX - 1);
    } else if (earlier < editor->steps.count) {
        editor->steps.items[earlier].is_respelling |= editor->is_respelling;
    }
    if (weight < editor->weight) {
        // If no half will do, the fault may need the size, so padding comes before the finer cuts.
        int finer = editor->is_long_padding ? 1 : 2;
        int turn = 2 * text.size <= editor->text->text.size ? 0 : finer;
        *ARRAY_PUSH(editor->steps.items, editor->steps.count) =
            (Step){text, weight, editor->is_respelling, turn};
    } else {
        buffer_free(&text);
    }
}

static void replace_everywhere(Editor *editor, size_t from, size_t to, Span replacement) {
    const Pieces *text = editor->text;
    Span range = pieces_between(text, from, to);
    Buffer result = {0};
    size_t copied = 0;
    size_t found = 0;
    for (size_t at = 0; at + (to - from) <= text->count; at++) {
        if (at >= copied && text->items[at].kind == text->items[from].kind &&
            span_equals(pieces_between(text, at, at + (to - from)), range)) {
            buffer_add(&result, pieces_between(text, copied, at));
            buffer_add(&result, replacement);
            copied = at + (to - from);
            found++;
        }
    }
    buffer_add(&result, pieces_between(text, copied, text->count));
    if (found > 1) {
        editor_offer(editor, result);
    } else {
        buffer_free(&result);
    }
}

void editor_replace(Editor *editor, size_t from, size_t to, Span replacement) {
    const Pieces *text = editor->text;
    if (editor_is_full(editor)) {
        return;
    }
    Buffer result = buffer_of(pieces_between(text, 0, from));
    buffer_add(&result, replacement);
    buffer_add(&result, pieces_between(text, to, text->count));
    editor_offer(editor, result);
    if (from < to) {
        replace_everywhere(editor, from, to, replacement);
    }
}

// ---- Lists ----

static void add_letters(Buffer *out, size_t count) {
    memset(buffer_reserve(out, count), 'a', count);
    buffer_set_size(out, out->size + count);
}

// The plainest program, of the given size if it can be that small.
static void add_padding(const Editor *editor, Buffer *out, size_t size) {
    const char *carrier = editor->grammar->pack->carriers[0];
    Buffer literal = {0};
    grow_around(&literal, editor->grammar, carrier, span_of("\"\""));
    size_t letters = size > literal.size ? size - literal.size : 0;
    buffer_set_size(&literal, 0);
    buffer_add_byte(&literal, '"');
    add_letters(&literal, letters);
    buffer_add_byte(&literal, '"');
    grow_around(out, editor->grammar, carrier, buffer_span(&literal));
    buffer_free(&literal);
}

// If a fault needs a size or an offset, nothing can be left out, and trying each piece in turn
// would take for ever. Once the filler is all alike, all cuts of one length are one text.
static void pad_run(Editor *editor, size_t from, size_t to, ItemKind kind) {
    size_t size = pieces_between(editor->text, from, to).size;
    if (size < LEAST_PADDED || kind == ITEMS_OF_CODE) {
        return;
    }
    Buffer padding = {0};
    if (kind == ITEMS_OF_TEXT) {
        add_letters(&padding, size);
    } else {
        add_padding(editor, &padding, size);
    }
    editor->is_long_padding = editor->text->text.size >= LONG_PADDING;
    editor_replace(editor, from, to, buffer_span(&padding));
    editor->is_long_padding = false;
    buffer_free(&padding);
}

static void offer_run(Editor *editor, const Items *items, size_t first, size_t length,
                      ItemKind kind) {
    const Pieces *text = editor->text;
    size_t last = items->count - 1;
    size_t from = items->starts[first];
    size_t to = items->starts[first + length < last ? first + length : last];
    // An item of code starts with the blank before it, which the first of a list must not keep.
    bool trims = kind == ITEMS_OF_CODE;
    bool leads = trims && first == 0 && to < items->starts[last];
    editor_replace(editor, from, leads ? pieces_skip_blank(text, to) : to, span_of(""));
    editor_replace(editor, items->starts[0], items->starts[last],
                   pieces_between(text, trims ? pieces_skip_blank(text, from) : from, to));
    pad_run(editor, from, to, kind);
}

// Delta debugging (Zeller and Hildebrandt): halves, then quarters, and so on down to single items.
// In a short list every short run is tried, which finds the items that can only go together.
void editor_shorten(Editor *editor, Items items, ItemKind kind) {
    size_t count = items.count - 1;
    for (size_t length = count; length > 0;
         length = length > LONGEST_RUN ? (length + 1) / 2 : length - 1) {
        size_t chunks = (count + length - 1) / length;
        size_t stride = chunks > MOST_CHUNKS ? length * (chunks / SAMPLED_CHUNKS) : length;
        stride = count <= SHORT_LIST && length <= LONGEST_RUN ? 1 : stride;
        for (size_t first = 0; first < count && !editor_is_full(editor); first += stride) {
            offer_run(editor, &items, first, length, kind);
        }
        offer_run(editor, &items, count - length, length, kind);
    }
    free(items.starts);
}

// ---- Single pieces ----

static void simplify_piece(Editor *editor, size_t at) {
    const Piece *piece = &editor->text->items[at];
    Span spelling = pieces_text(editor->text, at);
    editor->is_respelling = true;
    Span rest = span_of(simplest_spellings(editor->grammar, editor->text, at));
    for (Span each; (each = span_take_word(&rest, " ")).size > 0 && !span_equals(each, spelling);) {
        editor_replace(editor, at, at + 1, each);
    }
    editor->is_respelling = false;
    if (piece_is_text(piece) && !span_is(spelling, "a")) {
        editor_replace(editor, at, at + 1, span_of("a"));
        editor_replace(editor, at, at + 1, span_of("z")); // which is no hex digit
    }
    if (piece->kind == PIECE_BRACE || (piece_is_text(piece) && spelling.data[0] == '\\')) {
        editor_replace(editor, at, at + 1, span_slice(spelling, 0, 1));
        editor_replace(editor, at, at + 1, span_from(spelling, 1));
    }
}

static int by_promise(const void *left_item, const void *right_item) {
    const Step *left = left_item;
    const Step *right = right_item;
    if (left->turn != right->turn) {
        return left->turn - right->turn;
    }
    if (left->weight != right->weight) {
        return left->weight < right->weight ? -1 : 1;
    }
    if (left->text.size != right->text.size) {
        return left->text.size < right->text.size ? -1 : 1;
    }
    return memcmp(buffer_text(&left->text), buffer_text(&right->text), left->text.size);
}

Steps simplify(const Grammar *grammar, const Pieces *text, bool is_program) {
    Editor editor = {.grammar = grammar,
                     .text = text,
                     .is_program = is_program,
                     .weight = weight_of(grammar, text)};
    editor_replace(&editor, text->count, text->count, span_of("\n"));
    if (editor.is_program) {
        simplify_statements(&editor);
    }
    for (size_t at = 0; at < text->count && !editor_is_full(&editor); at++) {
        if (pieces_is(text, at, PIECE_OPENER)) {
            simplify_literal(&editor, at);
        }
    }
    simplify_code(&editor);
    for (size_t at = 0; at < text->count && !editor_is_full(&editor); at++) {
        simplify_piece(&editor, at);
    }
    map_free(&editor.seen);
    if (editor.steps.count > 0) {
        qsort(editor.steps.items, editor.steps.count, sizeof *editor.steps.items, by_promise);
    }
    return editor.steps;
}

void steps_free(Steps *steps) {
    for (size_t i = 0; i < steps->count; i++) {
        buffer_free(&steps->items[i].text);
    }
    free(steps->items);
    *steps = (Steps){0};
}
