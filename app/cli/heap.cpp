#include "app/cli/heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

void parsewalk::cli::preferHugePages() {
    constexpr int reserve = 192 << 20; // address space only: a page counts once it is touched
    constexpr std::uintptr_t hugePage = 2 << 20;
    mallopt(M_MMAP_THRESHOLD, 8 << 20);
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    mallopt(M_TOP_PAD, reserve);
    auto *const before = static_cast<char *>(sbrk(0));
    void *volatile grower = std::malloc(1 << 20); // more than the heap has left, so that it grows now
    std::free(grower);
    mallopt(M_TOP_PAD, 1 << 20);
    auto *const after = static_cast<char *>(sbrk(0));
    char *const aligned = before + (hugePage - reinterpret_cast<std::uintptr_t>(before) % hugePage);
    if (aligned < after) madvise(aligned, after - aligned, MADV_HUGEPAGE);
}
#else
void parsewalk::cli::preferHugePages() {}
#endif
