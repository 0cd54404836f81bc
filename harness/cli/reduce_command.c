// tyaconf reduce --impl CMD [OPTIONS] FILE
#include "base/path.h"
#include "cli/comparison.h"
#include "display/visible.h"
#include "process/interrupt.h"
#include "system/file.h"

#include <string.h>

static const double DEFAULT_SECONDS = 60;
static const size_t THE_FILE =
    SIZE_MAX; // as the origin of a fault, where a known failure has an index

static const char help[] =
    "Usage: tyaconf reduce --impl CMD [OPTIONS] FILE\n"
    "\n"
    "Reduces a program on which the implementation and the reference differ, and\n"
    "writes the result as a case. FILE is not changed. A difference that no clause\n"
    "can be shown to cover is reduced too, but is not counted as a fault.\n"
    "\n"
    "  --spec NAME          the specification (default: tya-0.40)\n"
    "  --via WAY            the way in; with literal, FILE holds one literal\n"
    "  --out DIR            where the case goes (default: findings)\n"
    "  --time SECONDS       settle for the smallest input so far (default: 60)\n"
    "  --json, --junit, --tap, --html or --markdown FILE    write a report\n"
    "  --known FILE, --strict, --batch N, -e NAME[=VALUE], -j N, --timeout SECONDS, -v\n"
    "\n"
    "Example:\n"
    "  tyaconf reduce --impl ./my-tya -e CC=cc report.tya\n"
    "\n"
    "Exit: 0 no fault, 1 a new finding, 2 the two could not be compared.\n";

static bool read_input(const Comparison *comparison, Buffer *source, Error *error) {
    if (comparison->operands.count != 1) {
        return FAIL(error, "reduce takes one FILE, and was given %zu", comparison->operands.count);
    }
    const char *path = comparison->operands.items[0];
    if (span_ends_with(span_of(path), ".txtar")) {
        return FAIL(error, "%s is a case; reduce takes the program that is in it", path);
    }
    return file_read(strcmp(path, "-") == 0 ? "/dev/stdin" : path, source, error);
}

// Where the reference gave up and why, such as "main.tya:3: unknown escape".
static const char *reference_error(Pool *pool, const Question *question, const char *path) {
    TyarefPosition position = tyaref_position(buffer_text(&question->source), question->source.size,
                                              question->result.span.offset);
    return visible_line(
        pool, pool_format(pool, "%s:%zu: %s", path, position.line, question->result.message));
}

static bool check_comparable(Pool *pool, const Way *way, const Question *question, const char *path,
                             Error *error) {
    TyarefStatus status = question->result.status;
    if (status == TYAREF_OK) {
        return question->result.exit_code == 0 ||
               FAIL(error, "%s exits with status %d, which cannot be told from a rejection", path,
                    (int)question->result.exit_code);
    }
    if (status != TYAREF_INVALID && status != TYAREF_FAILED) {
        return FAIL(error, "the reference cannot run this, so there is nothing to compare with: %s",
                    reference_error(pool, question, path));
    }
    return way->takes_invalid ||
           FAIL(error, "--via %s takes only valid input, and the reference rejects this: %s",
                way->name, reference_error(pool, question, path));
}

// Whether the time ran out while a difference might still have proved to be a fault.
static bool is_undecided(const Search *search) {
    bool is_so = search->unexamined > 0;
    for (size_t i = 0; i < search->fault_count; i++) {
        const Finding *finding = &search->faults[i].finding;
        is_so |= finding->is_unfinished && finding->type == FINDING_OUTSIDE;
    }
    return is_so && search->failing == 0;
}

static void add_notes(Comparison *comparison, Pool *pool, const Question *question, size_t known) {
    const Search *search = &comparison->search;
    Strings *notes = &comparison->ledger.report.notes;
    const char *subject = report_subject(pool, &comparison->ledger.report);
    bool has_known = false;
    for (size_t i = 0; i < known; i++) {
        const Fault *fault = &search->faults[i];
        has_known |= fault->origins[fault->origin_count - 1] == THE_FILE;
    }
    if (!question_is_valid(question)) {
        strings_add(
            notes, pool_format(
                       pool, "The reference rejects this input, so no value in it was compared: %s",
                       reference_error(pool, question, comparison->operands.items[0])));
    }
    if (has_known) {
        strings_add(notes, "The input shows a fault that is known.");
    } else if (search->fault_count == known && !interrupt_requested()) {
        strings_add(notes,
                    question_is_valid(question)
                        ? "There is no difference: the implementation agrees with the reference."
                        : "The implementation rejects it too, though perhaps for another reason.");
    }
    strings_add(notes, pool_format(pool, "Checked %s.", subject));
}

static bool reduce_input(Comparison *comparison, Pool *pool, const Question *question,
                         Error *error) {
    Search *search = &comparison->search;
    size_t known = search->fault_count;
    comparison->ledger.shows_all = true;
    search->seconds = search->seconds > 0 ? search->seconds : DEFAULT_SECONDS;
    search->checked.beyond_scope = 0;
    search_add(search, &question, 1, SOURCE_USER, THE_FILE);
    if (!search_run(search, false, error)) {
        return false;
    }
    if (is_undecided(search)) {
        return FAIL(error,
                    "stopped before it could tell whether this is a fault; give it more time");
    }
    if (search->checked.beyond_scope > 0 && search->fault_count == known) {
        return FAIL(error, "the implementation's answer is beyond the reference's scope");
    }
    add_notes(comparison, pool, question, known);
    return true;
}

static ExitCode reduce_main(const CommandLine *line) {
    Comparison comparison = {0};
    Error error;
    Pool pool = {0};
    Question question = {0};
    bool ok = comparison_read(&comparison, line, NULL, 0, &error) &&
              read_input(&comparison, &question.source, &error);
    if (ok) {
        const TargetOptions *options = &comparison.options;
        const char *path = comparison.operands.items[0];
        question = question_make(options->spec, way_input_kind(options->way, options->spec),
                                 question.source);
        ok = check_comparable(&pool, options->way, &question, path, &error) &&
             comparison_open(
                 &comparison, line,
                 pool_format(&pool, "reduced from: %s", visible_line(&pool, path_base(path))),
                 &error) &&
             reduce_input(&comparison, &pool, &question, &error);
    }
    ExitCode code = comparison_finish(&comparison, ok, &error);
    question_free(&question);
    pool_free(&pool);
    return code;
}

const Subcommand reduce_subcommand = {"reduce", help, reduce_main};
