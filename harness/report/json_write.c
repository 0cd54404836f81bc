#include "report/json.h"

#include "base/utf8.h"
#include "display/visible.h"
#include "txtar/escape.h"

#include <jansson.h>

const char *json_status_name(Standing standing) {
    static const char *const names[STANDING_COUNT] = {"pass",  "fail", "fail",
                                                      "known", "skip", "skip"};
    return names[standing];
}

static void set(json_t *object, const char *key, json_t *value) {
    if (json_object_set_new(object, key, memory_check(value)) != 0) {
        memory_check(NULL);
    }
}

static void append(json_t *array, json_t *value) {
    if (json_array_append_new(array, memory_check(value)) != 0) {
        memory_check(NULL);
    }
}

static bool is_text(Span bytes) {
    return utf8_valid_size(bytes) == bytes.size && span_find(bytes, '\0') == bytes.size;
}

// A path or a message need not be UTF-8.
static json_t *text(const char *string) {
    Pool pool = {0};
    json_t *value = json_string(is_text(span_of(string)) ? string : visible_line(&pool, string));
    pool_free(&pool);
    return value;
}

static void set_text(json_t *object, const char *key, const char *string) {
    if (string != NULL) {
        set(object, key, text(string));
    }
}

static json_t *text_list(const Strings *strings) {
    json_t *array = json_array();
    for (size_t i = 0; i < strings->count; i++) {
        append(array, text(strings->items[i]));
    }
    return array;
}

static void set_excerpts(json_t *object, const Failure *failure) {
    Strings escaped = {0};
    Strings truncated = {0};
    for (ExcerptRole role = 0; role < EXCERPT_COUNT; role++) {
        const Excerpt *excerpt = &failure->excerpts[role];
        if (excerpt->bytes.data == NULL) {
            continue;
        }
        Buffer written = {0};
        if (is_text(excerpt->bytes)) {
            buffer_add(&written, excerpt->bytes);
        } else {
            escape_bytes(&written, excerpt->bytes);
            strings_add(&escaped, excerpt_role_name(role));
        }
        set_text(object, excerpt_role_name(role), buffer_text(&written));
        buffer_free(&written);
        if (excerpt->truncated) {
            strings_add(&truncated, excerpt_role_name(role));
        }
    }
    if (escaped.count > 0) {
        set(object, "escaped", text_list(&escaped));
    }
    if (truncated.count > 0) {
        set(object, "truncated", text_list(&truncated));
    }
    strings_free(&escaped);
    strings_free(&truncated);
}

static json_t *case_object(const CaseReport *item) {
    const Failure *failure = &item->failure;
    json_t *object = json_object();
    set_text(object, "path", item->path);
    set_text(object, "name", item->name);
    set_text(object, "spec", item->spec);
    set(object, "clauses", text_list(&item->clauses));
    set(object, "rulings", text_list(&item->rulings));
    set_text(object, "level", item->open ? "open" : "must");
    set_text(object, "status", json_status_name(item->standing));
    set(object, "kind",
        failure->kind != KIND_NONE ? text(failure_kind_name(failure->kind)) : json_null());
    set(object, "fails_run", json_boolean(item->standing == STANDING_FAILED));
    if (item->standing == STANDING_UNPROVEN) {
        set(object, "unproven", json_true());
    }
    set_text(object, "reason", item->reason);
    if (failure->kind != KIND_NONE) {
        set_text(object, "message", failure->message);
        set(object, "line", json_integer((json_int_t)failure->line));
        set_text(object, "command", failure->command);
        set_text(object, "program_name", failure->program_name);
        set_excerpts(object, failure);
        set_text(object, "diff", failure->difference);
        set_text(object, "reproduce", item->reproduce);
    }
    return object;
}

// The clauses that the cases name, so that the report can be read without the suite.
static json_t *clause_table(const Report *report) {
    json_t *table = json_object();
    for (size_t i = 0; i < report->count; i++) {
        for (size_t j = 0; j < report->cases[i].clauses.count; j++) {
            const Clause *clause =
                clause_index_find(report->index, report->cases[i].clauses.items[j]);
            if (clause != NULL && json_object_get(table, clause->id) == NULL) {
                json_t *entry = json_object();
                set_text(entry, "spec", clause->spec);
                set_text(entry, "section", clause->section);
                set_text(entry, "summary", clause->summary);
                set(table, clause->id, entry);
            }
        }
    }
    return table;
}

static json_t *totals(const Report *report) {
    static const char *const keys[STANDING_COUNT] = {"passed", "failed",  "open_misses",
                                                     "known",  "skipped", "unproven"};
    Tally tally = report_tally(report);
    json_t *object = json_object();
    for (Standing standing = 0; standing < STANDING_COUNT; standing++) {
        set(object, keys[standing], json_integer((json_int_t)tally.of[standing]));
    }
    return object;
}

static json_t *stale_list(const Report *report) {
    json_t *array = json_array();
    for (size_t i = 0; i < report->stale_count; i++) {
        json_t *object = json_object();
        set_text(object, "file", report->stale[i].file);
        set(object, "line", json_integer((json_int_t)report->stale[i].line));
        set_text(object, "entry", report->stale[i].entry);
        append(array, object);
    }
    return array;
}

// Jansson leaves DEL and the C1 controls as they are, and a terminal may obey those.
static int add_dumped(const char *bytes, size_t size, void *out) {
    for (Span rest = {bytes, size}; rest.size > 0;) {
        uint32_t code_point = 0;
        size_t length = utf8_decode(rest, &code_point);
        length = length > 0 ? length : 1;
        if (code_point >= 0x7F && code_point <= 0x9F) {
            buffer_format(out, "\\u%04X", (unsigned)code_point);
        } else {
            buffer_add(out, span_slice(rest, 0, length));
        }
        rest = span_from(rest, length);
    }
    return 0;
}

void json_report(Buffer *out, const Report *report) {
    json_t *root = json_object();
    set(root, "format", json_integer(JSON_FORMAT));
    set_text(root, "tyaconf", TYACONF_VERSION);
    set_text(root, "implementation", report->implementation);
    set(root, "strict", json_boolean(report->strict));
    set(root, "conforms", json_boolean(report_conforms(report)));
    set(root, "totals", totals(report));
    set(root, "known_now_passing", stale_list(report));
    json_t *cases = json_array();
    for (size_t i = 0; i < report->count; i++) {
        append(cases, case_object(&report->cases[i]));
    }
    set(root, "cases", cases);
    set(root, "clauses", clause_table(report));
    if (json_dump_callback(root, add_dumped, out, JSON_INDENT(2)) != 0) {
        memory_check(NULL);
    }
    buffer_add_byte(out, '\n');
    json_decref(root);
}
