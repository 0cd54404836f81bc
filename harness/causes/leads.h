// The inputs of the cases of a run, from which the causes of its failures are sought.
#ifndef TYACONF_CAUSES_LEADS_H
#define TYACONF_CAUSES_LEADS_H

#include "run/run.h"

typedef enum {
    LEAD_PASSED,
    LEAD_CULPRIT,   // its case failed on it
    LEAD_MISWORDED, // likewise, but only by a message, which a search does not compare
    LEAD_UNASKED,   // it comes after the culprit
} LeadRole;

typedef struct {
    size_t case_index; // in the report
    const Way *way;
    Question question;
    LeadRole role;
    bool is_large;   // unset if it passed
    Symptom symptom; // of the case
} Lead;

// The shortest first.
typedef struct {
    Lead *items;
    size_t count;
} Leads;

// There are none if no case fails the run.
Leads leads_of(const Run *run, const Report *report, Workspace *workspace);
void leads_free(Leads *leads);

#endif
