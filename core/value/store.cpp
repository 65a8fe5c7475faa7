#include "core/value/store.h"

#include "core/base/chunked_table.h"
#include "core/base/concurrent_index.h"
#include "core/base/hash.h"
#include "core/base/limits.h"
#include "core/platform/phrase.h"
#include "core/text/diagnostic.h"
#include "core/value/functions.h"
#include "core/value/object_words.h"
#include "core/value/order.h"
#include "core/value/scalars.h"
#include "core/value/texts.h"

#include <unordered_map>

namespace tlastep::value {

namespace {

bool isExplicit(Shape shape) {
    return shape <= Shape::WideInteger;
}

/// As far as the words show: comparing in depth could throw.
[[maybe_unused]] bool areAscending(std::span<const Value> elements) {
    const auto descends = [](Value left, Value right) {
        return left == right || (areLikeImmediates(left, right) && compare(left, right) > 0);
    };
    return std::ranges::adjacent_find(elements, descends) == elements.end();
}

Value::Tag modelValueTag(std::string_view name) {
    return name.size() > 2 && name[1] == '_' ? Value::Tag::TypedModelValue : Value::Tag::ModelValue;
}

/// The objects that this thread interned last. The few that come again and again would otherwise be looked for among
/// millions that do not, in a table that other threads keep writing to.
class RecentObjects {
public:
    struct Entry {
        std::uint32_t hash;
        ValueId id;
    };

    Entry& entryFor(std::uint64_t store, std::uint64_t hash) {
        if (store_ != store) [[unlikely]] {
            store_ = store;
            entries_.fill({});
        }
        return entries_[(hash >> 35U) % entries_.size()];
    }

private:
    std::uint64_t store_ = 0;
    std::array<Entry, 8192> entries_{};
};

constinit thread_local RecentObjects recentObjects;
std::atomic<std::uint64_t> storesMade = 0;

} // namespace

struct ValueStore::Tables {
    explicit Tables(platform::Region& region) : explicitObjects(&region) {
        listed.set(0, Value::boolean(false).word());
        listed.set(1, Value::boolean(true).word());
    }

    const std::uint64_t serial = ++storesMade;
    base::ConcurrentIndex<Object> explicitObjects;
    base::ConcurrentIndex<Object> symbolicObjects;

    std::mutex stringMutex;
    std::unordered_map<std::string_view, Value> strings;
    std::atomic<std::size_t> stringBytes = 0;
    base::ChunkedTable<std::uint64_t> stringsByRank;

    struct LargeInteger {
        std::uint32_t hash;
        ValueId id;
        Value number;
    };
    base::ConcurrentIndex<LargeInteger> largeIntegers;
    base::ChunkedTable<std::uint64_t> listed;
    std::atomic<ValueId> listedCount = 2;
};

ValueStore::ValueStore() : explicit_(limits::storeBytes), tables_(std::make_unique<Tables>(explicit_)) {}
ValueStore::~ValueStore() = default;

Value ValueStore::string(std::string_view text) {
    const std::lock_guard lock(tables_->stringMutex);
    if (const auto found = tables_->strings.find(text); found != tables_->strings.end())
        return found->second;
    // The entries of two hash tables and two lists, beside the text itself.
    constexpr std::size_t overhead = 160;
    constexpr std::size_t noted = std::size_t{1} << 20U;
    if (Workspace* workspace = Workspace::currentIfAny()) {
        workspace->takeTurn();
        if (tables_->stringBytes % noted + overhead + text.size() >= noted)
            workspace->noteGrowth();
    }
    tables_->stringBytes += overhead + text.size();
    const auto rank = static_cast<std::uint32_t>(tables_->strings.size());
    const Value value = Value::symbol(Value::Tag::String, rank, textIdOf(text));
    tables_->strings.emplace(value.text(), value);
    tables_->stringsByRank.set(rank, value.word());
    return value;
}

Value ValueStore::modelValue(std::string_view name) {
    const Value text = string(name);
    return Value::symbol(modelValueTag(name), text.rank(), text.textId());
}

[[gnu::always_inline]] inline Value ValueStore::findOrAdd(const Object& header, const Value* words) {
    const std::uint64_t hash = hashOfWords(header, words);
    RecentObjects::Entry& recent = recentObjects.entryFor(tables_->serial, hash);
    // No entry that is in use has the hash 0.
    const std::uint32_t tag = static_cast<std::uint32_t>(hash) | 1U;
    if (recent.hash == tag && holdsWords(objectWithId(recent.id).object(), header, words))
        return objectWithId(recent.id);
    const Value found = findOrAddShared(header, words, hash);
    if (isReady(found))
        recent = {tag, idOf(found)};
    return found;
}

Value ValueStore::findOrAddShared(const Object& header, const Value* words, std::uint64_t hash) {
    const std::size_t count = header.wordCount();
    const auto matches = [&](const Object& other) { return holdsWords(other, header, words); };
    const std::span<const Value> parts(words, header.shape == Shape::WideInteger ? 0 : count);
    const bool holdsSymbolic =
        !isExplicit(header.shape) || !std::ranges::all_of(parts, [this](Value part) { return isReady(part); });
    base::ConcurrentIndex<Object>& objects = holdsSymbolic ? tables_->symbolicObjects : tables_->explicitObjects;
    if (const Object* found = objects.find(hash, matches))
        return Value::interned(found);

    std::size_t depth = 0;
    for (const Value part : parts)
        depth = part.isObject() ? std::max<std::size_t>(depth, part.object().depth) : depth;
    if (depth >= limits::nesting)
        throw Failure(Fault::Limit, phrase("a value nests deeper than the limit of {} levels", limits::nesting));
    TLASTEP_ASSERT(std::ranges::all_of(parts, &Value::isStable), "an interned object holds only stable words");
    TLASTEP_ASSERT(header.shape != Shape::Set || areAscending(parts), "a set holds its elements in order, once each");
    TLASTEP_ASSERT(header.shape != Shape::Function || header.size > 0, "the empty function is a Tuple");
    const auto build = [&](Object& object) {
        object = {header.shape, holdsSymbolic, static_cast<std::uint16_t>(depth + 1), header.size};
        std::copy_n(words, count, object.items());
    };
    try {
        return Value::interned(objects.add(hash, matches, sizeof(Object) + count * sizeof(Value), build));
    } catch (const std::bad_alloc&) {
        throw Failure(Fault::Limit,
                      phrase("the values of states have reached their memory limit of {} MiB", bytesUsed() >> 20U));
    }
}

template <class Convert>
Value ValueStore::internWith(const Object& object, Convert convert) {
    if (object.shape == Shape::WideInteger)
        return findOrAdd(object, object.items());
    Workspace& workspace = Workspace::current();
    workspace.checkStack();
    const std::size_t count = object.wordCount();
    auto* words = static_cast<Value*>(workspace.allocate(count * sizeof(Value)));
    for (std::size_t index = 0; index < count; ++index) {
        words[index] = convert(object[index]);
        if (!words[index])
            return {};
    }
    return findOrAdd(object, words);
}

Value ValueStore::internExplicit(Value value) {
    if (!isExplicit(value.object().shape))
        return intern(value.kind() == ValueKind::Set ? expandSet(value) : expandFunction(value));
    const Object& object = value.object();
    if (std::all_of(object.items(), object.items() + object.wordCount(), [this](Value item) { return isReady(item); }))
        return findOrAdd(object, object.items());
    return internWith(object, [this](Value item) { return intern(item); });
}

Value ValueStore::keepObject(Value value) {
    if (value.object().shape >= Shape::Filter)
        return {};
    return internWith(value.object(), [this](Value item) { return keep(item); });
}

Value ValueStore::adopt(Value foreign) {
    if (!foreign.isObject()) {
        if (foreign.isString())
            return string(foreign.text());
        return foreign.isModelValue() ? modelValue(foreign.text()) : foreign;
    }
    TLASTEP_ASSERT(foreign.isStable(), "only what a store has interned can be adopted");
    if (!Workspace::currentIfAny()) {
        Workspace workspace;
        workspace.strict = false;
        const Workspace::Use use(workspace);
        return adopt(foreign);
    }
    // Ranks differ between stores, so sets and domains are sorted again.
    if (foreign.is(Shape::Set)) {
        ValueList elements(foreign.size());
        for (const Value element : foreign.items())
            elements.add(adopt(element));
        return keep(elements.toSet());
    }
    if (foreign.is(Shape::Function)) {
        std::vector<std::pair<Value, Value>> pairs;
        for (std::size_t index = 0; index < foreign.size(); ++index) {
            const Value key = adopt(foreign.keyAt(index));
            pairs.emplace_back(key, adopt(foreign.items()[index]));
        }
        return keep(makeFunction(std::move(pairs)));
    }
    return internWith(foreign.object(), [this](Value item) { return adopt(item); });
}

State ValueStore::adopt(const State& foreign) {
    State state;
    for (const Value value : foreign)
        state.push_back(value ? adopt(value) : value);
    return state;
}

ValueId ValueStore::idOfLargeInteger(Value number) {
    using Entry = Tables::LargeInteger;
    const std::uint64_t hash = base::mixHash(number.word(), 0);
    const auto matches = [number](const Entry& entry) { return entry.number == number; };
    if (const Entry* known = tables_->largeIntegers.find(hash, matches))
        return known->id;
    const auto build = [&](Entry& entry) {
        const ValueId index = tables_->listedCount++;
        if (index >= noValueId >> idKindBits)
            throw Failure(Fault::Limit, phrase("states hold more than the limit of {} large integers", index));
        tables_->listed.set(index, number.word());
        entry = {0, index << idKindBits | listedId, number};
    };
    return tables_->largeIntegers.add(hash, matches, sizeof(Entry), build)->id;
}

Value ValueStore::listedFromId(ValueId id) const {
    const ValueId kind = id & ((1U << idKindBits) - 1);
    const Value found =
        Value::fromWord((kind == listedId ? tables_->listed : tables_->stringsByRank)[id >> idKindBits]);
    return kind == modelValueId ? Value::symbol(modelValueTag(found.text()), found.rank(), found.textId()) : found;
}

State ValueStore::stateOf(std::span<const ValueId> ids) const {
    State state(ids.size());
    std::ranges::transform(ids, state.begin(), [this](ValueId id) { return fromId(id); });
    return state;
}

void ValueStore::addIds(std::span<const Value> state, std::vector<ValueId>& ids) {
    for (const Value value : state)
        ids.push_back(idOf(value));
}

std::size_t ValueStore::bytesUsed() const {
    return tables_->explicitObjects.bytesUsed() + tables_->symbolicObjects.bytesUsed() +
           tables_->largeIntegers.bytesUsed() + tables_->stringBytes;
}

} // namespace tlastep::value
