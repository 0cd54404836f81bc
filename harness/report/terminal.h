// The report for people: the faults with their smallest programs, open misses apart, then totals by
// topic.
#ifndef TYACONF_REPORT_TERMINAL_H
#define TYACONF_REPORT_TERMINAL_H

#include "display/palette.h"
#include "report/report.h"

// `verbose` adds every case's log, and shows every failure in full.
void terminal_report(Buffer *out, const Report *report, const Palette *palette, bool verbose);

#endif
