#include "core/explore/console.h"

#include "core/eval/node.h"
#include "core/explore/stepper.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/syntax/one_line.h"
#include "core/value/functions.h"
#include "core/value/order.h"

#include <charconv>
#include <fmt/core.h>

namespace tlastep::explore {

namespace {

bool isExpression(const syntax::Syntax& unit) {
    return unit.kind > syntax::SyntaxKind::AssumeProve;
}

std::string onOneLine(std::string state) {
    std::ranges::replace(state, '\n', ' ');
    return state.substr(0, state.size() - 1);
}

} // namespace

struct Console::Inside {
    explicit Inside(std::shared_ptr<const Model> given)
        : model(std::move(given)), compiled(model->compiled()), extension(compiled.newExtension()),
          context(compiled.newContext()) {}

    ConsoleReply enterAll(const std::shared_ptr<const Source>& source) {
        ConsoleReply reply;
        syntax::ParsedFile file = syntax::parseScratch(*source, reply.diagnostics);
        if (text::hasErrors(reply.diagnostics) || file.modules.empty())
            return reply;
        compiled.rank(file.names);
        compiled.rank(file.strings);
        for (const syntax::Syntax& unit : extension.keep(source, std::move(file.modules.front())).children)
            guarded(reply, [&] {
                isExpression(unit) ? enterExpression(extension.resolve(unit), reply) : define(unit, reply);
            });
        return reply;
    }

    void guarded(ConsoleReply& reply, FunctionRef<void()> work) const {
        const value::Workspace::Use use(context->workspace);
        try {
            work();
        } catch (Failure& failure) {
            reply.diagnostics.push_back(std::move(failure.diagnostic));
        }
    }

    void define(const syntax::Syntax& unit, ConsoleReply& reply) {
        if (unit.kind == syntax::SyntaxKind::Constants)
            throw Failure(unit.span, Fault::Spec,
                          phrase("the console has no config to give a constant its value; define it, as in N == 3"));
        if (unit.kind == syntax::SyntaxKind::Variables && model->hasBehaviour())
            throw Failure(unit.span, Fault::Spec,
                          phrase("the variables are those of the spec; declare a new one there"));
        extension.add(unit, reply.diagnostics);
        std::vector<std::string> names;
        for (const Symbol* variable : extension.variables())
            names.push_back(variable->name);
        context->setVariables(std::move(names));
    }

    void enterExpression(const Expr& expr, ConsoleReply& reply) {
        const eval::Uses uses = compiled.program->uses(expr);
        if (uses.isAction() && state.empty())
            throw Failure(
                expr.span, Fault::Evaluation,
                phrase("there is no current state to take a step from; give the variables their values first"));
        // A variable that was declared after the last step has no value, and gets one as in an initial predicate.
        const bool initialises =
            std::ranges::any_of(uses.reads, [this](std::size_t index) { return index >= state.size(); });
        if (uses.temporal || !(uses.isAction() || initialises))
            return print(expr, reply);
        if (uses.isAction()) {
            context->enterState(state, level);
        } else {
            context->enterNoState();
            context->setNext(state);
        }
        const bool holds = findChoices(expr, uses.isAction() ? eval::Mode::Next : eval::Mode::Init);
        advances = uses.isAction();
        if (choices.size() == 1)
            return take(0, reply);
        if (choices.empty())
            reply.output += holds ? "TRUE\n" : "FALSE\n";
        constexpr std::size_t mostCaptions = 200;
        for (std::size_t index = 0; index < choices.size(); ++index) {
            const std::string caption = index < mostCaptions ? stepTo(choices[index]).caption : "";
            reply.output += fmt::format("{}: {}{}\n", index, caption.empty() ? "" : caption + "   ",
                                        onOneLine(value::writeState(context->variableNames(), choices[index])));
        }
    }

    Step stepTo(const State& next) {
        if (!stepper || next.size() != model->variables().size())
            return {.state = next};
        stepper->setStopToken(context->workspace.stop);
        state.empty() ? stepper->restart() : stepper->goToState(state, level);
        return stepper->described({.state = next});
    }

    /// Returns whether the formula can hold at all.
    bool findChoices(const Expr& expr, eval::Mode mode) {
        constexpr std::size_t mostChoices = 100'000;
        std::vector<State> found;
        bool holds = false;
        choices.clear();
        const bool whole = context->run(compiled.program->compile(expr, mode), [&] {
            holds = true;
            if (context->unassigned > 0)
                return false;
            if (found.size() == mostChoices)
                throw Failure(expr.span, Fault::Limit,
                              phrase("there are more than the limit of {} states to choose from", mostChoices));
            const std::span<const Value> values = context->completeNext(expr.span, "");
            found.emplace_back(values.begin(), values.end());
            return true;
        });
        const bool strict = std::exchange(context->workspace.strict, false);
        std::ranges::sort(found, [](const State& left, const State& right) {
            return std::ranges::lexicographical_compare(
                left, right, [](Value one, Value other) { return value::compare(one, other) < 0; });
        });
        context->workspace.strict = strict;
        found.erase(std::unique(found.begin(), found.end()), found.end());
        if (whole)
            choices = std::move(found);
        return holds;
    }

    void take(std::size_t choice, ConsoleReply& reply) {
        const Step& step = reply.step.emplace(stepTo(std::exchange(choices, {})[choice]));
        state = step.state;
        level += advances ? 1 : 0;
        reply.output += (step.caption.empty() ? "TRUE\n" : phrase("TRUE, by {}\n", step.caption)) +
                        value::writeState(context->variableNames(), state);
    }

    void choose(const std::shared_ptr<const Source>& source, ConsoleReply& reply) {
        const Span all{source.get(), 0, static_cast<std::uint32_t>(source->text().size())};
        const std::string text = syntax::oneLine(all);
        const std::size_t count = choices.size();
        std::size_t choice = count;
        if (std::from_chars(text.data(), text.data() + text.size(), choice).ptr == text.data() + text.size() &&
            choice < count)
            return take(choice, reply);
        choices.clear();
        const auto start =
            static_cast<std::uint32_t>(std::min(source->text().find_first_not_of('\n'), source->text().size()));
        reply.diagnostics.push_back(
            Diagnostic::at({all.source, start, all.end}, Fault::Evaluation,
                           phrase("expected a number from 0 to {}; no step was taken", count - 1)));
    }

    void print(const Expr& expr, ConsoleReply& reply) {
        constexpr std::uint64_t largestInside = 1'000'000;
        context->enterState(state, state.empty() ? 0 : level);
        reply.output += eval::at(expr.span, [&] {
            Value value = context->evaluate(compiled.program->compile(expr));
            if (value.kind() == ValueKind::Set && !value.is(Shape::Range) && value::isEnumerable(value))
                value = value::explicitSet(value);
            else if (value.kind() == ValueKind::Function && value::isEnumerable(value::domainOf(value)))
                value = value::explicitFunction(value);
            return value::toText(value::expandUpTo(value, largestInside)) + "\n";
        });
    }

    std::shared_ptr<const Model> model;
    const model::CompiledModel& compiled;
    semantics::SpecExtension& extension;
    std::unique_ptr<eval::Context> context;
    /// Empty while there is none.
    State state;
    std::size_t level = 1;
    std::vector<State> choices;
    /// The choices are successors, and not initial states.
    bool advances = false;
    /// Set while captions are shown.
    std::optional<Stepper> stepper;
};

Console::Console(std::shared_ptr<const Model> model) : inside_(std::make_unique<Inside>(std::move(model))) {}
Console::~Console() = default;

void Console::setStopToken(std::stop_token stop) {
    inside_->context->workspace.stop = std::move(stop);
}

void Console::showCaptions() {
    if (inside_->model->hasBehaviour())
        inside_->stepper.emplace(inside_->model);
}

void Console::goToState(std::optional<State> state, std::size_t level) {
    inside_->state = std::move(state).value_or(State());
    inside_->level = level;
    inside_->choices.clear();
}

ConsoleReply Console::enter(const std::string& input, int line) {
    const auto source = std::make_shared<const Source>(
        "<input>", std::string(static_cast<std::size_t>(std::max(line - 1, 0)), '\n') + input);
    ConsoleReply reply;
    if (input.find_first_not_of(" \t\n") == std::string::npos)
        return reply;
    if (!awaitsChoice())
        return inside_->enterAll(source);
    inside_->choose(source, reply);
    return reply;
}

ConsoleReply Console::run(const std::shared_ptr<const Source>& file) {
    return inside_->enterAll(file);
}

ConsoleReply Console::evaluate(const std::string& expression) {
    ConsoleReply reply;
    inside_->guarded(reply, [&] {
        std::vector<std::string> words;
        const syntax::Syntax& syntax = inside_->extension.parse("<expression>", expression, words);
        inside_->compiled.rank(words);
        inside_->print(inside_->extension.resolve(syntax), reply);
    });
    return reply;
}

bool Console::awaitsChoice() const {
    return !inside_->choices.empty();
}

std::vector<std::string> Console::names() const {
    std::set<std::string> all(inside_->compiled.modelValues.begin(), inside_->compiled.modelValues.end());
    for (const semantics::SymbolTable* table :
         {&inside_->extension.visible(), &inside_->compiled.spec->standardNames}) {
        for (const auto& entry : *table) {
            if (std::isalnum(static_cast<unsigned char>(entry.first.front())) != 0 || entry.first.front() == '_')
                all.insert(entry.first);
        }
    }
    return {all.begin(), all.end()};
}

} // namespace tlastep::explore
