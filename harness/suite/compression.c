#include "suite/compression.h"

#define ZLIB_CONST
#include <archive.h>
#include <zlib.h>

enum {
    CHUNK_SIZE = 65536,
    MOST_LAYERS = 4, // a download may be compressed twice, but a file can unpack to itself
};

static const char GZIP_MARK[] = "\x1F\x8B";

bool is_compressed(Span saved) {
    static const char *const marks[] = {GZIP_MARK, "\xFD\x37zXZ", "\x28\xB5\x2F\xFD"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (span_starts_with(saved, marks[i])) {
            return true;
        }
    }
    // A text may start with "BZh", so the mark of the first block must follow. pzstd starts with a
    // frame that is to be skipped.
    return (saved.size > 4 && span_starts_with(saved, "BZh") &&
            span_starts_with(span_from(saved, 4), "1AY&SY")) ||
           span_starts_with(saved, "P*M\x18");
}

// Tools that write whole blocks pad the last one with zeros.
static bool check_rest(Span rest, Error *error) {
    return span_count(rest, '\0') == rest.size || FAIL(error, "other data follows its end");
}

// libarchive reads gzip without looking at its checksum, so zlib does that.
static bool undo_gzip(Buffer *out, Span saved, size_t most, Error *error) {
    enum {
        WITH_GZIP_HEADER = 16
    };
    z_stream stream = {.next_in = (const Bytef *)saved.data, .avail_in = (uInt)saved.size};
    if (inflateInit2(&stream, MAX_WBITS + WITH_GZIP_HEADER) != Z_OK) {
        memory_check(NULL);
    }
    int status = Z_OK;
    Span rest = saved;
    while (status == Z_OK && out->size <= most) {
        stream.next_out = (Bytef *)buffer_reserve(out, CHUNK_SIZE);
        stream.avail_out = CHUNK_SIZE;
        status = inflate(&stream, Z_NO_FLUSH);
        buffer_set_size(out, out->size + CHUNK_SIZE - stream.avail_out);
        rest = span_from(saved, saved.size - stream.avail_in);
        if (status == Z_STREAM_END && span_starts_with(rest, GZIP_MARK)) {
            status = inflateReset(&stream);
        }
    }
    bool ok = status == Z_STREAM_END
                  ? check_rest(rest, error)
                  : status == Z_OK ||
                        FAIL(error, "%s", stream.msg != NULL ? stream.msg : "it is cut short");
    inflateEnd(&stream);
    return ok;
}

static bool undo_others(Buffer *out, Span saved, size_t most, Error *error) {
    struct archive *archive = memory_check(archive_read_new());
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_format_raw(archive);
    struct archive_entry *header = NULL;
    bool ok = archive_read_open_memory(archive, saved.data, saved.size) == ARCHIVE_OK &&
              archive_read_next_header(archive, &header) == ARCHIVE_OK;
    for (la_ssize_t got = 1; ok && got > 0 && out->size <= most;) {
        got = archive_read_data(archive, buffer_reserve(out, CHUNK_SIZE), CHUNK_SIZE);
        ok = got >= 0;
        buffer_set_size(out, out->size + (ok ? (size_t)got : 0));
    }
    if (!ok) {
        const char *reason = archive_error_string(archive);
        error_set(error, "%s", reason != NULL ? reason : "it cannot be unpacked");
    } else if (out->size <= most) {
        ok = check_rest(span_from(saved, (size_t)archive_filter_bytes(archive, -1)), error);
    }
    archive_read_free(archive);
    return ok;
}

bool decompress(Buffer *out, Span saved, size_t most, Error *error) {
    Buffer outer = {0};
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
        bool ok =
            (span_starts_with(saved, GZIP_MARK) ? undo_gzip : undo_others)(out, saved, most, error);
        buffer_free(&outer);
        if (!ok || out->size > most || !is_compressed(buffer_span(out))) {
            return ok;
        }
        outer = *out;
        *out = (Buffer){0};
        saved = buffer_span(&outer);
    }
    buffer_free(&outer);
    return FAIL(error, "it is compressed more than %d times over", MOST_LAYERS);
}
