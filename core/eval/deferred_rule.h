// The code of a lazy function or filter, with the frame and the states that it was made in.
#pragma once

#include "core/eval/procedure.h"
#include "core/value/deferred.h"

namespace tlastep::eval {

class DeferredRule final : public value::Rule {
public:
    /// `procedure` is of Mode::Rule, and `outer` the frame that it needs, if any.
    static Value make(Shape shape, Value domain, Context& context, const Procedure& procedure, Frame outer) {
        Frame kept = snapshot(outer);
        return value::Deferred::make(shape, domain,
                                     *new (context.workspace.allocate(sizeof(DeferredRule)))
                                         DeferredRule(context, procedure, kept));
    }

    Value apply(Value argument) const override {
        context_.workspace.poll();
        context_.workspace.checkStack();
        const Value* const variables = std::exchange(context_.variables, variables_);
        Value* const next = std::exchange(context_.next, next_);
        const Value result = procedure_.call(context_, outer_, {&argument, 1});
        context_.variables = variables;
        context_.next = next;
        return result;
    }
    std::string_view text() const override { return procedure_.signature().body->span.text(); }

private:
    DeferredRule(Context& context, const Procedure& procedure, Frame outer)
        : context_(context), procedure_(procedure), outer_(outer), variables_(context.variables), next_(context.next) {}

    Context& context_;
    const Procedure& procedure_;
    Frame outer_;
    const Value* variables_;
    Value* next_;
};

} // namespace tlastep::eval
