#include "process/workspace.h"

#include "base/path.h"
#include "display/console.h"
#include "process/interrupt.h"
#include "process/orphans.h"
#include "script/variables.h"
#include "system/file.h"
#include "system/folder.h"
#include "system/program.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>

static const char TEMPORARY[] = ".tmp";
static const Workspace *open_workspace;

bool environment_pass(Strings *passed, const char *argument, Error *error) {
    Span name = span_slice(span_of(argument), 0, strcspn(argument, "="));
    if (name.size == 0) {
        return FAIL(error, "-e needs NAME or NAME=VALUE, not '%s'", argument);
    }
    if (span_is(name, "WORK") || span_is(name, "PWD")) {
        return FAIL(error, "-e cannot set %.*s: it is each case's own folder", SPAN_ARGS(name));
    }
    const char *value = argument[name.size] == '=' ? argument + name.size + 1 : getenv(argument);
    if (value != NULL) {
        variables_set(passed, name, value);
    } else {
        console_note("-e %s: no such variable is set, so none is passed", argument);
    }
    return true;
}

// Also runs when memory runs out, which exits from wherever it happens.
static void clean_up(void) {
    const Workspace *workspace = open_workspace;
    open_workspace = NULL;
    if (workspace == NULL) {
        return;
    }
    orphans_kill();
    Error error;
    if (workspace->keep) {
        console_note("the work folders are kept in %s", workspace->root);
    } else if (!folder_remove(workspace->root, &error)) {
        console_note("%s", error.message);
    }
}

static bool make_root(Workspace *workspace, Pool *pool, Error *error) {
    const char *given = getenv("TMPDIR");
    given = given != NULL && given[0] != '\0' ? given : "/tmp";
    const char *parent = file_real_path(pool, given);
    char *root = parent != NULL ? path_join(pool, parent, "tyaconf-XXXXXX") : NULL;
    if (root == NULL || mkdtemp(root) == NULL) {
        error_from_errno(error, "make a work folder in", given);
        return FAIL(error, "%s; set TMPDIR to a writable folder", error->message);
    }
    workspace->root = span_copy(span_of(root));
    open_workspace = workspace;
    return true;
}

// HOME lasts for the run, so that an implementation fills its cache once, during the probe.
static bool fix_environment(Workspace *workspace, const Strings *passed, Pool *pool, Error *error) {
    static const char *const constants[] = {"devnull=/dev/null", "/=/", ":=:", "$=$", "exe="};
    const char *home = path_join(pool, workspace->root, "home");
    variables_set(&workspace->environment, span_of("PATH"), program_search_path());
    variables_set(&workspace->environment, span_of("HOME"), home);
    for (size_t i = 0; i < COUNT_OF(constants); i++) {
        strings_add(&workspace->environment, constants[i]);
    }
    for (size_t i = 0; i < passed->count; i++) {
        variables_assign(&workspace->environment, passed->items[i]);
    }
    return folder_make(home, error);
}

// Programs inherit this limit. Without it, each crash and each SIGQUIT could write a core file.
static void forgo_core_files(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_CORE, &limit) == 0) {
        limit.rlim_cur = 0;
        setrlimit(RLIMIT_CORE, &limit);
    }
}

bool workspace_open(Workspace *workspace, const Strings *passed, bool keep, Error *error) {
    *workspace = (Workspace){.keep = keep};
    atexit(clean_up);
    signal(SIGCHLD, SIG_DFL); // if it were ignored, exit statuses would be lost
    signal(SIGPIPE, SIG_IGN); // a program need not read its input
    orphans_adopt();
    forgo_core_files();
    Pool pool = {0};
    bool ok = interrupt_catch(error) && make_root(workspace, &pool, error) &&
              fix_environment(workspace, passed, &pool, error);
    pool_free(&pool);
    if (!ok) {
        workspace_close(workspace);
    }
    return ok;
}

void workspace_close(Workspace *workspace) {
    clean_up();
    interrupt_release();
    free(workspace->root);
    workspace->root = NULL;
    strings_free(&workspace->environment);
}

static const char *temporary_in(Pool *pool, const char *folder) {
    return path_join(pool, folder, TEMPORARY);
}

static bool is_untouched(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode) &&
           (status.st_mode & 07777U) == S_IRWXU;
}

// Emptying and renaming a folder costs a tenth of removing it and making another.
static bool recycle(const char *old, const char *path, Pool *pool) {
    const char *temporary = temporary_in(pool, old);
    Error ignored;
    if (is_untouched(old) && is_untouched(temporary) && folder_empty(temporary, NULL, &ignored) &&
        folder_empty(old, TEMPORARY, &ignored) && rename(old, path) == 0) {
        return true;
    }
    folder_remove(old, &ignored); // or else when the workspace is closed
    return false;
}

static char *new_path(Workspace *workspace, const char *label) {
    enum {
        LONGEST_LABEL = 60
    };
    Buffer path = {0};
    buffer_format(&path, "%s/%zu-", workspace->root, atomic_fetch_add(&workspace->folders_made, 1));
    // Scripts put $WORK into shell commands and patterns, so its name stays plain.
    size_t plain =
        strspn(label, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-");
    buffer_add(&path, (Span){label, plain < LONGEST_LABEL ? plain : LONGEST_LABEL});
    return buffer_take(&path);
}

bool work_folder_renew(WorkFolder *folder, Workspace *workspace, const char *label, Error *error) {
    Pool pool = {0};
    char *path = new_path(workspace, label);
    const char *temporary = temporary_in(&pool, path);
    bool ok = (folder->path != NULL && !workspace->keep && recycle(folder->path, path, &pool)) ||
              (mkdir(path, S_IRWXU) == 0 && mkdir(temporary, S_IRWXU) == 0) ||
              FAIL_ERRNO(error, "make the folder", path);
    work_folder_free(folder);
    folder->path = path;
    strings_add_all(&folder->environment, &workspace->environment, 0);
    variables_set(&folder->environment, span_of("WORK"), path);
    variables_set(&folder->environment, span_of("PWD"), path);
    if (variables_get(&folder->environment, span_of("TMPDIR"))[0] == '\0') {
        variables_set(&folder->environment, span_of("TMPDIR"), temporary);
    }
    pool_free(&pool);
    return ok;
}

void work_folder_free(WorkFolder *folder) {
    free(folder->path);
    strings_free(&folder->environment);
    *folder = (WorkFolder){0};
}
