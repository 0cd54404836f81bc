// The parts of the pack for Tya.
#ifndef TYACONF_PACK_TYA_H
#define TYACONF_PACK_TYA_H

#include "pack/pack.h"

extern const Family TYA_FAMILIES[];

void tya_join(Buffer *out, const Pieces *const *programs, size_t count, const char *frame,
              bool is_compact, size_t *ends);

#endif
