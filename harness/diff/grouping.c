#include "diff/grouping.h"

#include <stdlib.h>
#include <string.h>

// Doubt is the number of passing inputs with some traits, for each failing one that those traits
// would explain. Up to these, two groups are joined, and an input is counted under a group.
static const double MOST_DOUBT = 1;
static const double MOST_DOUBT_UNREDUCED = 0.25;
// A finding that passes for a known fault fails no run, so that takes more certainty.
static const double MOST_DOUBT_EXCUSED = 0.5;
// Such pairs are joined last, since what they share says less.
static const double DOUBT_OF_ROUNDABOUT = 0.99;
static const double SMALL_RUN = 50; // inputs

enum {
    // A fault that fails hundreds of cases must not swallow every small one near it, so the larger
    // of two groups counts for no more than this many times the smaller.
    MOST_IMBALANCE = 8,
    MOST_READ = 4096, // bytes of an input; a longer one repeats itself
};

struct Witness {
    Traits traits;
    TyarefError error;
};

static Traits traits_of_question(const Grouping *grouping, const Question *question) {
    Span source = buffer_span(&question->source);
    Pieces pieces =
        pieces_cut(&grouping->search->target->grammar,
                   span_slice(source, 0, source.size < MOST_READ ? source.size : MOST_READ));
    Traits traits = traits_of(&pieces);
    pieces_free(&pieces);
    return traits;
}

void grouping_hear(Grouping *grouping, const Question *question, bool has_passed) {
    grouping->failure_count += !has_passed;
    if (has_passed) {
        *ARRAY_PUSH(grouping->witnesses, grouping->witness_count) =
            (struct Witness){traits_of_question(grouping, question), question->result.error};
    }
}

static const Fault *member(const Grouping *grouping, const Group *group, size_t number) {
    return &grouping->search->faults[group->faults[number]];
}

void grouping_add(Grouping *grouping, size_t fault) {
    Group *group = ARRAY_PUSH(grouping->groups, grouping->count);
    *group = (Group){.traits = traits_of(&grouping->search->faults[fault].finding.input.pieces)};
    *ARRAY_PUSH(group->faults, group->count) = fault;
}

static size_t count_cases(const Grouping *grouping, const Group *group) {
    size_t count = 0;
    for (size_t i = 0; i < group->count; i++) {
        size_t origins = member(grouping, group, i)->origin_count;
        count += origins > 0 ? origins : 1;
    }
    return count;
}

// An implementation that lacks `match` rejects every wrong use of it. So a witness must be as valid
// as one of the group, or invalid for the same reason.
static bool bears_on(const Grouping *grouping, const struct Witness *witness, const Group *group) {
    bool bears = false;
    for (size_t i = 0; i < group->count; i++) {
        bears |= member(grouping, group, i)->finding.input.question.result.error == witness->error;
    }
    return bears;
}

// Where few inputs pass at all, it says little that none with these traits does. So the failures
// are weighed by the share that passes. There is always half a witness against, and more in a small
// run, which may just lack such inputs.
static double doubt_of(const Grouping *grouping, const Group *left, const Group *right,
                       const Traits *other, size_t failures, double limit) {
    double heard = (double)(grouping->witness_count + grouping->failure_count);
    double weight = (double)failures * (double)grouping->witness_count / heard;
    Traits common = traits_in_common(&left->traits, other);
    double against = 0.5 + SMALL_RUN / heard;
    for (size_t i = 0; i < grouping->witness_count && against <= limit * weight; i++) {
        const struct Witness *witness = &grouping->witnesses[i];
        against += traits_are_within(&common, &witness->traits) &&
                   (bears_on(grouping, witness, left) || bears_on(grouping, witness, right));
    }
    bool says_something = common.count > 0 && weight > 0;
    traits_free(&common);
    return says_something ? against / weight : 2 * limit;
}

static bool is_breakdown(const Grouping *grouping, const Group *group) {
    FailureKind kind = member(grouping, group, 0)->finding.failure.kind;
    return kind == KIND_CRASH || kind == KIND_TIMEOUT;
}

static bool has_words(const Finding *finding) {
    return finding->failure.kind == KIND_REJECTED_VALID || finding->failure.kind == KIND_CRASH;
}

// The reducer keeps clear of known faults, so it can end on a roundabout form of one. Two programs
// with one symptom are taken for such a pair if one turns into the other once something is left
// out, or if they break one clause and give one message or have the traits of one another.
static bool is_roundabout(const Grouping *grouping, size_t one, size_t other) {
    const Fault *fault = &grouping->search->faults[one];
    const Finding *finding = &fault->finding;
    const Finding *plain = &grouping->search->faults[other].finding;
    if (!symptom_equals(&finding->reaction.symptom, &plain->reaction.symptom)) {
        return false;
    }
    if (fault->neighbour != NULL && fault->neighbour->fault == other) {
        return true;
    }
    if (strcmp(finding->clauses.items[0], plain->clauses.items[0]) != 0) {
        return false;
    }
    Traits whole = traits_of(&finding->input.pieces);
    Traits part = traits_of(&plain->input.pieces);
    bool is_so = has_words(finding) || traits_are_within(&part, &whole);
    traits_free(&whole);
    traits_free(&part);
    return is_so;
}

static bool holds_roundabout(const Grouping *grouping, const Group *left, const Group *right) {
    bool holds = false;
    for (size_t i = 0; !holds && i < left->count; i++) {
        for (size_t j = 0; !holds && j < right->count; j++) {
            holds = is_roundabout(grouping, left->faults[i], right->faults[j]);
        }
    }
    return holds;
}

static double doubt_between(const Grouping *grouping, const Group *left, const Group *right,
                            double limit) {
    // A crash or a hang is worth an entry of its own, whatever else its program does.
    if ((is_breakdown(grouping, left) || is_breakdown(grouping, right)) &&
        !symptom_equals(&member(grouping, left, 0)->finding.reaction.symptom,
                        &member(grouping, right, 0)->finding.reaction.symptom)) {
        return 2 * limit;
    }
    size_t one = count_cases(grouping, left);
    size_t other = count_cases(grouping, right);
    size_t fewer = one < other ? one : other;
    size_t more = one + other - fewer;
    more = more < MOST_IMBALANCE * fewer ? more : MOST_IMBALANCE * fewer;
    return doubt_of(grouping, left, right, &right->traits, fewer + more, limit);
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
    group_free(gone);
    *gone = grouping->groups[--grouping->count];
}

void grouping_join(Grouping *grouping) {
    for (bool has_joined = true; has_joined;) {
        Group *best[2] = {NULL, NULL};
        double least = MOST_DOUBT;
        Group *end = grouping->groups + grouping->count;
        for (Group *left = grouping->groups; left < end; left++) {
            for (Group *right = left + 1; right < end; right++) {
                double doubt = doubt_between(grouping, left, right, least);
                if (doubt > DOUBT_OF_ROUNDABOUT && (holds_roundabout(grouping, left, right) ||
                                                    holds_roundabout(grouping, right, left))) {
                    doubt = DOUBT_OF_ROUNDABOUT;
                }
                if (doubt < least) {
                    least = doubt;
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

static bool says(const Grouping *grouping, const Group *group, const char *message) {
    bool does = false;
    for (size_t i = 0; message[0] != '\0' && i < group->count; i++) {
        does |= strcmp(member(grouping, group, i)->finding.reaction.symptom.message, message) == 0;
    }
    return does;
}

const Group *grouping_account_for(const Grouping *grouping, const Question *question,
                                  const char *message, size_t least_cases) {
    Traits traits = traits_of_question(grouping, question);
    const Group *best = NULL;
    double least = MOST_DOUBT_UNREDUCED;
    for (size_t i = 0; i < grouping->count; i++) {
        const Group *group = &grouping->groups[i];
        size_t cases = count_cases(grouping, group);
        if (cases >= least_cases &&
            (traits_are_within(&group->traits, &traits) || says(grouping, group, message))) {
            double doubt = doubt_of(grouping, group, group, &traits, cases, least);
            best = doubt < least ? group : best;
            least = doubt < least ? doubt : least;
        }
    }
    traits_free(&traits);
    return best;
}

const Fault *grouping_find_kin(const Grouping *grouping, const Fault *fault) {
    Group own = {.faults = &(size_t){(size_t)(fault - grouping->search->faults)},
                 .count = 1,
                 .traits = traits_of(&fault->finding.input.pieces)};
    const Fault *kin = NULL;
    double least = MOST_DOUBT_EXCUSED;
    for (const Group *group = grouping->groups; group < grouping->groups + grouping->count;
         group++) {
        double doubt = doubt_between(grouping, group, &own, least);
        kin = doubt < least ? member(grouping, group, 0) : kin;
        least = doubt < least ? doubt : least;
    }
    traits_free(&own.traits);
    return kin;
}

void grouping_free(Grouping *grouping) {
    for (size_t i = 0; i < grouping->count; i++) {
        group_free(&grouping->groups[i]);
    }
    for (size_t i = 0; i < grouping->witness_count; i++) {
        traits_free(&grouping->witnesses[i].traits);
    }
    free(grouping->groups);
    free(grouping->witnesses);
}
