#include "report/json.h"

#include "report/faults.h"
#include "report/json_values.h"

const char *json_status_name(Standing standing) {
    static const char *const names[STANDING_COUNT] = {"pass",  "fail", "fail",
                                                      "known", "skip", "skip"};
    return names[standing];
}

static void set_excerpts(json_t *object, const Failure *failure) {
    for (ExcerptRole role = 0; role < EXCERPT_COUNT; role++) {
        const Excerpt *excerpt = &failure->excerpts[role];
        if (excerpt->bytes.data != NULL) {
            json_put_bytes(object, excerpt_role_name(role), excerpt->bytes);
        }
        if (excerpt->truncated) {
            json_push_to(object, "truncated", json_text(excerpt_role_name(role)));
        }
    }
}

static void set_marks(json_t *object, const Failure *failure) {
    for (size_t i = 0; i < failure->mark_count; i++) {
        const WrongMark *mark = &failure->marks[i];
        json_push_to(object, "marks",
                     json_pack("{sIsIsb}", "from", (json_int_t)mark->from, "to",
                               (json_int_t)mark->to, "missed", mark->is_missed));
    }
}

static json_t *case_object(const CaseReport *item) {
    const Failure *failure = &item->failure;
    json_t *object = json_object();
    json_put_text(object, "path", item->path);
    json_put_text(object, "name", item->name);
    json_put_text(object, "spec", item->spec);
    json_put(object, "clauses", json_strings(&item->clauses));
    json_put(object, "rulings", json_strings(&item->rulings));
    json_put_text(object, "level", item->open ? "open" : "must");
    json_put_text(object, "status", json_status_name(item->standing));
    json_put(object, "kind",
             failure->kind != KIND_NONE ? json_text(failure_kind_name(failure->kind))
                                        : json_null());
    json_put(object, "fails_run", json_boolean(item->standing == STANDING_FAILED));
    if (item->standing == STANDING_UNPROVEN) {
        json_put(object, "unproven", json_true());
    }
    json_put_text(object, "reason", item->reason);
    if (failure->kind != KIND_NONE) {
        Pool pool = {0};
        json_put_text(object, "message", failure->message);
        json_put_text(object, "symptom", failure_message(&pool, failure));
        pool_free(&pool);
        json_put(object, "line", json_integer((json_int_t)failure->line));
        json_put_text(object, "command", failure->command);
        json_put_text(object, "program_name", failure->program_name);
        set_excerpts(object, failure);
        set_marks(object, failure);
        if (failure->is_of_invalid_input) {
            json_put(object, "invalid_input", json_true());
        }
        json_put_text(object, "diff", failure->difference);
        json_put_text(object, "reproduce", item->reproduce);
    }
    return object;
}

static void set_behaviour(json_t *object, const char *key, const char *otherwise,
                          Behaviour behaviour) {
    Buffer words = {0};
    buffer_format(&words, "%s%s%s", behaviour.words, behaviour.value != NULL ? " " : "",
                  behaviour.value != NULL ? behaviour.value : "");
    json_put_text(object, key, buffer_text(&words));
    if (json_object_get(object, otherwise) == NULL) {
        json_put_text(object, otherwise, buffer_text(&words));
    }
    buffer_free(&words);
}

static json_t *cause_object(const Report *report, const FaultReport *fault) {
    const Failure *failure = &fault->example.failure;
    Pool pool = {0};
    json_t *object = json_object();
    json_put_text(object, "clause", case_main_clause(&fault->example));
    json_put_text(object, "kind", failure_kind_name(failure->kind));
    json_put_text(object, "level", fault->example.open ? "open" : "must");
    json_put_text(object, "spec", fault->example.spec);
    json_put_text(object, "program", "");
    set_excerpts(object, failure);
    set_marks(object, failure);
    set_behaviour(object, "should", "expected", failure_should(&pool, failure));
    set_behaviour(object, "does", "actual", failure_does(&pool, failure));
    Strings names = {0};
    for (size_t i = 0; i < fault->count; i++) {
        const char *name = report->cases[fault->cases[i]].name;
        // One case under several specs has its results side by side.
        if (i == 0 || name != report->cases[fault->cases[i - 1]].name) {
            strings_add(&names, name);
        }
    }
    json_put(object, "cases", json_strings(&names));
    json_put(object, "also", json_strings(&fault->variants));
    strings_free(&names);
    pool_free(&pool);
    return object;
}

static json_t *cause_list(const Report *report) {
    json_t *array = json_array();
    for (size_t i = 0, count = report_failing_faults(report); i < count; i++) {
        json_push(array, cause_object(report, &report->faults[i]));
    }
    return array;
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
                json_put_text(entry, "spec", clause->spec);
                json_put_text(entry, "section", clause->section);
                json_put_text(entry, "summary", clause->summary);
                json_put(table, clause->id, entry);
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
        json_put(object, keys[standing], json_integer((json_int_t)tally.of[standing]));
    }
    json_put(object, "left_out", json_integer((json_int_t)report->unsuited));
    return object;
}

static json_t *stale_list(const Report *report) {
    json_t *array = json_array();
    for (size_t i = 0; i < report->stale_count; i++) {
        json_t *object = json_object();
        json_put_text(object, "file", report->stale[i].file);
        json_put(object, "line", json_integer((json_int_t)report->stale[i].line));
        json_put_text(object, "entry", report->stale[i].entry);
        json_push(array, object);
    }
    return array;
}

void json_report(Buffer *out, const Report *report) {
    json_t *root = json_object();
    json_put(root, "format", json_integer(JSON_FORMAT));
    json_put_text(root, "tyaconf", TYACONF_VERSION);
    json_put_text(root, "implementation", report->implementation);
    json_put(root, "reference", json_boolean(report->is_reference));
    json_put(root, "specs", json_strings(&report->specs));
    json_put_text(root, "via", report->via);
    json_put(root, "notes", json_strings(&report->notes));
    json_put(root, "strict", json_boolean(report->strict));
    json_put(root, "conforms", json_boolean(report_conforms(report)));
    json_put(root, "totals", totals(report));
    json_put(root, "known_now_passing", stale_list(report));
    if (report->kind != REPORT_OF_RUN) {
        json_put(root, "causes", cause_list(report));
    }
    json_t *cases = json_array();
    for (size_t i = 0; i < report->count; i++) {
        json_push(cases, case_object(&report->cases[i]));
    }
    json_put(root, "cases", cases);
    json_put(root, "clauses", clause_table(report));
    json_add_document(out, root);
}
