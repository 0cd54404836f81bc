#include "oracle/finding.h"

#include "oracle/protocol.h"
#include "oracle/target.h"
#include "txtar/txtar.h"

#include <stdio.h>
#include <stdlib.h>

static const char *clause_of(const Finding *finding) {
    return finding->clause != NULL ? finding->clause
                                   : invariant_clause(finding->invariant, finding->spec);
}

static void add_text(Buffer *out, const char *label, Span text) {
    buffer_format(out, "  %-10s", label);
    protocol_add_quoted(out, text);
    buffer_add_byte(out, '\n');
}

static void add_answer(Buffer *out, const char *label, Answer answer) {
    if (!answer.rejected) {
        add_text(out, label, answer.output);
        return;
    }
    buffer_format(out, "  %-10srejected: %s", label,
                  answer.error != NULL ? answer.error : "any error");
    if (answer.line > 0) {
        buffer_format(out, " on line %zu", answer.line);
    }
    if (answer.output.size > 0) {
        buffer_add_text(out, ", after printing ");
        protocol_add_quoted(out, answer.output);
    }
    buffer_add_byte(out, '\n');
}

static void add_report(Buffer *out, const Finding *finding) {
    buffer_format(out, "broken invariant: %s\n", invariant_name(finding->invariant));
    if (clause_of(finding) != NULL) {
        buffer_format(out, "  %-10s%s (%s)\n", "clause", clause_of(finding),
                      tyaref_spec_name(finding->spec));
    }
    add_text(out, "input", target_input());
    if (!span_equals(finding->source, target_input())) {
        add_text(out, "source", finding->source);
    }
    add_answer(out, "expected", finding->expected);
    add_answer(out, "actual", finding->actual);
}

static void add_headers(Buffer *out, const Finding *finding) {
    buffer_format(out, "# spec: %s\n", tyaref_spec_name(finding->spec));
    if (clause_of(finding) != NULL) {
        buffer_format(out, "# clause: %s\n", clause_of(finding));
    }
    if (finding->open_rulings != 0) {
        buffer_add_text(out, "# level: open\n# ruling:");
        for (TyarefRuling ruling = 0; ruling < TYAREF_RULING_COUNT; ruling++) {
            if ((finding->open_rulings >> ruling & 1) != 0) {
                buffer_format(out, " %s", tyaref_ruling_name(ruling));
            }
        }
        buffer_add_byte(out, '\n');
    }
    buffer_format(out, "# The %s target found that this breaks %s.\n", target_name,
                  invariant_name(finding->invariant));
}

// Whether the two answers differ in more than the name or the line of an error.
static bool command_shows_it(const Finding *finding) {
    return finding->command != NULL &&
           (finding->expected.rejected != finding->actual.rejected ||
            !span_equals(finding->expected.output, finding->actual.output));
}

static void add_case(Buffer *out, const Finding *finding) {
    const bool by_command = command_shows_it(finding);
    Buffer files = {0};
    add_headers(out, finding);
    if (txtar_write_member(&files, "input", by_command ? finding->source : target_input())) {
        buffer_add_text(out, "unescape input\n");
    }
    if (by_command) {
        if (txtar_write_member(&files, "want", finding->expected.output)) {
            buffer_add_text(out, "unescape want\n");
        }
        buffer_format(out, "%sexec %s %s input\ncmp stdout want\n",
                      finding->expected.rejected ? "! " : "", tyaref_spec_language(finding->spec),
                      finding->command);
    } else {
        buffer_format(out, "exec replay_%s input\n", target_name);
    }
    buffer_add(out, buffer_span(&files));
    buffer_free(&files);
}

static void save_case(const char *path, const Finding *finding) {
    Buffer text = {0};
    add_case(&text, finding);
    FILE *file = fopen(path, "wb");
    const bool written = file != NULL && fwrite(text.data, 1, text.size, file) == text.size;
    if (file == NULL || fclose(file) != 0 || !written) {
        perror(path);
    }
    buffer_free(&text);
}

void finding_report(const Finding *finding) {
    Buffer report = {0};
    add_report(&report, finding);
    fwrite(report.data, 1, report.size, stderr);
    buffer_free(&report);
    const char *path = getenv("TYACONF_FUZZ_CASE");
    if (path != NULL) {
        save_case(path, finding);
    }
    abort();
}

void expect_equal(Invariant invariant, Span source, Span expected, Span actual) {
    if (!span_equals(expected, actual)) {
        finding_report(&(Finding){.invariant = invariant,
                                  .spec = tyaref_default_config().spec,
                                  .source = source,
                                  .expected = {.output = expected},
                                  .actual = {.output = actual}});
    }
}

void expect_names_file(Span source, const char *name, const Error *error) {
    Span message = span_of(error->message);
    expect_equal(REFUSAL_NAMES_FILE, source, span_of(name), span_take_until(&message, ':'));
}
