#include "core/base/concurrent_index.h"
#include "core/base/hash.h"
#include "tests/support/test.h"

#include <latch>
#include <span>
#include <thread>

using namespace tlastep;

namespace {

/// Followed in memory by `length` copies of its key.
struct Entry {
    std::uint32_t hash;
    std::uint32_t length;
    std::uint64_t key;

    std::span<const std::uint64_t> copies() const { return {reinterpret_cast<const std::uint64_t*>(this + 1), length}; }
    bool isWhole() const { return std::ranges::count(copies(), key) == std::ssize(copies()); }
};

std::uint64_t spread(std::uint64_t key) {
    return base::mixHash(key, 0);
}

struct Keys {
    const Entry* find(std::uint64_t key) const {
        return index.find(hashOf(key), [key](const Entry& entry) { return entry.key == key; });
    }
    const Entry* add(std::uint64_t key, std::uint32_t length = 2) {
        return index.add(
            hashOf(key), [key](const Entry& entry) { return entry.key == key; }, sizeof(Entry) + length * sizeof(key),
            [&](Entry& entry) {
                ++built;
                entry = {0, length, key};
                std::fill_n(reinterpret_cast<std::uint64_t*>(&entry + 1), length, key);
            });
    }

    base::ConcurrentIndex<Entry> index{nullptr};
    std::uint64_t (*hashOf)(std::uint64_t) = spread;
    std::atomic<std::size_t> built = 0;
};

/// Runs `work` on several threads that all start at once.
template <class Work>
void together(unsigned count, const Work& work) {
    std::latch ready(count);
    std::vector<std::jthread> threads;
    for (unsigned thread = 0; thread < count; ++thread)
        threads.emplace_back([&, thread] {
            ready.arrive_and_wait();
            work(thread);
        });
}

} // namespace

class ConcurrentIndexTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void findsOnlyWhatWasAdded() {
        Keys keys;
        QVERIFY(!keys.find(1));
        QCOMPARE(keys.index.bytesUsed(), 0U);
        const Entry* one = keys.add(1);
        QCOMPARE(one->hash, static_cast<std::uint32_t>(spread(1)));
        QCOMPARE(keys.find(1), one);
        QCOMPARE(keys.add(1), one);
        QCOMPARE(keys.built.load(), 1U);
        QVERIFY(!keys.find(2));
    }

    void entriesStayWhereTheyAreAsItGrows() {
        Keys keys;
        std::vector<const Entry*> entries;
        for (std::uint32_t key = 0; key < 20'000; ++key)
            entries.push_back(keys.add(key, key % 5));
        for (std::uint32_t key = 0; key < entries.size(); ++key) {
            QCOMPARE(keys.find(key), entries[key]);
            QVERIFY(entries[key]->length == key % 5 && entries[key]->isWhole());
        }
        QVERIFY(keys.index.bytesUsed() > entries.size() * sizeof(Entry));
    }

    void tellsApartKeysWithOneHash() {
        // This hash starts in the last slot of every table, so the probes wrap round.
        Keys keys{.hashOf = [](std::uint64_t) { return ~std::uint64_t{0}; }};
        for (std::uint64_t key = 0; key < 200; ++key)
            keys.add(key);
        for (std::uint64_t key = 0; key < 200; ++key)
            QVERIFY(keys.find(key) && keys.find(key)->key == key);
        QVERIFY(!keys.find(200));
    }

    void holdsAnEntryLargerThanItsPools() {
        Keys keys{.hashOf = [](std::uint64_t key) { return key; }};
        const std::vector entries{keys.add(1), keys.add(2, 400'000), keys.add(3)};
        QVERIFY(std::ranges::all_of(entries, &Entry::isWhole));
        QVERIFY(keys.index.bytesUsed() > 400'000 * sizeof(std::uint64_t));
    }

    void fillsItsRegionAndKeepsWhatItHas() {
        platform::Region region(std::size_t{4} << 20U);
        Keys keys{base::ConcurrentIndex<Entry>(&region)};
        std::uint64_t count = 0;
        const auto fill = [&] {
            for (; count < 10'000; ++count)
                keys.add(count, 1000);
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, fill());
        QVERIFY(count > 0 && !keys.find(count));
        for (std::uint64_t key = 0; key < count; ++key) {
            QVERIFY(keys.find(key) && keys.find(key)->isWhole());
            QVERIFY(reinterpret_cast<std::uintptr_t>(keys.find(key)) - region.base() < region.size());
        }
    }

    void threadsThatAddOneKeyGetOneEntry() {
        constexpr std::size_t count = 20'000;
        Keys keys;
        std::vector<std::vector<const Entry*>> got(4);
        together(4, [&](unsigned thread) {
            for (std::uint64_t key = 0; key < count; ++key)
                got[thread].push_back(keys.add(key));
        });
        QCOMPARE(keys.built.load(), count);
        for (const auto& entries : got)
            QVERIFY(entries == got.front());
    }

    // Only the index orders the readers after the writer, so ThreadSanitizer sees whether it does.
    void aReaderSeesWholeEntriesAndLosesNoneWhileItGrows() {
        constexpr std::uint64_t count = 20'000;
        Keys keys;
        std::atomic<int> faults = 0;
        together(3, [&](unsigned thread) {
            for (std::uint64_t key = 0; key < count; ++key) {
                if (thread == 0)
                    keys.add(key, 8);
                const Entry* entry = nullptr;
                while (!(entry = keys.find(key)))
                    std::this_thread::yield();
                if (entry->length != 8 || !entry->isWhole() || !keys.find(key / 2))
                    faults.fetch_add(1, std::memory_order_relaxed);
            }
        });
        QCOMPARE(faults.load(), 0);
    }
};

TLASTEP_TEST(ConcurrentIndexTest)
#include "concurrent_index_test.moc"
