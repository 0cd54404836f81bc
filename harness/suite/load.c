#include "suite/load.h"

#include "base/path.h"
#include "suite/bundle.h"
#include "suite/names.h"
#include "system/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

// The folders being walked, to notice a link that leads back into one.
typedef struct Ancestor {
    const struct Ancestor *parent;
    Inode node;
} Ancestor;

typedef struct {
    Suite *suite;
    Map roots;            // whose index has been read
    const Volume *bundle; // that is being walked, or NULL for the disk
    Allowance allowance;  // of that bundle: links and compressed cases make more of it
    Error *error;
} Loader;

static Origin origin_within(Loader *loader, Origin outer, const char *name) {
    outer.path = path_join(&loader->suite->pool, outer.path, name);
    outer.location = path_join(&loader->suite->pool, outer.location, name);
    return outer;
}

// If the folder has a clause index, reads it and makes the folder the origin's root.
static bool try_root(Loader *loader, const char *folder, const char *location, Origin *origin) {
    const char *path = path_join(&loader->suite->pool, folder, CLAUSE_INDEX_NAME);
    if (volume_find(loader->bundle, path).kind == INODE_MISSING) {
        return true;
    }
    origin->root = location;
    loader->suite->has_index = true;
    Buffer saved = {0};
    bool ok = map_put(&loader->roots, span_of(location), 0) != MAP_ABSENT ||
              (volume_read(loader->bundle, path, &saved, loader->error) &&
               clause_index_parse(&loader->suite->index, path, buffer_span(&saved), loader->error));
    buffer_free(&saved);
    return ok;
}

// A case may have any name, but these files are given in its place only by mistake.
static bool check_is_no_program(const char *path, Span saved, Error *error) {
    if (span_ends_with(span_of(path), ".tya")) {
        return FAIL(error, "%s is a program, not a case; `tyaconf reduce` takes programs", path);
    }
    bool is_executable = span_starts_with(saved, "#!") || span_starts_with(saved, "\177ELF");
    return !is_executable || is_script_name(span_of(path)) ||
           FAIL(error, "%s is an executable, not a case; to check it, use --impl", path);
}

static bool load_folder(Loader *loader, Origin origin, const Ancestor *self);

static bool load_bundle(Loader *loader, Origin origin, Span saved) {
    Volume volume;
    bool ok = bundle_read(&volume, origin.path, saved, allowance_for_file(), loader->error) ||
              FAIL(loader->error, "%s: %s", origin.path, loader->error->message);
    origin.bundle = origin.path;
    origin.root = NULL;
    origin.packed = true;
    loader->bundle = &volume;
    loader->allowance = allowance_for_file();
    ok = ok && load_folder(loader, origin, &(Ancestor){NULL, volume_find(&volume, origin.path)});
    loader->bundle = NULL;
    volume_free(&volume);
    return ok;
}

static bool load_case(Loader *loader, Origin origin, Buffer *saved) {
    if (loader->bundle == NULL) {
        loader->allowance = allowance_for_file();
    }
    Span inner;
    bool is_packed = is_compressed_script_name(span_of(origin.path), &inner);
    if (!(is_packed ? case_decompress(saved, &loader->allowance, loader->error)
                    : allowance_spend(&loader->allowance, saved->size, 0, loader->error))) {
        return FAIL(loader->error, "%s: %s", origin.path, loader->error->message);
    }
    origin.packed |= is_packed;
    suite_add(loader->suite, origin, buffer_span(saved));
    return true;
}

static bool load_file(Loader *loader, Origin origin) {
    Buffer saved = {0};
    bool ok = volume_read(loader->bundle, origin.path, &saved, loader->error) &&
              check_is_no_program(origin.path, buffer_span(&saved), loader->error);
    if (ok && !is_case_name(span_of(origin.path)) && is_bundle(origin.path, buffer_span(&saved))) {
        ok = load_bundle(loader, origin, buffer_span(&saved));
    } else if (ok) {
        ok = load_case(loader, origin, &saved);
    }
    buffer_free(&saved);
    return ok;
}

static bool load_entry(Loader *loader, Origin folder, const char *name, const Ancestor *parent) {
    if (loader->bundle != NULL && !allowance_spend(&loader->allowance, 0, 1, loader->error)) {
        return FAIL(loader->error, "%s: %s", folder.bundle, loader->error->message);
    }
    Origin origin = origin_within(loader, folder, name);
    bool is_case = is_case_name(span_of(name));
    Inode node = volume_find(loader->bundle, origin.path);
    if (node.kind == INODE_MISSING) {
        bool is_needed = is_case || strcmp(name, CLAUSE_INDEX_NAME) == 0;
        return (!is_needed && errno != EACCES) || FAIL_ERRNO(loader->error, "read", origin.path);
    }
    if (node.kind == INODE_FOLDER) {
        for (const Ancestor *above = parent; above != NULL; above = above->parent) {
            if (above->node.device == node.device && above->node.number == node.number) {
                return true;
            }
        }
        return load_folder(loader, origin, &(Ancestor){parent, node});
    }
    if (is_case && node.kind != INODE_FILE) {
        return FAIL(loader->error, "cannot read %s: it is not a regular file", origin.path);
    }
    return !is_case || load_file(loader, origin);
}

// By bytes, but with accents composed, since a zip does not keep their spelling.
static int compare_names(const void *left, const void *right) {
    const char *first = *(const char *const *)left;
    const char *second = *(const char *const *)right;
    Pool pool = {0};
    int order = strcmp(name_composed(&pool, first), name_composed(&pool, second));
    pool_free(&pool);
    return order != 0 ? order : strcmp(first, second);
}

static bool load_folder(Loader *loader, Origin origin, const Ancestor *self) {
    Strings names = {0};
    bool ok = try_root(loader, origin.path, origin.location, &origin) &&
              volume_list(loader->bundle, origin.path, &names, loader->error);
    if (names.count > 1) {
        qsort(names.items, names.count, sizeof *names.items, compare_names);
    }
    origin.with_whole_suite |= origin.root == NULL || origin.root == origin.location;
    for (size_t i = 0; ok && i < names.count; i++) {
        ok = names.items[i][0] == '.' || load_entry(loader, origin, names.items[i], self);
    }
    strings_free(&names);
    return ok;
}

static bool load_path(Loader *loader, const char *path) {
    Pool *pool = &loader->suite->pool;
    Inode node = volume_find(NULL, path);
    if (node.kind == INODE_MISSING) {
        return FAIL_ERRNO(loader->error, "read", path);
    }
    bool is_folder = node.kind == INODE_FOLDER;
    const char *folder = file_real_path(pool, is_folder ? path : path_folder(pool, path));
    if (folder == NULL) {
        return FAIL_ERRNO(loader->error, "read", path);
    }
    Origin origin = {.path = pool_copy(pool, span_of(path)),
                     .location = is_folder ? folder : path_join(pool, folder, path_base(path))};
    for (bool at_top = false; origin.root == NULL && !at_top; folder = path_folder(pool, folder)) {
        at_top = strcmp(folder, "/") == 0;
        if (!try_root(loader, folder, folder, &origin)) {
            return false;
        }
    }
    return is_folder ? load_folder(loader, origin, &(Ancestor){NULL, node})
                     : load_file(loader, origin);
}

static bool load_sibling(Loader *loader, Origin origin, const char *name) {
    Pool *pool = &loader->suite->pool;
    origin.path = path_folder(pool, origin.path);
    origin.location = path_folder(pool, origin.location);
    origin.with_whole_suite = false;
    origin.only_as_sibling = true;
    Strings names = case_spellings(name);
    bool ok = true;
    for (size_t i = 0; ok && i < names.count; i++) {
        Origin sibling = origin_within(loader, origin, names.items[i]);
        ok = !file_is_regular(sibling.path) || load_file(loader, sibling);
    }
    strings_free(&names);
    return ok;
}

// A rejection that was given by its own path needs its sibling all the same.
static bool load_missing_siblings(Loader *loader) {
    Suite *suite = loader->suite;
    bool ok = true;
    for (size_t i = 0, given = suite->count; ok && i < given; i++) {
        const Strings names = suite->cases[i].script.headers.siblings;
        for (size_t j = 0; ok && j < names.count; j++) {
            ok = strchr(names.items[j], '/') != NULL ||
                 suite_sibling(suite, &suite->cases[i], names.items[j]) != NULL ||
                 load_sibling(loader, suite->cases[i].origin, names.items[j]);
        }
    }
    return ok;
}

bool suite_load(Suite *suite, const Strings *paths, const char *installed, Error *error) {
    Loader loader = {.suite = suite, .error = error};
    bool ok = true;
    if (paths->count == 0) {
        const char *real = file_real_path(&suite->pool, installed);
        ok = real != NULL
                 ? load_path(&loader, real)
                 : FAIL(error, "no suite is installed at %s; name a folder or bundle of cases",
                        installed);
    }
    for (size_t i = 0; ok && i < paths->count; i++) {
        ok = load_path(&loader, paths->items[i]);
    }
    ok = ok && load_missing_siblings(&loader);
    if (ok && !suite->has_index) {
        ok = try_root(&loader, installed, installed, &(Origin){0});
    }
    map_free(&loader.roots);
    suite_finish(suite);
    return ok;
}
