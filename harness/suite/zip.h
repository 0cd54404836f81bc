// A zip file names each member twice, and has a checksum for neither name. libarchive reads only
// one of them, so a damaged name would make a case vanish.
#ifndef TYACONF_SUITE_ZIP_H
#define TYACONF_SUITE_ZIP_H

#include "base/span.h"

// Whether the directory at the file's end lists just so many members, each under the name in its
// own header.
bool zip_is_consistent(Span saved, size_t member_count);

#endif
