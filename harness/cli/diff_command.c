// tyaconf diff --impl CMD [OPTIONS]
#include "cli/comparison.h"
#include "diff/exhaustive/exhaustive.h"
#include "diff/summary.h"
#include "process/interrupt.h"

#include <inttypes.h>
#include <time.h>
#include <unistd.h>

static const double DEFAULT_SECONDS = 60;

static const char help[] =
    "Usage: tyaconf diff --impl CMD [OPTIONS]\n"
    "\n"
    "Generates inputs, compares the implementation with the reference, reduces each\n"
    "difference to a few lines, and writes it as a case. Ctrl-C keeps what was found.\n"
    "\n"
    "  --spec NAME          the specification (default: tya-0.40)\n"
    "  --via WAY            the way in (default: run, or literal with no programs)\n"
    "  --time SECONDS       when to stop (default: 60, unless there is a --count)\n"
    "  --count N            stop after N inputs\n"
    "  --exhaustive N       check every literal of up to N symbols, and no other\n"
    "  --fail-fast          stop at the first finding\n"
    "  --seed N             the same seed and count give the same findings\n"
    "  --batch N            at most N inputs for one start of the implementation\n"
    "  --out DIR            where the cases go (default: findings)\n"
    "  --clause GLOB        look only for faults in these clauses\n"
    "  --known FILE         faults that do not fail the run\n"
    "  --strict             count open findings, where a specification is silent\n"
    "  --json, --junit, --tap, --html or --markdown FILE    write a report\n"
    "  -e NAME[=VALUE], -j N, --timeout SECONDS, --keep-work, -v, --color[=WHEN]\n"
    "\n"
    "Examples:\n"
    "  tyaconf diff --impl ./my-tya -e CC=cc\n"
    "  tyaconf diff --impl 'python3 adapter.py' --spec nutmeg --seed 1 --count 5000\n"
    "\n"
    "Exit: 0 nothing new, 1 a new finding, 2 the search could not be made.\n";

static uint64_t fresh_seed(void) {
    Random random = random_stream((uint64_t)time(NULL), (uint64_t)getpid());
    return random_below(&random, 1000000);
}

static bool check_clause_globs(const Comparison *comparison, Error *error) {
    const ClauseIndex *index = &comparison->index;
    for (size_t i = 0; index->count > 0 && i < comparison->options.clause_globs.count; i++) {
        const char *glob = comparison->options.clause_globs.items[i];
        bool matches = false;
        for (size_t j = 0; j < index->count; j++) {
            matches |= clause_matches(glob, index->clauses[j].id);
        }
        if (!matches) {
            return FAIL(error, "--clause '%s' matches no clause; `tyaconf clauses` lists them",
                        glob);
        }
    }
    return true;
}

static bool read_symbols(void *target, const char *value, Error *error) {
    return option_count(target, value, error) &&
           (*(const size_t *)target <= MOST_SYMBOLS ||
            FAIL(error, "%s symbols would take days; the most is %d", value, MOST_SYMBOLS));
}

static bool explore_at_random(Comparison *comparison, Error *error) {
    Search *search = &comparison->search;
    search->seconds = search->seconds > 0 || search->count > 0 ? search->seconds : DEFAULT_SECONDS;
    bool starts_with_short =
        search->target->contact.takes_batches && comparison->options.clause_globs.count == 0;
    return (!starts_with_short ||
            exhaustive_run(search, 0, &comparison->ledger.report.notes, error)) &&
           search_run(search, true, error);
}

// `symbols` is that of --exhaustive, or 0.
static bool search(Comparison *comparison, size_t symbols, Error *error) {
    Search *search = &comparison->search;
    Strings *notes = &comparison->ledger.report.notes;
    if (!(symbols > 0 ? exhaustive_run(search, symbols, notes, error)
                      : explore_at_random(comparison, error))) {
        return false;
    }
    const Ledger *ledger = &comparison->ledger;
    if (search->checked.inputs == 0 && search->fault_count == 0 && !interrupt_requested()) {
        return FAIL(error, "no input was checked: %s",
                    comparison->options.clause_globs.count > 0
                        ? "the generator makes none for those clauses under this spec"
                        : "give the search more --time");
    }
    if (search->checked.agreed == 0 && ledger->counts[APART_UNSELECTED] > 0 &&
        ledger->failing == 0) {
        return FAIL(
            error, "no valid input of those clauses came out right, because of a fault in another; "
                   "run without --clause to see it");
    }
    if (ledger->failing == 0 && !interrupt_requested() &&
        too_many_unjudged(search->checked.beyond_scope, search->checked.inputs)) {
        return FAIL(error,
                    "the answers to %zu of %zu inputs are beyond the reference's scope, so the "
                    "search proves nothing",
                    search->checked.beyond_scope, search->checked.inputs);
    }
    summary_add(notes, search, symbols > 0);
    return true;
}

static ExitCode diff_main(const CommandLine *line) {
    Comparison comparison = {.search.seed = fresh_seed()};
    size_t symbols = 0;
    const Option options[] = {
        {"--exhaustive", NULL, read_symbols, &symbols},
        {"--seed", NULL, option_number, &comparison.search.seed},
        {"--count", NULL, option_count, &comparison.search.count},
        {"--fail-fast", NULL, NULL, &comparison.search.fail_fast},
        {"--clause", NULL, option_list, &comparison.options.clause_globs},
    };
    Error error;
    Pool pool = {0};
    bool ok =
        comparison_read(&comparison, line, options, COUNT_OF(options), &error) &&
        (comparison.operands.count == 0 ||
         FAIL(&error, "diff takes no file; for '%s', use `tyaconf reduce`",
              comparison.operands.items[0])) &&
        check_clause_globs(&comparison, &error) &&
        comparison_open(&comparison, line,
                        pool_format(&pool, "seed: %" PRIu64, comparison.search.seed), &error) &&
        search(&comparison, symbols, &error);
    ExitCode code = comparison_finish(&comparison, ok, &error);
    pool_free(&pool);
    return code;
}

const Subcommand diff_subcommand = {"diff", help, diff_main};
