// The contacts of one run: each way in which its cases start the implementation, probed once.
#ifndef TYACONF_RUN_CONTACTS_H
#define TYACONF_RUN_CONTACTS_H

#include "way/contact.h"

typedef struct {
    Contact *contact;
    const Replacement *replacement; // the --cmd through which scripts reach it, or NULL
} ContactEntry;

// Starts zeroed.
typedef struct {
    ContactEntry *entries;
    size_t count;
} Contacts;

// Adds a contact that has yet to be probed.
Contact *contacts_add(Contacts *contacts, const Way *way, TyarefSpec spec,
                      const Replacement *replacement, Workspace *workspace);
// NULL if there is none.
Contact *contacts_find(const Contacts *contacts, const Way *way, TyarefSpec spec,
                       const Replacement *replacement);
bool contacts_take_batches(const Contacts *contacts, const Way *way, TyarefSpec spec);
void contacts_free(Contacts *contacts);

#endif
