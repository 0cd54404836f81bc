// The input's first line is a pattern, and the rest is a text to search.
#include "engine/pattern.h"
#include "base/utf8.h"
#include "engine/go_syntax.h"
#include "engine/matcher.h"
#include "oracle/finding.h"
#include "oracle/target.h"
#include "script/variables.h"

const char target_name[] = "pattern";

// Where RE2 finds the pattern, or NULL if it refuses it.
static const char *first_match(Pool *pool, Span pattern, Span text) {
    Error error;
    Matcher *matcher = matcher_new(pattern, &(bool){false}, &error);
    if (matcher == NULL) {
        return NULL;
    }
    Span match;
    const char *place =
        matcher_find(matcher, text, 0, &match)
            ? pool_format(pool, "%zu bytes at %td", match.size, match.data - text.data)
            : "no match";
    matcher_free(matcher);
    return place;
}

static void check_translation(Pool *pool, Span pattern, Span text) {
    Buffer out = {0};
    Error error;
    const bool accepted = go_syntax_translate(&out, pattern, &error);
    Span translated = buffer_keep(&out, pool);
    if (!accepted) {
        return;
    }
    go_syntax_translate(&out, translated, &error);
    expect_equal(PATTERN_KEEPS_MEANING, pattern, translated, buffer_keep(&out, pool));
    const char *before = span_equals(pattern, translated) ? NULL : first_match(pool, pattern, text);
    if (before != NULL) {
        const char *after = first_match(pool, translated, text);
        expect_equal(PATTERN_KEEPS_MEANING, translated, span_of(before),
                     span_of(after != NULL ? after : "refused"));
    }
}

static void check_escaped(Pool *pool, const char *word, Span text) {
    size_t occurrences = 0;
    for (Span rest = text; rest.size > 0;) {
        const bool found = span_starts_with(rest, word);
        occurrences += found;
        rest = span_from(rest, found ? span_of(word).size : 1);
    }
    Strings variables = {0};
    Buffer escaped = {0};
    variables_set(&variables, span_of("word"), word);
    variables_expand(&escaped, span_of("${word@R}"), &variables);
    strings_free(&variables);
    Span pattern = buffer_keep(&escaped, pool);
    size_t count = 0;
    Error error;
    const bool ok =
        pattern_count((PatternQuery){pattern.data, text, SIZE_MAX}, NULL, &count, &error);
    expect_equal(PATTERN_FINDS_TEXT, pattern, span_of(pool_format(pool, "%zu", occurrences)),
                 span_of(ok ? pool_format(pool, "%zu", count) : error.message));
}

void target_check(Span input) {
    Pool pool = {0};
    Span text = input;
    const char *pattern = pool_copy(&pool, span_take_until(&text, '\n'));
    size_t count = 0;
    Error error;
    pattern_count((PatternQuery){pattern, text, SIZE_MAX}, NULL, &count, &error);
    if (pattern[0] != '\0' && utf8_valid_size(input) == input.size) {
        check_translation(&pool, span_of(pattern), text);
        check_escaped(&pool, pattern, text);
    }
    pool_free(&pool);
}
