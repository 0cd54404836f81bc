// libtyaref-fuzz: makes a fuzz target of your lexer, for libFuzzer or AFL++.
//
// You define the two names below. The library defines the engine's entry points, gives your lexer
// literals, and compares each answer with the reference's. At a difference that the specification
// does not allow, it reduces the literal, prints it, saves it as a case, and aborts.
#ifndef TYAREF_FUZZ_H
#define TYAREF_FUZZ_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// Collects the parts of one literal. It is valid until tyaref_fuzz_lex returns.
typedef struct TyarefFuzzParts TyarefFuzzParts;

typedef enum {
    TYAREF_FUZZ_ACCEPT, // the literal is valid, and its parts have been reported
    TYAREF_FUZZ_REJECT, // it is invalid; any parts that were reported are ignored
    TYAREF_FUZZ_SKIP    // compare nothing: for a form that you lack, or a fault that you know of
} TyarefFuzzVerdict;

// ---- What you define ----

// The name of the specification, such as "tya-0.72".
extern const char tyaref_fuzz_spec[];

// Reads a source of one literal, which may have blank space around it. The source may hold any
// byte, has no NUL after it, and is borrowed. The answer must depend on the source alone.
TyarefFuzzVerdict tyaref_fuzz_lex(const char *source, size_t length, TyarefFuzzParts *parts);

// ---- What you call ----

// Each reports the next part, and copies it. Text and bytes may come in pieces of any size.
void tyaref_fuzz_text(TyarefFuzzParts *parts, const char *text, size_t length);
// The source of an interpolation, without its braces. Blank space at its ends is ignored.
void tyaref_fuzz_expression(TyarefFuzzParts *parts, const char *source, size_t length);
// The value of a bytes literal. Report an empty one too.
void tyaref_fuzz_bytes(TyarefFuzzParts *parts, const char *bytes, size_t length);

// For a build with no engine, call this from main. It checks the files and folders that the
// arguments name, and returns the exit status.
int tyaref_fuzz_main(int argc, char **argv);

#ifdef __cplusplus
}
#endif

#endif
