#include "core/platform/posix/beyond_posix.h"

#include "core/platform/machine.h"
#include "core/platform/native_thread.h"

#include <algorithm>
#include <crt_externs.h>
#include <fcntl.h>
#include <mach/mach.h>
#include <pthread.h>
#include <sys/xattr.h>
#include <thread>
#include <unistd.h>

namespace tlastep::platform {
namespace {

task_vm_info_data_t memoryFigures() {
    task_vm_info_data_t figures{};
    mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
    task_info(mach_task_self(), TASK_VM_INFO, reinterpret_cast<task_info_t>(&figures), &count);
    return figures;
}

} // namespace

std::span<const char> threadStack() {
    const std::size_t size = pthread_get_stacksize_np(pthread_self());
    return {static_cast<const char*>(pthread_get_stackaddr_np(pthread_self())) - size, size};
}

unsigned usableCores() {
    return std::max(std::thread::hardware_concurrency(), 1U);
}

void preferHugePages(void* /*begin*/, std::size_t /*bytes*/) {
    // macOS takes no such advice.
}

std::size_t reservedMemory() {
    return memoryFigures().virtual_size;
}

// The footprint also counts the pages that the system has compressed.
std::size_t residentMemory() {
    return memoryFigures().phys_footprint;
}

int openScratchFile() {
    std::string name = std::filesystem::temp_directory_path() / "tlastep-XXXXXX";
    const int descriptor = mkostemp(name.data(), O_CLOEXEC);
    if (descriptor >= 0)
        unlink(name.c_str());
    return descriptor;
}

std::size_t listAttributes(const std::filesystem::path& path, std::span<char> names) {
    return static_cast<std::size_t>(std::max<ssize_t>(listxattr(path.c_str(), names.data(), names.size(), 0), 0));
}

std::size_t readAttribute(const std::filesystem::path& path, const char* name, std::span<char> value) {
    const ssize_t size = getxattr(path.c_str(), name, value.data(), value.size(), 0, 0);
    return static_cast<std::size_t>(std::max<ssize_t>(size, 0));
}

StreamsOf streamsIn(const std::filesystem::path& folder) {
    return folder == "/dev/fd" ? StreamsOf::ThisProcess : StreamsOf::Nobody;
}

char** environmentBlock() {
    return *_NSGetEnviron();
}

} // namespace tlastep::platform
