#include "core/eval/cache.h"

namespace tlastep::eval {

namespace {

[[maybe_unused]] bool outlastsWorkspace(std::span<const Value> words) {
    return std::ranges::all_of(words, [](Value word) { return !word || (word.isStable() && !word.isPending()); });
}

} // namespace

bool Cache::stabilise(Context& context, Key& key) const {
    for (Value& word : std::span(key.words, keySize_)) {
        if (word.isPending())
            word = Thunk::in(word).value;
        // An argument that nothing has needed yet must not be evaluated for the sake of a key.
        if (word.isPending())
            return false;
        if (!word || word.isStable())
            continue;
        key.interned += 1 + word.object().size / 8;
        word = context.store.keep(word);
        if (!word)
            return false;
    }
    return true;
}

void Cache::add(Context& context, const Key& key, std::span<const Value> result) {
    constexpr std::size_t mostForOne = std::size_t{64} << 20U;
    constexpr std::size_t mostForAll = std::size_t{256} << 20U;
    std::atomic<std::size_t>& total = context.program.cacheBytes;
    const std::size_t before = entries_.bytesUsed();
    if (before > mostForOne || total.load(std::memory_order_relaxed) > mostForAll)
        return;
    TLASTEP_ASSERT(outlastsWorkspace(std::span(key.words, keySize_)),
                   "a key is compared by its words, by every worker");
    entries_.add(
        key.hash, [&](const Entry& entry) { return matches(entry, key); },
        sizeof(Entry) + (keySize_ + result.size()) * sizeof(Value),
        [&](Entry& entry) {
            entry.resultSize = static_cast<std::uint32_t>(result.size());
            std::ranges::copy(result, std::copy_n(key.words, keySize_, reinterpret_cast<Value*>(&entry + 1)));
        });
    if (const std::size_t grown = entries_.bytesUsed() - before)
        total.fetch_add(grown, std::memory_order_relaxed);
}

} // namespace tlastep::eval
