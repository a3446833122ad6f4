// Linked into the native program on Linux, and run before the runtime starts, which is too early for C#.
// Under ulimit -v it turns three silent crashes into answers, or into an OutOfMemoryException.
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

// Lists each variable that it sets in LOCKERS_OWN_VARIABLES, so that they can be kept from the programs that we start.
static void configure(const char *name, unsigned long bytes) {
  static char names[128];
  if (getenv(name) != NULL) return;
  strcat(names, name);
  strcat(names, " ");
  setenv("LOCKERS_OWN_VARIABLES", names, 1);

  char hexadecimal[17];
  snprintf(hexadecimal, sizeof hexadecimal, "%lx", bytes);
  setenv(name, hexadecimal, 0);
}

__attribute__((constructor)) static void respect_memory_limit(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur > 2UL << 30) return;
#ifdef M_ARENA_MAX
  // A second thread's arena would race the collector for the address space.
  mallopt(M_ARENA_MAX, 1);
#endif
  // The collector crashes in the last twenty or so regions of its range. Small regions, which would slow down a start
  // without a limit, make that a small part, and the heap stays below it.
  unsigned long range = limit.rlim_cur / 2 >> 22 << 22;
  configure("DOTNET_GCRegionSize", 256 << 10);
  configure("DOTNET_GCRegionRange", range);
  configure("DOTNET_GCHeapHardLimit", range / 3 * 2 - (4 << 20));
}
