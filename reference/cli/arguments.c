#include "arguments.h"

#include <suggest.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char HELP[] =
    "Usage: tyaref [--spec NAME] COMMAND FILE\n"
    "The reference for the string literals of Tya, Dada and Nutmeg. FILE may be -.\n"
    "\n"
    "Commands:\n"
    "  run       run a Tya program\n"
    "  check     report its errors, and run nothing\n"
    "  tokens    print a token a line: LINE:COL, kind and quoted text\n"
    "  literal   decode one literal, and print a part a line\n"
    "  literals  the same for each literal of a batch, each followed by ok or error\n"
    "\n"
    "Options:\n"
    "  --spec NAME   one of the specs below\n"
    "                Under tyaconf the default is the case's, from TYACONF_SPEC.\n"
    "  --help, --version\n"
    "\n"
    "Examples:\n"
    "  tyaref run main.tya\n"
    "  echo '\"a {b} c\"' | tyaref --spec dada literal -\n"
    "\n"
    "Exit codes: 0 done; 1 invalid input, or a failure at run time; 2 wrong usage or\n"
    "an unreadable file; 3 outside the reference's scope, or past a limit.\n"
    "\n"
    "Specs: ";

static const char *const COMMAND_NAMES[] = {"run", "check", "tokens", "literal", "literals", NULL};
static const Command COMMANDS[] = {{tyaref_run, false},
                                   {tyaref_check, false},
                                   {tyaref_write_tokens, false},
                                   {tyaref_write_literal, false},
                                   {tyaref_write_literal, true}};

static void print_help(void) {
    fputs(HELP, stdout);
    for (TyarefSpec spec = 0; spec < TYAREF_SPEC_COUNT; spec++) {
        printf("%s%s%s", spec == 0 ? "" : ", ", tyaref_spec_name(spec),
               spec == tyaref_default_config().spec ? " (the default)" : "");
    }
    putchar('\n');
}

static ArgumentsOutcome refuse(const char *problem) {
    fprintf(stderr,
            "tyaref: %s\nUsage: tyaref [--spec NAME] run|check|tokens|literal|literals FILE\n",
            problem);
    return ARGUMENTS_WRONG;
}

static ArgumentsOutcome refuse_unknown(const char *what, const char *word,
                                       const char *const *known) {
    Suggestion suggestion = {.typed = word};
    for (size_t i = 0; known[i] != NULL; i++) {
        suggestion_offer(&suggestion, known[i]);
    }
    fprintf(stderr, "tyaref: unknown %s '%s'", what, word);
    if (suggestion.best != NULL) {
        fprintf(stderr, "; did you mean '%s'?\n", suggestion.best);
        return ARGUMENTS_WRONG;
    }
    for (size_t i = 0; known[i] != NULL; i++) {
        fprintf(stderr, "%s%s", i == 0 ? "; the choices are " : ", ", known[i]);
    }
    fputc('\n', stderr);
    return ARGUMENTS_WRONG;
}

static ArgumentsOutcome take_spec(const char *name, Arguments *arguments) {
    if (name == NULL) {
        return refuse("--spec needs a name");
    }
    if (tyaref_spec_from_name(name, &arguments->spec)) {
        return ARGUMENTS_READY;
    }
    const char *names[TYAREF_SPEC_COUNT + 1] = {NULL};
    // The newest comes first, so that it wins a tie.
    for (size_t i = 0; i < TYAREF_SPEC_COUNT; i++) {
        names[TYAREF_SPEC_COUNT - 1 - i] = tyaref_spec_name((TyarefSpec)i);
    }
    return refuse_unknown("specification", name, names);
}

static ArgumentsOutcome take_operand(const char *word, Arguments *arguments) {
    if (arguments->path != NULL) {
        return refuse("only one FILE can be given");
    }
    if (arguments->command != NULL) {
        arguments->path = word;
        return ARGUMENTS_READY;
    }
    for (size_t i = 0; COMMAND_NAMES[i] != NULL; i++) {
        if (strcmp(word, COMMAND_NAMES[i]) == 0) {
            arguments->command = &COMMANDS[i];
            return ARGUMENTS_READY;
        }
    }
    return refuse_unknown("command", word, COMMAND_NAMES);
}

// `words` ends with NULL.
static ArgumentsOutcome take_option(char *const *words, int *at, Arguments *arguments) {
    static const char *const OPTIONS[] = {"--spec", "--help", "--version", NULL};
    static const char JOINED_SPEC[] = "--spec=";
    const char *word = words[*at];
    if (strcmp(word, "--spec") == 0) {
        return take_spec(words[++*at], arguments);
    }
    if (strncmp(word, JOINED_SPEC, strlen(JOINED_SPEC)) == 0) {
        return take_spec(word + strlen(JOINED_SPEC), arguments);
    }
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        print_help();
        return ARGUMENTS_ANSWERED;
    }
    if (strcmp(word, "--version") == 0) {
        printf("tyaref %s\n", tyaref_version());
        return ARGUMENTS_ANSWERED;
    }
    return refuse_unknown("option", word, OPTIONS);
}

ArgumentsOutcome parse_arguments(int count, char *const *words, Arguments *arguments) {
    *arguments = (Arguments){.spec = tyaref_default_config().spec};
    // The harness names each case's specification so, and a wrapper need not pass it on.
    const char *case_spec = getenv("TYACONF_SPEC");
    if (case_spec != NULL) {
        tyaref_spec_from_name(case_spec, &arguments->spec);
    }
    bool options_ended = false;
    for (int at = 1; at < count; at++) {
        const char *word = words[at];
        ArgumentsOutcome outcome = ARGUMENTS_READY;
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            outcome = take_operand(word, arguments);
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            outcome = take_option(words, &at, arguments);
        }
        if (outcome != ARGUMENTS_READY) {
            return outcome;
        }
    }
    if (arguments->path == NULL) {
        return refuse(arguments->command == NULL ? "no command was given" : "no FILE was given");
    }
    return ARGUMENTS_READY;
}
