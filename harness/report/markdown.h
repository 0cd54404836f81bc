// The report as GitHub's Markdown, for a bug tracker or a CI summary: a table of the faults.
#ifndef TYACONF_REPORT_MARKDOWN_H
#define TYACONF_REPORT_MARKDOWN_H

#include "report/report.h"

void markdown_report(Buffer *out, const Report *report);

#endif
