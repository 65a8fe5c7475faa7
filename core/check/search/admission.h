// Adds the states that a batch has found to the table, numbered as one thread going through them in order would number
// them. All workers take part: they claim slots, where of equal states the earliest wins; count the winners; copy them
// to their rows; and give each edge its target. Only the sums of the counts are left to one thread.
#pragma once

#include "core/check/search/expander.h"
#include "core/check/search/worker_pool.h"

namespace tlastep::check {

class Admission {
public:
    Admission(StateTable& table, WorkerPool& pool) : table_(table), pool_(pool) {}

    void admit(std::span<ExpansionOutput> outputs);

private:
    void admitAlone(ExpansionOutput& output);
    /// Calls `visit` with the output's number, the ordinal and the words of each candidate, on all workers.
    template <class Visit>
    void forEachCandidate(std::span<ExpansionOutput> outputs, const Visit& visit);
    std::size_t width() const { return candidateHeader + table_.rowWidth(); }

    struct Claim {
        std::uint32_t slot;
        std::uint32_t winner;
        StateNumber number;
    };
    struct alignas(64) Share {
        std::uint32_t firstOrdinal;
        /// How many of its candidates win, and then the number for the next of them.
        StateNumber next;
    };

    StateTable& table_;
    WorkerPool& pool_;
    std::vector<Claim> claims_;
    std::vector<Share> shares_;
};

} // namespace tlastep::check
