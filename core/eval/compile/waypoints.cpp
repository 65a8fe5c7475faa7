// What the observed flavour tells an ActionObserver of the way that it takes: calls, forks, choices and assignments.
#include "core/eval/compile/compiler.h"
#include "core/syntax/one_line.h"

namespace tlastep::eval {

namespace {

/// An argument of a label: its value if it has one here, and otherwise its text.
struct LabelArgument {
    std::string name;
    const Node* value = nullptr;
    std::string text;
};

/// `I(1)!Send(p1)` has two parts.
struct LabelPart {
    std::string name;
    std::vector<LabelArgument> arguments;
};

ActionLabel makeLabel(const std::vector<LabelPart>& parts, Context& context, Frame frame) {
    constexpr std::uint64_t largestListed = 1000;
    ActionLabel label;
    Tracer* const tracer = std::exchange(context.tracer, nullptr);
    for (const LabelPart& part : parts) {
        label.name = label.text += (label.text.empty() ? "" : "!") + part.name;
        label.parameters.clear();
        for (const LabelArgument& argument : part.arguments) {
            NamedValue& parameter = label.parameters.emplace_back(NamedValue{argument.name, argument.text});
            if (argument.value)
                attempt(context, [&] {
                    const Value value = value::expandUpTo(argument.value->get(context, frame), largestListed);
                    parameter.text = value::toText(value);
                    parameter.value = context.store.keep(value);
                });
            if (parameter.value)
                label.arguments.push_back(parameter.value);
            label.text += (label.parameters.size() == 1 ? "(" : ", ") + parameter.text;
        }
        label.text += label.parameters.empty() ? "" : ")";
    }
    context.tracer = tracer;
    return label;
}

bool passAndGoOn(const Waypoint& waypoint, const Move* then, Context& context, Frame frame, Continuation reached) {
    const auto rest = [&] { return then->run(context, frame, reached); };
    return context.observer ? context.observer->passing(waypoint, rest) : rest();
}

} // namespace

Compiler::Labelling Compiler::labelling(const Symbol& definition, const Scope& scope) {
    std::vector<semantics::InstanceStep> steps = definition.instancePath;
    steps.push_back({definition.name, definition.parameters});
    std::vector<LabelPart> parts;
    for (const semantics::InstanceStep& step : steps) {
        LabelPart& part = parts.emplace_back(LabelPart{step.name});
        for (const Symbol* name : step.parameters) {
            const Binding* binding = scope.find(*name);
            if (binding && binding->parameter.passing == Passing::Name)
                part.arguments.push_back({name->name, nullptr, syntax::oneLine(binding->parameter.argument->span)});
            else
                part.arguments.push_back(
                    {name->name, binding ? slot(name->span, *binding, scope) : nullptr, name->name});
        }
    }
    return [parts = std::move(parts)](Context& context, Frame frame) { return makeLabel(parts, context, frame); };
}

const Move* Compiler::forked(Waypoint::Kind kind, const Expr& fork, std::size_t index, const Move* then) {
    if (!observed())
        return then;
    return move([waypoint = Waypoint{kind, &fork, index}, then](Context& context, Frame frame, Continuation reached) {
        return passAndGoOn(waypoint, then, context, frame, reached);
    });
}

const Move* Compiler::bound(const Expr& exists, const Loop& loop, const Move* then) {
    if (!observed())
        return then;
    return move([&exists, first = loop.firstSlot, count = loop.slotCount, then](Context& context, Frame frame,
                                                                                Continuation reached) {
        return passAndGoOn({Waypoint::Kind::Binding, &exists, 0, {frame + first, count}}, then, context, frame,
                           reached);
    });
}

const Move* Compiler::assigned(Waypoint::Kind kind, const Expr& assignment, std::size_t variable, const Move* then) {
    if (!observed())
        return then;
    return move([kind, &assignment, variable, then](Context& context, Frame frame, Continuation reached) {
        return passAndGoOn({kind, &assignment, variable, {context.next + variable, 1}}, then, context, frame, reached);
    });
}

const Move* Compiler::entered(const Scope& scope, FunctionRef<const Move*(const Move*)> compile) {
    const Signature& signature = *current_;
    const Symbol* definition = signature.definition;
    if (!observed() || !definition || definition->hidden || signature.mode == Mode::Init ||
        (signature.mode == Mode::Next && !needs(*signature.body, scope).uses.isAction()))
        return compile(end_);
    const Move* body = compile(forked(Waypoint::Kind::Return, *signature.body, 0, end_));
    return move(
        [definition, label = labelling(*definition, scope), body](Context& context, Frame frame, Continuation reached) {
            const auto describe = [&] { return label(context, frame); };
            const FunctionRef<ActionLabel()> call = describe;
            return passAndGoOn({Waypoint::Kind::Call, definition->body, 0, {}, definition, &call}, body, context, frame,
                               reached);
        });
}

} // namespace tlastep::eval
