// Passing over plain text, which is where the literal stages spend their time.
#ifndef TYAREF_LITERAL_SPECIAL_H
#define TYAREF_LITERAL_SPECIAL_H

#include "core/session.h"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define TR_IS_SPECIAL(c, quote)                                                                    \
    (((c) == '"') | ((c) == (quote)) | ((c) == '\\') | ((c) == '{') | ((c) == '}') | ((c) == '\n'))

// The next double quote, `quote`, backslash, brace or newline, or `limit`.
static inline uint32_t tr_next_special_or(const Session *session, char quote, uint32_t at,
                                          uint32_t limit) {
    const char *text = session->text;
#if defined(__SSE2__) && defined(__GNUC__)
    for (; limit - at >= sizeof(__m128i); at += (uint32_t)sizeof(__m128i)) {
        const __v16qi block = (__v16qi)_mm_loadu_si128((const void *)(text + at));
        const unsigned found = (unsigned)_mm_movemask_epi8((__m128i)TR_IS_SPECIAL(block, quote));
        if (found != 0) {
            return at + (uint32_t)__builtin_ctz(found);
        }
    }
#endif
    while (at < limit && !TR_IS_SPECIAL(text[at], quote)) {
        at++;
    }
    return at;
}

// Once a literal's end is known, no stage cares for any other byte.
static inline uint32_t tr_next_special(const Session *session, uint32_t at, uint32_t limit) {
    return tr_next_special_or(session, '"', at, limit);
}

#endif
