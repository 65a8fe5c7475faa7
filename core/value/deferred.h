// A filter or function that is not expanded, because its domain is infinite or large. The evaluator supplies the code
// as a Rule, so this layer knows nothing of expressions.
#pragma once

#include "core/value/workspace.h"

namespace tlastep::value {

/// Lives in the Workspace, and so is never destroyed.
class Rule {
public:
    virtual Value apply(Value argument) const = 0;
    /// As the spec has it.
    virtual std::string_view text() const = 0;

protected:
    ~Rule() = default;
};

/// A view of a Filter or LazyFunction object.
class Deferred {
public:
    explicit Deferred(Value value) : object_(value.object()) {}

    static Value make(Shape shape, Value domain, const Rule& rule) {
        Object& object = allocateObject(shape, 3);
        object[0] = domain;
        object[1] = Value::fromWord(reinterpret_cast<std::uintptr_t>(&rule));
        object[2] = Workspace::current().pending();
        return Value::temporary(&object);
    }

    Value domain() const { return object_[0]; }
    const Rule& rule() const { return *reinterpret_cast<const Rule*>(object_[1].word()); }
    /// The explicit form, once something has needed it.
    Value expansion() const { return object_[2].isPending() ? Value() : object_[2]; }
    Value remember(Value expansion) { return Workspace::current().fill(object_[2], expansion); }

private:
    Object& object_;
};

} // namespace tlastep::value
