// A cell is one kind of content, at one place in one form of literal, under one spec. Its name
// reads like "tya-0.40 triple, opening line, last: \t".
#ifndef TYACONF_AUDIT_CELLS_H
#define TYACONF_AUDIT_CELLS_H

#include "way/question.h"

typedef void CellVisitor(void *context, const char *name);

// Visits the cells that one literal holds, some of them more than once. An invalid literal holds
// only the cells of its defect, since nothing else in it has to be read correctly.
void cells_visit(const Question *literal, CellVisitor *visit, void *context);

#endif
