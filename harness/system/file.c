#include "system/file.h"

#include "base/path.h"
#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void error_from_errno(Error *error, const char *verb, const char *path) {
    int cause = errno;
    error_set(error, "cannot %s %s: %s", verb, path, strerror(cause));
    error->exhausted = cause == ENOSPC || cause == EDQUOT || cause == EFBIG || cause == EMFILE ||
                       cause == ENFILE || cause == ENOMEM || cause == EAGAIN;
}

static bool read_all(int descriptor, const char *path, Buffer *out, Error *error) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return FAIL_ERRNO(error, "read", path);
    }
    size_t start = out->size;
    while (status.st_size <= FILE_LIMIT && out->size - start <= FILE_LIMIT) {
        size_t done = out->size - start;
        size_t wanted = status.st_size > 0 && done <= (size_t)status.st_size
                            ? (size_t)status.st_size - done + 1
                            : 65536;
        ssize_t got = read(descriptor, buffer_reserve(out, wanted), wanted);
        if (got == 0) {
            return true;
        }
        if (got > 0) {
            buffer_set_size(out, out->size + (size_t)got);
        } else if (errno != EINTR) {
            return FAIL_ERRNO(error, "read", path);
        }
    }
    return FAIL(error, "cannot read %s: it is over the limit of %d MiB", path,
                FILE_LIMIT / MEBIBYTE);
}

bool file_read(const char *path, Buffer *out, Error *error) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0) {
        return FAIL_ERRNO(error, "read", path);
    }
    bool ok = read_all(descriptor, path, out, error);
    close(descriptor);
    return ok;
}

bool file_decode_text(const char *path, Span saved, Buffer *out, Error *error) {
    if (!utf8_check_encoding(saved, error)) {
        return FAIL(error, "%s: %s", path, error->message);
    }
    // Whatever followed it in a name or a reason would be lost.
    size_t nul = span_find(saved, '\0');
    if (nul < saved.size) {
        return FAIL(error, "%s:%zu: a text file cannot hold a NUL byte", path,
                    span_count(span_slice(saved, 0, nul), '\n') + 1);
    }
    utf8_add_normalized(out, saved, true);
    return true;
}

bool descriptor_write(int descriptor, const char *name, Span data, Error *error) {
    while (data.size > 0) {
        ssize_t written = write(descriptor, data.data, data.size);
        if (written >= 0) {
            data = span_from(data, (size_t)written);
        } else if (errno == EAGAIN) { // some CI agents hand over a non-blocking pipe
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return FAIL_ERRNO(error, "write", name);
        }
    }
    return true;
}

static bool write_and_close(int descriptor, const char *path, Span data, bool durable,
                            Error *error) {
    if (descriptor < 0) {
        return FAIL_ERRNO(error, "write", path);
    }
    bool ok = descriptor_write(descriptor, path, data, error);
    if (ok && durable && fsync(descriptor) != 0 && errno != EINVAL) {
        ok = FAIL_ERRNO(error, "write", path);
    }
    if (close(descriptor) != 0 && ok) {
        ok = FAIL_ERRNO(error, "write", path);
    }
    return ok;
}

bool file_write(const char *path, Span data, mode_t mode, Error *error) {
    return write_and_close(open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, mode), path, data,
                           false, error);
}

// A device, a pipe, or a name for an open descriptor: renaming over it would be wrong.
static bool is_stream(const char *path) {
    struct stat status;
    Span name = span_of(path);
    return span_starts_with(name, "/dev/std") || span_starts_with(name, "/dev/fd/") ||
           span_starts_with(name, "/proc/") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static const char *followed(Pool *pool, const char *path) {
    const char *real = file_real_path(pool, path);
    return real != NULL ? real : path;
}

static bool replace_regular(Pool *pool, const char *path, Span data, Error *error) {
    const char *target = followed(pool, path);
    const char *draft = NULL;
    int descriptor = -1;
    for (unsigned attempt = 0; descriptor < 0 && (attempt == 0 || errno == EEXIST); attempt++) {
        draft = pool_format(pool, "%s/.tyaconf-%ld-%u", path_folder(pool, target), (long)getpid(),
                            attempt);
        descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (descriptor < 0) {
        return FAIL_ERRNO(error, "write", path);
    }
    struct stat earlier;
    if (stat(target, &earlier) == 0) {
        fchmod(descriptor, earlier.st_mode & 0777U);
    }
    bool ok = write_and_close(descriptor, path, data, true, error) &&
              (rename(draft, target) == 0 || FAIL_ERRNO(error, "write", path));
    if (!ok) {
        unlink(draft);
    }
    return ok;
}

bool file_replace(const char *path, Span data, Error *error) {
    if (strcmp(path, "-") == 0) {
        return descriptor_write(STDOUT_FILENO, "standard output", data, error);
    }
    if (is_stream(path)) {
        return write_and_close(open(path, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY), path, data,
                               false, error);
    }
    Pool pool = {0};
    bool ok = file_check_replaceable(path, error) && replace_regular(&pool, path, data, error);
    pool_free(&pool);
    return ok;
}

bool file_check_replaceable(const char *path, Error *error) {
    if (strcmp(path, "-") == 0 || is_stream(path)) {
        return true;
    }
    if (file_is_folder(path)) {
        return FAIL(error, "cannot write %s: it is a folder", path);
    }
    Pool pool = {0};
    bool ok = ((access(path, W_OK) == 0 || errno == ENOENT) &&
               access(path_folder(&pool, followed(&pool, path)), W_OK | X_OK) == 0) ||
              FAIL_ERRNO(error, "write", path);
    pool_free(&pool);
    return ok;
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool file_is_regular(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *file_real_path(Pool *pool, const char *path) {
    char *real = realpath(path, NULL);
    return real != NULL ? pool_keep(pool, real) : NULL;
}
