// Results remembered by what was read to get them. The key is the words of the variables and slots that an expression
// or an action can read, so an invariant's conjunct on two variables is evaluated once for each pair of their values
// and not once for each state. A worker keeps its latest values to itself, and shares the dear ones and the
// actions. Its own CacheMeter decides whether to ask at all.
#pragma once

#include "core/base/concurrent_index.h"
#include "core/base/hash.h"
#include "core/eval/procedure.h"

namespace tlastep::eval {

class Cache {
public:
    /// The key, then the result.
    struct Entry {
        std::uint32_t hash;
        std::uint32_t resultSize;

        const Value* words() const { return reinterpret_cast<const Value*>(this + 1); }
    };
    struct Key {
        Value* words = nullptr;
        std::uint64_t hash = 0;
        /// How many of the words had to be interned.
        unsigned interned = 0;
    };

    Cache(std::size_t number, std::vector<std::size_t> variables, std::vector<std::size_t> primed,
          std::vector<FrameRoute> slots)
        : number_(number), variables_(std::move(variables)), primed_(std::move(primed)), slots_(std::move(slots)),
          keySize_(variables_.size() + primed_.size() + slots_.size()) {}

    CacheMeter& meter(Context& context) const { return context.meter(number_); }
    std::size_t keySize() const { return keySize_; }

    /// Fills in the key's words, and returns false if one of them is not to be had.
    [[gnu::always_inline]] bool readKey(Context& context, Frame frame, Key& key) const {
        // The next values of an instance's own variables are in no key.
        if (context.ownVariables && (!primed_.empty() || context.variables == context.next)) [[unlikely]]
            return false;
        Value* word = key.words;
        bool stable = true;
        const auto add = [&](Value value) {
            stable = stable && value.isStable() && !value.isPending();
            *word++ = value;
        };
        for (const std::size_t index : variables_)
            add(context.variables[index]);
        for (const std::size_t index : primed_)
            add(context.next[index]);
        for (const FrameRoute& route : slots_)
            add(enclosing(frame, route.hops)[route.slot]);
        if (!stable && !stabilise(context, key))
            return false;
        key.hash = base::hashWords(key.words, keySize_ * sizeof(Value), number_ << 16U);
        return true;
    }

    [[gnu::always_inline]] const Entry* find(const Key& key) const {
        return entries_.find(key.hash, [&](const Entry& entry) { return matches(entry, key); });
    }
    std::span<const Value> resultOf(const Entry& entry) const { return {entry.words() + keySize_, entry.resultSize}; }
    /// Does nothing once this cache, or all of them together, are full.
    void add(Context& context, const Key& key, std::span<const Value> result);

    /// No value if the thread has not noted one lately.
    [[gnu::always_inline]] Value findRecent(const Context& context, const Key& key) const {
        const Value* const entry = context.recent.find(static_cast<std::uint32_t>(key.hash));
        if (!entry || entry[0].word() != number_)
            return {};
        std::uint64_t difference = 0;
        for (std::size_t index = 0; index < keySize_; ++index)
            difference |= entry[index + 2].word() ^ key.words[index].word();
        return difference == 0 ? entry[1] : Value();
    }
    void addRecent(Context& context, const Key& key, Value result) const {
        if (keySize_ + 2 > base::RecentTable<Value>::longestEntry)
            return;
        Value* const entry = context.recent.add(static_cast<std::uint32_t>(key.hash), keySize_ + 2);
        entry[0] = Value::fromWord(number_);
        entry[1] = result;
        std::copy_n(key.words, keySize_, entry + 2);
    }

    /// Runs the work that a miss stands for, and tells the meter.
    template <class Work>
    auto onMiss(Context& context, const Key& key, const Work& work) const {
        const bool timed = meter(context).wantsTiming();
        const auto start = timed ? std::chrono::steady_clock::now() : std::chrono::steady_clock::time_point();
        const auto result = work();
        if (timed)
            meter(context).timed(std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count());
        meter(context).miss(key.interned, entries_.bytesUsed());
        return result;
    }

private:
    bool matches(const Entry& entry, const Key& key) const {
        for (std::size_t index = 0; index < keySize_; ++index) {
            if (entry.words()[index] != key.words[index])
                return false;
        }
        return true;
    }
    bool stabilise(Context& context, Key& key) const;

    std::size_t number_;
    std::vector<std::size_t> variables_;
    std::vector<std::size_t> primed_;
    std::vector<FrameRoute> slots_;
    std::size_t keySize_;
    base::ConcurrentIndex<Entry> entries_;
};

} // namespace tlastep::eval
