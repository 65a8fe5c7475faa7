#include "core/check/machine.h"

#include <algorithm>
#include <fstream>
#include <sched.h>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

namespace tlastep {

namespace {

/// 0 when the file is missing or holds no number, as it does for "no limit".
std::size_t numberIn(const char* path) {
    std::size_t number = 0;
    std::ifstream(path) >> number;
    return number;
}

} // namespace

unsigned usableCores() {
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return static_cast<unsigned>(CPU_COUNT(&allowed));
    return std::max(std::thread::hardware_concurrency(), 1U);
}

std::size_t usableMemory() {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page;
    for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        if (const std::size_t limit = numberIn(path))
            bytes = std::min(bytes, limit);
    }
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = std::min(bytes, limit.rlim_cur - std::min(limit.rlim_cur, numberIn("/proc/self/statm") * page));
    return bytes;
}

} // namespace tlastep
