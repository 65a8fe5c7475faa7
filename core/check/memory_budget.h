// The memory that a run may take. What the run knows that it holds is added up, which gives the same figure every time.
// What the process has really grown by is watched too, which catches all else, even in the middle of an evaluation.
#pragma once

#include <cstddef>

namespace tlastep::check {

class MemoryBudget {
public:
    /// 0 for three quarters of what the process may use.
    explicit MemoryBudget(std::size_t limit);

    /// Both throw a limit Failure, and may be called from any thread.
    void checkCounted(std::size_t bytes) const;
    void checkResident() const;

private:
    std::size_t limit_;
    std::size_t residentAtStart_;
};

} // namespace tlastep::check
