#include "suite/names.h"

#include <fnmatch.h>
#include <string.h>

static const char WILDCARDS[] = "*?[\\";
static const char *const SCRIPT_SUFFIXES[] = {".txtar", ".txt"};
static const char *const COMPRESSION_SUFFIXES[] = {".gz", ".xz", ".zst", ".bz2"};

static Span without_any(Span name, const char *const *suffixes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (span_ends_with(name, suffixes[i])) {
            return span_slice(name, 0, name.size - strlen(suffixes[i]));
        }
    }
    return name;
}

Span without_script_suffix(Span name) {
    return without_any(name, SCRIPT_SUFFIXES, COUNT_OF(SCRIPT_SUFFIXES));
}

bool is_script_name(Span name) {
    return without_script_suffix(name).size < name.size;
}

bool is_compressed_script_name(Span name, Span *inner) {
    Span shorter = without_any(name, COMPRESSION_SUFFIXES, COUNT_OF(COMPRESSION_SUFFIXES));
    bool compressed = shorter.size < name.size && is_script_name(shorter);
    *inner = compressed ? shorter : name;
    return compressed;
}

bool is_case_name(Span name) {
    Span inner;
    return is_script_name(name) || is_compressed_script_name(name, &inner);
}

Strings case_spellings(const char *stem) {
    Pool pool = {0};
    Strings paths = {0};
    for (size_t i = 0; i <= COUNT_OF(COMPRESSION_SUFFIXES); i++) {
        for (size_t j = 0; j < COUNT_OF(SCRIPT_SUFFIXES); j++) {
            strings_add(&paths, pool_format(&pool, "%s%s%s", stem, SCRIPT_SUFFIXES[j],
                                            i > 0 ? COMPRESSION_SUFFIXES[i - 1] : ""));
        }
    }
    pool_free(&pool);
    return paths;
}

bool is_glob(const char *text) {
    return strpbrk(text, WILDCARDS) != NULL;
}

const char *glob_escape(Pool *pool, const char *text) {
    Buffer glob = {0};
    for (; *text != '\0'; text++) {
        buffer_format(&glob, "%s%c", is_among(*text, WILDCARDS) ? "\\" : "", *text);
    }
    return buffer_keep(&glob, pool).data;
}

bool names_match(const char *glob, const Strings *names) {
    bool starts_plainly = strcspn(glob, WILDCARDS) >= strcspn(glob, "/");
    for (size_t i = 0; i < names->count && (i == 0 || starts_plainly); i++) {
        if (fnmatch(glob, names->items[i], 0) == 0) {
            return true;
        }
    }
    return false;
}
