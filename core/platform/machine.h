// What this process may use of the machine.
#pragma once

#include <cstddef>

namespace tlastep::platform {

unsigned usableCores();
/// The least of physical memory, the limits of the control groups or the job object, and the address space that is
/// left.
std::size_t usableMemory();
std::size_t residentMemory();

} // namespace tlastep::platform
