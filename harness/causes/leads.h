// The inputs of the cases that fail a run, from which their causes are sought.
#ifndef TYACONF_CAUSES_LEADS_H
#define TYACONF_CAUSES_LEADS_H

#include "run/run.h"

typedef struct {
    size_t case_index; // in the report
    const Way *way;
    Question question;
    bool is_culprit; // the case failed on it; otherwise it comes later, and was never asked
    Symptom symptom; // of the case
} Lead;

typedef struct {
    Lead *items;
    size_t count;
} Leads;

Leads leads_of(const Run *run, const Report *report, Workspace *workspace);
void leads_free(Leads *leads);

#endif
