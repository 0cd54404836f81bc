// Undoes gzip, xz, zstd and bzip2 in memory, reading to the very end so that each checksum counts.
#ifndef TYACONF_SUITE_COMPRESSION_H
#define TYACONF_SUITE_COMPRESSION_H

#include "base/buffer.h"
#include "base/error.h"

// Judging by the first bytes.
bool is_compressed(Span saved);
// Fills an empty buffer with the data, with each layer of compression removed. It stops, with
// success, once there is more than `most` of it. Fails if it is damaged or cut short, or if other
// data follows it.
bool decompress(Buffer *out, Span saved, size_t most, Error *error);

#endif
