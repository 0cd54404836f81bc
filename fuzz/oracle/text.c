#include "oracle/text.h"

#include <string.h>

bool has_any(Span text, const char *bytes) {
    for (; *bytes != '\0'; bytes++) {
        if (span_find(text, *bytes) < text.size) {
            return true;
        }
    }
    return false;
}

size_t leading(Span text, const char *bytes) {
    size_t count = 0;
    while (count < text.size && is_among(text.data[count], bytes)) {
        count++;
    }
    return count;
}

void add_spaces(Buffer *out, size_t count) {
    memset(buffer_reserve(out, count), ' ', count);
    buffer_set_size(out, out->size + count);
}

Span fill_in(Buffer *out, const char *pattern, Span filling) {
    buffer_set_size(out, 0);
    for (const char *hole; (hole = strchr(pattern, '@')) != NULL; pattern = hole + 1) {
        buffer_add(out, (Span){pattern, (size_t)(hole - pattern)});
        buffer_add(out, filling);
    }
    buffer_add_text(out, pattern);
    return buffer_span(out);
}
