// The edits of the code round the literals. They know only lines, indentation and brackets.
#include "simplify/editor.h"

#include <stdlib.h>

// ---- Statements ----

// The piece after the line that starts at `at`. A literal or a bracket carries a line on.
static size_t next_line(const Pieces *text, size_t at) {
    while (at < text->count && !pieces_is(text, at, PIECE_LINE_END)) {
        at = pieces_skip(text, at);
    }
    return at < text->count ? at + 1 : at;
}

static size_t indent_of(const Pieces *text, size_t line) {
    return pieces_is(text, line, PIECE_BLANK) ? pieces_text(text, line).size : 0;
}

// The piece after a line and the deeper ones that follow it.
static size_t block_end(const Pieces *text, size_t line) {
    size_t end = next_line(text, line);
    while (end < text->count &&
           (indent_of(text, end) > indent_of(text, line) || pieces_is(text, end, PIECE_LINE_END))) {
        end = next_line(text, end);
    }
    return end;
}

// Puts some of the lines of a block in its place.
static void hoist(Editor *editor, size_t block, size_t from, size_t to) {
    const Pieces *text = editor->text;
    size_t shift = indent_of(text, from) - indent_of(text, block);
    Buffer lines = {0};
    for (size_t line = from; line < to; line = next_line(text, line)) {
        size_t indent = indent_of(text, line);
        buffer_add(&lines, span_from(pieces_between(text, line, next_line(text, line)),
                                     indent < shift ? indent : shift));
    }
    editor_replace(editor, block, block_end(text, block), buffer_span(&lines));
    buffer_free(&lines);
}

static void shorten_block(Editor *editor, size_t from, size_t to) {
    Items items = {0};
    for (size_t line = from; line < to; line = block_end(editor->text, line)) {
        *ARRAY_PUSH(items.starts, items.count) = line;
    }
    *ARRAY_PUSH(items.starts, items.count) = to;
    editor_shorten(editor, items, ITEMS_STATEMENTS);
}

// The piece after the item of a list that starts at `at`.
static size_t item_end(const Pieces *text, size_t at, size_t close) {
    while (at < close && !pieces_is_code(text, at, ",")) {
        at = pieces_skip(text, at);
    }
    return at;
}

// Such as `break`, which cannot leave its loop.
static bool is_jump(const Pieces *text, size_t at) {
    return pieces_is(text, at, PIECE_KEYWORD) && pieces_is(text, at + 1, PIECE_LINE_END) &&
           pieces_is(text, at - 2, PIECE_LINE_END) && block_end(text, at - 1) == at + 2;
}

// Offers the body of a block in its place or by itself, with the items of a list from `first` on in
// place of the names that its first line gives, and 1 where there is no item.
static void offer_applied(Editor *editor, size_t block, const Items *names, size_t first,
                          size_t close, bool keeps_rest) {
    const Pieces *text = editor->text;
    size_t body = next_line(text, block);
    Buffer result = buffer_of(pieces_between(text, 0, keeps_rest ? block : 0));
    for (size_t at = body; at < block_end(text, block); at++) {
        Span spelling = pieces_text(text, at);
        if (pieces_is(text, at - 1, PIECE_LINE_END) &&
            indent_of(text, at) >= indent_of(text, body)) {
            spelling = span_from(spelling, indent_of(text, body));
        }
        for (size_t i = 0, item = first; i < names->count; i++) {
            size_t end = item_end(text, item, close);
            if (pieces_is(text, at, PIECE_NAME) &&
                span_equals(pieces_text(text, at), pieces_text(text, names->starts[i]))) {
                spelling = item < close ? span_trim(pieces_between(text, item, end)) : span_of("1");
            }
            item = end + 1;
        }
        if (is_jump(text, at)) {
            buffer_format(&result, "%s(1)", editor->grammar->pack->printer);
        } else {
            buffer_add(&result, spelling);
        }
    }
    if (keeps_rest) {
        buffer_add(&result, pieces_between(text, block_end(text, block), text->count));
    }
    editor_offer(editor, result);
}

// A function or a loop that is tried on a table of values mostly fails on one of them. Its names
// are those on its first line, but for one that is assigned; its values are the items of any
// list outside its body.
static void apply_block(Editor *editor, size_t block) {
    const Pieces *text = editor->text;
    size_t body = next_line(text, block);
    Items names = {0};
    for (size_t at = block; at < body; at = pieces_skip(text, at)) {
        if (pieces_is(text, at, PIECE_NAME) &&
            !pieces_is_code(text, pieces_skip_blank(text, at + 1), "=")) {
            *ARRAY_PUSH(names.starts, names.count) = at;
        }
    }
    offer_applied(editor, block, &names, 0, 0, true);
    for (size_t at = 0; names.count > 0 && at < text->count && !editor_is_full(editor);
         at = at + 1 == body ? block_end(text, block) : at + 1) {
        size_t close = pieces_is_code(text, at, "( [") ? text->items[at].partner : at;
        for (size_t item = at + 1; item < close; item = item_end(text, item, close) + 1) {
            offer_applied(editor, block, &names, item, close, false);
        }
    }
    free(names.starts);
}

// The piece after the keyword that starts a line, if something follows that; or else 0.
static size_t operand_of(const Pieces *text, size_t line) {
    size_t first = pieces_skip_blank(text, line);
    bool has_one = pieces_is(text, first, PIECE_KEYWORD) && pieces_is(text, first + 1, PIECE_BLANK);
    return has_one ? first + 2 : 0;
}

// A value and the pattern that fits it can only change together.
static void simplify_operands(Editor *editor, size_t block) {
    const Pieces *text = editor->text;
    size_t outer = operand_of(text, block);
    size_t body = next_line(text, block);
    size_t end = block_end(text, block);
    for (size_t line = body; outer > 0 && line < end && !editor_is_full(editor);
         line = block_end(text, line)) {
        if (operand_of(text, line) > 0) {
            Buffer both = buffer_of(span_of("1"));
            buffer_add(&both, pieces_between(text, body - 1, operand_of(text, line)));
            buffer_add_text(&both, "1\n");
            editor->is_respelling = true;
            editor_replace(editor, outer, next_line(text, line), buffer_span(&both));
            editor->is_respelling = false;
            buffer_free(&both);
        }
    }
}

void simplify_statements(Editor *editor) {
    const Pieces *text = editor->text;
    shorten_block(editor, 0, text->count);
    for (size_t line = 0; line < text->count && !editor_is_full(editor);
         line = next_line(text, line)) {
        size_t body = next_line(text, line);
        size_t end = block_end(text, line);
        if (indent_of(text, body) <= indent_of(text, line)) {
            continue;
        }
        shorten_block(editor, body, end);
        hoist(editor, line, body, end);
        simplify_operands(editor, line);
        if (indent_of(text, line) == 0) {
            apply_block(editor, line);
        }
        for (size_t inner = body; inner < end && !editor_is_full(editor);
             inner = next_line(text, inner)) {
            if (indent_of(text, inner) > indent_of(text, line)) {
                hoist(editor, line, inner, block_end(text, inner));
            }
        }
    }
}

// ---- Within a line ----

static bool is_space(const Pieces *text, size_t at) {
    return pieces_is(text, at, PIECE_BLANK) || pieces_is(text, at, PIECE_LINE_END);
}

static void shorten_code(Editor *editor, size_t from, size_t to) {
    Items items = {0};
    for (size_t at = from; at < to; at = pieces_skip(editor->text, at)) {
        *ARRAY_PUSH(items.starts, items.count) = at;
        while (at + 1 < to && is_space(editor->text, at)) {
            at++;
        }
    }
    *ARRAY_PUSH(items.starts, items.count) = to;
    editor_shorten(editor, items, ITEMS_OF_CODE);
}

// `name = value` becomes a call that prints the value, or the value goes where the name is read.
static void simplify_assignment(Editor *editor, size_t name, size_t end) {
    const Pieces *text = editor->text;
    size_t sign = pieces_skip_blank(text, name + 1);
    if (!pieces_is(text, name, PIECE_NAME) || !pieces_is_code(text, sign, "=")) {
        return;
    }
    size_t from = pieces_skip_blank(text, sign + 1);
    size_t to = from;
    while (to < end && !pieces_is(text, pieces_skip_blank(text, to), PIECE_COMMENT_START)) {
        to = pieces_skip(text, to);
    }
    Buffer call = {0};
    buffer_format(&call, "%s(", editor->grammar->pack->printer);
    buffer_add(&call, pieces_between(text, from, to));
    buffer_add_byte(&call, ')');
    editor_replace(editor, name, to, buffer_span(&call));
    buffer_free(&call);

    Buffer inlined = buffer_of(pieces_between(text, 0, name));
    for (size_t at = pieces_skip_blank(text, end + 1); at < text->count; at++) {
        bool is_read = pieces_is(text, at, PIECE_NAME) &&
                       span_equals(pieces_text(text, at), pieces_text(text, name));
        buffer_add(&inlined, is_read ? pieces_between(text, from, to) : pieces_text(text, at));
    }
    editor_offer(editor, inlined);
}

// Brackets go, with the name that they call; the blanks inside them go; or all becomes 1. An
// interpolation may matter only for its braces.
static void simplify_group(Editor *editor, size_t open) {
    const Pieces *text = editor->text;
    size_t close = text->items[open].partner;
    Span inside = pieces_between(text, open + 1, close);
    size_t start = open - (open > 0 && pieces_is(text, open - 1, PIECE_NAME));
    shorten_code(editor, open + 1, close);
    editor->is_respelling = true;
    editor_replace(editor, open + 1, close, span_of("1"));
    editor_replace(editor, open + 1, close, span_trim(inside));
    if (pieces_is(text, open, PIECE_SYMBOL)) {
        editor_replace(editor, start, close + 1, span_trim(inside));
        editor_replace(editor, start, close + 1, span_of("1"));
        editor_replace(editor, start, close + 1, span_of("2"));
    } else {
        editor_replace(editor, open, close + 1, inside);
        editor_replace(editor, open, close + 1, span_of("{{"));
        editor_replace(editor, open, close + 1, span_of("}}"));
    }
    editor->is_respelling = false;
}

// If an interpolated expression fails by itself, the fault is not the literal's.
static void hoist_expressions(Editor *editor, size_t opener) {
    const Pieces *text = editor->text;
    size_t closer = text->items[opener].partner;
    for (size_t at = opener + 1; at < closer; at = pieces_skip(text, at)) {
        if (pieces_is(text, at, PIECE_INTERPOLATION_START)) {
            editor_replace(editor, opener, closer + 1,
                           span_trim(pieces_between(text, at + 1, text->items[at].partner)));
        }
    }
}

static void simplify_token(Editor *editor, size_t at) {
    const Pieces *text = editor->text;
    PieceKind kind = text->items[at].kind;
    if (kind == PIECE_OPENER) {
        hoist_expressions(editor, at);
    } else if (text->items[at].partner > at) {
        simplify_group(editor, at);
    } else if (kind == PIECE_BLANK && at > 0 && !pieces_is(text, at - 1, PIECE_LINE_END)) {
        editor_replace(editor, at, at + 1, span_of(is_space(text, at + 1) ? "" : " "));
    }
    bool is_value = kind == PIECE_OPENER || kind == PIECE_NAME || pieces_is_code(text, at, "_");
    if (is_value) {
        editor->is_respelling = true;
        editor_replace(editor, at, pieces_skip(text, at), span_of("1"));
        editor->is_respelling = false;
    }
}

void simplify_code(Editor *editor) {
    const Pieces *text = editor->text;
    for (size_t line = 0; line < text->count && !editor_is_full(editor);
         line = next_line(text, line)) {
        size_t next = next_line(text, line);
        size_t end = next - pieces_is(text, next - 1, PIECE_LINE_END);
        // Only in a program does the indentation mean something.
        size_t start = editor->is_program ? pieces_skip_blank(text, line) : line;
        shorten_code(editor, start, end);
        if (editor->is_program) {
            simplify_assignment(editor, start, end);
        } else {
            editor_replace(editor, line, next, span_of(""));
        }
    }
    for (size_t at = 0; at < text->count && !editor_is_full(editor); at++) {
        simplify_token(editor, at);
    }
}
