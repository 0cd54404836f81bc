#include "report/json.h"

#include "system/file.h"
#include "txtar/escape.h"

#include <jansson.h>
#include <string.h>

static const char *get_text(Report *report, const json_t *object, const char *key,
                            const char *otherwise) {
    const char *value = json_string_value(json_object_get(object, key));
    return value != NULL ? pool_copy(&report->pool, span_of(value)) : otherwise;
}

static size_t get_size(const json_t *object, const char *key) {
    json_int_t size = json_integer_value(json_object_get(object, key));
    return size > 0 ? (size_t)size : 0;
}

static Strings get_list(const json_t *object, const char *key) {
    Strings list = {0};
    const json_t *array = json_object_get(object, key);
    for (size_t i = 0; i < json_array_size(array); i++) {
        const char *value = json_string_value(json_array_get(array, i));
        if (value != NULL && !strings_contain(&list, value)) {
            strings_add(&list, value);
        }
    }
    return list;
}

static bool read_excerpts(Report *report, const json_t *object, Failure *failure, Error *error) {
    Strings escaped = get_list(object, "escaped");
    Strings truncated = get_list(object, "truncated");
    bool ok = true;
    for (ExcerptRole role = 0; ok && role < EXCERPT_COUNT; role++) {
        const char *key = excerpt_role_name(role);
        const char *written = get_text(report, object, key, NULL);
        if (written == NULL) {
            continue;
        }
        failure->excerpts[role] = (Excerpt){span_of(written), strings_contain(&truncated, key)};
        if (strings_contain(&escaped, key)) {
            Buffer bytes = {0};
            ok = unescape_bytes(&bytes, span_of(written), error);
            failure->excerpts[role].bytes = buffer_keep(&bytes, &report->pool);
        }
    }
    strings_free(&escaped);
    strings_free(&truncated);
    return ok;
}

static bool read_marks(Report *report, const json_t *object, Failure *failure, Error *error) {
    const json_t *array = json_object_get(object, "marks");
    WrongMark *marks =
        pool_keep(&report->pool, memory_zeroed(json_array_size(array), sizeof *marks));
    failure->marks = marks;
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *mark = json_array_get(array, i);
        marks[i] = (WrongMark){get_size(mark, "from"), get_size(mark, "to"),
                               json_is_true(json_object_get(mark, "missed"))};
        if (marks[i].from < (i > 0 ? marks[i - 1].to : 0) || marks[i].from >= marks[i].to ||
            marks[i].to > failure->excerpts[EXCERPT_PROGRAM].bytes.size) {
            return FAIL(error, "its marks are not ranges of its program, in order");
        }
        failure->mark_count++;
    }
    return true;
}

static bool read_standing(Report *report, const json_t *object, CaseReport *item, Error *error) {
    const char *status = get_text(report, object, "status", "");
    while (item->standing < STANDING_COUNT &&
           strcmp(status, json_status_name(item->standing)) != 0) {
        item->standing++;
    }
    if (item->standing == STANDING_COUNT) {
        return FAIL(error, "its status is '%s', not pass, fail, known or skip", status);
    }
    if (item->standing == STANDING_FAILED && item->open && !report->strict &&
        !json_is_true(json_object_get(object, "fails_run"))) {
        item->standing = STANDING_OPEN_MISS;
    }
    if (item->standing == STANDING_SKIPPED && json_is_true(json_object_get(object, "unproven"))) {
        item->standing = STANDING_UNPROVEN;
    }
    return true;
}

static bool read_case(Report *report, const json_t *object, Error *error) {
    CaseReport *item = ARRAY_PUSH(report->cases, report->count);
    item->path = get_text(report, object, "path", NULL);
    if (item->path == NULL) {
        return FAIL(error, "it has no path");
    }
    item->name = get_text(report, object, "name", item->path);
    item->spec = get_text(report, object, "spec", "");
    if (item->spec[0] != '\0' && !strings_contain(&report->specs, item->spec)) {
        strings_add(&report->specs, item->spec);
    }
    item->clauses = get_list(object, "clauses");
    item->rulings = get_list(object, "rulings");
    item->open = strcmp(get_text(report, object, "level", "must"), "open") == 0;
    item->reason = get_text(report, object, "reason", NULL);
    item->reproduce = get_text(report, object, "reproduce", NULL);
    item->failure = (Failure){
        .kind = failure_kind_from_name(get_text(report, object, "kind", "")),
        .line = get_size(object, "line"),
        .command = get_text(report, object, "command", NULL),
        .message = get_text(report, object, "message", ""),
        .program_name = get_text(report, object, "program_name", "program"),
        .is_of_invalid_input = json_is_true(json_object_get(object, "invalid_input")),
        .difference = get_text(report, object, "diff", NULL),
    };
    return read_standing(report, object, item, error) &&
           read_excerpts(report, object, &item->failure, error) &&
           read_marks(report, object, &item->failure, error);
}

static bool read_report(Report *report, ClauseIndex *index, json_t *root, Error *error) {
    json_int_t format = json_integer_value(json_object_get(root, "format"));
    const json_t *cases = json_object_get(root, "cases");
    if (format > JSON_FORMAT) {
        return FAIL(error, "format %lld needs a newer tyaconf; this one reads format %d",
                    (long long)format, JSON_FORMAT);
    }
    if (format != JSON_FORMAT || !json_is_array(cases)) {
        return FAIL(error,
                    "this is no report of tyaconf --json: it needs \"format\": 1 and \"cases\"");
    }
    report->implementation = get_text(report, root, "implementation", "");
    report->is_reference = json_is_true(json_object_get(root, "reference"));
    report->specs = get_list(root, "specs");
    report->via = get_text(report, root, "via", NULL);
    report->notes = get_list(root, "notes");
    report->unsuited = get_size(json_object_get(root, "totals"), "left_out");
    report->strict = json_is_true(json_object_get(root, "strict"));
    for (size_t i = 0; i < json_array_size(cases); i++) {
        if (!read_case(report, json_array_get(cases, i), error)) {
            return FAIL(error, "case %zu: %s", i + 1, error->message);
        }
    }
    const json_t *stale = json_object_get(root, "known_now_passing");
    for (size_t i = 0; i < json_array_size(stale); i++) {
        const json_t *object = json_array_get(stale, i);
        *ARRAY_PUSH(report->stale, report->stale_count) =
            (StaleEntry){get_text(report, object, "file", ""), get_size(object, "line"),
                         get_text(report, object, "entry", "")};
    }
    json_t *clauses = json_object_get(root, "clauses");
    for (void *at = json_object_iter(clauses); at != NULL;
         at = json_object_iter_next(clauses, at)) {
        const json_t *object = json_object_iter_value(at);
        clause_index_add(index,
                         (Clause){json_object_iter_key(at), get_text(report, object, "spec", ""),
                                  get_text(report, object, "section", ""),
                                  get_text(report, object, "summary", ""), NULL});
    }
    return true;
}

bool json_report_parse(Report *report, ClauseIndex *index, const char *path, Span saved,
                       Error *error) {
    *report = (Report){.index = index};
    Buffer text = {0};
    bool ok = file_decode_text(path, saved, &text, error);
    if (ok) {
        json_error_t problem;
        json_t *root = json_loadb(buffer_text(&text), text.size, 0, &problem);
        ok = root != NULL
                 ? read_report(report, index, root, error) ||
                       FAIL(error, "%s: %s", path, error->message)
                 : FAIL(error, "%s:%d: this is not JSON: %s", path, problem.line, problem.text);
        json_decref(root);
    }
    buffer_free(&text);
    return ok;
}

bool json_report_load(Report *report, ClauseIndex *index, const char *path, Error *error) {
    *report = (Report){.index = index};
    Buffer saved = {0};
    bool ok = file_read(path, &saved, error) &&
              json_report_parse(report, index, path, buffer_span(&saved), error);
    buffer_free(&saved);
    return ok;
}
