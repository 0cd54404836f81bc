#include "engine/pattern.h"

#include "base/utf8.h"
#include "engine/go_syntax.h"
#include "engine/matcher.h"

// Go and RE2 refuse repeats that nest to over 1000, but stored cases may hold them.
static Matcher *compile_translated(Span pattern, Error *error) {
    bool repeats_too_much = false;
    Matcher *matcher = matcher_new(pattern, &repeats_too_much, error);
    if (repeats_too_much) {
        Buffer unrolled = {0};
        go_syntax_unroll(&unrolled, pattern);
        matcher = matcher_new(buffer_span(&unrolled), &repeats_too_much, &(Error){0});
        buffer_free(&unrolled);
    }
    return matcher;
}

static Matcher *compile(const char *pattern, Error *error) {
    Buffer translated = {0};
    buffer_add_text(&translated, "(?m)");
    Matcher *matcher = go_syntax_translate(&translated, span_of(pattern), error)
                           ? compile_translated(buffer_span(&translated), error)
                           : NULL;
    buffer_free(&translated);
    if (matcher == NULL) {
        error_set(error, "bad pattern '%s': %s", pattern, error->message);
    }
    return matcher;
}

// Go reads each byte that is not UTF-8 as U+FFFD, which `.` matches.
static Span repaired(Span text, Buffer *storage) {
    for (size_t valid = 0; (valid = utf8_valid_size(text)) < text.size;
         text = span_from(text, valid + 1)) {
        buffer_add(storage, span_slice(text, 0, valid));
        buffer_add_text(storage, "\xEF\xBF\xBD");
    }
    if (storage->size == 0) {
        return span_from(text, 0);
    }
    buffer_add(storage, text);
    return buffer_span(storage);
}

static size_t count_matches(const Matcher *matcher, Span text, size_t most,
                            const atomic_bool *cancelled) {
    size_t count = 0;
    size_t last_end = SIZE_MAX;
    Span match;
    for (size_t at = 0; at <= text.size && count < most &&
                        (cancelled == NULL || !atomic_load(cancelled)) &&
                        matcher_find(matcher, text, at, &match);) {
        const size_t end = (size_t)(match.data - text.data) + match.size;
        // Go does not count an empty match that touches the match before it. Nor does it look
        // between the bytes of one character, where RE2 finds `\B`.
        count += match.size > 0 || (end != last_end && utf8_boundary(text, end) == end);
        last_end = end;
        at = match.size > 0 ? end : end + 1;
    }
    return count;
}

bool pattern_count(PatternQuery query, const atomic_bool *cancelled, size_t *count, Error *error) {
    Matcher *matcher = compile(query.pattern, error);
    if (matcher == NULL) {
        return false;
    }
    Buffer storage = {0};
    *count = count_matches(matcher, repaired(query.text, &storage), query.most, cancelled);
    buffer_free(&storage);
    matcher_free(matcher);
    return true;
}
