#include "suite/zip.h"

// Sizes of records and offsets of their fields, from PKWARE's APPNOTE.TXT, section 4.3.
enum {
    LOCAL_NAME_SIZE = 26,
    LOCAL_SIZE = 30,
    CENTRAL_NAME_SIZE = 28,
    CENTRAL_EXTRA_SIZE = 30,
    CENTRAL_COMMENT_SIZE = 32,
    CENTRAL_LOCAL_OFFSET = 42,
    CENTRAL_SIZE = 46,
    END_COUNT = 10,
    END_DIRECTORY_OFFSET = 16,
    END_SIZE = 22,
    LOCATOR_END64_OFFSET = 8,
    LOCATOR_SIZE = 20,
    END64_COUNT = 32,
    END64_DIRECTORY_OFFSET = 48,
};

static Span rest_at(Span saved, uint64_t offset) {
    return span_from(saved, offset < saved.size ? (size_t)offset : saved.size);
}

// Little-endian. What lies past the end reads as zero.
static uint64_t field(Span record, size_t offset, size_t size) {
    uint64_t value = 0;
    for (size_t at = offset + size; at-- > offset;) {
        value = value << 8 | (at < record.size ? (unsigned char)record.data[at] : 0U);
    }
    return value;
}

static Span name_in(Span record, size_t size_offset, size_t offset) {
    Span rest = rest_at(record, offset);
    return span_slice(rest, 0, rest.size - rest_at(rest, field(record, size_offset, 2)).size);
}

static bool find_directory(Span saved, Span *directory, uint64_t *count) {
    size_t at = saved.size > END_SIZE ? saved.size - END_SIZE : 0;
    while (at > 0 && !span_starts_with(span_from(saved, at), "PK\5\6")) {
        at--;
    }
    Span end = span_from(saved, at);
    Span locator = span_from(saved, at > LOCATOR_SIZE ? at - LOCATOR_SIZE : 0);
    if (span_starts_with(locator, "PK\6\7")) {
        end = rest_at(saved, field(locator, LOCATOR_END64_OFFSET, 8));
        *count = field(end, END64_COUNT, 8);
        *directory = rest_at(saved, field(end, END64_DIRECTORY_OFFSET, 8));
        return span_starts_with(end, "PK\6\6");
    }
    *count = field(end, END_COUNT, 2);
    *directory = rest_at(saved, field(end, END_DIRECTORY_OFFSET, 4));
    return span_starts_with(end, "PK\5\6");
}

bool zip_is_consistent(Span saved, size_t member_count) {
    Span entry;
    uint64_t count = 0;
    bool ok = find_directory(saved, &entry, &count) && count == member_count;
    for (size_t i = 0; ok && i < member_count; i++) {
        uint64_t offset = field(entry, CENTRAL_LOCAL_OFFSET, 4);
        Span name = name_in(entry, CENTRAL_NAME_SIZE, CENTRAL_SIZE);
        // The largest offset stands for one in an extra field, which few writers use below 4 GiB.
        ok = span_starts_with(entry, "PK\1\2") &&
             (offset == UINT32_MAX ||
              span_equals(name, name_in(rest_at(saved, offset), LOCAL_NAME_SIZE, LOCAL_SIZE)));
        entry = rest_at(entry, CENTRAL_SIZE + name.size + field(entry, CENTRAL_EXTRA_SIZE, 2) +
                                   field(entry, CENTRAL_COMMENT_SIZE, 2));
    }
    return ok && !span_starts_with(entry, "PK\1\2");
}
