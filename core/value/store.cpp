#include "core/value/store.h"

#include "core/base/chunked_table.h"
#include "core/base/concurrent_index.h"
#include "core/base/hash.h"
#include "core/base/limits.h"
#include "core/syntax/diagnostic.h"
#include "core/value/functions.h"
#include "core/value/scalars.h"
#include "core/value/texts.h"

#include <fmt/core.h>
#include <unordered_map>

namespace tlastep {

namespace {

bool isExplicit(Shape shape) {
    return shape <= Shape::WideInteger;
}

Value::Tag modelValueTag(std::string_view name) {
    return name.size() > 2 && name[1] == '_' ? Value::Tag::TypedModelValue : Value::Tag::ModelValue;
}

} // namespace

struct ValueStore::Tables {
    ConcurrentIndex<Object> objects;
    ChunkedTable<const Object*> objectsById;
    alignas(64) std::atomic<std::size_t> objectCount = 0;

    std::mutex stringMutex;
    std::unordered_map<std::string_view, Value> strings;
    ChunkedTable<std::uint64_t> stringsByRank;
};

ValueStore::ValueStore() : tables_(std::make_unique<Tables>()) {}
ValueStore::~ValueStore() = default;

Value ValueStore::string(std::string_view text) {
    const std::lock_guard lock(tables_->stringMutex);
    if (const auto found = tables_->strings.find(text); found != tables_->strings.end())
        return found->second;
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

Value ValueStore::findOrAdd(const Object& header, const Value* words) {
    const std::size_t count = header.wordCount();
    const std::uint64_t hash = hashWords(words, count * sizeof(Value), static_cast<std::uint64_t>(header.shape));
    const auto matches = [&](const Object& other) {
        return other.size == header.size && other.shape == header.shape &&
               std::equal(words, words + count, other.items());
    };
    if (const Object* found = tables_->objects.find(hash, matches))
        return Value::interned(found);

    std::size_t depth = 0;
    bool holdsSymbolic = !isExplicit(header.shape);
    for (std::size_t index = 0; index < count && header.shape != Shape::WideInteger; ++index) {
        if (words[index].isObject()) {
            depth = std::max<std::size_t>(depth, words[index].object().depth);
            holdsSymbolic = holdsSymbolic || words[index].object().holdsSymbolic;
        }
    }
    if (depth >= limits::nesting)
        throw Failure(Fault::Limit, fmt::format("a value nests deeper than the limit of {} levels", limits::nesting));
    const auto build = [&](Object& object) {
        const std::size_t number = tables_->objectCount.fetch_add(1, std::memory_order_relaxed);
        if (number >= ChunkedTable<const Object*>::capacity)
            throw Failure(Fault::Limit, fmt::format("there are more than the limit of {} distinct values", number));
        object = {header.shape,
                  holdsSymbolic,
                  static_cast<std::uint16_t>(depth + 1),
                  header.size,
                  static_cast<ValueId>(number) << 2U | objectId,
                  0};
        std::copy_n(words, count, object.items());
        tables_->objectsById.set(number, &object);
    };
    return Value::interned(tables_->objects.add(hash, matches, sizeof(Object) + count * sizeof(Value), build));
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
    return internWith(value.object(), [this](Value item) { return intern(item); });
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
    // A WideInteger that holds a small number serves only as an id: fromId() unwraps it.
    const Value raw = Value::fromWord(static_cast<std::uint64_t>(number.asSmall()));
    return findOrAdd({.shape = Shape::WideInteger, .size = 1}, &raw).object().id;
}

Value ValueStore::fromId(ValueId id) const {
    switch (id & 3U) {
    case objectId: {
        const Value value = Value::interned(tables_->objectsById[id >> 2U]);
        const bool wrapped = value.is(Shape::WideInteger) && Value::isSmall(value.asInteger());
        return wrapped ? Value::small(value.asInteger()) : value;
    }
    case integerId:
        return Value::small(static_cast<std::int32_t>(id) >> 2);
    case symbolId: {
        const Value text = Value::fromWord(tables_->stringsByRank[id >> 3U]);
        return (id & 4U) == 0 ? text : Value::symbol(modelValueTag(text.text()), text.rank(), text.textId());
    }
    default:
        return Value::boolean((id & 4U) != 0);
    }
}

std::size_t ValueStore::bytesUsed() const {
    return tables_->objects.bytesUsed() + tables_->objectCount.load(std::memory_order_relaxed) * sizeof(void*);
}

} // namespace tlastep
