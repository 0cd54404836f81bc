#include "system/extensions.h"

#include "system/program.h"

#include "base/path.h"
#include "system/file.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool program_is_runnable(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && (status.st_mode & 0111U) != 0;
}

const char *program_find(Pool *pool, const char *name, const char *search, const char *folder) {
    if (strchr(name, '/') != NULL) {
        const char *path = path_join(pool, folder, name);
        return program_is_runnable(path) ? path : NULL;
    }
    for (Span rest = span_of(search); rest.size > 0;) {
        const char *entry = pool_copy(pool, span_take_until(&rest, ':'));
        const char *path = path_join(pool, path_join(pool, folder, entry), name);
        if (program_is_runnable(path)) {
            return path;
        }
    }
    return NULL;
}

const char *program_search_path(void) {
    const char *search = getenv("PATH");
    return search != NULL ? search : "/usr/local/bin:/usr/bin:/bin";
}

const char *program_beside_self(Pool *pool, const char *invoked_as, const char *relative) {
    const char *self = file_real_path(pool, "/proc/self/exe");
    if (self == NULL) {
        const char *found = program_find(pool, invoked_as, program_search_path(), ".");
        self = found != NULL ? file_real_path(pool, found) : NULL;
    }
    return path_clean(
        pool, path_join(pool, path_folder(pool, self != NULL ? self : invoked_as), relative));
}

size_t processor_count(void) {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return (size_t)CPU_COUNT(&allowed);
    }
#endif
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 0 ? (size_t)count : 1;
}
