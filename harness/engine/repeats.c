#include "engine/repeats.h"

#include <string.h>

enum {
    MOST_DEPTH = 16, // of repeats inside repeats, each of which takes a stack frame
    // Bytes read or copied, over all rounds. This bounds the time, and the size of the result.
    MOST_WORK = 64 << 20,
};

// A repeat that is being written out.
typedef struct Repeat {
    const struct Repeat *outer;
    Span counter; // its name, or empty
    uint64_t value;
    size_t depth;
} Repeat;

typedef struct {
    Span text;
    Span rest;
    uint64_t work;
    Buffer *out;
    Error *error;
} Expansion;

static bool fail(const Expansion *expansion, const char *reason) {
    Span before = span_slice(expansion->text, 0, expansion->text.size - expansion->rest.size);
    return FAIL(expansion->error, "line %zu: %s", span_count(before, '\n') + 1, reason);
}

static Span take(Expansion *expansion, size_t size) {
    Span taken = span_slice(expansion->rest, 0, size);
    expansion->rest = span_from(expansion->rest, size);
    expansion->work += size;
    return taken;
}

static bool skip(Expansion *expansion, const char *mark) {
    return span_starts_with(expansion->rest, mark) && take(expansion, strlen(mark)).size > 0;
}

static Span take_word(Expansion *expansion) {
    size_t size = 0;
    while (size < expansion->rest.size &&
           is_among(expansion->rest.data[size], "0123456789abcdefghijklmnopqrstuvwxyz")) {
        size++;
    }
    return take(expansion, size);
}

// Takes a byte, and those after it that cannot start a mark.
static Span take_text(Expansion *expansion) {
    const Span rest = expansion->rest;
    size_t size = 1;
    while (size < rest.size && rest.data[size] != '<' && rest.data[size] != '%') {
        size++;
    }
    return take(expansion, size);
}

static bool evaluate(const Expansion *expansion, const Repeat *repeat, Span word, uint64_t *value) {
    if (span_to_number(word, 10, UINT32_MAX, value)) {
        return true;
    }
    for (; repeat != NULL && word.size > 0; repeat = repeat->outer) {
        if (span_equals(repeat->counter, word)) {
            *value = repeat->value;
            return true;
        }
    }
    return fail(expansion, "expected a number, or the counter of an enclosing repeat");
}

static bool has_room(const Expansion *expansion) {
    return expansion->work <= MOST_WORK ||
           fail(expansion, "the repeats are too large: their rounds hold over 64 MiB");
}

// Without a counter all rounds are alike, so the output from `start` on is copied.
static bool copy_round(Expansion *expansion, size_t start, uint64_t copies) {
    Buffer *out = expansion->out;
    const uint64_t extra = (out->size - start) * copies;
    expansion->work += extra;
    if (!has_room(expansion)) {
        return false;
    }
    char *to = buffer_reserve(out, (size_t)extra);
    for (size_t i = 0; i < extra; i++) {
        to[i] = out->data[start + i];
    }
    buffer_set_size(out, out->size + (size_t)extra);
    return true;
}

static bool expand_body(Expansion *expansion, const Repeat *repeat);

// Writes out what follows "<%", and passes its "%>".
static bool expand_repeat(Expansion *expansion, const Repeat *outer) {
    Repeat repeat = {.outer = outer, .value = 1, .depth = outer != NULL ? outer->depth + 1 : 1};
    Span word = take_word(expansion);
    if (skip(expansion, "=")) {
        repeat.counter = word;
        if (!evaluate(expansion, outer, take_word(expansion), &repeat.value)) {
            return false;
        }
        word = skip(expansion, "..") ? take_word(expansion) : (Span){0};
    }
    uint64_t last = 0;
    if (!evaluate(expansion, outer, word, &last)) {
        return false;
    }
    if (repeat.counter.size == 0 && skip(expansion, "%>")) {
        buffer_format(expansion->out, "%ju", (uintmax_t)last);
        return true;
    }
    if (!skip(expansion, ":")) {
        return fail(expansion, "a repeat is <%COUNT:TEXT%> or <%NAME=FIRST..LAST:TEXT%>");
    }
    if (repeat.depth > MOST_DEPTH) {
        return fail(expansion, "the repeats are nested too deeply");
    }
    // A repeat of no rounds is still read once, to find its end.
    size_t size_before = expansion->out->size;
    bool has_rounds = repeat.value <= last;
    Span body = expansion->rest;
    do {
        expansion->rest = body;
        if (!expand_body(expansion, &repeat)) {
            return false;
        }
        if (!skip(expansion, "%>")) {
            expansion->rest = body;
            return fail(expansion, "this '<%' has no '%>'");
        }
    } while (++repeat.value <= last && repeat.counter.size > 0);
    if (!has_rounds) {
        buffer_set_size(expansion->out, size_before);
        return true;
    }
    return copy_round(expansion, size_before, last + 1 - repeat.value);
}

// Writes out the text up to the next "%>" of this level, or up to the end.
static bool expand_body(Expansion *expansion, const Repeat *repeat) {
    while (has_room(expansion)) {
        if (expansion->rest.size == 0 || span_starts_with(expansion->rest, "%>")) {
            return true;
        }
        if (!skip(expansion, "<%")) {
            buffer_add(expansion->out, take_text(expansion));
        } else if (!expand_repeat(expansion, repeat)) {
            return false;
        }
    }
    return false;
}

bool repeats_expand(Buffer *out, Span text, Error *error) {
    Expansion expansion = {.text = text, .rest = text, .out = out, .error = error};
    return expand_body(&expansion, NULL) &&
           (expansion.rest.size == 0 || fail(&expansion, "this '%>' has no '<%'"));
}
