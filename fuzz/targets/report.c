// The input is a JSON report, and also the output of a case that failed.
#include "oracle/finding.h"
#include "oracle/target.h"
#include "report/json.h"

const char target_name[] = "report";

// A report that has been written as JSON and read again.
typedef struct {
    Buffer json;
    ClauseIndex index;
    Report report;
} Stored;

static void store(Stored *stored, const Report *report, Invariant invariant) {
    *stored = (Stored){0};
    json_report(&stored->json, report);
    Error error = {.message = ""};
    json_report_parse(&stored->report, &stored->index, "report.json", buffer_span(&stored->json),
                      &error);
    expect_equal(invariant, buffer_span(&stored->json), span_of(""), span_of(error.message));
}

static void stored_free(Stored *stored) {
    report_free(&stored->report);
    clause_index_free(&stored->index);
    buffer_free(&stored->json);
}

static Span verdicts_of(Pool *pool, const Report *report) {
    Buffer out = {0};
    buffer_add_text(&out, report_conforms(report) ? "conforms:" : "fails:");
    for (size_t i = 0; i < report->count; i++) {
        buffer_format(&out, " %d", (int)report->cases[i].standing);
    }
    return buffer_keep(&out, pool);
}

// The first writing drops unknown fields, so it is the second that must change nothing.
static void check_report(Span input) {
    ClauseIndex index = {0};
    Report report;
    Error error;
    if (json_report_parse(&report, &index, "report.json", input, &error)) {
        Stored once;
        Stored twice;
        store(&once, &report, REPORT_ROUND_TRIP);
        store(&twice, &once.report, REPORT_ROUND_TRIP);
        expect_equal(REPORT_ROUND_TRIP, buffer_span(&once.json), verdicts_of(&report.pool, &report),
                     verdicts_of(&report.pool, &once.report));
        expect_equal(REPORT_ROUND_TRIP, input, buffer_span(&once.json), buffer_span(&twice.json));
        stored_free(&once);
        stored_free(&twice);
    } else {
        expect_names_file(input, "report.json", &error);
    }
    report_free(&report);
    clause_index_free(&index);
}

static void check_output(Span input) {
    const ClauseIndex index = {0};
    CaseReport item = {.name = "a", .path = "a.txtar", .spec = "", .standing = STANDING_FAILED};
    item.failure = (Failure){.kind = KIND_WRONG_OUTPUT, .message = "the output is wrong"};
    item.failure.excerpts[EXCERPT_ACTUAL].bytes = input;
    Stored stored;
    store(&stored, &(Report){.implementation = "", .index = &index, .cases = &item, .count = 1},
          REPORT_HOLDS_ANY_BYTES);
    expect_equal(REPORT_HOLDS_ANY_BYTES, buffer_span(&stored.json), input,
                 stored.report.cases[0].failure.excerpts[EXCERPT_ACTUAL].bytes);
    stored_free(&stored);
}

void target_check(Span input) {
    check_report(input);
    check_output(input);
}
