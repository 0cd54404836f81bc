#include "report/report.h"

#include <stdlib.h>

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

bool report_conforms(const Report *report) {
    return report_tally(report).of[STANDING_FAILED] == 0 && report->stale_count == 0;
}

const char *case_main_clause(const CaseReport *item) {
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
    free(report->cases);
    free(report->stale);
    pool_free(&report->pool);
    *report = (Report){0};
}
