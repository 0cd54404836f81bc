// What `tya`, `dada` and `nutmeg` stand for, and the other replacements of --cmd.
#ifndef TYACONF_PROCESS_IMPLEMENTATION_H
#define TYACONF_PROCESS_IMPLEMENTATION_H

#include "process/verdict.h"

#include <tyaref.h>

// Tells the implementation which spec an input is given under.
#define SPEC_VARIABLE "TYACONF_SPEC"

typedef struct {
    Strings words;
    Strings command;
} Replacement;

// Starts zeroed, and is then given --impl and --cmd, or the reference.
typedef struct {
    Strings command;
    bool is_reference; // the default, which is told the spec
    Replacement *replacements;
    size_t replacement_count;
} Implementation;

// Both split the command into words, make its relative paths absolute and check that it exists.
bool implementation_set(Implementation *implementation, const char *command, Error *error);
bool implementation_add_replacement(Implementation *implementation, const char *rule, Error *error);
void implementation_set_reference(Implementation *implementation, const char *path);
// Whether something other than the reference is under test, through --impl or --cmd.
bool implementation_is_foreign(const Implementation *implementation);
// The command that is under test.
const Strings *implementation_command(const Implementation *implementation);
void implementation_free(Implementation *implementation);

typedef enum {
    VERB_OTHER,
    VERB_RUN,
    VERB_LITERAL,
    VERB_CHECK,
} Verb;

// A script's words, as they are really run.
typedef struct {
    Strings words;
    const Replacement *replacement; // that made them, or NULL
    ExitRules rules;                // RULES_TOOL unless it is the implementation
    // The rest is about the implementation.
    TyarefSpec spec; // what it is asked to be
    Verb verb;
    size_t lead;        // how many of the words come before its input
    bool is_substitute; // the reference, though --cmd put something else under test
} Invocation;

// `words` is, for example, `tya run main.tya`. The caller frees the invocation's words.
Invocation implementation_invoke(const Implementation *implementation, const Strings *words,
                                 TyarefSpec spec);

#endif
