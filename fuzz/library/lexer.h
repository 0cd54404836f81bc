// The user's lexer, as an implementation that the code of `tyaconf diff` can ask.
#ifndef FUZZ_LIBRARY_LEXER_H
#define FUZZ_LIBRARY_LEXER_H

#include "way/way.h"

// Calls tyaref_fuzz_lex. The caller frees the answer.
Answer lexer_read(Span source);
// The same for a question that the lexer can fairly be asked. It declines any other.
Answer lexer_answer(const Question *question);

#endif
