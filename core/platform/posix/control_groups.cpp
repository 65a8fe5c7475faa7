#include "core/platform/posix/control_groups.h"

#include <algorithm>
#include <fstream>

namespace tlastep::platform {

namespace {

/// 0 when the file is missing or holds no number, as it does for "no limit".
std::size_t numberIn(const std::filesystem::path& path) {
    std::size_t number = 0;
    std::ifstream(path) >> number;
    return number;
}

} // namespace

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

} // namespace tlastep::platform
