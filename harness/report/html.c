#include "report/html.h"

#include "report/html_case.h"

#include "page_css.h"
#include "page_js.h"

#include <stdlib.h>

// One implementation's cases for one clause, as indexes into its report.
typedef struct {
    size_t *cases;
    size_t count;
    Tally tally;
} Cell;

typedef struct {
    Buffer *out;
    const Report *reports;
    const char *const *labels;
    size_t columns;
    Strings clauses;
    Map numbers; // of the clauses, in the order first seen
    Cell *cells; // a row of `columns` for each number
    size_t cell_count;
} Matrix;

static void file_case(Matrix *matrix, const char *clause, size_t column, size_t index) {
    size_t number = map_number(&matrix->numbers, span_of(clause));
    if (number == matrix->clauses.count) {
        strings_add(&matrix->clauses, clause);
    }
    while (matrix->cell_count < (number + 1) * matrix->columns) {
        *ARRAY_PUSH(matrix->cells, matrix->cell_count) = (Cell){0};
    }
    Cell *cell = &matrix->cells[number * matrix->columns + column];
    *ARRAY_PUSH(cell->cases, cell->count) = index;
    tally_add(&cell->tally, matrix->reports[column].cases[index].standing);
}

static void fill(Matrix *matrix) {
    for (size_t column = 0; column < matrix->columns; column++) {
        for (size_t i = 0; i < matrix->reports[column].count; i++) {
            const CaseReport *item = &matrix->reports[column].cases[i];
            file_case(matrix, case_main_clause(item), column, i);
            for (size_t j = 1; item->failure.kind != KIND_PROTOCOL && j < item->clauses.count;
                 j++) {
                file_case(matrix, item->clauses.items[j], column, i);
            }
        }
    }
    strings_sort(&matrix->clauses);
}

static Standing worst(const Tally *tally) {
    static const Standing order[] = {STANDING_FAILED, STANDING_KNOWN, STANDING_OPEN_MISS,
                                     STANDING_UNPROVEN, STANDING_PASSED};
    for (size_t i = 0; i < COUNT_OF(order); i++) {
        if (tally->of[order[i]] > 0) {
            return order[i];
        }
    }
    return STANDING_SKIPPED;
}

static void add_summary(const Matrix *matrix, size_t column) {
    static const char *const words[STANDING_COUNT] = {"passed", "failed",  "open",
                                                      "known",  "skipped", "unproven"};
    const Report *report = &matrix->reports[column];
    Buffer *out = matrix->out;
    Tally tally = report_tally(report);
    buffer_format(out, "<section class=\"run %s\"><h2>", report_conforms(report) ? "good" : "bad");
    html_add_text(out, matrix->labels[column]);
    buffer_add_text(out, "</h2>");
    Pool pool = {0};
    buffer_add_text(out, "<p class=\"hint\">Checked ");
    html_add_text(out, report_subject(&pool, report));
    buffer_add_text(out, ".</p><p>");
    for (Standing standing = 0; standing < STANDING_COUNT; standing++) {
        if (tally.of[standing] > 0) {
            buffer_format(out, "<span class=\"tag %s\">%zu %s</span> ", html_class(standing),
                          tally.of[standing], words[standing]);
        }
    }
    Strings remarks = report_remarks(report, true);
    for (size_t i = 0; i < remarks.count; i++) {
        buffer_add_text(out, "</p><p>");
        html_add_text(out, remarks.items[i]);
    }
    strings_free(&remarks);
    pool_free(&pool);
    buffer_add_text(out, "</p></section>\n");
}

static void add_faults(Buffer *out, const Report *report) {
    size_t failing = report_failing_faults(report);
    buffer_format(out, "<h2>Faults</h2>\n<p class=\"hint\">%s</p>\n<ol class=\"faults\">\n",
                  failing == 0 ? "None was found."
                  : report->kind == REPORT_OF_RUN
                      ? "Failures that look alike are grouped, and each group shows its smallest "
                        "program. <code>--causes</code> tells the faults apart."
                      : "Each is shown by the smallest program that was found for it.");
    for (size_t i = 0; i < report->fault_count; i++) {
        if (i == failing) {
            buffer_add_text(out, "</ol><details><summary>Open misses, where the specification is "
                                 "silent</summary><ol class=\"faults\">\n");
        }
        html_add_fault(out, report, &report->faults[i]);
    }
    buffer_format(out, "</ol>%s\n", failing < report->fault_count ? "</details>" : "");
}

static void add_topics(const Matrix *matrix) {
    Buffer *out = matrix->out;
    Pool pool = {0};
    const char *heading = "<h2>Passed, by topic</h2>\n";
    for (size_t column = 0; column < matrix->columns; column++) {
        Topic *topics = NULL;
        size_t count = report_topics(&matrix->reports[column], &pool, &topics);
        if (count == 0) {
            continue;
        }
        buffer_format(out, "%s<h3>", heading);
        heading = "";
        html_add_text(out, matrix->columns > 1 ? matrix->labels[column] : "");
        buffer_add_text(out, "</h3><ul class=\"topics\">\n");
        for (const Topic *topic = topics; topic < topics + count; topic++) {
            buffer_add_text(out, "<li>");
            html_add_text(out, topic->name);
            buffer_format(out, " <span class=\"tag %s\">%zu/%zu</span></li>\n",
                          html_class(worst(&topic->tally)), topic->tally.of[STANDING_PASSED],
                          topic->tally.all);
        }
        buffer_add_text(out, "</ul>\n");
    }
    pool_free(&pool);
}

// The row that a click on a cell opens.
static void add_cell_details(const Matrix *matrix, const Cell *cell, size_t column) {
    const Report *report = &matrix->reports[column];
    Buffer *out = matrix->out;
    buffer_format(out, "<tr id=\"cell%td\" class=\"details\" hidden><td colspan=\"%zu\"><h3>",
                  cell - matrix->cells, matrix->columns + 1);
    html_add_text(out, matrix->labels[column]);
    buffer_add_text(out, "</h3>\n");
    for (size_t i = 0; i < cell->count; i++) {
        if (report->cases[cell->cases[i]].standing != STANDING_PASSED) {
            html_add_case(out, &report->cases[cell->cases[i]]);
        }
    }
    buffer_add_text(out, "<ul>");
    for (size_t i = 0; i < cell->count; i++) {
        const CaseReport *item = &report->cases[cell->cases[i]];
        if (item->standing == STANDING_PASSED) {
            buffer_add_text(out, "<li><span class=\"tag pass\">pass</span> ");
            html_add_text(out, item->name);
            buffer_add_text(out, " <small>");
            html_add_text(out, item->spec);
            buffer_add_text(out, "</small></li>\n");
        }
    }
    buffer_add_text(out, "</ul></td></tr>\n");
}

static void add_clause(const Matrix *matrix, const char *id) {
    Buffer *out = matrix->out;
    const Cell *row = &matrix->cells[map_get(&matrix->numbers, span_of(id)) * matrix->columns];
    buffer_add_text(out, "<tbody><tr><th scope=\"row\"><code>");
    html_add_text(out, id);
    buffer_add_text(out, "</code> <span>");
    html_add_prose(out, report_summary(&matrix->reports[0], id));
    buffer_add_text(out, "</span></th>");
    for (const Cell *cell = row; cell < row + matrix->columns; cell++) {
        Standing standing = worst(&cell->tally);
        if (cell->count == 0) {
            buffer_add_text(out, "<td title=\"no case was run\">&ndash;</td>");
        } else {
            buffer_format(out,
                          "<td><button class=\"tag %s\" aria-expanded=\"false\" "
                          "aria-controls=\"cell%td\">%zu of %zu %s</button></td>",
                          html_class(standing), cell - matrix->cells, cell->tally.of[standing],
                          cell->count, html_class(standing));
        }
    }
    buffer_add_text(out, "</tr>\n");
    for (size_t column = 0; column < matrix->columns; column++) {
        if (row[column].count > 0) {
            add_cell_details(matrix, &row[column], column);
        }
    }
    buffer_add_text(out, "</tbody>\n");
}

void html_matrix(Buffer *out, const Report *reports, const char *const *labels, size_t count) {
    Matrix matrix = {.out = out, .reports = reports, .labels = labels, .columns = count};
    fill(&matrix);
    buffer_format(out,
                  "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<title>tyaconf report</title>\n<style>\n%s</style></head>\n"
                  "<body><h1>Conformance report</h1>\n<div class=\"runs\">\n",
                  (const char *)page_css);
    for (size_t column = 0; column < count; column++) {
        add_summary(&matrix, column);
    }
    buffer_add_text(out, "</div>\n");
    if (count == 1) {
        add_faults(out, reports);
    }
    add_topics(&matrix);
    buffer_add_text(
        out, "<h2>Clauses</h2>\n<div class=\"controls\">"
             "<input id=\"filter\" type=\"search\" aria-label=\"Filter\" placeholder=\"Filter by "
             "clause, summary or case\">"
             "<label><input id=\"failing\" type=\"checkbox\"> Only clauses with a failure</label>"
             "<output id=\"shown\"></output></div>\n"
             "<p class=\"hint\">Click a cell to see its cases. "
             "An open miss differs from the reference where the specification is silent.</p>\n"
             "<table><thead><tr><th>Clause</th>");
    for (size_t column = 0; column < count; column++) {
        buffer_add_text(out, "<th scope=\"col\">");
        html_add_text(out, count > 1 ? labels[column] : "Result");
        buffer_add_text(out, "</th>");
    }
    buffer_add_text(out, "</tr></thead>\n");
    for (size_t i = 0; matrix.cells != NULL && i < matrix.clauses.count; i++) {
        add_clause(&matrix, matrix.clauses.items[i]);
    }
    buffer_format(out, "</table>\n<script>\n%s</script></body></html>\n", (const char *)page_js);
    for (size_t i = 0; matrix.cells != NULL && i < matrix.cell_count; i++) {
        free(matrix.cells[i].cases);
    }
    free(matrix.cells);
    map_free(&matrix.numbers);
    strings_free(&matrix.clauses);
}

void html_report(Buffer *out, const Report *report) {
    html_matrix(out, report, &report->implementation, 1);
}
