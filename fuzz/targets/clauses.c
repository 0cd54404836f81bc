// The input is a clause index.
#include "base/utf8.h"
#include "oracle/finding.h"
#include "oracle/target.h"
#include "suite/clause_index.h"

const char target_name[] = "clauses";

// In quotes, so that a value that has quotes of its own reads back as it is.
static void add_field(Buffer *out, const char *value, char separator) {
    buffer_add_byte(out, '"');
    for (; value != NULL && *value != '\0'; value++) {
        buffer_add(out, *value == '"' ? span_of("\"\"") : (Span){value, 1});
    }
    buffer_format(out, "\"%c", separator);
}

// The rows as a lookup by id gives them.
static Span rows_of(ClauseIndex *index) {
    Buffer out = {0};
    buffer_add_text(&out, "# id, spec, section, summary, reason\n");
    for (size_t i = 0; i < index->count; i++) {
        const Clause *clause = clause_index_find(index, index->clauses[i].id);
        if (clause == &index->clauses[i]) {
            add_field(&out, clause->id, '\t');
            add_field(&out, clause->spec, '\t');
            add_field(&out, clause->section, '\t');
            add_field(&out, clause->summary, '\t');
            add_field(&out, clause->untestable, '\n');
        }
    }
    return buffer_keep(&out, &index->pool);
}

// A row is any line but a blank one or a comment.
static const char *count_rows(Pool *pool, Span text) {
    size_t rows = 0;
    for (text = utf8_without_mark(text); text.size > 0;) {
        Span line = span_trim(span_take_line(&text));
        rows += line.size > 0 && line.data[0] != '#';
    }
    return pool_format(pool, "%zu rows", rows);
}

void target_check(Span input) {
    ClauseIndex index = {0};
    ClauseIndex again = {0};
    Error error = {.message = ""};
    if (clause_index_parse(&index, "clauses.tsv", input, &error)) {
        Span rows = rows_of(&index);
        expect_equal(CLAUSES_KEEP_EVERY_ROW, input, span_of(count_rows(&index.pool, input)),
                     span_of(count_rows(&index.pool, rows)));
        clause_index_parse(&again, "clauses.tsv", rows, &error);
        expect_equal(CLAUSES_KEEP_EVERY_ROW, rows, rows, rows_of(&again));
        // A second file with the same ids changes nothing.
        clause_index_parse(&index, "clauses.tsv", input, &error);
        expect_equal(CLAUSES_KEEP_EVERY_ROW, input, rows, rows_of(&index));
    } else {
        expect_names_file(input, "clauses.tsv", &error);
    }
    clause_index_free(&index);
    clause_index_free(&again);
}
