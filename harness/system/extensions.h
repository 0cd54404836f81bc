// Shows what the system offers beyond POSIX. Include it before any other header.
// The build sets each TYACONF_HAS_ macro to 0 or 1. The tests define TYACONF_FORCE_FALLBACKS, to
// run here the code that other systems need.
#ifndef TYACONF_SYSTEM_EXTENSIONS_H
#define TYACONF_SYSTEM_EXTENSIONS_H

#undef _XOPEN_SOURCE // macOS and FreeBSD hide their extensions while it is defined
#define _GNU_SOURCE

#ifdef TYACONF_FORCE_FALLBACKS
#define USES_PIPE2 0
#define USES_POSIX_SPAWN 0
#define USES_PIDFD 0
#else
#define USES_PIPE2 TYACONF_HAS_PIPE2
#define USES_POSIX_SPAWN TYACONF_HAS_SPAWN_CHDIR
#define USES_PIDFD TYACONF_HAS_PIDFD
#endif

#endif
