#include "suite/volume.h"

#include "base/path.h"
#include "system/file.h"
#include "system/folder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_LINKS = 40,  // followed for one path, as on Linux
    MOST_DEPTH = 256, // of a member's name
};

static VolumeMember *member_named(const Volume *volume, Span name) {
    size_t at = map_get(&volume->names, name);
    return at != MAP_ABSENT ? &volume->members[at] : NULL;
}

static Span folder_of(const char *name) {
    const char *slash = strrchr(name, '/');
    return (Span){name, slash != NULL ? (size_t)(slash - name) : 0};
}

bool volume_add(Volume *volume, VolumeMember member, Error *error) {
    Span name = span_of(member.name);
    const VolumeMember *earlier = member_named(volume, name);
    if (earlier != NULL) {
        return (earlier->kind == INODE_FOLDER && member.kind == INODE_FOLDER) ||
               FAIL(error, "two members are named '%s'", member.name);
    }
    if (span_count(name, '/') > MOST_DEPTH) {
        return FAIL(error, "a member is more than %d folders deep", MOST_DEPTH);
    }
    if (name.size > 0) {
        Span above = folder_of(member.name);
        const VolumeMember *folder = member_named(volume, above);
        if ((folder == NULL || folder->kind != INODE_FOLDER) &&
            !volume_add(
                volume,
                (VolumeMember){.name = pool_copy(&volume->pool, above), .kind = INODE_FOLDER},
                error)) {
            return false;
        }
        strings_add(&member_named(volume, above)->children, path_base(member.name));
    }
    map_put(&volume->names, name, volume->count);
    *ARRAY_PUSH(volume->members, volume->count) = member;
    return true;
}

void volume_free(Volume *volume) {
    for (size_t i = 0; i < volume->count; i++) {
        strings_free(&volume->members[i].children);
    }
    free(volume->members);
    map_free(&volume->names);
    pool_free(&volume->pool);
    *volume = (Volume){0};
}

static const VolumeMember *step(const Volume *volume, const VolumeMember *from, Span part) {
    if (span_is(part, ".")) {
        return from;
    }
    bool is_root = from->name[0] == '\0';
    if (span_is(part, "..")) {
        return is_root ? NULL : member_named(volume, folder_of(from->name));
    }
    Buffer child = {0};
    buffer_format(&child, "%s%s%.*s", from->name, is_root ? "" : "/", SPAN_ARGS(part));
    const VolumeMember *to = member_named(volume, buffer_span(&child));
    buffer_free(&child);
    return to;
}

// Walks down from the root a part at a time, since any part may be a link.
static const VolumeMember *resolve(const Volume *volume, Span name, int *links) {
    const VolumeMember *at = member_named(volume, span_of(""));
    for (Span part; at != NULL && (part = span_take_word(&name, "/")).size > 0;) {
        at = step(volume, at, part);
        if (at != NULL && at->kind == INODE_LINK) {
            at = ++*links <= MOST_LINKS ? resolve(volume, span_of(at->target), links) : NULL;
        }
    }
    return at;
}

static const VolumeMember *member_at(const Volume *volume, const char *path) {
    int links = 0;
    const VolumeMember *member = resolve(volume, span_of(path + strlen(volume->path)), &links);
    errno = links > MOST_LINKS ? ELOOP : ENOENT;
    return member;
}

Inode volume_find(const Volume *volume, const char *path) {
    if (volume != NULL) {
        const VolumeMember *member = member_at(volume, path);
        return member != NULL ? (Inode){member->kind, 0, (uint64_t)(member - volume->members)}
                              : (Inode){.kind = INODE_MISSING};
    }
    struct stat status;
    if (stat(path, &status) != 0) {
        return (Inode){.kind = INODE_MISSING};
    }
    InodeKind kind = S_ISDIR(status.st_mode) ? INODE_FOLDER : INODE_SPECIAL;
    return (Inode){S_ISREG(status.st_mode) ? INODE_FILE : kind, (uint64_t)status.st_dev,
                   (uint64_t)status.st_ino};
}

bool volume_list(const Volume *volume, const char *path, Strings *names, Error *error) {
    if (volume == NULL) {
        return folder_list(path, names, error);
    }
    const VolumeMember *member = member_at(volume, path);
    if (member != NULL) {
        strings_add_all(names, &member->children, 0);
    }
    return true;
}

bool volume_read(const Volume *volume, const char *path, Buffer *out, Error *error) {
    if (volume == NULL) {
        return file_read(path, out, error);
    }
    const VolumeMember *member = member_at(volume, path);
    if (member == NULL || member->kind != INODE_FILE) {
        return FAIL(error, "cannot read %s: it is not a regular file", path);
    }
    buffer_add(out, member->data);
    return true;
}
