// What a fuzz target does besides fuzzing. Each fails with a message for the user.
#ifndef FUZZ_LIBRARY_COMMANDS_H
#define FUZZ_LIBRARY_COMMANDS_H

#include "mutator/mutator.h"

// Writes FOLDER/dictionary, and the files of FOLDER/seeds/.
bool prepare_folder(const Mutator *mutator, const char *folder, Error *error);
// Answers a BATCH file of the literal protocol on standard output, as an adapter does.
bool answer_batch(const char *path, Error *error);

#endif
