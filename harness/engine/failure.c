#include "engine/failure.h"

#include "base/utf8.h"

Excerpt excerpt_of(Pool *pool, Span bytes) {
    size_t size = utf8_boundary(bytes, EXCERPT_LIMIT);
    return (Excerpt){{pool_copy(pool, span_slice(bytes, 0, size)), size}, size < bytes.size};
}

const char *excerpt_role_name(ExcerptRole role) {
    static const char *const names[EXCERPT_COUNT] = {"program", "formatted", "expected",
                                                     "actual",  "stdout",    "stderr"};
    return names[role];
}
