// Joins many Tya programs into one, since starting a compiler costs far more than a line does.
#include "pack/tya.h"

// The pieces of `print(LITERAL)` and its newline.
enum {
    BEFORE_LITERAL = 2,
    AFTER_LITERAL = 2
};

// As an element of an array, a literal costs a C compiler a fifth of what a call of `print` does.
// The array is built before anything is printed, so its elements may hold no code.
static bool suits_array(const Pieces *program) {
    if (!pieces_is_code(program, 0, "print") || !pieces_is(program, BEFORE_LITERAL, PIECE_OPENER) ||
        pieces_skip(program, BEFORE_LITERAL) + AFTER_LITERAL != program->count) {
        return false;
    }
    for (size_t at = 0; at < program->count; at++) {
        if (pieces_is(program, at, PIECE_INTERPOLATION_START)) {
            return false;
        }
    }
    return true;
}

static bool is_variable(const Pieces *program, size_t at) {
    return pieces_is(program, at, PIECE_NAME) && !pieces_is_code(program, at + 1, ":") &&
           !pieces_is_code(program, at, "print");
}

// Every variable gets the program's number, since a version may forbid shadowing, or a change in
// the kind of value that a variable holds.
static void add_renamed(Buffer *out, const Pieces *program, size_t number) {
    for (size_t at = 0; at < program->count; at++) {
        buffer_add(out, pieces_text(program, at));
        if (is_variable(program, at)) {
            buffer_format(out, "_%zu", number);
        }
    }
}

void tya_join(Buffer *out, const Pieces *const *programs, size_t count, const char *frame,
              bool is_compact, size_t *ends) {
    bool is_in_array = false;
    for (size_t i = 0; i < count; i++) {
        const Pieces *program = programs[i];
        bool next_suits = is_compact && i + 1 < count && suits_array(programs[i + 1]);
        if (!is_in_array && !(next_suits && suits_array(program))) {
            add_renamed(out, program, i);
            buffer_format(out, "print(\"%s\")\n", frame);
        } else {
            buffer_add_text(out, is_in_array ? "  " : "items = [\n  ");
            buffer_add(out,
                       pieces_between(program, BEFORE_LITERAL, program->count - AFTER_LITERAL));
            is_in_array = next_suits;
            if (is_in_array) {
                buffer_add_text(out, ",\n");
            } else {
                buffer_format(out, "\n]\nfor item%zu in items\n  print(item%zu)\n  print(\"%s\")\n",
                              i, i, frame);
            }
        }
        ends[i] = out->size;
    }
}
