#include "core/source.h"

#include "common/encoding.h"

#include <string.h>

enum {
    BLOCK = 64
};

// Whether a block is all printable ASCII and newlines. Without a branch, so that it vectorizes.
static bool is_ordinary_block(const char *bytes) {
    uint8_t unusual = 0;
    for (size_t i = 0; i < BLOCK; i++) {
        const uint8_t byte = (uint8_t)bytes[i];
        unusual |= (uint8_t)(((uint8_t)(byte - 0x20) >= 0x5F) & (byte != '\n'));
    }
    return unusual == 0;
}

static void note_control(Session *session, Source *source, uint32_t code_point) {
    if (code_point == '\t') {
        source->has_tab = true;
    } else if (code_point == '\r') {
        tr_rests_on(session, TYAREF_RULING_T13);
    } else if (code_point != '\n') {
        ++*(code_point == '\0' ? &session->nul_count : &session->control_count);
    }
}

static bool check_encoding(Session *session, Source *source) {
    const char *text = session->text;
    const uint32_t length = session->length;
    for (uint32_t at = 0; at < length;) {
        const uint32_t block_end = length - at >= BLOCK ? at + BLOCK : length;
        if (block_end - at == BLOCK && is_ordinary_block(text + at)) {
            at = block_end;
        }
        while (at < block_end) {
            uint32_t code_point = (uint8_t)text[at];
            const size_t size =
                code_point < 0x80 ? 1 : tr_utf8_decode(text + at, length - at, &code_point);
            if (size == 0) {
                tr_rests_on(session, TYAREF_RULING_T13);
                return tr_fail(session, TYAREF_ERROR_INVALID_ENCODING, (Span){at, at + 1},
                               "invalid UTF-8 at byte 0x%02X; if the file is in a legacy code "
                               "page, such as Windows-1252, save it as UTF-8",
                               (unsigned)(uint8_t)text[at]);
            }
            if (tr_is_control(code_point)) {
                note_control(session, source, code_point);
            }
            at += (uint32_t)size;
        }
    }
    return true;
}

static bool read_crlf_as_lf(Session *session, Source *source) {
    const char *text = session->text;
    if (memchr(text, '\r', session->length) == NULL) {
        return true;
    }
    tr_rests_unless(session, TYAREF_FEATURE_STATES_CRLF, TYAREF_RULING_T13);
    if (!tr_reserve(session, &source->copy, session->length)) {
        return false;
    }
    char *copy = source->copy.items;
    uint32_t kept = 0;
    for (uint32_t at = 0; at < session->length; at++) {
        if (text[at] != '\r' || at + 1 == session->length || text[at + 1] != '\n') {
            copy[kept++] = text[at];
            continue;
        }
        uint32_t *dropped = tr_push(session, &source->dropped_crs, sizeof *dropped);
        if (dropped == NULL) {
            return false;
        }
        *dropped = kept;
    }
    session->text = copy;
    session->length = kept;
    return true;
}

bool tr_source_read(Session *session, Source *source, const char *bytes, size_t length) {
    const size_t asked = session->config->limits.source_bytes;
    const size_t limit = asked < INT32_MAX ? asked : INT32_MAX;
    if (length > limit) {
        return tr_fail(session, TYAREF_ERROR_SOURCE_LIMIT, (Span){0, 0},
                       "the source is larger than the limit of %zu bytes", limit);
    }
    if (length == 0) {
        return true;
    }
    source->mark_length = tr_utf8_mark_length(bytes, length);
    if (source->mark_length > 0) {
        tr_rests_on(session, TYAREF_RULING_T13);
    }
    session->text = bytes + source->mark_length;
    session->length = (uint32_t)(length - source->mark_length);
    return read_crlf_as_lf(session, source) && check_encoding(session, source);
}

void tr_source_free(Session *session, Source *source) {
    tr_vector_free(session, &source->copy);
    tr_vector_free(session, &source->dropped_crs);
}

static size_t original_offset(const Source *source, size_t offset) {
    const uint32_t *dropped = source->dropped_crs.items;
    size_t before = 0;
    for (size_t after = source->dropped_crs.count; before < after;) {
        const size_t middle = before + (after - before) / 2;
        if (dropped[middle] < offset) {
            before = middle + 1;
        } else {
            after = middle;
        }
    }
    return source->mark_length + offset + before;
}

TyarefSpan tr_span_with_crs(const Source *source, size_t start, size_t end) {
    const size_t offset = original_offset(source, start);
    return (TyarefSpan){offset, original_offset(source, end) - offset};
}

void tr_move_to(TyarefPosition *position, const char *text, size_t offset) {
    for (; position->offset < offset; position->offset++) {
        const char c = text[position->offset];
        if (c == '\n') {
            position->line++;
            position->column = 1;
        } else if (!tr_is_continuation(c)) {
            position->column++;
        }
    }
}
