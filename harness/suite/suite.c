#include "suite/suite.h"

#include "base/path.h"
#include "suite/names.h"

#include <stdlib.h>
#include <string.h>

static bool read_specs(Case *item, Error *error) {
    const Strings *names = &item->script.headers.specs;
    for (size_t i = 0; i < names->count; i++) {
        TyarefSpec spec = DEFAULT_SPEC;
        if (!spec_parse(names->items[i], &spec, error)) {
            item->specs = 0;
            return false;
        }
        item->specs |= SPEC_BIT(spec);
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

void suite_finish(Suite *suite) {
    size_t shared = shared_folder_size(suite);
    for (size_t i = 0; i < suite->count; i++) {
        Case *item = &suite->cases[i];
        const char *name = item->origin.location +
                           (item->origin.root != NULL ? strlen(item->origin.root) : shared);
        item->name = pool_copy(&suite->pool, without_suffixes(name + strspn(name, "/")));
        map_put(&suite->names, span_of(item->name), i);
    }
}

Strings suite_case_names(const Suite *suite, const Case *item) {
    Strings names = {0};
    strings_add(&names, item->name);
    // Without a root, a shorter name may have been written down in a run of a subfolder.
    size_t shortest = item->origin.root != NULL ? strlen(item->name) : 1;
    for (Span rest = without_suffixes(item->origin.location); rest.size >= shortest;
         span_take_until(&rest, '/')) {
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
