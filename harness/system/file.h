// Whole files, read and written with every error checked.
#ifndef TYACONF_SYSTEM_FILE_H
#define TYACONF_SYSTEM_FILE_H

#include "base/buffer.h"
#include "base/error.h"

#include <sys/types.h>

enum {
    MEBIBYTE = 1024 * 1024,
    FILE_LIMIT = 256 * MEBIBYTE
};

// Fails with "cannot VERB PATH: " and what errno says.
void error_from_errno(Error *error, const char *verb, const char *path);
#define FAIL_ERRNO(error, verb, path) (error_from_errno((error), (verb), (path)), false)

// Adds a file's contents. A file of more than FILE_LIMIT bytes is refused.
bool file_read(const char *path, Buffer *out, Error *error);
// Adds the bytes of a UTF-8 text file as if it had no byte-order mark, LF line ends and a final
// newline. `path` is for the message.
bool file_decode_text(const char *path, Span saved, Buffer *out, Error *error);

// Creates or truncates a scratch file.
bool file_write(const char *path, Span data, mode_t mode, Error *error);
// Writes a file that matters: it ends up whole, or stays as it was. Links are followed and the
// mode is kept. "-" is standard output; a device or a pipe is written directly.
bool file_replace(const char *path, Span data, Error *error);
// Finds out early whether file_replace has a chance.
bool file_check_replaceable(const char *path, Error *error);
// Writes everything to an open descriptor. `name` is for the message.
bool descriptor_write(int descriptor, const char *name, Span data, Error *error);

bool file_exists(const char *path);
bool file_is_regular(const char *path);
bool file_is_folder(const char *path);
// The absolute path with links resolved, or NULL.
const char *file_real_path(Pool *pool, const char *path);

#endif
