// The clause index: each statement of the specifications, with an id such as tya.triple.empty-line.
#ifndef TYACONF_SUITE_CLAUSE_INDEX_H
#define TYACONF_SUITE_CLAUSE_INDEX_H

#include "base/error.h"
#include "base/map.h"
#include "base/strings.h"

#define CLAUSE_INDEX_NAME "clauses.tsv"

typedef struct {
    const char *id;
    const char *spec;
    const char *section;
    const char *summary;
    const char *untestable; // the reason, or NULL for a clause that can be tested
} Clause;

// Starts zeroed.
typedef struct {
    Clause *clauses;
    size_t count;
    Map ids;
    Strings beyond_a_lexer; // globs
    Pool pool;
} ClauseIndex;

// Adds the rows of an index file. Where an earlier file has the same id, that one stays.
bool clause_index_parse(ClauseIndex *index, const char *path, Span saved, Error *error);
bool clause_index_load(ClauseIndex *index, const char *path, Error *error);
// Adds a copy of the clause, unless its id is there.
void clause_index_add(ClauseIndex *index, Clause clause);
// NULL if there is no such clause.
const Clause *clause_index_find(const ClauseIndex *index, const char *id);
// Whether it takes more than the parts of a literal to tell if the clause holds.
bool clause_is_beyond_a_lexer(const ClauseIndex *index, const char *id);
void clause_index_free(ClauseIndex *index);

// The first two segments of an id.
Span clause_topic(const char *id);
// Whether a glob matches the id or some of its leading segments.
bool clause_matches(const char *glob, const char *id);

#endif
