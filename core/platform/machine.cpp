#include "core/platform/machine.h"

#include <algorithm>
#include <fstream>
#include <sched.h>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

namespace tlastep::platform {

namespace {

/// 0 when the file is missing or holds no number, as it does for "no limit".
std::size_t numberIn(const std::filesystem::path& path) {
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

std::size_t controlGroupLimit(const std::filesystem::path& root) {
    std::size_t tightest = 0;
    const auto climb = [&](const std::filesystem::path& mount, std::filesystem::path group, const char* file) {
        // In a container the mount may begin below the top, and then only the folders nearest to it are there.
        for (bool more = true; more; group = group.parent_path()) {
            if (const std::size_t limit = numberIn(root / mount / group / file))
                tightest = tightest == 0 ? limit : std::min(tightest, limit);
            more = !group.empty();
        }
    };
    std::filesystem::path unified;
    std::filesystem::path legacy;
    std::ifstream groups(root / "proc/self/cgroup");
    for (std::string id, controllers, group;
         std::getline(groups, id, ':') && std::getline(groups, controllers, ':') && std::getline(groups, group);) {
        if (controllers.empty())
            unified = std::filesystem::path(group).relative_path();
        else if (("," + controllers + ",").find(",memory,") != std::string::npos)
            legacy = std::filesystem::path(group).relative_path();
    }
    climb("sys/fs/cgroup", unified, "memory.max");
    climb("sys/fs/cgroup/memory", legacy, "memory.limit_in_bytes");
    return tightest;
}

std::size_t residentMemory() {
    std::size_t reserved = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/self/statm") >> reserved >> resident;
    return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t usableMemory() {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page;
    if (const std::size_t limit = controlGroupLimit())
        bytes = std::min(bytes, limit);
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = std::min(bytes, limit.rlim_cur - std::min(limit.rlim_cur, numberIn("/proc/self/statm") * page));
    return bytes;
}

} // namespace tlastep::platform
