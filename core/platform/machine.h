// What this process may use of the machine.
#pragma once

#include <cstddef>
#include <filesystem>

namespace tlastep::platform {

unsigned usableCores();
/// The least of physical memory, the control groups' limits and the address space that is left.
std::size_t usableMemory();
/// The tightest limit of this process's control group and those around it; 0 for none. `root` stands for `/`.
std::size_t controlGroupLimit(const std::filesystem::path& root = "/");
std::size_t residentMemory();

} // namespace tlastep::platform
