// One failure as lines of text, for the terminal, JUnit and TAP.
#ifndef TYACONF_REPORT_DETAILS_H
#define TYACONF_REPORT_DETAILS_H

#include "display/palette.h"
#include "report/report.h"

// "PATH:LINE (SPEC) KIND: MESSAGE", with the rulings that the case rests on.
void details_add_headline(Buffer *out, const CaseReport *item, const Palette *palette,
                          const char *prefix);
// One excerpt under its label, if the failure has it; at most `most` lines.
void details_add_excerpt(Buffer *out, const Failure *failure, ExcerptRole role,
                         const Palette *palette, const char *prefix, size_t most);
// The script's line, the program, the diff and the output; at most `most` lines of each.
void details_add_evidence(Buffer *out, const CaseReport *item, const Palette *palette,
                          const char *prefix, size_t most);
void details_add_command(Buffer *out, const CaseReport *item, const Palette *palette,
                         const char *prefix);
// The clauses and all of the above, without colour.
void details_add_all(Buffer *out, const Report *report, const CaseReport *item, const char *prefix);

#endif
