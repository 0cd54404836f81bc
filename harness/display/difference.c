#include "display/difference.h"

#include "display/visible.h"

#include <stdlib.h>

enum {
    WINDOW = 200, // lines of each side that are aligned
    CONTEXT = 2,
    MOST_CHANGES = 24,
    MOST_IN_A_ROW = 8,
};

typedef struct {
    Span lines[WINDOW];
    uint64_t hashes[WINDOW];
    size_t count;
    size_t at;
    Span beyond; // what did not fit
} Side;

typedef struct {
    Side expected;
    Side actual;
    size_t first_line;
    // The longest common subsequence of the lines from each pair of places on.
    uint8_t common[WINDOW + 1][WINDOW + 1];
} Alignment;

size_t common_prefix(Span left, Span right) {
    size_t size = 0;
    while (size < left.size && size < right.size && left.data[size] == right.data[size]) {
        size++;
    }
    return size;
}

// The offset of the line that is CONTEXT lines above the first difference.
static size_t start_of_context(Span expected, Span actual) {
    size_t at = common_prefix(expected, actual);
    for (size_t newlines = 0; at > 0; at--) {
        if (expected.data[at - 1] == '\n' && newlines++ == CONTEXT) {
            break;
        }
    }
    return at;
}

static void fill_side(Side *side, Span text) {
    for (; side->count < WINDOW && text.size > 0; side->count++) {
        side->lines[side->count] = span_take_line(&text);
        side->hashes[side->count] = span_hash(side->lines[side->count]);
    }
    side->beyond = text;
}

static bool same_line(const Alignment *alignment, size_t i, size_t j) {
    return i < alignment->expected.count && j < alignment->actual.count &&
           alignment->expected.hashes[i] == alignment->actual.hashes[j];
}

static void align(Alignment *alignment) {
    for (size_t i = alignment->expected.count; i-- > 0;) {
        for (size_t j = alignment->actual.count; j-- > 0;) {
            uint8_t down = alignment->common[i + 1][j];
            uint8_t across = alignment->common[i][j + 1];
            uint8_t longer = down > across ? down : across;
            alignment->common[i][j] = same_line(alignment, i, j)
                                          ? (uint8_t)(alignment->common[i + 1][j + 1] + 1)
                                          : longer;
        }
    }
}

static void add_line(Buffer *out, char sign, Span line, size_t focus) {
    buffer_add_byte(out, sign);
    visible_add_clipped(out, line, focus, VISIBLE_SPACES);
    buffer_add_text(out, span_ends_with(line, "\n") ? "\n" : "\n\\ no newline at the end\n");
}

// Adds a side's lines up to `end`. A long one is shown where it departs from its counterpart.
static size_t add_changed(Buffer *out, char sign, const Side *side, size_t end, const Side *other) {
    size_t count = end - side->at;
    size_t shown = count < MOST_IN_A_ROW ? count : MOST_IN_A_ROW;
    for (size_t i = 0; i < shown; i++) {
        Span line = side->lines[side->at + i];
        bool paired = other->at + i < other->count;
        size_t focus = paired ? common_prefix(line, other->lines[other->at + i]) : 0;
        add_line(out, sign, line, focus);
        if (sign == '+' && visible_window(line, focus).data != line.data) {
            buffer_format(out, "\\ the first %zu bytes of these lines are the same\n", focus);
        }
    }
    if (shown < count) {
        buffer_format(out, "\\ and more lines marked %c\n", sign);
    }
    return shown;
}

// Adds one run of differing lines, and returns how many it showed.
static size_t add_change(Buffer *out, Alignment *alignment) {
    Side *expected = &alignment->expected;
    Side *actual = &alignment->actual;
    size_t i = expected->at;
    size_t j = actual->at;
    while ((i < expected->count || j < actual->count) && !same_line(alignment, i, j)) {
        if (j == actual->count ||
            (i < expected->count && alignment->common[i + 1][j] >= alignment->common[i][j + 1])) {
            i++;
        } else {
            j++;
        }
    }
    size_t shown = add_changed(out, '-', expected, i, actual);
    shown += add_changed(out, '+', actual, j, expected);
    expected->at = i;
    actual->at = j;
    return shown;
}

// Adds the ends of a run of equal lines. Returns false if no change can be shown after it.
static bool add_context(Buffer *out, Alignment *alignment, bool has_room) {
    Side *expected = &alignment->expected;
    Side *actual = &alignment->actual;
    size_t from = expected->at;
    while (same_line(alignment, expected->at, actual->at)) {
        expected->at++;
        actual->at++;
    }
    // Where a window ends before its text does, the rest only seems to differ.
    bool cut = (expected->at == expected->count && expected->beyond.size > 0) ||
               (actual->at == actual->count && actual->beyond.size > 0);
    bool more = has_room && !cut && (expected->at < expected->count || actual->at < actual->count);
    for (size_t i = from; i < expected->at; i++) {
        if (more && i + CONTEXT == expected->at && i > from + CONTEXT) {
            buffer_format(out, "@ line %zu\n", alignment->first_line + i);
        }
        if (i < from + CONTEXT || (more && i + CONTEXT >= expected->at)) {
            add_line(out, ' ', expected->lines[i], 0);
        }
    }
    return more;
}

static Span unseen(const Side *side) {
    if (side->at == side->count) {
        return side->beyond;
    }
    const char *from = side->lines[side->at].data;
    return (Span){from, (size_t)(side->beyond.data - from) + side->beyond.size};
}

void difference_add(Buffer *out, Span expected, Span actual) {
    if (span_equals(expected, actual)) {
        return;
    }
    size_t start = start_of_context(expected, actual);
    Alignment *alignment = memory_zeroed(1, sizeof *alignment);
    alignment->first_line = span_count(span_slice(expected, 0, start), '\n') + 1;
    fill_side(&alignment->expected, span_from(expected, start));
    fill_side(&alignment->actual, span_from(actual, start));
    align(alignment);
    if (start > 0) {
        buffer_format(out, "@ line %zu\n", alignment->first_line);
    }
    for (size_t changes = 0; add_context(out, alignment, changes < MOST_CHANGES);) {
        changes += add_change(out, alignment);
    }
    if (!span_equals(unseen(&alignment->expected), unseen(&alignment->actual))) {
        buffer_add_text(out, "\\ later differences are not shown\n");
    }
    free(alignment);
}
