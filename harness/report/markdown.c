#include "report/markdown.h"

#include "display/visible.h"
#include "report/details.h"
#include "report/faults.h"

#include <string.h>

// A longer program is hard to read on one line, so it also gets a block below the table.
static const size_t LONGEST_IN_CELL = 100;

// Text that is visible already, and in which nothing may pass for markup or a mention.
static void add_plain(Buffer *out, const char *text) {
    for (; *text != '\0'; text++) {
        buffer_format(out, "%s%c", is_among(*text, "\\`*_[]<>|&~#@$") ? "\\" : "", *text);
    }
}

// Backticks that the text cannot close: more than it has in a row, and `least` at least.
static const char *fence_for(Pool *pool, const char *text, size_t least) {
    for (; *text != '\0'; text++) {
        size_t run = strspn(text, "`");
        least = run >= least ? run + 1 : least;
        text += run > 0 ? run - 1 : 0;
    }
    return memset(pool_keep(pool, memory_zeroed(least + 1, 1)), '`', least);
}

// Code inside a cell of a table, where a bar needs a backslash even so.
static void add_code(Buffer *out, const char *text) {
    Pool pool = {0};
    const char *fence = fence_for(&pool, text, 1);
    const char *padding = strchr(text, '`') != NULL ? " " : "";
    buffer_format(out, "%s%s", fence, padding);
    for (; *text != '\0'; text++) {
        buffer_format(out, "%s%c", *text == '|' ? "\\" : "", *text);
    }
    buffer_format(out, "%s%s", padding, fence);
    pool_free(&pool);
}

static void add_source(Buffer *out, Span source) {
    Buffer line = {0};
    source.size -= source.size > 1 && span_ends_with(source, "\n") ? 1 : 0;
    visible_add_clipped(&line, source, 0, VISIBLE_BRIEF);
    if (line.size > 0) {
        add_code(out, buffer_text(&line));
    }
    buffer_free(&line);
}

static void add_behaviour(Buffer *out, Behaviour behaviour) {
    buffer_add_text(out, " | ");
    add_plain(out, behaviour.words);
    if (behaviour.value != NULL) {
        buffer_add_byte(out, ' ');
        add_code(out, behaviour.value);
    }
}

static void add_row(Buffer *out, const FaultReport *fault, size_t number) {
    const Failure *failure = &fault->example.failure;
    Pool pool = {0};
    buffer_format(out, "| %zu | ", number);
    add_source(out, failure->excerpts[EXCERPT_PROGRAM].bytes);
    if (failure->excerpts[EXCERPT_FORMATTED].bytes.size > 0) {
        buffer_add_text(out, " is formatted as ");
        add_source(out, failure->excerpts[EXCERPT_FORMATTED].bytes);
    }
    for (size_t i = 0; i < fault->variants.count && i < MOST_VARIANTS; i++) {
        buffer_add_text(out, i == 0 ? "; also " : ", ");
        add_code(out, fault->variants.items[i]);
    }
    add_behaviour(out, failure_should(&pool, failure));
    add_behaviour(out, failure_does(&pool, failure));
    buffer_add_text(out, " | ");
    add_code(out, visible_line(&pool, case_main_clause(&fault->example)));
    buffer_format(out, " | %zu |\n", fault->count);
    pool_free(&pool);
}

static void add_in_full(Buffer *out, const Report *report, const FaultReport *fault,
                        size_t number) {
    Pool pool = {0};
    Buffer details = {0};
    details_add_all(&details, report, &fault->example, "");
    const char *fence = fence_for(&pool, buffer_text(&details), 3);
    buffer_format(out,
                  "\n<details><summary>Number %zu in full</summary>\n\n%s\n%s%s\n\n</details>\n",
                  number, fence, buffer_text(&details), fence);
    buffer_free(&details);
    pool_free(&pool);
}

static void add_faults(Buffer *out, const Report *report) {
    size_t count = report_failing_faults(report);
    if (count > 0) {
        buffer_add_text(out, "\n| # | Program | Should | Does | Clause | Cases |\n"
                             "|---|---|---|---|---|---|\n");
    }
    for (size_t i = 0; i < count; i++) {
        add_row(out, &report->faults[i], i + 1);
    }
    for (size_t i = 0; i < count; i++) {
        size_t size = report->faults[i].example.failure.excerpts[EXCERPT_PROGRAM].bytes.size;
        if (report->kind == REPORT_OF_RUN || size == 0 || size > LONGEST_IN_CELL) {
            add_in_full(out, report, &report->faults[i], i + 1);
        }
    }
}

void markdown_report(Buffer *out, const Report *report) {
    Pool pool = {0};
    buffer_add_text(out, "Checked ");
    add_plain(out, visible_line(&pool, report_subject(&pool, report)));
    buffer_format(out, ": **%s**.\n", report_totals(&pool, report));
    Strings remarks = report_remarks(report, true);
    for (size_t i = 0; i < remarks.count; i++) {
        buffer_add_text(out, i == 0 ? "\n- " : "- ");
        add_plain(out, visible_line(&pool, remarks.items[i]));
        buffer_add_byte(out, '\n');
    }
    add_faults(out, report);
    strings_free(&remarks);
    pool_free(&pool);
}
