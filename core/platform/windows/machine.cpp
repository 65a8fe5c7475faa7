#include "core/platform/machine.h"

#include "core/platform/windows/win32.h"

#include <algorithm>
#include <bit>
#include <psapi.h>
#include <thread>

namespace tlastep::platform {

unsigned usableCores() {
    DWORD_PTR allowed = 0;
    DWORD_PTR present = 0;
    // There is no mask where the process spans several groups of processors.
    if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &present) && allowed != 0)
        return static_cast<unsigned>(std::popcount(allowed));
    return std::max(std::thread::hardware_concurrency(), 1U);
}

std::size_t residentMemory() {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return counters.WorkingSetSize;
}

std::size_t usableMemory() {
    MEMORYSTATUSEX status{.dwLength = sizeof status};
    GlobalMemoryStatusEx(&status);
    std::size_t bytes = std::min(status.ullTotalPhys, status.ullAvailVirtual);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION job{};
    QueryInformationJobObject(nullptr, JobObjectExtendedLimitInformation, &job, sizeof job, nullptr);
    if (job.BasicLimitInformation.LimitFlags & JOB_OBJECT_LIMIT_PROCESS_MEMORY)
        bytes = std::min(bytes, job.ProcessMemoryLimit);
    if (job.BasicLimitInformation.LimitFlags & JOB_OBJECT_LIMIT_JOB_MEMORY)
        bytes = std::min(bytes, job.JobMemoryLimit);
    return bytes;
}

} // namespace tlastep::platform
