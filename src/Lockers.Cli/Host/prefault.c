// Linked into the native program on Linux. The runtime starts by unpacking 2 MB of tables into the section .hydrated,
// and on a virtual machine the first touch of each small page takes longer than filling it. So this asks for the
// pages at once, and for huge ones. A kernel may refuse either, which costs only that time.
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#ifndef MADV_POPULATE_WRITE
#define MADV_POPULATE_WRITE 23
#endif

#define HUGE_PAGE (2 << 20)

// A huge page starts at a multiple of its size, and the tables lie at a random address. With unused room on both
// sides, whole huge pages cover them wherever they are. Aligning the tables would make the address less random.
static char room_before[HUGE_PAGE];
extern char room_after[] __attribute__((visibility("hidden")));
__asm__(".pushsection .hydrated, \"aw\", %nobits\n"
        "room_after: .zero 2 << 20\n"
        ".popsection");

static void advise(uintptr_t start, uintptr_t end, int advice) {
  uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
  uintptr_t first_page = start / page * page;
  madvise((void *)first_page, end - first_page, advice);
}

__attribute__((constructor)) static void prefault(void) {
  uintptr_t start = (uintptr_t)room_before + HUGE_PAGE;
  uintptr_t end = (uintptr_t)room_after;
  advise(start - HUGE_PAGE, end + HUGE_PAGE, MADV_HUGEPAGE);
  advise(start, end, MADV_POPULATE_WRITE);
}
