// A suite in one file: a tar or a zip, compressed or not. It is read in memory; nothing in it is
// ever extracted.
#ifndef TYACONF_SUITE_BUNDLE_H
#define TYACONF_SUITE_BUNDLE_H

#include "suite/volume.h"

// What one file may unpack to.
typedef struct {
    size_t most_bytes;
    size_t most_members;
    size_t bytes; // so far
    size_t members;
} Allowance;

// 256 MiB and 100,000 members.
Allowance allowance_for_file(void);
// Fails once either limit is passed.
bool allowance_spend(Allowance *allowance, size_t bytes, size_t members, Error *error);

// Judging by its name or its first bytes.
bool is_bundle(const char *path, Span saved);
// Refuses a bundle that is damaged or too large, or has a name or link that leads out of it.
// The caller frees the volume, whether or not this succeeds.
bool bundle_read(Volume *volume, const char *path, Span saved, Allowance allowance, Error *error);
// The same checks for a compressed case. It replaces the buffer's contents.
bool case_decompress(Buffer *saved, Allowance *allowance, Error *error);

// The name with its accents composed (NFC), as libarchive hands over the names in a zip.
const char *name_composed(Pool *pool, const char *name);

#endif
