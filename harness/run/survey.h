// Finds out what a case asks of an implementation, so that one case can serve every way in.
//
// The case's script is run with the reference answering in process, which reveals its inputs as
// they stand after `unescape` and the like. If the script starts the implementation just as the way
// in does, it stays the judge. Otherwise the way judges questions that are taken from those inputs.
#ifndef TYACONF_RUN_SURVEY_H
#define TYACONF_RUN_SURVEY_H

#include "engine/engine.h"
#include "suite/selection.h"
#include "way/way.h"

typedef enum {
    JUDGED_BY_SCRIPT,
    JUDGED_BY_WAY,
    JUDGED_BY_NONE, // the case does not suit the way in
} Judge;

// One thing that the implementation is asked in a case.
typedef struct {
    Question question;
    size_t line;                    // of the script
    const Replacement *replacement; // the --cmd through which the script asks it, or NULL
    Answer answer;                  // if a batch has given one
} Inquiry;

typedef struct {
    const Way *way;
    Judge judge;
    bool agrees_with_reference;
    Inquiry *inquiries;
    size_t count;
} Survey;

// Whether the case's `# only-via:` header, if it has one, allows the way in. The reference speaks
// every verb, so with no `via` it gets every case.
bool case_allows_way(const Candidate *candidate, const Way *via,
                     const Implementation *implementation);

// With a `via` of NULL the case is judged by its script. The folder must be fresh. No program is
// started: a script is followed up to the first that the reference cannot stand for.
Survey survey_case(const Candidate *candidate, const Way *via, const ClauseIndex *index,
                   const Implementation *implementation, WorkFolder *folder);
// The inquiry about this source, or NULL.
Inquiry *survey_find(const Survey *survey, Span source);
void survey_free(Survey *survey);

// The ending and output that the reference has for a question.
Answer reference_answer(const Question *question);

#endif
