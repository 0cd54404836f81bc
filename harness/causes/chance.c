#include "causes/chance.h"

#include <math.h>
#include <string.h>

// Rough chances that two unrelated faults agree in these. With the two limits, they were tuned on
// the planted faults; `scripts/mutants --causes` measures the result.
static const double SAME_KIND = 0.1;
static const double SAME_MESSAGE = 0.01;
static const double SAME_CLAUSE = 0.2;
static const double LEAST_SHARE = 0.02; // faults gather where the suite has few inputs too
static const double MOST_CHANCE = 0.1;
static const double MOST_CHANCE_UNREDUCED = 0.5; // most such inputs do fail by a listed fault
// In a longer one, even a shared message is common.
static const size_t LONGEST_LIST = 12;

// What a failure has in common with any member of a group.
typedef struct {
    bool kind;
    bool message;
    bool clause;
} Likeness;

static void compare(Likeness *likeness, const Grouping *grouping, const Group *group,
                    const Symptom *symptom, const char *clause) {
    bool has_words = symptom->kind != KIND_WRONG_OUTPUT && symptom->kind != KIND_ACCEPTED_INVALID &&
                     symptom->message[0] != '\0';
    for (size_t i = 0; i < group->count; i++) {
        const Finding *finding = &group_member(grouping, group, i)->finding;
        likeness->kind |= finding->reaction.symptom.kind == symptom->kind;
        likeness->message |=
            has_words && strcmp(finding->reaction.symptom.message, symptom->message) == 0;
        likeness->clause |= strcmp(finding->clauses.items[0], clause) == 0;
    }
}

static double chance_of(const Grouping *grouping, const Traits *one, const Traits *other,
                        Likeness likeness) {
    Traits common = traits_in_common(one, other);
    size_t having = witnesses_count(&grouping->witnesses, &common, ANY_VALIDITY, INFINITY);
    traits_free(&common);
    double share = (double)(having + 1) / (double)(grouping->witnesses.count + 1);
    share = share > LEAST_SHARE ? share : LEAST_SHARE;
    double symptom = likeness.kind ? SAME_KIND : 1;
    return share * (likeness.message ? SAME_MESSAGE : symptom) *
           (likeness.clause ? SAME_CLAUSE : 1);
}

// Whether most inputs with the group's traits fail, so that its trigger is known.
static bool is_explained(const Grouping *grouping, const Group *group) {
    size_t cases = group_cases(grouping, group);
    return witnesses_count(&grouping->witnesses, &group->traits, group->validities, (double)cases) <
           cases;
}

// The chance that some pair of the list is so alike. A stray form of a fault explains few cases, so
// the more the smaller group has, the more it counts as a fault in its own right.
static double chance_between(const Grouping *grouping, const Group *left, const Group *right,
                             double limit) {
    Likeness likeness = {0};
    for (size_t i = 0; i < right->count; i++) {
        const Finding *finding = &group_member(grouping, right, i)->finding;
        compare(&likeness, grouping, left, &finding->reaction.symptom, finding->clauses.items[0]);
    }
    size_t one = group_cases(grouping, left);
    size_t other = group_cases(grouping, right);
    size_t fewer = one < other ? one : other;
    size_t pairs = grouping->count * (grouping->count - 1) / 2;
    double chance = (double)(pairs * fewer * fewer) *
                    chance_of(grouping, &left->traits, &right->traits, likeness);
    return chance < limit && is_explained(grouping, left) && is_explained(grouping, right)
               ? INFINITY
               : chance;
}

void chance_join(Grouping *grouping) {
    if (grouping->count <= LONGEST_LIST) {
        grouping_join_by(grouping, chance_between, MOST_CHANCE);
    }
}

const Group *chance_account_for(const Grouping *grouping, const Question *question,
                                const Symptom *symptom, const char *clause) {
    Traits traits = traits_of_question(&grouping->search->target->grammar, question);
    const Group *best = NULL;
    double least = MOST_CHANCE_UNREDUCED;
    for (size_t i = 0; i < grouping->count; i++) {
        const Group *group = &grouping->groups[i];
        Likeness likeness = {0};
        compare(&likeness, grouping, group, symptom, clause);
        double chance =
            (double)grouping->count * chance_of(grouping, &group->traits, &traits, likeness);
        best = chance < least ? group : best;
        least = chance < least ? chance : least;
    }
    traits_free(&traits);
    return best;
}
