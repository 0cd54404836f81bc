#include "suite/bundle.h"
#include "support.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

static const char CASE[] = "exec echo one two three\nstdout 'one two three'\n";

typedef struct {
    int format;
    int filter;
    const char *options;
} Packing;

typedef struct {
    const char *name;
    const char *symlink;
    const char *hardlink;
} Entry;

static const Packing TAR = {ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_NONE, ""};
static const Entry TWO_CASES[] = {{.name = "a.txtar"}, {.name = "b/c.txtar"}};

static la_ssize_t collect(struct archive *archive, void *out, const void *bytes, size_t size) {
    (void)archive;
    buffer_add(out, (Span){bytes, size});
    return (la_ssize_t)size;
}

// Each entry that is no link holds CASE.
static Buffer pack(Packing packing, const Entry *entries, size_t count) {
    Buffer saved = {0};
    struct archive *archive = archive_write_new();
    archive_write_set_format(archive, packing.format);
    archive_write_add_filter(archive, packing.filter);
    assert_int_equal(archive_write_set_options(archive, packing.options), ARCHIVE_OK);
    archive_write_set_bytes_in_last_block(archive, 1);
    archive_write_open(archive, &saved, NULL, collect, NULL);
    for (size_t i = 0; i < count; i++) {
        struct archive_entry *header = archive_entry_new();
        archive_entry_set_pathname(header, entries[i].name);
        archive_entry_set_filetype(header, entries[i].symlink != NULL ? AE_IFLNK : AE_IFREG);
        archive_entry_set_symlink(header, entries[i].symlink);
        archive_entry_set_hardlink(header, entries[i].hardlink);
        archive_entry_set_size(header, (la_int64_t)strlen(CASE));
        assert_int_equal(archive_write_header(archive, header), ARCHIVE_OK);
        archive_write_data(archive, CASE, strlen(CASE));
        archive_entry_free(header);
    }
    archive_write_free(archive);
    return saved;
}

// The error, or "".
static const char *read_packed(Packing packing, const Entry *entries, size_t count,
                               Allowance allowance) {
    static Error error;
    Buffer saved = pack(packing, entries, count);
    Volume volume;
    bool ok = bundle_read(&volume, "b", buffer_span(&saved), allowance, &error);
    volume_free(&volume);
    buffer_free(&saved);
    return ok ? "" : error.message;
}

static const char *read_one(Entry entry) {
    return read_packed(TAR, &entry, 1, allowance_for_file());
}

TEST(nothing_in_a_bundle_leads_out) {
    assert_contains(read_one((Entry){.name = "../x"}), "'../x' is outside");
    assert_contains(read_one((Entry){.name = "/x.txtar"}), "'/x.txtar' is outside");
    assert_contains(read_one((Entry){.name = "a/l", .symlink = "../../x"}), "link out");
    assert_contains(read_one((Entry){.name = "l", .symlink = "/x"}), "link out");
    assert_contains(read_one((Entry){.name = "a/l", .hardlink = "../x"}), "link out");
    assert_string_equal(read_one((Entry){.name = "a/l", .symlink = "../x"}), "");
}

TEST(a_name_means_one_thing) {
    const Entry rows[][2] = {{{.name = "a.txtar"}, {.name = "./a.txtar"}},
                             {{.name = "a", .symlink = "b"}, {.name = "a/b.txtar"}},
                             {{.name = "a/b.txtar"}, {.name = "a"}}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_contains(read_packed(TAR, rows[i], 2, allowance_for_file()), "two members");
    }
}

TEST(limits_are_exact) {
    const Packing packing = {ARCHIVE_FORMAT_TAR_PAX_INTERCHANGE, ARCHIVE_FILTER_GZIP, ""};
    size_t size = 2 * strlen(CASE);
    assert_string_equal(read_packed(packing, TWO_CASES, 2, (Allowance){size, 2, 0, 0}), "");
    assert_contains(read_packed(packing, TWO_CASES, 2, (Allowance){size - 1, 2, 0, 0}), "MiB");
    assert_contains(read_packed(packing, TWO_CASES, 2, (Allowance){size, 1, 0, 0}), "1 members");
    Buffer saved = pack((Packing){ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP, ""}, TWO_CASES, 1);
    Error error;
    assert_false(case_decompress(&saved, &(Allowance){.most_bytes = strlen(CASE) - 1}, &error));
    assert_contains(error.message, "over the limit");
    buffer_free(&saved);
}

typedef enum {
    READ_WHOLE,
    READ_REFUSED,
    READ_WRONGLY
} Reading;

static Reading read_case(Span saved) {
    Buffer text = {0};
    Allowance allowance = allowance_for_file();
    Error error;
    buffer_add(&text, saved);
    Reading reading = READ_REFUSED;
    if (case_decompress(&text, &allowance, &error)) {
        reading = span_is(buffer_span(&text), CASE) ? READ_WHOLE : READ_WRONGLY;
    }
    buffer_free(&text);
    return reading;
}

static Reading read_two_cases(Span saved) {
    static const char *const paths[] = {"x/a.txtar", "x/b/c.txtar"};
    Volume volume;
    Error error;
    Reading reading =
        bundle_read(&volume, "x", saved, allowance_for_file(), &error) ? READ_WHOLE : READ_REFUSED;
    for (size_t i = 0; reading == READ_WHOLE && i < COUNT_OF(paths); i++) {
        Buffer text = {0};
        Strings names = {0};
        volume_list(&volume, i == 0 ? "x" : "x/b", &names, &error);
        bool is_listed = strings_contain(&names, strrchr(paths[i], '/') + 1) &&
                         volume_find(&volume, paths[i]).kind != INODE_FOLDER;
        if (is_listed && !volume_read(&volume, paths[i], &text, &error)) {
            reading = READ_REFUSED;
        } else if (!span_is(buffer_span(&text), CASE)) {
            reading = READ_WRONGLY;
        }
        strings_free(&names);
        buffer_free(&text);
    }
    volume_free(&volume);
    return reading;
}

// Cuts the file at each byte and, if its format has checksums, flips each bit; or one bit of each
// byte, where the library is slow to start and does all the checking itself.
static void assert_damage_is_noticed(Packing packing, bool has_checksums) {
    bool is_case = packing.format == ARCHIVE_FORMAT_RAW;
    Reading (*read)(Span) = is_case ? read_case : read_two_cases;
    Buffer saved = pack(packing, TWO_CASES, is_case ? 1 : 2);
    int stride =
        packing.filter == ARCHIVE_FILTER_NONE || packing.filter == ARCHIVE_FILTER_GZIP ? 1 : 8;
    assert_int_equal(read(buffer_span(&saved)), READ_WHOLE);
    for (size_t at = 0; at < saved.size; at++) {
        if (read((Span){saved.data, at}) == READ_WRONGLY) {
            fail_msg("format %x, filter %d: cut at %zu", packing.format, packing.filter, at);
        }
        for (int bit = (int)at % stride; has_checksums && bit < 8; bit += stride) {
            saved.data[at] = (char)(saved.data[at] ^ 1 << bit);
            if (read(buffer_span(&saved)) == READ_WRONGLY) {
                fail_msg("format %x, filter %d: bit %d at %zu", packing.format, packing.filter, bit,
                         at);
            }
            saved.data[at] = (char)(saved.data[at] ^ 1 << bit);
        }
    }
    buffer_free(&saved);
}

TEST(damage_is_refused_or_harmless) {
    static const int formats[] = {ARCHIVE_FORMAT_RAW, ARCHIVE_FORMAT_TAR_USTAR};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_damage_is_noticed((Packing){formats[i], ARCHIVE_FILTER_GZIP, "!timestamp"}, true);
        assert_damage_is_noticed((Packing){formats[i], ARCHIVE_FILTER_XZ, "compression-level=0"},
                                 true);
        assert_damage_is_noticed((Packing){formats[i], ARCHIVE_FILTER_BZIP2, "compression-level=1"},
                                 true);
        // The checksum of zstd is optional, and libarchive writes none.
        assert_damage_is_noticed((Packing){formats[i], ARCHIVE_FILTER_ZSTD, ""}, false);
    }
    assert_damage_is_noticed(TAR, false);
    static const char *const zip_options[] = {"", "compression=store", "zip64"};
    for (size_t i = 0; i < COUNT_OF(zip_options); i++) {
        assert_damage_is_noticed((Packing){ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, zip_options[i]},
                                 true);
    }
}

TEST(a_later_stream_is_read_or_refused) {
    static const int filters[] = {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_XZ, ARCHIVE_FILTER_BZIP2,
                                  ARCHIVE_FILTER_ZSTD};
    for (size_t i = 0; i < 2 * COUNT_OF(filters); i++) {
        bool is_damaged = i % 2 == 1;
        Buffer stream = pack((Packing){ARCHIVE_FORMAT_RAW, filters[i / 2], ""}, TWO_CASES, 1);
        Buffer saved = {0};
        Allowance allowance = allowance_for_file();
        Error error;
        buffer_add(&saved, buffer_span(&stream));
        buffer_add(&saved, span_from(buffer_span(&stream), is_damaged ? 1 : 0));
        assert_int_equal(case_decompress(&saved, &allowance, &error), !is_damaged);
        assert_true(is_damaged || saved.size == 2 * strlen(CASE));
        buffer_free(&saved);
        buffer_free(&stream);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_in_a_bundle_leads_out),
        cmocka_unit_test(a_name_means_one_thing),
        cmocka_unit_test(limits_are_exact),
        cmocka_unit_test(damage_is_refused_or_harmless),
        cmocka_unit_test(a_later_stream_is_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
