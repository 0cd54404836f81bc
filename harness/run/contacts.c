#include "run/contacts.h"

#include <stdlib.h>

Contact *contacts_add(Contacts *contacts, const Way *way, TyarefSpec spec,
                      const Replacement *replacement, Workspace *workspace) {
    Contact *contact = memory_zeroed(1, sizeof *contact);
    contact->way = way;
    contact->spec = spec;
    contact->workspace = workspace;
    *ARRAY_PUSH(contacts->entries, contacts->count) = (ContactEntry){contact, replacement};
    return contact;
}

Contact *contacts_find(const Contacts *contacts, const Way *way, TyarefSpec spec,
                       const Replacement *replacement) {
    for (size_t i = 0; i < contacts->count; i++) {
        const ContactEntry *entry = &contacts->entries[i];
        if (entry->contact->way == way && entry->contact->spec == spec &&
            entry->replacement == replacement) {
            return entry->contact;
        }
    }
    return NULL;
}

bool contacts_take_batches(const Contacts *contacts, const Way *way, TyarefSpec spec) {
    for (size_t i = 0; i < contacts->count; i++) {
        const Contact *contact = contacts->entries[i].contact;
        if (contact->way == way && contact->spec == spec && contact->takes_batches) {
            return true;
        }
    }
    return false;
}

void contacts_free(Contacts *contacts) {
    for (size_t i = 0; i < contacts->count; i++) {
        contact_close(contacts->entries[i].contact);
        free(contacts->entries[i].contact);
    }
    free(contacts->entries);
    *contacts = (Contacts){0};
}
