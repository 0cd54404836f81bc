#include "diff/traits.h"

#include "base/memory.h"

#include <stdlib.h>

enum {
    MOST_PLACES = 6,
    MOST_READ = 4096,  // bytes of an input; a longer one repeats itself
    WIDEST_MARGIN = 9, // that is told from wider ones
};

// A trait is a thing in a place. Each thing is noted for every place that it is in.
typedef struct {
    const Pieces *text;
    Traits traits;
    uint64_t places[MOST_PLACES];
    size_t place_count;
} Reader;

static uint64_t hash_of(const char *label, uint64_t detail) {
    return (span_hash(span_of(label)) ^ detail) * UINT64_C(0x9E3779B97F4A7C15);
}

static void enter(Reader *reader, const char *place, uint64_t detail) {
    reader->places[reader->place_count++] = hash_of(place, detail);
}

static void note(Reader *reader, const char *thing, uint64_t detail) {
    for (size_t i = 0; i < reader->place_count; i++) {
        *ARRAY_PUSH(reader->traits.items, reader->traits.count) =
            reader->places[i] * 31 + hash_of(thing, detail);
    }
}

// Letters, spaces and line ends are in most texts, and `note_lines` says what matters of them.
static void note_text(Reader *reader, size_t at, const char *position) {
    PieceKind kind = reader->text->items[at].kind;
    Span spelling = pieces_text(reader->text, at);
    if (kind == PIECE_LETTER || kind == PIECE_SPACE || kind == PIECE_NEWLINE) {
        return;
    }
    if (is_among(spelling.data[0], "\\{}")) {
        note(reader, position, hash_of("special", 0));
    }
    bool is_brace = kind == PIECE_INTERPOLATION_START;
    bool is_escape = spelling.data[0] == '\\';
    note(reader, position,
         hash_of("sort", is_brace    ? PIECE_BRACE
                         : is_escape ? PIECE_ESCAPE
                                     : kind));
    note(reader, position, hash_of("kind", kind));
    note(reader, position, hash_of("start", (uint8_t)spelling.data[0]));
    note(reader, position, hash_of("spelling", span_hash(spelling)));
}

static size_t indentation(Span line) {
    size_t size = 0;
    while (size < line.size && is_among(line.data[size], " \t")) {
        size++;
    }
    return size;
}

static void note_lines(Reader *reader, Span body) {
    Span last = body;
    while (span_find(last, '\n') < last.size) {
        span_take_line(&last);
    }
    if (last.size == body.size) {
        return;
    }
    size_t margin = indentation(last);
    note(reader, "lines", 0);
    if (margin > 0) {
        note(reader, "margin", 0);
        note(reader, "margin", margin < WIDEST_MARGIN ? margin : WIDEST_MARGIN);
    }
    Span rest = span_slice(body, 0, body.size - last.size);
    Span first = span_take_until(&rest, '\n');
    if (first.size > 0) {
        note(reader, "opening line", indentation(first) == first.size);
    }
    while (rest.size > 0) {
        Span line = span_take_until(&rest, '\n');
        if (line.size == 0 || indentation(line) == line.size) {
            note(reader, "blank line", line.size > 0);
        }
        if (line.size > 0 && indentation(line) != margin) {
            note(reader, "line off the margin", 0);
            note(reader, indentation(line) < margin ? "short line" : "deep line", 0);
        }
    }
}

static void note_followers(Reader *reader, size_t closer) {
    const Pieces *text = reader->text;
    for (size_t at = closer + 1; at < text->count && !pieces_is(text, at, PIECE_LINE_END) &&
                                 text->items[at].depth == text->items[closer].depth &&
                                 text->items[at].kind != PIECE_INTERPOLATION_END;
         at = pieces_is(text, at, PIECE_OPENER) ? pieces_skip(text, at) : at + 1) {
        PieceKind kind = text->items[at].kind;
        if (kind == PIECE_OPENER || kind == PIECE_COMMENT_START || kind == PIECE_OPERATOR) {
            note(reader, "followed by", kind);
        }
        if (kind == PIECE_OPENER && text->items[at].form->spans_lines) {
            note(reader, "followed by a long form", 0);
        }
    }
}

// `lead` is the keyword that starts its line, if one does.
static void note_literal(Reader *reader, size_t opener, uint64_t lead) {
    const Pieces *text = reader->text;
    const Piece *piece = &text->items[opener];
    Span body = pieces_between(text, opener + 1, piece->partner);
    reader->place_count = 0;
    enter(reader, "literal", 0);
    enter(reader, piece->form->name, 0);
    enter(reader, "kind of form", piece->form->kind);
    enter(reader, "closer", span_hash(span_of(piece->form->closer)));
    if (piece->depth > 0 || pieces_is_code(text, piece->partner + 1, ":")) {
        enter(reader, piece->depth > 0 ? "nested" : "key", piece->depth > 0 ? 0 : lead);
    }
    if (span_count(body, '\n') > 0) {
        enter(reader, "several lines", 0);
    }
    note(reader, "itself", 0);
    if (pieces_text(text, piece->partner).size == 0) {
        note(reader, "no closer", 0);
    }
    if (!span_starts_with(pieces_text(text, opener), piece->form->opener)) {
        note(reader, "tag", 0);
    }
    for (size_t at = opener + 1; at < piece->partner; at = pieces_skip(text, at)) {
        note_text(reader, at, "anywhere");
        if (at + 1 == piece->partner && pieces_text(text, at).data[0] == '\\') {
            note_text(reader, at, "last");
        }
    }
    note_lines(reader, body);
    note_followers(reader, piece->partner);
}

static void note_code(Reader *reader, size_t at, uint64_t lead) {
    const Piece *piece = &reader->text->items[at];
    Span spelling = pieces_text(reader->text, at);
    reader->place_count = 0;
    enter(reader, "code", piece->depth > 0 ? 1 : lead);
    bool is_plain = piece->kind == PIECE_NAME || piece->kind == PIECE_BLANK ||
                    piece->kind == PIECE_LINE_END || piece->kind == PIECE_LETTER ||
                    piece->kind == PIECE_SPACE || pieces_is_code(reader->text, at, "( ) = 1 2");
    if (!is_plain) {
        note(reader, "token", span_hash(spelling));
    }
}

static int compare_hashes(const void *left_item, const void *right_item) {
    uint64_t left = *(const uint64_t *)left_item;
    uint64_t right = *(const uint64_t *)right_item;
    return (left > right) - (left < right);
}

static void make_set(Traits *traits) {
    if (traits->count > 0) {
        qsort(traits->items, traits->count, sizeof *traits->items, compare_hashes);
    }
    size_t kept = 0;
    for (size_t i = 0; i < traits->count; i++) {
        if (kept == 0 || traits->items[i] != traits->items[kept - 1]) {
            traits->items[kept++] = traits->items[i];
        }
    }
    traits->count = kept;
    traits->items = memory_resize(traits->items, (kept + 1) * sizeof *traits->items);
}

Traits traits_of(const Pieces *text) {
    Reader reader = {.text = text};
    uint64_t lead = 0;
    size_t literals = 0;
    for (size_t at = 0; at < text->count; at++) {
        if (at == 0 || pieces_is(text, at - 1, PIECE_LINE_END)) {
            size_t first = pieces_skip_blank(text, at);
            lead = pieces_is(text, first, PIECE_KEYWORD) ? span_hash(pieces_text(text, first)) : 0;
        }
        if (pieces_is(text, at, PIECE_OPENER)) {
            note_literal(&reader, at, lead);
            if (++literals == 2) {
                reader.place_count = 1;
                note(&reader, "a second", 0);
            }
        } else if (text->items[at].form == NULL) {
            note_code(&reader, at, lead);
        }
    }
    make_set(&reader.traits);
    return reader.traits;
}

Traits traits_of_question(const Grammar *grammar, const Question *question) {
    Span source = buffer_span(&question->source);
    source.size = source.size < MOST_READ ? source.size : MOST_READ;
    Pieces pieces = pieces_cut(grammar, source);
    Traits traits = traits_of(&pieces);
    pieces_free(&pieces);
    return traits;
}

Traits traits_in_common(const Traits *left, const Traits *right) {
    Traits common = {0};
    for (size_t i = 0, j = 0; i < left->count && j < right->count;) {
        uint64_t one = left->items[i];
        uint64_t other = right->items[j];
        if (one == other) {
            *ARRAY_PUSH(common.items, common.count) = one;
        }
        i += one <= other;
        j += other <= one;
    }
    return common;
}

bool traits_are_within(const Traits *part, const Traits *whole) {
    size_t found = 0;
    for (size_t at = 0;
         found < part->count && at < whole->count && whole->items[at] <= part->items[found]; at++) {
        found += whole->items[at] == part->items[found];
    }
    return found == part->count;
}

void traits_free(Traits *traits) {
    free(traits->items);
    *traits = (Traits){0};
}
