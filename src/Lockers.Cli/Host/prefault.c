// Linked into the native program on Linux. The runtime starts by unpacking its tables behind the initialised data.
// Asking for those pages at once is quicker than a fault for each. Older kernels refuse, which costs only that time.
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#ifndef MADV_POPULATE_WRITE
#define MADV_POPULATE_WRITE 23
#endif

extern char _edata[];
extern char _end[];

__attribute__((constructor)) static void prefault(void) {
  uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
  uintptr_t start = (uintptr_t)_edata / page * page;
  madvise((void *)start, (uintptr_t)_end - start, MADV_POPULATE_WRITE);
}
