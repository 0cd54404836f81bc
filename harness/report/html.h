// One self-contained page: the faults, totals by topic, and then clauses by implementations, with a
// filter and each failure a click away.
#ifndef TYACONF_REPORT_HTML_H
#define TYACONF_REPORT_HTML_H

#include "report/report.h"

// The reports share one clause index. `labels` head their columns. Only a page of one report lists
// its faults.
void html_matrix(Buffer *out, const Report *reports, const char *const *labels, size_t count);
// The same for one run.
void html_report(Buffer *out, const Report *report);

#endif
