#include "report/junit.h"

#include "display/visible.h"
#include "report/details.h"

#include <libxml/xmlwriter.h>
#include <string.h>
#include <tyaref.h>

typedef struct {
    xmlTextWriterPtr writer;
    const Report *report;
    Pool pool;
} Document;

// The writer fills a buffer with checked text, so it can only fail for want of memory.
static void check(int status) {
    if (status < 0) {
        memory_check(NULL);
    }
}

static void start(Document *document, const char *element) {
    check(xmlTextWriterStartElement(document->writer, (const xmlChar *)element));
}

static void end(Document *document) {
    check(xmlTextWriterEndElement(document->writer));
}

static void attribute(Document *document, const char *name, const char *value) {
    check(xmlTextWriterWriteAttribute(document->writer, (const xmlChar *)name,
                                      (const xmlChar *)visible_line(&document->pool, value)));
}

static void start_counted(Document *document, const char *element, const char *name, Tally tally,
                          double seconds) {
    Pool *pool = &document->pool;
    start(document, element);
    attribute(document, "name", name);
    attribute(document, "tests", pool_format(pool, "%zu", tally.all));
    attribute(document, "failures", pool_format(pool, "%zu", tally.of[STANDING_FAILED]));
    attribute(document, "errors", "0");
    if (strcmp(element, "testsuite") == 0) {
        attribute(document, "skipped",
                  pool_format(pool, "%zu",
                              tally.all - tally.of[STANDING_PASSED] - tally.of[STANDING_FAILED]));
    }
    attribute(document, "time", pool_format(pool, "%.3f", seconds));
}

static void add_case(Document *document, const CaseReport *item) {
    Pool *pool = &document->pool;
    start(document, "testcase");
    attribute(document, "classname",
              pool_format(pool, "%s/%s", item->spec, case_main_clause(item)));
    attribute(document, "name", item->name);
    attribute(document, "file", item->path);
    attribute(document, "time", pool_format(pool, "%.3f", item->seconds));
    if (item->standing != STANDING_PASSED) {
        const char *excuse = case_excuse(pool, item);
        start(document, excuse != NULL ? "skipped" : "failure");
        attribute(document, "message", excuse != NULL ? excuse : item->failure.message);
        if (excuse == NULL) {
            attribute(document, "type", failure_kind_name(item->failure.kind));
        }
        if (item->failure.kind != KIND_NONE) {
            Buffer details = {0};
            details_add_all(&details, document->report, item, "");
            check(
                xmlTextWriterWriteString(document->writer, (const xmlChar *)buffer_text(&details)));
            buffer_free(&details);
        }
        end(document);
    }
    end(document);
}

// Of the cases under one spec, or under any if it is NULL.
static Tally tally_of(const Report *report, const char *spec, double *seconds) {
    Tally tally = {0};
    *seconds = 0;
    for (size_t i = 0; i < report->count; i++) {
        if (spec == NULL || strcmp(report->cases[i].spec, spec) == 0) {
            tally_add(&tally, report->cases[i].standing);
            *seconds += report->cases[i].seconds;
        }
    }
    return tally;
}

static void add_spec(Document *document, const char *spec) {
    double seconds = 0;
    Tally tally = tally_of(document->report, spec, &seconds);
    if (tally.all == 0) {
        return;
    }
    start_counted(document, "testsuite", spec, tally, seconds);
    if (document->report->via != NULL) {
        start(document, "properties");
        start(document, "property");
        attribute(document, "name", "via");
        attribute(document, "value", document->report->via);
        end(document);
        end(document);
    }
    for (size_t i = 0; i < document->report->count; i++) {
        if (strcmp(document->report->cases[i].spec, spec) == 0) {
            add_case(document, &document->report->cases[i]);
        }
    }
    end(document);
}

static void add_stale_entries(Document *document) {
    const Report *report = document->report;
    if (report->stale_count == 0) {
        return;
    }
    start_counted(document, "testsuite", "known failures",
                  (Tally){.of[STANDING_FAILED] = report->stale_count, .all = report->stale_count},
                  0);
    for (size_t i = 0; i < report->stale_count; i++) {
        start(document, "testcase");
        attribute(document, "classname", "known failures");
        attribute(document, "name", report->stale[i].entry);
        start(document, "failure");
        attribute(document, "message", stale_entry_message(&document->pool, &report->stale[i]));
        attribute(document, "type", "now-passes");
        end(document);
        end(document);
    }
    end(document);
}

void junit_report(Buffer *out, const Report *report) {
    xmlBufferPtr text = memory_check(xmlBufferCreate());
    xmlBufferSetAllocationScheme(text, XML_BUFFER_ALLOC_DOUBLEIT);
    Document document = {.writer = memory_check(xmlNewTextWriterMemory(text, 0)), .report = report};
    check(xmlTextWriterSetIndent(document.writer, 1));
    check(xmlTextWriterStartDocument(document.writer, NULL, "UTF-8", NULL));
    double seconds = 0;
    Tally tally = tally_of(report, NULL, &seconds);
    tally.all += report->stale_count;
    tally.of[STANDING_FAILED] += report->stale_count;
    start_counted(&document, "testsuites", report->implementation, tally, seconds);
    for (int spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        add_spec(&document, tyaref_spec_name((TyarefSpec)spec));
    }
    add_stale_entries(&document);
    check(xmlTextWriterEndDocument(document.writer));
    xmlFreeTextWriter(document.writer);
    buffer_add(out, (Span){(const char *)xmlBufferContent(text), (size_t)xmlBufferLength(text)});
    xmlBufferFree(text);
    pool_free(&document.pool);
}
