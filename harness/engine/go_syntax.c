#include "engine/go_syntax.h"

#include <stdlib.h>

// The offset just after the first `closer` from `from` on, or 0 if there is none.
static size_t end_of(Span text, size_t from, const char *closer) {
    for (size_t at = from; at < text.size; at++) {
        if (span_starts_with(span_from(text, at), closer)) {
            return at + span_of(closer).size;
        }
    }
    return 0;
}

static size_t class_size(Span text) {
    const size_t first = span_starts_with(text, "[^") ? 2 : 1;
    size_t at = first;
    // A bracket that comes first is a member.
    while (at < text.size && (text.data[at] != ']' || at == first)) {
        size_t name_end =
            span_starts_with(span_from(text, at), "[:") ? end_of(text, at + 2, ":]") : 0;
        at = name_end > 0 ? name_end : at + (text.data[at] == '\\' ? 2 : 1);
    }
    return at + 1;
}

// The size of a class, of quoted text or of an escape, in which nothing is rewritten; else 1.
static size_t item_size(Span text) {
    size_t size = 1;
    if (span_starts_with(text, "\\Q")) {
        size = end_of(text, 2, "\\E");
    } else if (span_starts_with(text, "\\")) {
        size = 2;
    } else if (span_starts_with(text, "[")) {
        size = class_size(text);
    }
    return size > 0 && size < text.size ? size : text.size;
}

// The size of `(?P<name>` or `(?<name>` at the start, or 0.
static size_t named_group_size(Span text) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    if (!span_starts_with(text, "(?P<") && !span_starts_with(text, "(?<")) {
        return 0;
    }
    const size_t name = span_find(text, '<') + 1;
    size_t end = name;
    while (end < text.size && is_among(text.data[end], letters)) {
        end++;
    }
    return end > name && span_starts_with(span_from(text, end), ">") ? end + 1 : 0;
}

bool go_syntax_translate(Buffer *out, Span pattern, Error *error) {
    while (pattern.size > 0) {
        size_t size = named_group_size(pattern);
        if (size > 0) {
            // Releases of RE2 differ on the second spelling, and on a name that is used twice.
            buffer_add_text(out, "(?:");
        } else if (span_starts_with(pattern, "(?P<")) {
            return FAIL(error, "a group's name is made of ASCII letters, digits and '_'");
        } else if (span_starts_with(pattern, "\\C")) {
            return FAIL(error, "Go's patterns have no '\\C'");
        } else {
            size = item_size(pattern);
            buffer_add(out, span_slice(pattern, 0, size));
        }
        pattern = span_from(pattern, size);
    }
    return true;
}

enum {
    MOST_REPEATS = 1000,        // as in Go
    MOST_UNROLLED = 256 * 1024, // bytes; nested repeats multiply
};

// `{N}`, `{N,}` or `{N,M}`, perhaps with a `?` after it.
typedef struct {
    size_t size; // 0 if there is none
    uint64_t least;
    uint64_t most;
    bool is_endless;
    bool is_lazy;
} Repeat;

static Repeat repeat_at(Span text) {
    const size_t end = span_starts_with(text, "{") ? span_find(text, '}') : text.size;
    if (end == text.size) {
        return (Repeat){0};
    }
    Span upper = span_slice(text, 1, end);
    const bool is_range = span_count(upper, ',') > 0;
    const Span lower = span_take_until(&upper, ',');
    Repeat repeat = {.is_endless = is_range && upper.size == 0,
                     .is_lazy = span_starts_with(span_from(text, end + 1), "?")};
    if (span_to_number(lower, 10, MOST_REPEATS, &repeat.least) &&
        span_to_number(upper.size > 0 ? upper : lower, 10, MOST_REPEATS, &repeat.most) &&
        repeat.least <= repeat.most) {
        repeat.size = end + 1 + repeat.is_lazy;
    }
    return repeat;
}

// Replaces the group that ends the text: `(g){1,3}` becomes `(?:(g)(?:(g)(?:(g))?)?)`.
static void unroll_group(Buffer *out, size_t start, Repeat repeat) {
    char *group = span_copy(span_from(buffer_span(out), start));
    const char *lazy = repeat.is_lazy ? "?" : "";
    buffer_set_size(out, start);
    buffer_add_text(out, "(?:");
    for (uint64_t i = 0; i < repeat.most; i++) {
        buffer_format(out, "%s%s", i < repeat.least ? "" : "(?:", group);
    }
    for (uint64_t i = repeat.least; i < repeat.most; i++) {
        buffer_format(out, ")?%s", lazy);
    }
    if (repeat.is_endless) {
        buffer_format(out, "%s*%s", group, lazy);
    }
    buffer_add_byte(out, ')');
    free(group);
}

void go_syntax_unroll(Buffer *out, Span pattern) {
    size_t *starts = memory_zeroed(pattern.size + 1, sizeof *starts);
    size_t depth = 0;
    while (pattern.size > 0) {
        const Span item = span_slice(pattern, 0, item_size(pattern));
        if (span_is(item, "(")) {
            starts[depth++] = out->size;
        }
        buffer_add(out, item);
        pattern = span_from(pattern, item.size);
        if (span_is(item, ")") && depth > 0) {
            const size_t start = starts[--depth];
            const Repeat repeat = repeat_at(pattern);
            if (repeat.size > 0 && start + (out->size - start) * repeat.most < MOST_UNROLLED) {
                unroll_group(out, start, repeat);
                pattern = span_from(pattern, repeat.size);
            }
        }
    }
    free(starts);
}
