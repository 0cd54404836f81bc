#include "suite/suite.h"

#include "base/path.h"
#include "suite/bundle.h"
#include "suite/names.h"
#include "system/file.h"

#include <stdlib.h>
#include <string.h>

static bool read_specs(Case *item, Error *error) {
    const Strings *names = &item->script.headers.specs;
    for (size_t i = 0; i < names->count; i++) {
        if (!spec_set_parse(names->items[i], &item->specs, error)) {
            item->specs = 0;
            return false;
        }
    }
    return true;
}

bool origin_is_in_whole_suite(const Origin *origin) {
    return origin->with_whole_suite && origin->root != NULL;
}

void suite_add(Suite *suite, Origin origin, Span saved) {
    size_t at = map_number(&suite->locations, span_of(origin.location));
    if (at < suite->count) {
        suite->cases[at].origin.with_whole_suite |= origin.with_whole_suite;
        return;
    }
    Case *item = ARRAY_PUSH(suite->cases, suite->count);
    item->origin = origin;
    Error error;
    bool parsed = script_parse(&item->script, saved, &error);
    if (!read_specs(item, &error) || !parsed) {
        item->error = pool_copy(&suite->pool, span_of(error.message));
    }
}

// The size of the longest folder, with its slash, that holds every rootless case.
static size_t shared_folder_size(const Suite *suite) {
    const char *first = NULL;
    size_t size = 0;
    for (size_t i = 0; i < suite->count; i++) {
        const Origin *origin = &suite->cases[i].origin;
        if (origin->root != NULL) {
            continue;
        }
        if (first == NULL) {
            first = origin->location;
            size = strlen(first);
        }
        while (size > 0 &&
               (first[size - 1] != '/' || strncmp(first, origin->location, size) != 0)) {
            size--;
        }
    }
    return size;
}

static Span without_suffixes(const char *path) {
    Span inner;
    is_compressed_script_name(span_of(path), &inner);
    return without_script_suffix(inner);
}

// Whether another file, such as dup.txtar for dup.txt, has the first claim to the case's name. It
// need not have been loaded, since a name must not depend on the PATHs.
static bool has_senior_twin(const Suite *suite, const Case *item) {
    const char *location = item->origin.location;
    char *stem = span_copy(without_suffixes(location));
    Strings twins = case_spellings(stem);
    bool found = false;
    for (size_t i = 0; !found && i < twins.count && strcmp(twins.items[i], location) != 0; i++) {
        found = map_get(&suite->locations, span_of(twins.items[i])) != MAP_ABSENT ||
                file_is_regular(twins.items[i]);
    }
    strings_free(&twins);
    free(stem);
    return found;
}

// Makes the name the last parts of the longest name, as many as there are in `inner`.
static void name_case(Suite *suite, Case *item, const char *inner) {
    const char *location = item->origin.location;
    Span whole = has_senior_twin(suite, item) ? span_of(location) : without_suffixes(location);
    item->longest_name = name_composed(&suite->pool, pool_copy(&suite->pool, whole));
    Span name = span_of(item->longest_name);
    while (span_count(name, '/') > span_count(span_of(inner), '/')) {
        span_take_until(&name, '/');
    }
    item->name = name.data;
}

// Cases of two suites may have the same path from their roots. Each then takes in the folders above
// until its name is its own. False once no name has to grow, or can.
static bool lengthen_shared_names(Suite *suite) {
    enum {
        SHARED = 1
    };
    Map names = {0};
    for (size_t i = 0; i < suite->count; i++) {
        Span name = span_of(suite->cases[i].name);
        map_put(&names, name, map_get(&names, name) != MAP_ABSENT ? SHARED : 0);
    }
    bool changed = false;
    for (Case *item = suite->cases; item < suite->cases + suite->count; item++) {
        if (map_get(&names, span_of(item->name)) == SHARED && item->name > item->longest_name) {
            do {
                item->name--;
            } while (item->name > item->longest_name && item->name[-1] != '/');
            changed = true;
        }
    }
    map_free(&names);
    return changed;
}

void suite_finish(Suite *suite) {
    size_t shared = shared_folder_size(suite);
    for (Case *item = suite->cases; item < suite->cases + suite->count; item++) {
        const Origin *origin = &item->origin;
        const char *inner =
            origin->location + (origin->root != NULL ? strlen(origin->root) : shared);
        name_case(suite, item, inner + strspn(inner, "/"));
    }
    while (lengthen_shared_names(suite)) {
    }
    for (size_t i = 0; i < suite->count; i++) {
        Case *item = &suite->cases[i];
        // What is left differs only in how an accent is spelled, or in an ending.
        if (map_get(&suite->names, span_of(item->name)) != MAP_ABSENT) {
            item->name = item->origin.location;
        }
        map_put(&suite->names, span_of(item->name), i);
    }
}

Strings suite_case_names(const Suite *suite, const Case *item) {
    Strings names = {0};
    strings_add(&names, item->name);
    // Without a root, a shorter name may have been written down in a run of a subfolder.
    size_t least_slashes =
        item->origin.root != NULL
            ? span_count(span_of(item->origin.location + strlen(item->origin.root) + 1), '/')
            : 0;
    for (Span rest = span_of(item->longest_name);
         rest.size > 0 && span_count(rest, '/') >= least_slashes; span_take_until(&rest, '/')) {
        if (map_get(&suite->names, rest) == MAP_ABSENT) {
            strings_add_span(&names, rest);
        }
    }
    return names;
}

const Case *suite_sibling(const Suite *suite, const Case *item, const char *name) {
    Pool pool = {0};
    Strings locations = case_spellings(
        path_clean(&pool, path_join(&pool, path_folder(&pool, item->origin.location), name)));
    size_t at = MAP_ABSENT;
    for (size_t i = 0; at == MAP_ABSENT && i < locations.count; i++) {
        at = map_get(&suite->locations, span_of(locations.items[i]));
    }
    strings_free(&locations);
    pool_free(&pool);
    return at != MAP_ABSENT ? &suite->cases[at] : NULL;
}

void suite_free(Suite *suite) {
    for (size_t i = 0; i < suite->count; i++) {
        script_free(&suite->cases[i].script);
    }
    free(suite->cases);
    clause_index_free(&suite->index);
    map_free(&suite->locations);
    map_free(&suite->names);
    pool_free(&suite->pool);
    *suite = (Suite){0};
}
