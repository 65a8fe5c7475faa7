#include "core/platform/machine.h"

#include "core/platform/posix/beyond_posix.h"
#include "core/platform/posix/control_groups.h"

#include <algorithm>
#include <sys/resource.h>
#include <unistd.h>

namespace tlastep::platform {

std::size_t usableMemory() {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page;
    if (const std::size_t limit = controlGroupLimit())
        bytes = std::min(bytes, limit);
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = std::min<std::size_t>(bytes, limit.rlim_cur - std::min<rlim_t>(limit.rlim_cur, reservedMemory()));
    return bytes;
}

} // namespace tlastep::platform
