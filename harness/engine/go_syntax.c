#include "engine/go_syntax.h"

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
