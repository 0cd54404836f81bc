// The cases that the user's PATHs hold, with their clause index.
#ifndef TYACONF_SUITE_SUITE_H
#define TYACONF_SUITE_SUITE_H

#include "script/script.h"
#include "suite/clause_index.h"
#include "suite/specs.h"

// Where a case was found.
typedef struct {
    const char *path;      // as the user would write it; in a bundle, BUNDLE/MEMBER
    const char *location;  // the same, absolute
    const char *bundle;    // the bundle's path, or NULL
    const char *root;      // the location of the folder that holds its clause index, or NULL
    bool packed;           // in a bundle or compressed, so that it cannot be updated
    bool with_whole_suite; // rather than through a subfolder or by its own path
    bool only_as_sibling;  // no PATH holds it, so it is never selected
} Origin;

// Whether it came with all the rest of a suite that has an index.
bool origin_is_in_whole_suite(const Origin *origin);

typedef struct {
    Origin origin;
    // From the root, or else from the folder that all rootless cases share; without .txtar. It is
    // the same however the suite's path is spelled, and no other case has it.
    const char *name;
    const char *longest_name; // the same from the top of the file system
    Script script;
    SpecSet specs;     // 0 if it names none
    const char *error; // why the case is broken, or NULL
} Case;

// Starts zeroed.
typedef struct {
    Case *cases;
    size_t count;
    ClauseIndex index;
    bool has_index;
    Map locations;
    Map names;
    Pool pool;
} Suite;

// Adds a case from its file's bytes, unless it is there already. A broken one is added too.
void suite_add(Suite *suite, Origin origin, Span saved);
// Names the cases, once all are added.
void suite_finish(Suite *suite);
// The case's name, then the other endings of its location that are no other case's name.
Strings suite_case_names(const Suite *suite, const Case *item);
// The case that a `# sibling:` header names, or NULL.
const Case *suite_sibling(const Suite *suite, const Case *item, const char *name);
void suite_free(Suite *suite);

#endif
