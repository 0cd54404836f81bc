#include "diff/grouping.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// Up to these doubts, two groups are joined, and an input is counted under a group.
static const double MOST_DOUBT = 0.35;
static const double MOST_DOUBT_UNREDUCED = 0.25;
// Such pairs are joined last, since what they share says less.
static const double DOUBT_OF_ROUNDABOUT = 0.34;
// A known fault has had all its cases reduced, so a finding beside it is more often one of its
// forms.
static const double MOST_DOUBT_EXCUSED = 0.5;

enum {
    // A fault that fails hundreds of cases must not swallow every small one near it, so the larger
    // of two groups counts for no more than this many times the smaller.
    MOST_IMBALANCE = 8,
    MANY_FAILURES = 200,
};

const Fault *group_member(const Grouping *grouping, const Group *group, size_t number) {
    return &grouping->search->faults[group->faults[number]];
}

static Group group_of(const Fault *fault) {
    const Input *input = &fault->finding.input;
    return (Group){.traits = traits_of(&input->pieces),
                   .validities = validity_of(&input->question)};
}

void grouping_add(Grouping *grouping, size_t fault) {
    Group *group = ARRAY_PUSH(grouping->groups, grouping->count);
    *group = group_of(&grouping->search->faults[fault]);
    *ARRAY_PUSH(group->faults, group->count) = fault;
}

size_t group_cases(const Grouping *grouping, const Group *group) {
    size_t count = 0;
    for (size_t i = 0; i < group->count; i++) {
        size_t origins = group_member(grouping, group, i)->origin_count;
        count += origins > 0 ? origins : 1;
    }
    return count;
}

static double doubt_of(const Grouping *grouping, const Traits *one, const Traits *other,
                       Validities validities, size_t failures, double limit) {
    Traits common = traits_in_common(one, other);
    double doubt = witnesses_doubt(&grouping->witnesses, &common, validities_behind(validities),
                                   failures, limit);
    traits_free(&common);
    return doubt;
}

// A crash or a hang is worth an entry of its own, whatever else its program does.
static bool may_join(const Grouping *grouping, const Group *left, const Group *right) {
    FailureKind one = group_member(grouping, left, 0)->finding.failure.kind;
    FailureKind other = group_member(grouping, right, 0)->finding.failure.kind;
    return one == other || (one != KIND_CRASH && one != KIND_TIMEOUT && other != KIND_CRASH &&
                            other != KIND_TIMEOUT);
}

// Then too little passes for witnesses to tell faults apart, and the list is kept short by giving a
// clause one entry of each kind.
static bool mostly_fails(const Witnesses *witnesses) {
    return witnesses->failures > witnesses->count && witnesses->failures > MANY_FAILURES;
}

// The reducer keeps clear of known faults, so it can end on a roundabout form of one. Two programs
// with one symptom are taken for such a pair if one turns into the other once something is left
// out, or if they break one clause and one has all the traits of the other.
static bool is_roundabout(const Grouping *grouping, size_t one, size_t other) {
    const Fault *fault = &grouping->search->faults[one];
    const Finding *finding = &fault->finding;
    const Finding *plain = &grouping->search->faults[other].finding;
    bool has_one_clause = strcmp(finding->clauses.items[0], plain->clauses.items[0]) == 0;
    if (mostly_fails(&grouping->witnesses) && has_one_clause &&
        finding->reaction.symptom.kind == plain->reaction.symptom.kind) {
        return true;
    }
    if (!symptom_equals(&finding->reaction.symptom, &plain->reaction.symptom)) {
        return false;
    }
    if (fault->neighbour != NULL && fault->neighbour->fault == other) {
        return true;
    }
    if (!has_one_clause) {
        return false;
    }
    Traits whole = traits_of(&finding->input.pieces);
    Traits part = traits_of(&plain->input.pieces);
    bool is_so = traits_are_within(&part, &whole);
    traits_free(&whole);
    traits_free(&part);
    return is_so;
}

static bool holds_roundabout(const Grouping *grouping, const Group *left, const Group *right) {
    bool holds = false;
    for (size_t i = 0; !holds && i < left->count; i++) {
        for (size_t j = 0; !holds && j < right->count; j++) {
            holds = is_roundabout(grouping, left->faults[i], right->faults[j]) ||
                    is_roundabout(grouping, right->faults[j], left->faults[i]);
        }
    }
    return holds;
}

static double doubt_between(const Grouping *grouping, const Group *left, const Group *right,
                            double limit) {
    size_t one = group_cases(grouping, left);
    size_t other = group_cases(grouping, right);
    size_t fewer = one < other ? one : other;
    size_t more = one + other - fewer;
    more = more < MOST_IMBALANCE * fewer ? more : MOST_IMBALANCE * fewer;
    return doubt_of(grouping, &left->traits, &right->traits, left->validities | right->validities,
                    fewer + more, limit);
}

static double doubt_with_roundabouts(const Grouping *grouping, const Group *left,
                                     const Group *right, double limit) {
    double doubt = doubt_between(grouping, left, right, limit);
    return doubt > DOUBT_OF_ROUNDABOUT && holds_roundabout(grouping, left, right)
               ? DOUBT_OF_ROUNDABOUT
               : doubt;
}

static void group_free(Group *group) {
    free(group->faults);
    traits_free(&group->traits);
}

static void merge(Grouping *grouping, Group *kept, Group *gone) {
    for (size_t i = 0; i < gone->count; i++) {
        *ARRAY_PUSH(kept->faults, kept->count) = gone->faults[i];
    }
    Traits common = traits_in_common(&kept->traits, &gone->traits);
    traits_free(&kept->traits);
    kept->traits = common;
    kept->validities |= gone->validities;
    group_free(gone);
    *gone = grouping->groups[--grouping->count];
}

void grouping_join_by(Grouping *grouping, Distance *distance, double limit) {
    for (bool has_joined = true; has_joined;) {
        Group *best[2] = {NULL, NULL};
        double least = limit;
        Group *end = grouping->groups + grouping->count;
        for (Group *left = grouping->groups; left < end; left++) {
            for (Group *right = left + 1; right < end; right++) {
                double each = may_join(grouping, left, right)
                                  ? distance(grouping, left, right, least)
                                  : INFINITY;
                if (each < least) {
                    least = each;
                    best[0] = left;
                    best[1] = right;
                }
            }
        }
        has_joined = best[0] != NULL;
        if (has_joined) {
            merge(grouping, best[0], best[1]);
        }
    }
}

void grouping_join(Grouping *grouping) {
    grouping_join_by(grouping, doubt_with_roundabouts, MOST_DOUBT);
}

const Group *grouping_account_for(const Grouping *grouping, const Question *question,
                                  size_t least_cases) {
    Traits traits = traits_of_question(&grouping->search->target->grammar, question);
    const Group *best = NULL;
    double least = MOST_DOUBT_UNREDUCED;
    for (size_t i = 0; i < grouping->count; i++) {
        const Group *group = &grouping->groups[i];
        size_t cases = group_cases(grouping, group);
        if (cases >= least_cases && traits_are_within(&group->traits, &traits)) {
            double doubt =
                doubt_of(grouping, &group->traits, &traits, group->validities, cases, least);
            best = doubt < least ? group : best;
            least = doubt < least ? doubt : least;
        }
    }
    traits_free(&traits);
    return best;
}

const Fault *grouping_find_kin(const Grouping *grouping, const Fault *fault) {
    size_t index = (size_t)(fault - grouping->search->faults);
    Group own = group_of(fault);
    own.faults = &index;
    own.count = 1;
    const Fault *kin = NULL;
    // If an input with all of its traits used to pass, it may well be new.
    bool may_be_known = witnesses_count(&grouping->witnesses, &own.traits, own.validities, 0) == 0;
    double least = may_be_known ? MOST_DOUBT_EXCUSED : 0;
    for (const Group *group = grouping->groups; group < grouping->groups + grouping->count;
         group++) {
        double doubt = may_join(grouping, group, &own) ? doubt_between(grouping, group, &own, least)
                                                       : INFINITY;
        kin = doubt < least ? group_member(grouping, group, 0) : kin;
        least = doubt < least ? doubt : least;
    }
    traits_free(&own.traits);
    return kin;
}

void grouping_free(Grouping *grouping) {
    for (size_t i = 0; i < grouping->count; i++) {
        group_free(&grouping->groups[i]);
    }
    free(grouping->groups);
    witnesses_free(&grouping->witnesses);
}
