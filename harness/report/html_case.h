// The pieces of the HTML page that show text and cases.
#ifndef TYACONF_REPORT_HTML_CASE_H
#define TYACONF_REPORT_HTML_CASE_H

#include "report/report.h"

// Adds any bytes as one line of text, safe in an element or a quoted attribute.
void html_add_text(Buffer *out, const char *text);
// The CSS class, and word, for a standing.
const char *html_class(Standing standing);
// The same for prose, in which what stands between backticks is code.
void html_add_prose(Buffer *out, const char *text);
// One entry of the list of faults.
void html_add_fault(Buffer *out, const Report *report, const FaultReport *fault);
// A case that did not pass: why, with its program, expected and actual output.
void html_add_case(Buffer *out, const CaseReport *item);

#endif
