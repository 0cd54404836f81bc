#include "library/finding.h"

#include "base/shell_words.h"
#include "clauses_tsv.h"
#include "diff/diagnose.h"
#include "diff/ledger.h"
#include "display/console.h"
#include "library/lexer.h"
#include "system/clock.h"

#include <stdlib.h>
#include <unistd.h>

// A reduction takes milliseconds. This keeps a slow lexer's from passing for a hang.
static const double REDUCTION_SECONDS = 10;

// Nothing here is freed, since the process is about to abort.
static Diagnosis diagnose_answer(Target *target, const Question *question, const Answer *answer) {
    Knowledge knowledge;
    knowledge_init(&knowledge);
    View view = view_of(&knowledge, target);
    Tester tester = tester_make(target);
    tester.stop_at = clock_now() + REDUCTION_SECONDS;
    Suspect suspect = {.miss = {input_of(&target->grammar, question_copy(question)),
                                tester_judge(&tester, question, answer)},
                       .source = SOURCE_SEARCH};
    suspect.miss.reaction.is_alone = true;
    return diagnose(&view, &tester, &suspect);
}

static const char *command_for(const char *program, TyarefSpec spec) {
    Buffer implementation = {0};
    Buffer command = {0};
    // Once for the words of --impl, and once for the shell.
    shell_quote(&implementation, program);
    buffer_add_text(&command, "tyaconf --impl ");
    shell_quote(&command, buffer_text(&implementation));
    buffer_format(&command, " --via %s --spec %s", way_literal.name, tyaref_spec_name(spec));
    buffer_free(&implementation);
    return buffer_take(&command);
}

void finding_show_and_abort(const Grammar *grammar, const Question *question, const Answer *answer,
                            const char *program) {
    Target target = {
        .options = {.spec = grammar->spec, .way = &way_literal},
        .grammar = *grammar,
        .input_kind = INPUT_LITERAL,
        .contact = {.way = &way_literal, .spec = grammar->spec, .answer_in_process = lexer_answer},
        .batch_size = 1};
    const Diagnosis diagnosis = diagnose_answer(&target, question, answer);
    const Fault fault = {.finding = diagnosis.finding};

    const char *folder = getenv("TYAREF_FUZZ_OUT");
    ClauseIndex index = {0};
    Ledger ledger = {.folder = folder != NULL && folder[0] != '\0' ? folder : "findings",
                     .origin = "A fuzzer found this, with the lexer in its own process.",
                     .command = command_for(program, grammar->spec),
                     .known = &(KnownList){0},
                     .clause_globs = &(Strings){0},
                     .palette = palette_for(STDERR_FILENO, COLOR_AUTO),
                     .console = STDERR_FILENO,
                     .shows_all = true,
                     .report.index = &index};
    Error error = {0};
    const Span clauses = {(const char *)clauses_tsv, sizeof clauses_tsv};
    if (diagnosis.has_finding && (!clause_index_parse(&index, CLAUSE_INDEX_NAME, clauses, &error) ||
                                  !ledger_record(&ledger, &fault, &(bool){false}, &error))) {
        console_note("the lexer gave a wrong answer (%s), but: %s", fault.finding.failure.message,
                     error.message);
    }
    if (!diagnosis.has_finding || fault.finding.type == FINDING_FLAKY) {
        console_note("the lexer gave a wrong answer that did not repeat, so it may keep state "
                     "between calls or read memory that it has not set");
    }
    abort();
}
