#include "core/check/memory_budget.h"

#include "core/platform/machine.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"

namespace tlastep::check {

MemoryBudget::MemoryBudget(std::size_t limit)
    : limit_(limit != 0 ? limit : platform::usableMemory() / 4 * 3), residentAtStart_(platform::residentMemory()) {}

void MemoryBudget::checkCounted(std::size_t bytes) const {
    if (bytes > limit_)
        throw Failure(Fault::Limit, phrase("the search has reached its memory limit of {} MiB", limit_ >> 20U));
}

void MemoryBudget::checkResident() const {
    // Code, stacks and huge pages that are barely used come with any run.
    constexpr std::size_t allowance = std::size_t{32} << 20U;
    const std::size_t resident = platform::residentMemory();
    checkCounted(resident - std::min(resident, residentAtStart_ + allowance));
}

} // namespace tlastep::check
