#include "report/terminal.h"

#include "display/visible.h"
#include "report/details.h"
#include "report/faults.h"

#include <string.h>

enum {
    MOST_NAMED = 12, // with more failures than this, a fault's other cases share one line
    MOST_LINES = 8,  // of an output; a program gets twice as many
    MOST_LINES_VERBOSE = 200,
    PAGE_WIDTH = 100,
};

typedef struct {
    Buffer *out;
    const Report *report;
    const Palette *palette;
    bool verbose;
    bool names_all;
    bool abridged;
    Pool pool;
} Page;

static void add_log(Page *page) {
    static const char *const words[STANDING_COUNT] = {"pass ", "FAIL ", "open ",
                                                      "known", "skip ", "unproven"};
    for (size_t i = 0; i < page->report->count; i++) {
        const CaseReport *item = &page->report->cases[i];
        buffer_format(page->out, "%s %s (%s)", words[item->standing],
                      visible_line(&page->pool, item->path), item->spec);
        if (item->reason != NULL) {
            buffer_format(page->out, ": %s", visible_line(&page->pool, item->reason));
        }
        buffer_add_byte(page->out, '\n');
        for (Span rest = span_of(item->log != NULL ? item->log : ""); rest.size > 0;) {
            Span line = span_take_line(&rest);
            buffer_format(page->out, "      %.*s", SPAN_ARGS(line));
        }
    }
    buffer_add_byte(page->out, '\n');
}

static void add_clause(Page *page, const char *id, const char *count) {
    const char *summary = report_summary(page->report, id);
    buffer_format(page->out, "%s%s%s%s%s%s\n", page->palette->bold, visible_line(&page->pool, id),
                  page->palette->reset, count, summary[0] != '\0' ? ": " : "",
                  visible_line(&page->pool, summary));
}

// As many names as fit on a line, but for that of the case `shown`, which may be NULL.
static void add_names(Page *page, const FaultReport *fault, const char *lead,
                      const CaseReport *shown) {
    size_t start = page->out->size;
    size_t left = fault->count - (shown != NULL ? 1 : 0);
    const char *separator = lead;
    for (size_t i = 0; i < fault->count; i++) {
        const CaseReport *item = &page->report->cases[fault->cases[i]];
        bool fits = page->verbose || separator == lead ||
                    page->out->size - start + strlen(item->name) < PAGE_WIDTH;
        if (fits && !(shown != NULL && item == shown)) {
            buffer_format(page->out, "%s%s", separator, visible_line(&page->pool, item->name));
            separator = ", ";
            left--;
        }
    }
    if (left > 0) {
        buffer_format(page->out, " and %zu more", left);
    }
    buffer_add_byte(page->out, '\n');
}

static void add_case(Page *page, const CaseReport *item, bool in_full) {
    details_add_headline(page->out, item, page->palette, "  ");
    if (in_full) {
        details_add_evidence(page->out, item, page->palette, "    ",
                             page->verbose ? MOST_LINES_VERBOSE : MOST_LINES);
        details_add_command(page->out, item, page->palette, "    ");
    }
}

// The heading is the implementation's message if there is one, since its cases may be of any
// clause.
static void add_group(Page *page, const FaultReport *fault, const char *label) {
    const Failure *failure = &fault->example.failure;
    const char *message = failure_message(&page->pool, failure);
    const char *count =
        fault->count > 1 ? pool_format(&page->pool, " (%zu cases)", fault->count) : "";
    buffer_format(page->out, "%s ", label);
    if (message != NULL) {
        buffer_format(page->out, "%s%s%s%s: %s\n", page->palette->bold,
                      failure_kind_name(failure->kind), page->palette->reset, count,
                      visible_line(&page->pool, message));
    }
    if (message == NULL || (failure->kind != KIND_PROTOCOL && fault->example.clauses.count > 0)) {
        buffer_add_text(page->out, message != NULL ? "  " : "");
        add_clause(page, case_main_clause(&fault->example), message != NULL ? "" : count);
    }
    add_case(page, &fault->example, true);
    const CaseReport *shown = NULL;
    for (size_t i = 0; i < fault->count; i++) {
        const CaseReport *item = &page->report->cases[fault->cases[i]];
        if (item->name == fault->example.name && item->spec == fault->example.spec) {
            shown = item;
        } else if (page->names_all) {
            add_case(page, item, page->verbose);
        }
    }
    if (!page->names_all && fault->count > 1) {
        add_names(page, fault, "  also ", shown);
    }
    page->abridged |= !page->verbose && fault->count > 1;
}

static void add_behaviour(Page *page, const char *label, Behaviour behaviour, const char *color) {
    buffer_format(page->out, "    %s %s%s%s%s%s\n", label, behaviour.words,
                  behaviour.value != NULL ? " " : "", color,
                  behaviour.value != NULL ? behaviour.value : "", page->palette->reset);
}

static void add_cause(Page *page, const FaultReport *fault, size_t number) {
    const Failure *failure = &fault->example.failure;
    const Palette *palette = page->palette;
    size_t most = page->verbose ? MOST_LINES_VERBOSE : 2 * MOST_LINES;
    buffer_format(page->out, "%2zu. %s%s%s ", number,
                  fault->example.standing == STANDING_FAILED ? palette->red : palette->yellow,
                  failure_kind_name(failure->kind), palette->reset);
    add_clause(page, case_main_clause(&fault->example), "");
    details_add_excerpt(page->out, failure, EXCERPT_PROGRAM, palette, "    ", most);
    details_add_excerpt(page->out, failure, EXCERPT_FORMATTED, palette, "    ", most);
    add_behaviour(page, "should:", failure_should(&page->pool, failure), palette->green);
    add_behaviour(page, "does:  ", failure_does(&page->pool, failure), palette->red);
    size_t shown = page->verbose || fault->variants.count <= MOST_VARIANTS ? fault->variants.count
                                                                           : MOST_VARIANTS;
    for (size_t i = 0; i < shown; i++) {
        buffer_format(page->out, "    %s %s\n", i == 0 ? "also:  " : "       ",
                      fault->variants.items[i]);
    }
    page->abridged |= shown < fault->variants.count;
    add_names(
        page, fault,
        pool_format(&page->pool, "    explains %zu case%s: ", fault->count, plural(fault->count)),
        NULL);
}

static void add_faults(Page *page) {
    const Report *report = page->report;
    const Palette *palette = page->palette;
    for (size_t i = 0; i < report->fault_count; i++) {
        const FaultReport *fault = &report->faults[i];
        bool is_open = fault->example.standing == STANDING_OPEN_MISS;
        if (is_open && (i == 0 || fault[-1].example.standing != STANDING_OPEN_MISS)) {
            buffer_add_text(page->out, "Open cases, where the specification is silent and the "
                                       "reference chose otherwise:\n");
        }
        if (is_open && !page->names_all) {
            // These oblige nobody, and should not push the failures off the screen.
            buffer_format(page->out, "%sopen%s ", palette->yellow, palette->reset);
            add_names(page, fault, "", NULL);
            page->abridged = true;
            buffer_add_text(page->out, i + 1 == report->fault_count ? "\n" : "");
            continue;
        }
        if (report->kind == REPORT_OF_CAUSES && !is_open) {
            add_cause(page, fault, i + 1);
        } else {
            add_group(page, fault,
                      pool_format(&page->pool, "%s%s%s", is_open ? palette->yellow : palette->red,
                                  is_open ? "open" : "FAIL", palette->reset));
        }
        buffer_add_byte(page->out, '\n');
    }
}

static void add_topics(Page *page) {
    enum {
        COUNTS_WIDTH = 13
    };
    Topic *topics = NULL;
    size_t count = report_topics(page->report, &page->pool, &topics);
    size_t widest = 0;
    for (size_t i = 0; i < count; i++) {
        widest = strlen(topics[i].name) > widest ? strlen(topics[i].name) : widest;
    }
    size_t columns = widest + COUNTS_WIDTH < PAGE_WIDTH ? PAGE_WIDTH / (widest + COUNTS_WIDTH) : 1;
    size_t rows = (count + columns - 1) / columns;
    buffer_add_text(page->out, rows > 0 ? "Passed, by topic:\n" : "");
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < count; i += rows) {
            const Tally *tally = &topics[i].tally;
            const char *color = tally->of[STANDING_PASSED] == tally->all ? page->palette->green
                                                                         : page->palette->yellow;
            buffer_format(page->out, "  %-*s %s%4zu/%-*zu%s", (int)widest,
                          visible_line(&page->pool, topics[i].name),
                          tally->of[STANDING_FAILED] > 0 ? page->palette->red : color,
                          tally->of[STANDING_PASSED], i + rows < count ? 5 : 0, tally->all,
                          page->palette->reset);
        }
        buffer_add_text(page->out, row + 1 < rows ? "\n" : "\n\n");
    }
}

static void add_notes(Page *page) {
    const Report *report = page->report;
    for (size_t i = 0; i < report->count; i++) {
        if (report->cases[i].updated) {
            buffer_format(page->out, "updated %s\n",
                          visible_line(&page->pool, report->cases[i].path));
        }
    }
    for (size_t i = 0; i < report->stale_count; i++) {
        buffer_format(
            page->out, "%sFAIL%s %s\n", page->palette->red, page->palette->reset,
            visible_line(&page->pool, stale_entry_message(&page->pool, &report->stale[i])));
    }
    if (page->abridged) {
        buffer_format(
            page->out, "-v shows every failure in full%s.\n",
            report->kind == REPORT_OF_RUN ? ", and --causes reduces them to a list of faults" : "");
    }
    buffer_format(page->out, "Checked %s.\n",
                  visible_line(&page->pool, report_subject(&page->pool, report)));
    Strings remarks = report_remarks(report, false);
    for (size_t i = 0; i < remarks.count; i++) {
        buffer_format(page->out, "%s\n", visible_line(&page->pool, remarks.items[i]));
    }
    strings_free(&remarks);
}

void terminal_report(Buffer *out, const Report *report, const Palette *palette, bool verbose) {
    Tally tally = report_tally(report);
    size_t failures = tally.of[STANDING_FAILED] + tally.of[STANDING_OPEN_MISS];
    Page page = {.out = out,
                 .report = report,
                 .palette = palette,
                 .verbose = verbose,
                 .names_all = verbose || failures <= MOST_NAMED};
    if (verbose) {
        add_log(&page);
    }
    add_faults(&page);
    add_topics(&page);
    add_notes(&page);
    buffer_format(out, "%s%s%s\n", report_conforms(report) ? palette->green : palette->red,
                  report_totals(&page.pool, report), palette->reset);
    pool_free(&page.pool);
}
