#include "diff/variety.h"

#include "base/random.h"

enum {
    MOST_FEATURES = 128, // of one input; the rest of a long one is more of the same
    // A rare feature is worth less in a large input, where another may mask it. This many are free.
    FREE_FEATURES = 16,
    SHAPE_WEIGHT = 3, // a new shape of code is worth so many new pairs of pieces
};

typedef struct {
    size_t slots[MOST_FEATURES];
    size_t count;
} Features;

static void add(Features *features, uint64_t first, uint64_t second, uint64_t third) {
    Random hash = random_stream(first * 31 + second, third);
    size_t slot = random_below(&hash, sizeof(Variety));
    size_t at = 0;
    while (at < features->count && features->slots[at] != slot) {
        at++;
    }
    if (at == features->count && at < MOST_FEATURES) {
        features->slots[features->count++] = slot;
    }
}

static uint64_t form_of(const Pieces *text, size_t at) {
    const TyarefForm *form = at < text->count ? text->items[at].form : NULL;
    return form != NULL ? span_hash(span_of(form->name)) + (text->items[at].depth > 1) : 0;
}

// The spelling where a lexer turns on it, and elsewhere only the kind; or random characters would
// always seem the rarest.
static uint64_t sort_of(const Pieces *text, size_t at) {
    if (at >= text->count) {
        return 0;
    }
    PieceKind kind = text->items[at].kind;
    Span spelling = pieces_text(text, at);
    bool is_spelt = kind == PIECE_QUOTE || kind == PIECE_BRACE || kind == PIECE_ESCAPE ||
                    kind >= PIECE_KEYWORD ||
                    (kind == PIECE_PUNCTUATION && is_among(spelling.data[0], "\\#<"));
    return 1 + kind + (is_spelt && kind != PIECE_CONSTANT ? span_hash(spelling) : 0);
}

// The next piece of code that is more than a blank or a closing bracket.
static size_t next_code(const Pieces *text, size_t at) {
    while (pieces_is(text, at, PIECE_BLANK) || pieces_is_code(text, at, ") ]")) {
        at++;
    }
    return at;
}

// What a line of code is made of, without what is in its brackets and literals. The shapes of two
// lines in a row tell the rules of a pack apart.
static void add_shapes(Features *features, const Pieces *text) {
    uint64_t before = 0;
    uint64_t shape = 0;
    for (size_t at = 0; at < text->count && features->count < MOST_FEATURES;
         at = pieces_skip(text, at)) {
        PieceKind kind = text->items[at].kind;
        if (kind == PIECE_NAME || kind == PIECE_KEYWORD || pieces_is_code(text, at, "= ->")) {
            shape = shape * 31 + sort_of(text, at);
        } else if (kind == PIECE_BLANK && (at == 0 || pieces_is(text, at - 1, PIECE_LINE_END))) {
            shape = pieces_text(text, at).size;
        } else if (kind == PIECE_LINE_END) {
            for (uint64_t copy = 0; copy < SHAPE_WEIGHT; copy++) {
                add(features, before, shape, 5 + copy);
            }
            before = shape;
            shape = 0;
        }
    }
}

static void add_valid(Features *features, const Pieces *text) {
    add_shapes(features, text);
    for (size_t at = 0; at < text->count && features->count < MOST_FEATURES; at++) {
        const Piece *piece = &text->items[at];
        if (piece->kind == PIECE_CLOSER) {
            add(features, form_of(text, at) + sort_of(text, at - 1),
                sort_of(text, next_code(text, at + 1)), 1);
        }
        if (piece->kind != PIECE_BLANK) {
            size_t next = pieces_skip_blank(text, at + 1);
            add(features, form_of(text, at) + sort_of(text, at), sort_of(text, next),
                form_of(text, next));
        }
    }
}

// Of a near miss only the defect matters, since nothing else in it is seen.
static void add_invalid(Features *features, const Input *input) {
    const Pieces *text = &input->pieces;
    const TyarefResult *result = &input->question.result;
    size_t at = 0;
    while (at < text->count && text->items[at].to <= result->span.offset) {
        at++;
    }
    add(features, result->error, form_of(text, at), 2);
    add(features, result->error, form_of(text, at) + sort_of(text, at), 3);
    add(features, result->error, span_hash(span_of(result->message)), 4);
    add(features, result->error, sort_of(text, at) * 31 + sort_of(text, at - 1),
        sort_of(text, at + 1));
}

static Features features_of(const Input *input) {
    Features features = {.count = 0};
    if (question_is_valid(&input->question)) {
        add_valid(&features, &input->pieces);
    } else {
        add_invalid(&features, input);
    }
    return features;
}

uint64_t variety_rarity(const Variety *variety, const Input *input) {
    Features features = features_of(input);
    uint64_t rarity = 0;
    for (size_t i = 0; i < features.count; i++) {
        uint64_t tries = 1U + variety->counts[features.slots[i]];
        rarity += (UINT64_C(1) << 24) / tries / tries;
    }
    return rarity / (FREE_FEATURES + input->pieces.count);
}

void variety_note(Variety *variety, const Input *input) {
    Features features = features_of(input);
    for (size_t i = 0; i < features.count; i++) {
        uint8_t *count = &variety->counts[features.slots[i]];
        *count = (uint8_t)(*count + (*count < UINT8_MAX));
    }
}
