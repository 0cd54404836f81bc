#include "causes/kin.h"

#include "suite/clause_index.h"

#include <string.h>

// Bytes. A reduction that ends above this was held up, as by another fault in the same input, and
// its clause and core say little.
static const size_t LARGEST_REDUCED = 80;

typedef struct {
    Buffer bytes;
    bool has_text; // of a literal
    bool has_keyword;
} Core;

static Core core_of(const Pieces *pieces) {
    Core core = {0};
    for (size_t at = 0; at < pieces->count; at++) {
        const Piece *piece = &pieces->items[at];
        bool is_text = piece_is_text(piece) && piece->kind != PIECE_LETTER;
        bool is_code = (piece->kind == PIECE_OPERATOR || piece->kind == PIECE_SYMBOL) &&
                       !pieces_is_code(pieces, at, "( ) , =");
        if (is_text || is_code || piece->kind == PIECE_KEYWORD ||
            piece->kind == PIECE_INTERPOLATION_START || piece->kind == PIECE_INTERPOLATION_END ||
            piece->kind == PIECE_COMMENT_START) {
            buffer_add(&core.bytes, pieces_text(pieces, at));
        }
        core.has_text |= is_text;
        core.has_keyword |= piece->kind == PIECE_KEYWORD;
    }
    return core;
}

// Whether the bytes of the part are all in the whole, in order.
static bool lies_within(const Buffer *part, const Buffer *whole) {
    size_t found = 0;
    for (size_t at = 0; at < whole->size && found < part->size; at++) {
        found += whole->data[at] == part->data[found];
    }
    return found > 0 && found == part->size;
}

static bool cores_are_kin(const Finding *left, const Finding *right, bool are_near) {
    Core one = core_of(&left->input.pieces);
    Core other = core_of(&right->input.pieces);
    // The same text in another form of literal, or between near findings the same with more round
    // it.
    bool are_kin =
        are_near ? lies_within(&one.bytes, &other.bytes) || lies_within(&other.bytes, &one.bytes)
                 : left->failure.kind == right->failure.kind && one.has_text && !one.has_keyword &&
                       span_equals(buffer_span(&one.bytes), buffer_span(&other.bytes));
    buffer_free(&one.bytes);
    buffer_free(&other.bytes);
    return are_kin;
}

static bool is_breakdown(const Finding *finding) {
    return finding->failure.kind == KIND_CRASH || finding->failure.kind == KIND_TIMEOUT;
}

bool finding_is_held_up(const Finding *finding) {
    return input_text(&finding->input).size > LARGEST_REDUCED;
}

bool findings_are_kin(const Finding *left, const Finding *right) {
    bool shares_clause = strcmp(left->clauses.items[0], right->clauses.items[0]) == 0;
    bool has_words = left->failure.kind == KIND_REJECTED_VALID || left->failure.kind == KIND_CRASH;
    bool is_held_up = finding_is_held_up(left) || finding_is_held_up(right);
    bool shares_symptom = symptom_equals(&left->reaction.symptom, &right->reaction.symptom);
    if (shares_symptom && (shares_clause || (has_words && is_held_up))) {
        return true;
    }
    bool shares_topic =
        span_equals(clause_topic(left->clauses.items[0]), clause_topic(right->clauses.items[0]));
    // A crash or a hang is worth an entry of its own, whatever else its program does.
    return !is_breakdown(left) && !is_breakdown(right) && !is_held_up &&
           cores_are_kin(left, right, shares_clause || (shares_topic && shares_symptom));
}
