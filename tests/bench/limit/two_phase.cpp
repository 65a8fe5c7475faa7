// The benchmark's limit: two-phase commit with eight resource managers, searched breadth first on one thread by code
// that knows the model. A state is one word. It prints the counts as `check --json` does.
#include <cstdint>
#include <cstdio>
#include <vector>

namespace {

constexpr unsigned managers = 8;
constexpr unsigned everyone = (1U << managers) - 1;

enum Manager : std::uint8_t { Working, Prepared, Committed, Aborted };

// From the lowest bit: two for each manager, who has said so, whom the coordinator has heard, and its two decisions.
using State = std::uint64_t;
constexpr unsigned saidShift = 2 * managers;
constexpr unsigned heardShift = 3 * managers;
constexpr State commit = State{1} << (4 * managers);
constexpr State abandon = commit << 1U;

class Search {
public:
    void run() {
        offer(0);
        for (std::size_t next = 0; next < queue_.size(); ++next)
            expand(queue_[next]);
        std::printf("{\"distinct\": %zu, \"generated\": %zu}\n", queue_.size(), generated_);
    }

private:
    void expand(State state) {
        const bool isOpen = (state & (commit | abandon)) == 0;
        if (isOpen && (state >> heardShift & everyone) == everyone)
            offer(state | commit);
        if (isOpen)
            offer(state | abandon);
        for (unsigned manager = 0; manager < managers; ++manager) {
            const auto becoming = [&](Manager now) {
                return (state & ~(State{3} << 2 * manager)) | State{now} << 2 * manager;
            };
            const State said = State{1} << (saidShift + manager);
            if (isOpen && (state & said) != 0)
                offer(state | State{1} << (heardShift + manager));
            if ((state >> 2 * manager & 3U) == Working) {
                offer(becoming(Prepared) | said);
                offer(becoming(Aborted));
            }
            if ((state & commit) != 0)
                offer(becoming(Committed));
            if ((state & abandon) != 0)
                offer(becoming(Aborted));
        }
    }

    void offer(State state) {
        ++generated_;
        if (!insert(state))
            return;
        queue_.push_back(state);
        if (2 * queue_.size() <= slots_.size())
            return;
        slots_.assign(2 * slots_.size(), 0);
        --shift_;
        for (const State known : queue_)
            insert(known);
    }

    bool insert(State state) {
        std::size_t at = (state + 1) * 0x9E3779B97F4A7C15U >> shift_;
        while (slots_[at] != 0 && slots_[at] != state + 1)
            at = (at + 1) & (slots_.size() - 1);
        const bool isNew = slots_[at] == 0;
        slots_[at] = state + 1;
        return isNew;
    }

    unsigned shift_ = 54;
    std::vector<State> slots_ = std::vector<State>(std::size_t{1} << (64 - shift_));
    std::vector<State> queue_;
    std::size_t generated_ = 0;
};

} // namespace

int main() {
    Search().run();
}
