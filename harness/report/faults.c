#include "report/faults.h"

#include "display/difference.h"
#include "display/visible.h"

#include <stdlib.h>
#include <string.h>

const char *failure_message(Pool *pool, const Failure *failure) {
    Span errors = failure->excerpts[EXCERPT_STDERR].bytes;
    switch (failure->kind) {
    case KIND_REJECTED_VALID:
    case KIND_CRASH: {
        const char *account = failure->kind == KIND_CRASH ? failure->message : NULL;
        Symptom symptom = symptom_of(failure->kind, errors, account);
        bool says_something = symptom.message[0] != '\0' && strcmp(symptom.message, "…") != 0;
        return says_something ? pool_copy(pool, span_of(symptom.message)) : NULL;
    }
    case KIND_PROTOCOL:
        return "the adapter does not follow the protocol";
    case KIND_SCRIPT:
        return failure->message;
    default:
        return NULL;
    }
}

const char *failure_reason(Pool *pool, const Failure *failure) {
    const char *message = failure_message(pool, failure);
    return message != NULL ? message : failure->message;
}

static const char *group_key(Pool *pool, const Report *report, const CaseReport *item) {
    if (report->kind == REPORT_OF_SEARCH) {
        return pool_format(pool, "%td", item - report->cases);
    }
    const char *mark = failure_message(pool, &item->failure);
    // A message that lacks certain words lacks them in every form of literal. A check with a digit
    // is of a position, which differs from case to case.
    const char *command = item->failure.command;
    if (item->failure.kind == KIND_DIAGNOSTIC && command != NULL &&
        strpbrk(command, "0123456789") == NULL) {
        mark = command;
    } else if (mark == NULL) {
        // Cases without a clause have nothing in common, so none stands for the others.
        mark = item->clauses.count > 0 ? item->clauses.items[0] : item->path;
    }
    return pool_format(pool, "%d %d %s", (int)item->standing, (int)item->failure.kind, mark);
}

static size_t program_size(const CaseReport *item) {
    const Excerpt *program = &item->failure.excerpts[EXCERPT_PROGRAM];
    return program->bytes.data != NULL && !program->truncated ? program->bytes.size : SIZE_MAX;
}

// What a user is least likely to notice, or least able to work round, comes first.
static int rank(const FaultReport *fault) {
    static const FailureKind order[] = {
        KIND_PROTOCOL,         KIND_CRASH,          KIND_TIMEOUT,   KIND_WRONG_OUTPUT,
        KIND_ACCEPTED_INVALID, KIND_REJECTED_VALID, KIND_DIAGNOSTIC};
    int at = 0;
    while (at < (int)COUNT_OF(order) && order[at] != fault->example.failure.kind) {
        at++;
    }
    return at + (fault->example.standing == STANDING_FAILED ? 0 : KIND_COUNT);
}

static int compare_faults(const void *left_pointer, const void *right_pointer) {
    const FaultReport *left = left_pointer;
    const FaultReport *right = right_pointer;
    if (rank(left) != rank(right)) {
        return rank(left) - rank(right);
    }
    if (left->count != right->count) {
        return left->count > right->count ? -1 : 1;
    }
    if (left->cases[0] != right->cases[0]) {
        return left->cases[0] < right->cases[0] ? -1 : 1;
    }
    size_t left_size = program_size(&left->example);
    size_t right_size = program_size(&right->example);
    return (left_size > right_size) - (left_size < right_size);
}

void fault_add_case(FaultReport *fault, size_t index) {
    size_t at = fault->count;
    while (at > 0 && fault->cases[at - 1] > index) {
        at--;
    }
    if (at == 0 || fault->cases[at - 1] != index) {
        fault->cases = array_grow(fault->cases, fault->count, sizeof *fault->cases);
        memmove(fault->cases + at + 1, fault->cases + at, (fault->count++ - at) * sizeof index);
        fault->cases[at] = index;
    }
}

static bool ends_a_line(Span output) {
    return output.size > 1 && span_ends_with(output, "\n");
}

void fault_add_variant(FaultReport *fault, Span program) {
    Buffer line = {0};
    program.size -= ends_a_line(program) ? 1 : 0;
    visible_add_clipped(&line, program, 0, VISIBLE_BRIEF);
    if (!strings_contain(&fault->variants, buffer_text(&line))) {
        strings_add(&fault->variants, buffer_text(&line));
    }
    buffer_free(&line);
}

// A case that --causes could not reduce goes with the first reduced fault that it looks like: the
// fault itself, or a case that the fault explains, is of its group. NULL if there is none.
static FaultReport *reduced_like(Pool *pool, Report *report, const char *key) {
    for (size_t i = 0; i < report->fault_count && report->faults[i].is_reduced; i++) {
        FaultReport *fault = &report->faults[i];
        bool is_like = strcmp(group_key(pool, report, &fault->example), key) == 0;
        for (size_t j = 0; !is_like && j < fault->count; j++) {
            is_like = strcmp(group_key(pool, report, &report->cases[fault->cases[j]]), key) == 0;
        }
        if (is_like) {
            return fault;
        }
    }
    return NULL;
}

void faults_group(Report *report) {
    bool *explained = memory_zeroed(report->count, sizeof *explained);
    for (size_t i = 0; i < report->fault_count; i++) {
        for (size_t j = 0; j < report->faults[i].count; j++) {
            explained[report->faults[i].cases[j]] = true;
        }
    }
    Map numbers = {0};
    Pool pool = {0};
    size_t first = report->fault_count;
    for (size_t i = 0; i < report->count; i++) {
        const CaseReport *item = &report->cases[i];
        if (explained[i] ||
            (item->standing != STANDING_FAILED && item->standing != STANDING_OPEN_MISS)) {
            continue;
        }
        const char *key = group_key(&pool, report, item);
        FaultReport *reduced = reduced_like(&pool, report, key);
        if (reduced != NULL) {
            fault_add_case(reduced, i);
            continue;
        }
        size_t at = first + map_number(&numbers, span_of(key));
        FaultReport *fault = at < report->fault_count
                                 ? &report->faults[at]
                                 : ARRAY_PUSH(report->faults, report->fault_count);
        if (fault->count == 0 || program_size(item) < program_size(&fault->example)) {
            fault->example = *item;
        }
        fault_add_case(fault, i);
    }
    if (report->fault_count > 1) {
        qsort(report->faults, report->fault_count, sizeof *report->faults, compare_faults);
    }
    pool_free(&pool);
    map_free(&numbers);
    free(explained);
}

// Output is shown where it departs from its counterpart, and without a newline that both end in.
static Behaviour prints(Pool *pool, const char *verb, Span output, Span other) {
    if (output.size == 0) {
        return (Behaviour){pool_format(pool, "%s nothing", verb), NULL};
    }
    // The last newline is left out of both or of neither, or "\n" and "\n\n" would look alike.
    bool is_whole = ends_a_line(output) && (other.size == 0 || ends_a_line(other));
    size_t focus = common_prefix(output, other);
    output.size -= is_whole ? 1 : 0;
    Buffer value = {0};
    visible_add_clipped(&value, output, focus < output.size ? focus : output.size, VISIBLE_BRIEF);
    return (Behaviour){verb, buffer_keep(&value, pool).data};
}

Behaviour failure_should(Pool *pool, const Failure *failure) {
    Span expected = failure->excerpts[EXCERPT_EXPECTED].bytes;
    Span command = span_of(failure->command != NULL ? failure->command : "");
    if (failure->mark_count > 0) {
        return (Behaviour){"mark the text of literals, and nothing else", NULL};
    }
    if (expected.data != NULL) {
        return prints(pool, failure->expected_as != NULL ? failure->expected_as : "print", expected,
                      failure->excerpts[EXCERPT_ACTUAL].bytes);
    }
    if (command.size > 0 &&
        (failure->kind == KIND_WRONG_OUTPUT || failure->kind == KIND_DIAGNOSTIC)) {
        return (Behaviour){"satisfy", visible_line(pool, failure->command)};
    }
    if (failure->kind == KIND_ACCEPTED_INVALID || failure->is_of_invalid_input ||
        span_starts_with(command, "!")) {
        return (Behaviour){"be rejected", NULL};
    }
    return (Behaviour){span_starts_with(command, "?") ? "be accepted or rejected" : "be accepted",
                       NULL};
}

static Behaviour mismarks(Pool *pool, const Failure *failure) {
    WrongMark mark = failure->marks[0];
    Buffer value = {0};
    visible_add_clipped(&value,
                        span_slice(failure->excerpts[EXCERPT_PROGRAM].bytes, mark.from, mark.to), 0,
                        VISIBLE_BRIEF);
    return (Behaviour){mark.is_missed ? "does not mark" : "marks", buffer_keep(&value, pool).data};
}

Behaviour failure_does(Pool *pool, const Failure *failure) {
    const char *message = failure_message(pool, failure);
    const char *shown = message != NULL ? visible_line(pool, message) : NULL;
    Span actual = failure->excerpts[EXCERPT_ACTUAL].bytes;
    if (failure->kind == KIND_REJECTED_VALID || failure->kind == KIND_CRASH) {
        const char *verb = failure->kind == KIND_CRASH ? "crashes" : "is rejected";
        return (Behaviour){pool_format(pool, "%s%s", verb, shown != NULL ? ":" : ""), shown};
    }
    if (failure->mark_count > 0) {
        return mismarks(pool, failure);
    }
    if (failure->kind == KIND_DIAGNOSTIC && actual.size > 0) {
        Symptom symptom = symptom_of(failure->kind, actual, NULL);
        return (Behaviour){"reports", visible_line(pool, symptom.message)};
    }
    if (failure->kind == KIND_ACCEPTED_INVALID) {
        return prints(pool, "is accepted, and prints", failure->excerpts[EXCERPT_STDOUT].bytes,
                      actual);
    }
    return actual.data != NULL
               ? prints(pool, failure->actual_as != NULL ? failure->actual_as : "prints", actual,
                        failure->excerpts[EXCERPT_EXPECTED].bytes)
               : (Behaviour){visible_line(pool, failure->message), NULL};
}
