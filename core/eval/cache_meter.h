// Whether a cache pays, as one thread sees it. The meter keeps an account in nanoseconds: a hit earns what the
// evaluation would have cost, and every look-up and insertion is charged. A cache that runs out of credit sleeps for so
// long that its next trial costs a few percent of the work done meanwhile, so a useless cache is nearly free and one
// that warms up slowly still gets there. Only speed depends on this, never an answer.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

namespace tlastep::eval {

class CacheMeter {
public:
    bool asleep() {
        if (sleep_ == 0)
            return false;
        --sleep_;
        return true;
    }

    /// `interned` is how many parts of the key had to be interned first.
    void hit(unsigned interned) { earn(cost_ - lookUpCost_ - interned * internCost); }
    /// A look-up costs more as the cache outgrows the processor's own.
    void miss(unsigned interned, std::size_t cacheBytes) {
        constexpr std::size_t unit = std::size_t{128} << 10U;
        lookUpCost_ = quickLookUp * (1 + static_cast<std::int64_t>(std::bit_width(cacheBytes / unit)));
        earn(-insertCost - 3 * lookUpCost_ - interned * insertCost);
    }

    /// A result had to be interned to be kept.
    void keptResult() { earn(-keepCost); }

    /// Whether an entry saves so much that it is worth sharing, and keeping for good.
    bool isDear() const { return cost_ > dearCost; }

    /// Timing has its own cost, so only some misses are timed.
    bool wantsTiming() { return misses_++ % 8 == 0; }
    void timed(std::int64_t nanoseconds) {
        // Slow to rise, because the first run compiles and any run may be preempted.
        const std::int64_t sample = std::max<std::int64_t>(nanoseconds - clockCost, 1);
        cost_ = sample < cost_ ? (7 * cost_ + sample) / 8 : (7 * cost_ + std::min(sample, 8 * cost_) + 7) / 8;
    }

private:
    static constexpr std::int64_t quickLookUp = 12;
    static constexpr std::int64_t internCost = 25;
    static constexpr std::int64_t insertCost = 120;
    static constexpr std::int64_t keepCost = 200;
    static constexpr std::int64_t dearCost = 3000;
    static constexpr std::int64_t clockCost = 25;
    static constexpr std::int64_t trial = 150'000;
    static constexpr std::int64_t mostCredit = 5'000'000;

    void earn(std::int64_t amount) {
        credit_ = std::min(credit_ + amount, mostCredit);
        if (credit_ >= 0) [[likely]]
            return;
        workPerTrial_ = std::min<std::int64_t>(2 * workPerTrial_, 128);
        sleep_ = workPerTrial_ * trial / std::max(cost_, quickLookUp);
        credit_ = trial;
    }

    std::int64_t sleep_ = 0;
    std::int64_t credit_ = 2 * trial;
    std::int64_t cost_ = 100;
    std::int64_t lookUpCost_ = quickLookUp;
    std::int64_t workPerTrial_ = 4;
    std::uint64_t misses_ = 0;
};

} // namespace tlastep::eval
