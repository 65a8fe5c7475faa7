// A growing list of values in the Workspace, which becomes a set or a tuple without another copy.
#pragma once

#include "core/value/workspace.h"

namespace tlastep::value {

/// Throws a limit Failure when `count` elements are too many to hold.
void checkElementCount(std::uint64_t count);

class ValueList {
public:
    explicit ValueList(std::size_t capacity = 8) : capacity_(capacity) {
        if (capacity > trustedCapacity)
            checkElementCount(capacity);
        object_ = &allocateObject(Shape::Tuple, 0, capacity);
    }

    void add(Value value) {
        if (object_->size == capacity_) [[unlikely]]
            grow();
        (*object_)[object_->size++] = value;
    }
    void addAll(std::span<const Value> values) {
        for (const Value value : values)
            add(value);
    }
    std::size_t size() const { return object_->size; }
    std::span<Value> items() { return {object_->items(), object_->size}; }

    Value toTuple() { return Value::temporary(object_); }
    /// Sorts, and drops duplicates.
    Value toSet();
    /// For values that were added in order and once each.
    Value toSortedSet() {
        object_->shape = Shape::Set;
        return Value::temporary(object_);
    }

private:
    static constexpr std::size_t trustedCapacity = 1024;

    void grow();

    Object* object_;
    std::size_t capacity_;
};

} // namespace tlastep::value
