#include "suite/load.h"

#include "base/path.h"
#include "suite/bundle.h"
#include "suite/names.h"
#include "system/file.h"
#include "system/folder.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

// The folders being walked, to notice a link that leads back into one.
typedef struct Ancestor {
    const struct Ancestor *parent;
    dev_t device;
    ino_t inode;
} Ancestor;

typedef struct {
    Suite *suite;
    Map roots; // whose index has been read
    Error *error;
} Loader;

static Origin origin_within(Loader *loader, Origin outer, const char *name) {
    outer.path = path_join(&loader->suite->pool, outer.path, name);
    outer.location = path_join(&loader->suite->pool, outer.location, name);
    return outer;
}

// If the folder has a clause index, reads it and makes the folder the origin's root.
static bool try_root(Loader *loader, const char *folder, Origin *origin) {
    const char *path = path_join(&loader->suite->pool, folder, CLAUSE_INDEX_NAME);
    if (!file_exists(path)) {
        return true;
    }
    origin->root = folder;
    loader->suite->has_index = true;
    return map_put(&loader->roots, span_of(folder), 0) != MAP_ABSENT ||
           clause_index_load(&loader->suite->index, path, loader->error);
}

// The member's nearest folder that is among the roots, as a location; or NULL.
static const char *root_in_bundle(Loader *loader, const Map *roots, const char *location,
                                  const char *member) {
    Pool *pool = &loader->suite->pool;
    for (Span folder = span_of(member); folder.size > 0;) {
        do {
            folder.size--;
        } while (folder.size > 0 && folder.data[folder.size - 1] != '/');
        if (map_get(roots, folder) != MAP_ABSENT) {
            return pool_format(pool, "%s/%.*s", location, SPAN_ARGS(folder));
        }
    }
    return NULL;
}

static bool add_bundle(Loader *loader, Origin outer, const Bundle *bundle) {
    Suite *suite = loader->suite;
    Map roots = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < bundle->count; i++) {
        const char *name = bundle->files[i].name;
        if (strcmp(path_base(name), CLAUSE_INDEX_NAME) == 0) {
            map_put(&roots, (Span){name, (size_t)(path_base(name) - name)}, 0);
            suite->has_index = true;
            ok = clause_index_parse(&suite->index, origin_within(loader, outer, name).path,
                                    bundle->files[i].data, loader->error);
        }
    }
    outer.packed = true;
    for (size_t i = 0; ok && i < bundle->count; i++) {
        const BundleFile *file = &bundle->files[i];
        if (file->name[0] == '\0') {
            suite_add(suite, outer, file->data);
        } else if (is_script_name(span_of(file->name))) {
            Origin origin = origin_within(loader, outer, file->name);
            origin.bundle = outer.path;
            origin.root = root_in_bundle(loader, &roots, outer.location, file->name);
            origin.with_whole_suite = true;
            suite_add(suite, origin, file->data);
        }
    }
    map_free(&roots);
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

static bool load_file(Loader *loader, Origin origin) {
    Buffer saved = {0};
    bool ok = file_read(origin.path, &saved, loader->error) &&
              check_is_no_program(origin.path, buffer_span(&saved), loader->error);
    if (ok && !is_script_name(span_of(origin.path)) &&
        is_bundle(origin.path, buffer_span(&saved))) {
        Bundle bundle;
        ok = bundle_read(&bundle, origin.path, buffer_span(&saved), loader->error) &&
             add_bundle(loader, origin, &bundle);
        bundle_free(&bundle);
    } else if (ok) {
        suite_add(loader->suite, origin, buffer_span(&saved));
    }
    buffer_free(&saved);
    return ok;
}

static bool load_folder(Loader *loader, Origin origin, const Ancestor *self);

static bool load_entry(Loader *loader, Origin folder, const char *name, const Ancestor *parent) {
    Origin origin = origin_within(loader, folder, name);
    Span inner;
    bool is_case =
        is_script_name(span_of(name)) || is_compressed_script_name(span_of(name), &inner);
    struct stat status;
    if (stat(origin.path, &status) != 0) {
        return (!is_case && errno != EACCES) || FAIL_ERRNO(loader->error, "read", origin.path);
    }
    if (S_ISDIR(status.st_mode)) {
        for (const Ancestor *above = parent; above != NULL; above = above->parent) {
            if (above->device == status.st_dev && above->inode == status.st_ino) {
                return true;
            }
        }
        return load_folder(loader, origin, &(Ancestor){parent, status.st_dev, status.st_ino});
    }
    if (is_case && !S_ISREG(status.st_mode)) {
        return FAIL(loader->error, "cannot read %s: it is not a regular file", origin.path);
    }
    return !is_case || load_file(loader, origin);
}

static bool load_folder(Loader *loader, Origin origin, const Ancestor *self) {
    Strings names = {0};
    bool ok = try_root(loader, origin.location, &origin) &&
              folder_list(origin.path, &names, loader->error);
    origin.with_whole_suite |= origin.root == NULL || origin.root == origin.location;
    for (size_t i = 0; ok && i < names.count; i++) {
        ok = names.items[i][0] == '.' || load_entry(loader, origin, names.items[i], self);
    }
    strings_free(&names);
    return ok;
}

static bool load_path(Loader *loader, const char *path) {
    Pool *pool = &loader->suite->pool;
    struct stat status;
    if (stat(path, &status) != 0) {
        return FAIL_ERRNO(loader->error, "read", path);
    }
    bool is_folder = S_ISDIR(status.st_mode);
    const char *folder = file_real_path(pool, is_folder ? path : path_folder(pool, path));
    if (folder == NULL) {
        return FAIL_ERRNO(loader->error, "read", path);
    }
    Origin origin = {.path = pool_copy(pool, span_of(path)),
                     .location = is_folder ? folder : path_join(pool, folder, path_base(path))};
    for (bool at_top = false; origin.root == NULL && !at_top; folder = path_folder(pool, folder)) {
        at_top = strcmp(folder, "/") == 0;
        if (!try_root(loader, folder, &origin)) {
            return false;
        }
    }
    return is_folder ? load_folder(loader, origin, &(Ancestor){NULL, status.st_dev, status.st_ino})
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
        ok = try_root(&loader, installed, &(Origin){0});
    }
    map_free(&loader.roots);
    suite_finish(suite);
    return ok;
}
