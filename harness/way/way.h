// A way in: how one kind of program that reads literals is asked about an input, and how its
// answer is judged. The suite, `diff` and `reduce` reach an implementation only through this.
//
// To add one, fill in a Way in a file of its own, and list it in way.c.
#ifndef TYACONF_WAY_WAY_H
#define TYACONF_WAY_WAY_H

#include "base/error.h"
#include "engine/failure.h"
#include "process/answer.h"
#include "way/question.h"

// How an answer compares with what the reference expects.
typedef struct {
    FailureKind kind;      // KIND_NONE unless it is wrong
    bool has_no_verdict;   // it is beyond the reference's scope, so neither right nor wrong
    uint64_t open_rulings; // on which a failure rests; never any for a crash or a timeout
    const char *account;   // static, and free of particulars: "a valid input is rejected"
    const char *rule;      // static; the way's own clause less the language, if that is broken
} Judgement;

typedef struct {
    const char *name;   // for --via
    const char *checks; // "a compiler"

    // Starting the implementation. It must know one of the two verbs.
    const char *verb;       // as in `CMD VERB FILE`, or NULL
    const char *batch_verb; // as in `CMD VERB BATCH`, or NULL
    ExitRules rules;

    // What it can be asked. Programs are used where the specification has them.
    bool takes_programs;
    bool takes_literals;
    bool takes_invalid;
    size_t largest_input; // in bytes, or 0 for no limit
    // Adds what is sent for a question; NULL to send its source.
    void (*add_input)(Buffer *out, const Question *question);
    // The way's own clause that is broken by refusing a valid input, as in a Judgement, or NULL.
    const char *refusal_rule;
    // Whether what it prints is sent back to it, for the answer's `again`.
    bool asks_again;

    // Adds the lines of an accepting answer in their one canonical spelling. Returns the first
    // line that is no part of the protocol, or a span whose data is NULL. NULL if any text will do.
    Span (*read_lines)(Buffer *out, Span lines);
    // Adds a right answer to a valid question, as the implementation might print it.
    void (*add_expected)(Buffer *out, const Question *question);
    // Judges an answer that accepts a valid input. If it is wrong and `evidence` is not NULL, that
    // receives what shows it, from the pool.
    Judgement (*compare)(const Question *question, const Answer *answer, Failure *evidence,
                         Pool *pool);
} Way;

extern const Way way_run, way_literal, way_format, way_spans;
// All of them, and then NULL.
extern const Way *const WAYS[];

// Fails with a suggestion and the list of names.
bool way_parse(const char *name, const Way **way, Error *error);
// The first way that suits the specification.
const Way *way_default(TyarefSpec spec);
// The given way, or the specification's default if that is NULL.
const Way *way_or_default(const Way *given, TyarefSpec spec);
// Fails, saying why, if the way needs programs and the specification has none.
bool way_check_spec(const Way *way, TyarefSpec spec, Error *error);
// The kind of input that the way is given under a specification that it suits.
InputKind way_input_kind(const Way *way, TyarefSpec spec);
// Whether the way can be asked this, and the specification says what must come of it.
bool way_suits(const Way *way, const Question *question);
void way_add_input(Buffer *out, const Way *way, const Question *question);

// An answer that was not given, or was interrupted, has no verdict.
Judgement way_judge(const Way *way, const Question *question, const Answer *answer);
// All that a reader needs to see a wrong answer. Its strings are from the pool.
Failure way_explain(const Way *way, const Question *question, const Answer *answer, Pool *pool);
// The id of the way's own clause that was broken, such as "tya.format.meaning", or NULL.
const char *judgement_clause(Pool *pool, const Judgement *judgement, TyarefSpec spec);

// For a way's `compare`: the judgement on a text that must equal another.
Judgement compare_texts(Span expected, Span actual, const char *account, Failure *evidence,
                        Pool *pool);
// The `add_expected` and `compare` of a way that must print just what the reference does.
void add_reference_output(Buffer *out, const Question *question);
Judgement compare_with_reference(const Question *question, const Answer *answer, Failure *evidence,
                                 Pool *pool);

#endif
