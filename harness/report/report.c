#include "report/report.h"

#include <stdlib.h>
#include <string.h>

void tally_add(Tally *tally, Standing standing) {
    tally->of[standing]++;
    tally->all++;
}

Tally report_tally(const Report *report) {
    Tally tally = {0};
    for (size_t i = 0; i < report->count; i++) {
        tally_add(&tally, report->cases[i].standing);
    }
    return tally;
}

bool too_many_unjudged(size_t unjudged, size_t all) {
    return 10 * unjudged > all;
}

bool report_has_failure(const Report *report) {
    return report_tally(report).of[STANDING_FAILED] > 0 || report->stale_count > 0;
}

bool report_conforms(const Report *report) {
    return !report_has_failure(report) && !report->is_cut_short &&
           !too_many_unjudged(report->unjudged, report->count);
}

size_t report_failing_faults(const Report *report) {
    size_t count = 0;
    while (count < report->fault_count &&
           report->faults[count].example.standing == STANDING_FAILED) {
        count++;
    }
    return count;
}

static int compare_topics(const void *left, const void *right) {
    return strcmp(((const Topic *)left)->name, ((const Topic *)right)->name);
}

size_t report_topics(const Report *report, Pool *pool, Topic **topics) {
    Topic *found = *topics = pool_keep(pool, memory_zeroed(report->count, sizeof **topics));
    Map numbers = {0};
    bool has_clauses = false;
    for (const CaseReport *item = report->cases; item < report->cases + report->count; item++) {
        Span name = clause_topic(case_main_clause(item));
        Topic *topic = &found[map_number(&numbers, name)];
        topic->name = topic->name != NULL ? topic->name : pool_copy(pool, name);
        tally_add(&topic->tally, item->standing);
        has_clauses |= item->clauses.count > 0;
    }
    size_t count = has_clauses && report->kind != REPORT_OF_SEARCH ? numbers.count : 0;
    map_free(&numbers);
    qsort(found, count, sizeof *found, compare_topics);
    return count;
}

const char *report_subject(Pool *pool, const Report *report) {
    Buffer text = {0};
    buffer_format(&text, "%s%s", report->is_reference ? "the reference" : report->implementation,
                  report->specs.count > 0 ? " against " : "");
    strings_join(&text, &report->specs, ", ");
    if (report->via != NULL) {
        buffer_format(&text, ", via %s", report->via);
    }
    return buffer_keep(&text, pool).data;
}

const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static void add_count(Strings *remarks, const char *lead, size_t count, const char *one,
                      const char *many) {
    Pool pool = {0};
    if (count > 0) {
        strings_add(remarks,
                    pool_format(&pool, "%s: %zu %s.", lead, count, count == 1 ? one : many));
    }
    pool_free(&pool);
}

Strings report_remarks(const Report *report, bool with_stale) {
    Tally tally = report_tally(report);
    Strings remarks = {0};
    if (report->is_reference) {
        strings_add(&remarks,
                    "There was no --impl, so this says nothing about any other implementation.");
    }
    strings_add_all(&remarks, &report->notes, 0);
    add_count(&remarks, "Left out", report->unsuited, "case that does not suit this way in",
              "cases that do not suit this way in");
    add_count(&remarks, "Not counted", tally.of[STANDING_UNPROVEN],
              "unproven rejection, which proves nothing since its sibling did not pass",
              "unproven rejections, which prove nothing since their siblings did not pass");
    add_count(&remarks, "Not counted", tally.of[STANDING_KNOWN], "known failure", "known failures");
    add_count(&remarks, "Not counted without --strict", tally.of[STANDING_OPEN_MISS], "open miss",
              "open misses");
    Pool pool = {0};
    for (size_t i = 0; with_stale && i < report->stale_count; i++) {
        strings_add(&remarks, stale_entry_message(&pool, &report->stale[i]));
    }
    pool_free(&pool);
    return remarks;
}

const char *report_totals(Pool *pool, const Report *report) {
    Tally tally = report_tally(report);
    size_t failed = tally.of[STANDING_FAILED];
    if (report->kind == REPORT_OF_SEARCH) {
        return pool_format(pool, "%zu finding%s", failed, plural(failed));
    }
    size_t skipped = tally.of[STANDING_SKIPPED];
    return pool_format(pool, "%zu passed, %zu failed%s", tally.of[STANDING_PASSED], failed,
                       skipped > 0 ? pool_format(pool, ", %zu skipped", skipped) : "");
}

const char *case_main_clause(const CaseReport *item) {
    if (item->failure.kind == KIND_PROTOCOL) {
        return PROTOCOL_CLAUSE;
    }
    return item->clauses.count > 0 ? item->clauses.items[0] : NO_CLAUSE;
}

const char *report_summary(const Report *report, const char *clause) {
    const Clause *found = clause_index_find(report->index, clause);
    return found != NULL ? found->summary : "";
}

const char *case_excuse(Pool *pool, const CaseReport *item) {
    const char *reason = item->reason != NULL ? item->reason : "no reason given";
    switch (item->standing) {
    case STANDING_KNOWN:
        return pool_format(pool, "known failure: %s", reason);
    case STANDING_OPEN_MISS:
        return "open miss: the specification does not settle this";
    case STANDING_SKIPPED:
    case STANDING_UNPROVEN:
        return reason;
    default:
        return NULL;
    }
}

const char *stale_entry_message(Pool *pool, const StaleEntry *stale) {
    return pool_format(pool, "%s:%zu: this known failure now passes, so remove it: %s", stale->file,
                       stale->line, stale->entry);
}

void report_free(Report *report) {
    for (size_t i = 0; i < report->count; i++) {
        strings_free(&report->cases[i].clauses);
        strings_free(&report->cases[i].rulings);
    }
    for (size_t i = 0; i < report->fault_count; i++) {
        if (report->faults[i].is_reduced) {
            strings_free(&report->faults[i].example.clauses);
            strings_free(&report->faults[i].example.rulings);
        }
        strings_free(&report->faults[i].variants);
        free(report->faults[i].cases);
    }
    strings_free(&report->specs);
    strings_free(&report->notes);
    free(report->faults);
    free(report->cases);
    free(report->stale);
    pool_free(&report->pool);
    *report = (Report){0};
}
