#include "core/platform/posix/beyond_posix.h"

#include "core/platform/machine.h"
#include "core/platform/native_thread.h"

#include <algorithm>
#include <fstream>
#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/xattr.h>
#include <thread>
#include <unistd.h>

namespace tlastep::platform {
namespace {

std::size_t memoryFigure(int column) {
    std::ifstream figures("/proc/self/statm");
    std::size_t pages = 0;
    for (int read = 0; read <= column; ++read)
        figures >> pages;
    return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace

std::span<const char> threadStack() {
    pthread_attr_t attributes;
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_getattr_np(pthread_self(), &attributes);
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    return {static_cast<const char*>(lowest), size};
}

unsigned usableCores() {
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return static_cast<unsigned>(CPU_COUNT(&allowed));
    return std::max(std::thread::hardware_concurrency(), 1U);
}

void preferHugePages(void* begin, std::size_t bytes) {
    madvise(begin, bytes, MADV_HUGEPAGE);
}

std::size_t reservedMemory() {
    return memoryFigure(0);
}

std::size_t residentMemory() {
    return memoryFigure(1);
}

int openScratchFile() {
    return memfd_create("scratch", MFD_CLOEXEC);
}

std::size_t listAttributes(const std::filesystem::path& path, std::span<char> names) {
    return static_cast<std::size_t>(std::max<ssize_t>(listxattr(path.c_str(), names.data(), names.size()), 0));
}

std::size_t readAttribute(const std::filesystem::path& path, const char* name, std::span<char> value) {
    return static_cast<std::size_t>(std::max<ssize_t>(getxattr(path.c_str(), name, value.data(), value.size()), 0));
}

StreamsOf streamsIn(const std::filesystem::path& folder) {
    if (folder.filename() != "fd" || !folder.native().starts_with("/proc/"))
        return StreamsOf::Nobody;
    std::error_code error;
    const bool isOwn = folder.native().starts_with(std::filesystem::canonical("/proc/self", error).native() + '/');
    return isOwn ? StreamsOf::ThisProcess : StreamsOf::AnotherProcess;
}

char** environmentBlock() {
    return environ;
}

} // namespace tlastep::platform
