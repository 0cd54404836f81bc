// The JSON report, format 1. Users store these, so fields are only ever added.
#ifndef TYACONF_REPORT_JSON_H
#define TYACONF_REPORT_JSON_H

#include "report/report.h"

enum {
    JSON_FORMAT = 1
};

void json_report(Buffer *out, const Report *report);

// Reads a stored report, adding its clauses to `index`. It needs only the fields that the format
// promises, and ignores those it does not know. The caller frees the report in any event.
bool json_report_load(Report *report, ClauseIndex *index, const char *path, Error *error);
// The same for a file's bytes that are already in memory.
bool json_report_parse(Report *report, ClauseIndex *index, const char *path, Span saved,
                       Error *error);

// "pass", "fail", "known" or "skip".
const char *json_status_name(Standing standing);

#endif
