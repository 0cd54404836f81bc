#include "suite/bundle.h"

#include "base/path.h"
#include "base/utf8.h"
#include "suite/compression.h"
#include "suite/zip.h"
#include "system/file.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>

enum {
    MOST_MEMBERS = 100000,
    TAR_BLOCK = 512,
    TAR_MARK_AT = 257,
    TAR_OVERHEAD = 4 * TAR_BLOCK, // for a member: its header, a pax header, and padding
    TAR_RECORD = 20 * TAR_BLOCK,  // to which the whole is padded
};

typedef struct {
    struct archive *archive;
    Volume *volume;
    Allowance allowance;
    Error *error;
} Reader;

Allowance allowance_for_file(void) {
    return (Allowance){.most_bytes = FILE_LIMIT, .most_members = MOST_MEMBERS};
}

bool allowance_spend(Allowance *allowance, size_t bytes, size_t members, Error *error) {
    allowance->bytes += bytes;
    allowance->members += members;
    if (allowance->bytes > allowance->most_bytes) {
        return FAIL(error, "unpacked, it is over the limit of %zu MiB",
                    allowance->most_bytes / MEBIBYTE);
    }
    return allowance->members <= allowance->most_members ||
           FAIL(error, "it is over the limit of %zu members", allowance->most_members);
}

bool is_bundle(const char *path, Span saved) {
    static const char *const suffixes[] = {".tar", ".zip", ".gz", ".tgz", ".xz", ".zst", ".bz2"};
    bool found = is_compressed(saved) || span_starts_with(saved, "PK\3\4") ||
                 (saved.size > TAR_MARK_AT && span_find(saved, '\0') < TAR_MARK_AT &&
                  span_starts_with(span_from(saved, TAR_MARK_AT), "ustar"));
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        found |= span_ends_with(span_of(path), suffixes[i]);
    }
    return found;
}

// libarchive converts names to the thread's locale, and ours are UTF-8 whatever the user's is.
static locale_t enter_utf8(void) {
    return uselocale(newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0));
}

static void leave_utf8(locale_t before) {
    locale_t utf8 = uselocale(before);
    if (utf8 != before) {
        freelocale(utf8);
    }
}

const char *name_composed(Pool *pool, const char *name) {
    Span text = span_of(name);
    bool is_ascii = true;
    for (size_t i = 0; i < text.size; i++) {
        is_ascii &= (unsigned char)name[i] < 0x80;
    }
    if (is_ascii || utf8_valid_size(text) < text.size) {
        return name;
    }
    locale_t before = enter_utf8();
    struct archive_entry *entry = memory_check(archive_entry_new());
    if (archive_entry_update_pathname_utf8(entry, name) != 0) {
        name = pool_copy(pool, span_of(archive_entry_pathname(entry)));
    }
    archive_entry_free(entry);
    leave_utf8(before);
    return name;
}

static bool damaged(Error *error, const char *reason) {
    return FAIL(error, "the bundle is damaged or unreadable: %s",
                reason != NULL ? reason : "no reason given");
}

static bool read_data(Reader *reader, Buffer *out) {
    char chunk[16384];
    for (la_ssize_t got = 0;
         (got = archive_read_data(reader->archive, chunk, sizeof chunk)) != 0;) {
        if (got < 0) {
            return damaged(reader->error, archive_error_string(reader->archive));
        }
        if (!allowance_spend(&reader->allowance, (size_t)got, 0, reader->error)) {
            return false;
        }
        buffer_add(out, (Span){chunk, (size_t)got});
    }
    return true;
}

// As the volume wants it; NULL if it leads out.
static const char *inner_name(Pool *pool, const char *path) {
    const char *clean = path_clean(pool, path);
    if (path_escapes(clean)) {
        return NULL;
    }
    return strcmp(clean, ".") == 0 ? "" : name_composed(pool, clean);
}

static bool describe(Reader *reader, struct archive_entry *header, VolumeMember *member) {
    Pool *pool = &reader->volume->pool;
    const char *name = archive_entry_pathname(header);
    if (name == NULL) {
        return FAIL(reader->error, "the name of a member is not UTF-8");
    }
    member->name = inner_name(pool, name);
    if (member->name == NULL) {
        return FAIL(reader->error, "the member '%s' is outside the bundle", name);
    }
    const char *hard = archive_entry_hardlink(header);
    const char *link = hard != NULL ? hard : archive_entry_symlink(header);
    if (link == NULL) {
        bool is_folder = archive_entry_filetype(header) == AE_IFDIR;
        InodeKind other = is_folder ? INODE_FOLDER : INODE_SPECIAL;
        member->kind = archive_entry_filetype(header) == AE_IFREG ? INODE_FILE : other;
        return !is_folder || archive_entry_size(header) == 0 ||
               damaged(reader->error, pool_format(pool, "the folder '%s' holds data", name));
    }
    const char *from = hard != NULL ? "." : path_folder(pool, member->name);
    member->kind = INODE_LINK;
    member->target = name_composed(pool, path_join(pool, from, link));
    return inner_name(pool, member->target) != NULL ||
           FAIL(reader->error, "the member '%s' is a link out of the bundle, to '%s'", name, link);
}

static bool read_member(Reader *reader, struct archive_entry *header) {
    VolumeMember member = {0};
    Buffer data = {0};
    bool ok = allowance_spend(&reader->allowance, 0, 1, reader->error) &&
              describe(reader, header, &member) && read_data(reader, &data);
    // A buffer has room to spare, which adds up over many small members.
    member.data = (Span){pool_copy(&reader->volume->pool, buffer_span(&data)), data.size};
    buffer_free(&data);
    return ok && volume_add(reader->volume, member, reader->error);
}

// libarchive takes the end of the data, or any block of zeros, for the end of a tar.
static bool check_end(const Reader *reader, Span plain) {
    if ((archive_format(reader->archive) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP) {
        return zip_is_consistent(plain, reader->allowance.members) ||
               damaged(reader->error, "its directory does not match its members");
    }
    size_t end = (size_t)archive_read_header_position(reader->archive);
    if (end + TAR_BLOCK > plain.size) {
        return damaged(reader->error, "it is cut short");
    }
    return span_count(span_from(plain, end), '\0') == plain.size - end ||
           damaged(reader->error, "other data follows its end");
}

static bool read_members(Reader *reader, Span plain) {
    archive_read_support_format_tar(reader->archive);
    archive_read_support_format_zip_seekable(reader->archive);
    int status = archive_read_open_memory(reader->archive, plain.data, plain.size);
    struct archive_entry *header = NULL;
    while (status == ARCHIVE_OK &&
           (status = archive_read_next_header(reader->archive, &header)) == ARCHIVE_OK) {
        if (!read_member(reader, header)) {
            return false;
        }
    }
    return status == ARCHIVE_EOF ? check_end(reader, plain)
                                 : damaged(reader->error, archive_error_string(reader->archive));
}

bool bundle_read(Volume *volume, const char *path, Span saved, Allowance allowance, Error *error) {
    *volume = (Volume){.path = path};
    Buffer plain = {0};
    bool ok = true;
    if (is_compressed(saved)) {
        size_t most = allowance.most_bytes + allowance.most_members * TAR_OVERHEAD + TAR_RECORD;
        ok = (decompress(&plain, saved, most, error) || damaged(error, error->message)) &&
             (plain.size <= most || allowance_spend(&allowance, plain.size, 0, error));
        saved = buffer_span(&plain);
    }
    locale_t before = enter_utf8();
    Reader reader = {memory_check(archive_read_new()), volume, allowance, error};
    ok = ok && read_members(&reader, saved);
    archive_read_free(reader.archive);
    leave_utf8(before);
    buffer_free(&plain);
    return ok;
}

bool case_decompress(Buffer *saved, Allowance *allowance, Error *error) {
    Span packed = buffer_span(saved);
    // A download may have been unpacked on the way, and have kept its name.
    if (!is_compressed(packed) && span_find(packed, '\n') < packed.size &&
        span_find(packed, '\0') == packed.size && utf8_valid_size(packed) == packed.size) {
        return true;
    }
    Buffer plain = {0};
    bool ok =
        (is_compressed(packed) || FAIL(error, "it does not start as a compressed file does")) &&
        decompress(&plain, packed, allowance->most_bytes - allowance->bytes, error);
    buffer_free(saved);
    *saved = plain;
    return ok ? allowance_spend(allowance, plain.size, 0, error)
              : FAIL(error, "the compressed case is damaged: %s", error->message);
}
