#include "cli/command.h"
#include "process/interrupt.h"
#include "suite/specs.h"
#include "system/file.h"
#include "system/program.h"
#include "way/way.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static bool has_word(char *const *arguments, const char *word) {
    for (; *arguments != NULL && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, word) == 0) {
            return true;
        }
    }
    return false;
}

static ExitCode print(const char *text) {
    Error error;
    return file_replace("-", span_of(text), &error) ? EXIT_CONFORMS : cannot_run(&error);
}

// The values of --spec and --via are listed here, so that no help text has to know them.
static ExitCode print_help(const char *help) {
    Buffer text = {0};
    buffer_add_text(&text, help);
    if (strstr(help, "--spec") != NULL) {
        buffer_format(&text, "Specs: %s (the default), ", tyaref_spec_name(DEFAULT_SPEC));
        spec_set_add_names(&text, ALL_SPECS & ~SPEC_BIT(DEFAULT_SPEC));
        buffer_add_byte(&text, '\n');
    }
    for (const Way *const *way = WAYS; strstr(help, "--via") != NULL && *way != NULL; way++) {
        buffer_format(&text, "%s%s%s", way == WAYS ? "Ways in: " : "", (*way)->name,
                      way[1] != NULL ? ", " : "\n");
    }
    ExitCode code = print(buffer_text(&text));
    buffer_free(&text);
    return code;
}

static ExitCode dispatch(CommandLine *line) {
    bool wants_help = line->arguments[0] != NULL && strcmp(line->arguments[0], "help") == 0 &&
                      !file_exists("help");
    line->arguments += wants_help ? 1 : 0;
    const Subcommand *subcommand = subcommand_find(line->arguments[0]);
    Error error;
    if (subcommand != NULL) {
        line->arguments++;
    } else if (subcommand_check_operand(line->arguments[0], &error)) {
        subcommand = &run_subcommand;
    } else {
        return cannot_run(&error);
    }
    if (wants_help || has_word(line->arguments, "--help") || has_word(line->arguments, "-h")) {
        return print_help(subcommand->help);
    }
    if (has_word(line->arguments, "--version")) {
        return print("tyaconf " TYACONF_VERSION "\n");
    }
    return subcommand->main(line);
}

// A closed pipe or a full disk is an error to report, not a reason to die with files half made.
static void prepare_streams(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    // No file of ours may land on a standard stream that was closed. Writes to it still fail.
    int descriptor = 0;
    do {
        descriptor = open("/dev/null", O_RDONLY | O_CLOEXEC);
    } while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    if (descriptor >= 0) {
        close(descriptor);
    }
}

int main(int count, char **arguments) {
    if (count < 1) {
        return EXIT_CANNOT_RUN;
    }
    prepare_streams();
    Pool pool = {0};
    CommandLine line = {
        .invoked_as = arguments[0],
        .arguments = arguments + 1,
        .reference = program_beside_self(&pool, arguments[0], "tyaref"),
        .installed_suite = program_beside_self(&pool, arguments[0], "../share/tyaconf/testdata"),
    };
    ExitCode code = dispatch(&line);
    pool_free(&pool);
    interrupt_pass_on();
    return (int)code;
}
