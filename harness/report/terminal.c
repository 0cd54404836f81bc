#include "report/terminal.h"

#include "display/visible.h"
#include "report/details.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_IN_FULL = 5, // with more failures than this, only the first shows its program and diff
    MOST_NAMED = 12,  // with more than this, a clause's first case stands for the others
    MOST_LINES = 10,
    MOST_LINES_VERBOSE = 200,
    PAGE_WIDTH = 100,
};

typedef struct {
    Buffer *out;
    const Report *report;
    const Palette *palette;
    bool verbose;
    size_t failures; // and open misses
    bool shown_one;  // in full
    bool abridged;
    Pool pool;
} Page;

// The failures under one clause.
typedef struct {
    size_t *cases;
    size_t count;
} Group;

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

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

// "FAIL id (3 cases: crash, timeout): summary"
static void add_heading(Page *page, const Group *group, const char *label, bool with_kinds) {
    const Palette *palette = page->palette;
    const char *id = case_main_clause(&page->report->cases[group->cases[0]]);
    buffer_format(page->out, "%s %s%s%s", label, palette->bold, visible_line(&page->pool, id),
                  palette->reset);
    if (with_kinds) {
        Strings kinds = {0};
        for (size_t i = 0; i < group->count; i++) {
            const char *kind = failure_kind_name(page->report->cases[group->cases[i]].failure.kind);
            if (!strings_contain(&kinds, kind)) {
                strings_add(&kinds, kind);
            }
        }
        buffer_format(page->out, " (%zu case%s, ", group->count, plural(group->count));
        strings_join(page->out, &kinds, ", ");
        buffer_add_byte(page->out, ')');
        strings_free(&kinds);
    }
    const char *summary = report_summary(page->report, id);
    buffer_format(page->out, "%s%s\n", summary[0] != '\0' ? ": " : "",
                  visible_line(&page->pool, summary));
}

static void add_group(Page *page, const Group *group, const char *label) {
    // Cases without a clause have nothing in common, so none stands for the others.
    bool terse = !page->verbose && page->failures > MOST_NAMED &&
                 page->report->cases[group->cases[0]].clauses.count > 0;
    add_heading(page, group, label, terse);
    for (size_t i = 0; i < group->count; i++) {
        const CaseReport *item = &page->report->cases[group->cases[i]];
        bool in_full = page->verbose || page->failures <= MOST_IN_FULL || !page->shown_one;
        if (in_full || !terse || item->failure.kind == KIND_SCRIPT) {
            details_add_headline(page->out, item, page->palette, "  ");
        }
        if (in_full) {
            details_add_evidence(page->out, item, page->palette, "    ",
                                 page->verbose ? MOST_LINES_VERBOSE : MOST_LINES);
        }
        if (in_full || i == 0) {
            details_add_command(page->out, item, page->palette, "    ");
        }
        page->shown_one = true;
        page->abridged |= !in_full;
    }
}

static void add_failures(Page *page, Standing standing, const char *label) {
    Map clauses = {0};
    Group *groups = memory_zeroed(page->report->count, sizeof *groups);
    for (size_t i = 0; i < page->report->count; i++) {
        if (page->report->cases[i].standing == standing) {
            Group *group =
                &groups[map_number(&clauses, span_of(case_main_clause(&page->report->cases[i])))];
            *ARRAY_PUSH(group->cases, group->count) = i;
        }
    }
    for (size_t i = 0; i < page->report->count && groups[i].count > 0; i++) {
        add_group(page, &groups[i], label);
        free(groups[i].cases);
    }
    buffer_add_text(page->out, clauses.count > 0 ? "\n" : "");
    free(groups);
    map_free(&clauses);
}

static void add_topics(Page *page) {
    Strings topics = {0};
    Map numbers = {0};
    Tally *tallies = memory_zeroed(page->report->count, sizeof *tallies);
    size_t widest = 0;
    for (size_t i = 0; i < page->report->count; i++) {
        Span topic = clause_topic(case_main_clause(&page->report->cases[i]));
        size_t number = map_number(&numbers, topic);
        if (number == topics.count) {
            strings_add_span(&topics, topic);
        }
        tally_add(&tallies[number], page->report->cases[i].standing);
        widest = topic.size > widest ? topic.size : widest;
    }
    strings_sort(&topics);
    size_t columns = widest + 13 < PAGE_WIDTH ? PAGE_WIDTH / (widest + 13) : 1;
    size_t rows = topics.count == 1 && strings_contain(&topics, NO_CLAUSE)
                      ? 0
                      : (topics.count + columns - 1) / columns;
    buffer_add_text(page->out, rows > 0 ? "Passed, by topic:\n" : "");
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < topics.count; i += rows) {
            const Tally *tally = &tallies[map_get(&numbers, span_of(topics.items[i]))];
            const char *color = tally->of[STANDING_PASSED] == tally->all ? page->palette->green
                                                                         : page->palette->yellow;
            buffer_format(page->out, "  %-*s %s%4zu/%-*zu%s", (int)widest,
                          visible_line(&page->pool, topics.items[i]),
                          tally->of[STANDING_FAILED] > 0 ? page->palette->red : color,
                          tally->of[STANDING_PASSED], i + rows < topics.count ? 5 : 0, tally->all,
                          page->palette->reset);
        }
        buffer_add_text(page->out, row + 1 < rows ? "\n" : "\n\n");
    }
    free(tallies);
    map_free(&numbers);
    strings_free(&topics);
}

static void add_notes(Page *page, const Tally *tally) {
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
        buffer_add_text(page->out,
                        "A $ command shows its failure in full, and -v shows them all.\n");
    }
    size_t known = tally->of[STANDING_KNOWN];
    size_t misses = tally->of[STANDING_OPEN_MISS];
    size_t unproven = tally->of[STANDING_UNPROVEN];
    if (report->is_reference) {
        buffer_add_text(page->out, "This tested the reference; name your own with --impl.\n");
    }
    if (unproven > 0) {
        buffer_format(page->out,
                      "Not counted: %zu unproven rejection%s, whose sibling did not pass.\n",
                      unproven, plural(unproven));
    }
    if (known > 0) {
        buffer_format(page->out, "Not counted: %zu known failure%s.\n", known, plural(known));
    }
    if (misses > 0) {
        buffer_format(page->out, "Not counted without --strict: %zu open miss%s.\n", misses,
                      misses == 1 ? "" : "es");
    }
}

void terminal_report(Buffer *out, const Report *report, const Palette *palette, bool verbose) {
    Tally tally = report_tally(report);
    Page page = {.out = out,
                 .report = report,
                 .palette = palette,
                 .verbose = verbose,
                 .failures = tally.of[STANDING_FAILED] + tally.of[STANDING_OPEN_MISS]};
    if (verbose) {
        add_log(&page);
    }
    add_failures(&page, STANDING_FAILED,
                 pool_format(&page.pool, "%sFAIL%s", palette->red, palette->reset));
    if (tally.of[STANDING_OPEN_MISS] > 0) {
        buffer_add_text(
            out,
            "Open cases, where the specification is silent and the reference chose otherwise:\n");
    }
    add_failures(&page, STANDING_OPEN_MISS,
                 pool_format(&page.pool, "%sopen%s", palette->yellow, palette->reset));
    add_topics(&page);
    add_notes(&page, &tally);
    buffer_format(out, "%s%zu passed, %zu failed",
                  report_conforms(report) ? palette->green : palette->red,
                  tally.of[STANDING_PASSED], tally.of[STANDING_FAILED]);
    if (tally.of[STANDING_SKIPPED] > 0) {
        buffer_format(out, ", %zu skipped", tally.of[STANDING_SKIPPED]);
    }
    buffer_format(out, "%s\n", palette->reset);
    pool_free(&page.pool);
}
