#include "report/tap.h"

#include "display/visible.h"
#include "report/details.h"

// A bare # would start a directive, and could turn a failure into a TODO.
static void add_description(Buffer *out, Pool *pool, const char *text) {
    for (const char *at = visible_line(pool, text); *at != '\0'; at++) {
        if (*at == '#' || *at == '\\') {
            buffer_add_byte(out, '\\');
        }
        buffer_add_byte(out, *at);
    }
}

void tap_report(Buffer *out, const Report *report) {
    Pool pool = {0};
    buffer_format(out, "TAP version 13\n1..%zu\n", report->count + report->stale_count);
    for (size_t i = 0; i < report->count; i++) {
        const CaseReport *item = &report->cases[i];
        bool failed = item->failure.kind != KIND_NONE;
        buffer_format(out, "%s %zu - ", failed ? "not ok" : "ok", i + 1);
        add_description(out, &pool, item->name);
        buffer_format(out, " (%s)", item->spec);
        const char *excuse = case_excuse(&pool, item);
        if (excuse != NULL) {
            buffer_format(out, " # %s %s", failed ? "TODO" : "SKIP", visible_line(&pool, excuse));
        }
        buffer_add_byte(out, '\n');
        if (failed) {
            details_add_all(out, report, item, "# ");
        }
    }
    for (size_t i = 0; i < report->stale_count; i++) {
        buffer_format(out, "not ok %zu - ", report->count + i + 1);
        add_description(out, &pool, stale_entry_message(&pool, &report->stale[i]));
        buffer_add_byte(out, '\n');
    }
    buffer_format(out, "# Checked %s.\n", visible_line(&pool, report_subject(&pool, report)));
    pool_free(&pool);
}
