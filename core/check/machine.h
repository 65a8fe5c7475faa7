// What this process may use of the machine.
#pragma once

#include <cstddef>

namespace tlastep {

unsigned usableCores();
/// The least of physical memory, the control group's limit and the address space that is left.
std::size_t usableMemory();

} // namespace tlastep
