#include "suite/clause_index.h"

#include "system/file.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

void clause_index_add(ClauseIndex *index, Clause clause) {
    if (map_number(&index->ids, span_of(clause.id)) < index->count) {
        return;
    }
    const char **const fields[] = {&clause.id, &clause.spec, &clause.section, &clause.summary,
                                   &clause.untestable};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (*fields[i] != NULL) {
            *fields[i] = pool_copy(&index->pool, span_of(*fields[i]));
        }
    }
    *ARRAY_PUSH(index->clauses, index->count) = clause;
}

// A spreadsheet may save a field in quotes, and then doubles each quote inside it.
static const char *unquoted(Pool *pool, Span field) {
    Buffer text = {0};
    bool is_quoted = field.size >= 2 && field.data[0] == '"' && span_ends_with(field, "\"");
    for (size_t at = 1; is_quoted && at + 1 < field.size; at++) {
        buffer_add_byte(&text, field.data[at]);
        if (field.data[at] == '"') {
            at++;
            is_quoted = at + 1 < field.size && field.data[at] == '"';
        }
    }
    const char *value = pool_copy(pool, is_quoted ? buffer_span(&text) : field);
    buffer_free(&text);
    return value;
}

static bool add_row(ClauseIndex *index, Span row, Map *seen, Error *error) {
    Pool pool = {0};
    const char *fields[5];
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        fields[i] = unquoted(&pool, span_trim(span_take_until(&row, '\t')));
    }
    bool ok = true;
    if (row.size > 0 || fields[0][0] == '\0' || fields[3][0] == '\0') {
        ok = FAIL(
            error,
            "a row needs id, spec, section and summary, and perhaps a reason, with tabs between");
    } else if (map_put(seen, span_of(fields[0]), 0) != MAP_ABSENT) {
        ok = FAIL(error, "the clause %s is listed twice", fields[0]);
    } else {
        clause_index_add(index, (Clause){fields[0], fields[1], fields[2], fields[3],
                                         fields[4][0] != '\0' ? fields[4] : NULL});
    }
    pool_free(&pool);
    return ok;
}

// The one comment that means something. Being a comment, it lets any release read the index.
static void read_comment(ClauseIndex *index, Span row) {
    if (span_is(span_take_until(&row, ':'), "# beyond-a-lexer")) {
        for (Span glob; (glob = span_take_word(&row, " \t")).size > 0;) {
            strings_add_span(&index->beyond_a_lexer, glob);
        }
    }
}

bool clause_index_parse(ClauseIndex *index, const char *path, Span saved, Error *error) {
    Buffer text = {0};
    Map seen = {0};
    bool ok = file_decode_text(path, saved, &text, error);
    Span rest = buffer_span(&text);
    for (size_t number = 1; ok && rest.size > 0; number++) {
        Span row = span_trim(span_take_line(&rest));
        if (span_starts_with(row, "#")) {
            read_comment(index, row);
        } else if (row.size > 0 && !add_row(index, row, &seen, error)) {
            ok = FAIL(error, "%s:%zu: %s", path, number, error->message);
        }
    }
    map_free(&seen);
    buffer_free(&text);
    return ok;
}

bool clause_index_load(ClauseIndex *index, const char *path, Error *error) {
    Buffer saved = {0};
    bool ok = file_read(path, &saved, error) &&
              clause_index_parse(index, path, buffer_span(&saved), error);
    buffer_free(&saved);
    return ok;
}

const Clause *clause_index_find(const ClauseIndex *index, const char *id) {
    size_t at = map_get(&index->ids, span_of(id));
    return at != MAP_ABSENT ? &index->clauses[at] : NULL;
}

bool clause_is_beyond_a_lexer(const ClauseIndex *index, const char *id) {
    for (size_t i = 0; i < index->beyond_a_lexer.count; i++) {
        if (clause_matches(index->beyond_a_lexer.items[i], id)) {
            return true;
        }
    }
    return false;
}

void clause_index_free(ClauseIndex *index) {
    strings_free(&index->beyond_a_lexer);
    free(index->clauses);
    map_free(&index->ids);
    pool_free(&index->pool);
    *index = (ClauseIndex){0};
}

Span clause_topic(const char *id) {
    size_t size = strcspn(id, ".");
    return (Span){id, id[size] == '.' ? size + 1 + strcspn(id + size + 1, ".") : size};
}

bool clause_matches(const char *glob, const char *id) {
    Pool pool = {0};
    const char *below =
        pool_format(&pool, "%s%s*", glob, span_ends_with(span_of(glob), ".") ? "" : ".");
    bool matches = fnmatch(glob, id, 0) == 0 || fnmatch(below, id, 0) == 0;
    pool_free(&pool);
    return matches;
}
