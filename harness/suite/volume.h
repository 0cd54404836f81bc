// Folders and files, on disk or in a bundle. The suite is loaded through this alone, so a bundle
// gives the same cases as the folder that it was made from.
#ifndef TYACONF_SUITE_VOLUME_H
#define TYACONF_SUITE_VOLUME_H

#include "base/error.h"
#include "base/map.h"
#include "base/strings.h"

typedef enum {
    INODE_MISSING,
    INODE_FILE,
    INODE_FOLDER,
    INODE_LINK,
    INODE_SPECIAL, // a device or a pipe
} InodeKind;

typedef struct {
    const char *name; // from the root, which is ""
    InodeKind kind;
    Span data;          // of a file
    const char *target; // of a link, from the root; not clean, since ".." may follow another link
    Strings children;   // of a folder
} VolumeMember;

// A bundle's contents. Starts zeroed, but for `path`. Below, a NULL volume stands for the disk.
typedef struct {
    const char *path; // its members' paths start with this
    VolumeMember *members;
    size_t count;
    Map names;
    Pool pool;
} Volume;

// Adds a member, and the folders above it. Its name must be clean. Fails if that name is taken.
bool volume_add(Volume *volume, VolumeMember member, Error *error);
void volume_free(Volume *volume);

// What a path leads to, through any links.
typedef struct {
    InodeKind kind;
    uint64_t device; // these two tell whether two paths lead to the same thing
    uint64_t number;
} Inode;

// For INODE_MISSING, errno says why.
Inode volume_find(const Volume *volume, const char *path);
// The names in a folder, in no particular order.
bool volume_list(const Volume *volume, const char *path, Strings *names, Error *error);
bool volume_read(const Volume *volume, const char *path, Buffer *out, Error *error);

#endif
