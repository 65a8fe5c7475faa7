#include "core/export/tlc_model.h"

#include "core/explore/stepper.h"
#include "core/export/spec_conjuncts.h"
#include "core/model/compiled_model.h"
#include "core/platform/phrase.h"
#include "core/syntax/one_line.h"
#include "core/value/print.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace tlastep::exports {
namespace {

/// TLC's own config takes natural numbers, strings, Booleans, model values, and sets of these.
bool fitsConfig(const syntax::Syntax& value) {
    if (value.kind == syntax::SyntaxKind::Set)
        return std::all_of(value.children.begin(), value.children.end(),
                           [](const syntax::Syntax& element) { return fitsConfig(element); });
    return value.kind == syntax::SyntaxKind::Number || value.kind == syntax::SyntaxKind::String ||
           (value.kind == syntax::SyntaxKind::Name && value.children.empty() && value.text != "BOOLEAN");
}

/// TLC's config has no escapes.
bool fitsConfig(std::string_view text) {
    return std::ranges::all_of(text, [](char character) {
        return character >= ' ' && character <= '~' && character != '"' && character != '\\';
    });
}

bool fitsConfig(Value value) {
    if (value.isString())
        return fitsConfig(value.text());
    if (value.is(Shape::Set))
        return std::all_of(value.items().begin(), value.items().end(),
                           [](Value element) { return fitsConfig(element); });
    return value.isSmallInteger() ? value.asSmall() >= 0 : !value.isObject();
}

class ModelWriter {
public:
    ModelWriter(const Model& model, const std::optional<State>& start, const ModelNeeds& needs)
        : model_(model), spec_(model.spec()), stepper_(model.twin()), config_(model.compiled().config) {
        for (const semantics::VisibleName& name : spec_.names())
            taken_.insert(name.name);
        for (const semantics::ModuleFile& file : spec_.files())
            taken_.insert(file.module);
        name_ = freshName("MC" + spec_.name());
        valuesName_ = freshName(name_ + "Values");
        addConstants();
        if (start)
            startFrom(*start);
        if (!values_.empty() || !model.options().constants.empty())
            keepOrderOfWords(needs);
    }

    TlcModelText text() const {
        TlcModelText text{name_, {{name_ + ".tla", topModule()}}, configText(true), configText(false)};
        if (!values_.empty())
            text.modules[valuesName_ + ".tla"] = valuesModule();
        return text;
    }

private:
    std::string freshName(std::string name) {
        while (!taken_.insert(name).second)
            name += '_';
        return name;
    }

    /// TLC orders strings, fields and model values as it meets them, and CHOOSE shows that order. A value that is
    /// written out would be met too soon, so the config begins with all of them in the model's order.
    void keepOrderOfWords(const ModelNeeds& needs) {
        std::vector<std::string_view> met(config_.words.begin(), config_.words.end());
        std::ranges::copy(model_.compiled().spec->resolution.loader.words(), std::back_inserter(met));
        std::set<std::string_view> listed;
        std::vector<std::string> words;
        for (std::size_t index = 0; index < met.size(); ++index)
            if ((index < config_.words.size() || needs.words.contains(met[index])) && fitsConfig(met[index]) &&
                listed.insert(met[index]).second)
                words.push_back(fmt::format("\"{}\"", met[index]));
        const std::string constant = freshName("OrderOfWords");
        definitions_ = fmt::format("CONSTANT {}\n{}", constant, definitions_);
        constants_.insert(constants_.begin(), fmt::format("{} = {{{}}}", constant, fmt::join(words, ", ")));
    }

    void addConstants() {
        const auto& given = model_.options().constants;
        for (const syntax::ConfigConstant& constant : config_.constants) {
            const std::string& name = constant.name.text;
            if (std::any_of(given.begin(), given.end(), [&](const auto& pair) { return pair.first == name; }))
                continue;
            if (constant.value && !fitsConfig(*constant.value) && constant.arguments.empty() && !constant.module) {
                addByValue(name);
                continue;
            }
            std::vector<std::string> arguments;
            for (const syntax::Syntax& argument : constant.arguments)
                arguments.push_back(syntax::oneLine(argument.span));
            constants_.push_back(
                fmt::format("{}{} {} {}{}", syntax::oneLine(constant.name.span),
                            arguments.empty() ? "" : fmt::format("({})", fmt::join(arguments, ", ")),
                            constant.value ? "=" : "<-", constant.module ? '[' + constant.module->text + "] " : "",
                            constant.value ? syntax::oneLine(constant.value->span) : constant.replacement->text));
        }
        for (const auto& [name, expression] : given)
            addByValue(name);
    }

    void addByValue(const std::string& constant) {
        const Value value = stepper_.evaluate(constant);
        if (fitsConfig(value)) {
            constants_.push_back(fmt::format("{} = {}", constant, value::toTextInValueOrder(value)));
            return;
        }
        const std::string definition = freshName("ValueOf" + constant);
        definitions_ += fmt::format("{} == {}\n", definition, refer(value));
        constants_.push_back(fmt::format("{} <- {}", constant, definition));
    }

    void startFrom(const State& state) {
        // As in Check from here: these speak of the whole model.
        config_.postconditions.clear();
        config_.possible.clear();
        const std::string init = freshName("Start");
        definitions_ += init + " ==\n";
        for (std::size_t i = 0; i < state.size(); ++i)
            definitions_ += fmt::format("    /\\ {} = {}\n", model_.variables()[i], refer(state[i]));
        if (!config_.specification) {
            config_.init = {init};
            return;
        }
        const std::string formula = freshName("SpecFromStart");
        definitions_ += fmt::format("{} == {}", formula, init);
        for (const std::string& conjunct : temporalConjuncts(spec_, config_))
            definitions_ += " /\\ (\n" + conjunct + ")";
        definitions_ += '\n';
        config_.specification = {formula};
    }

    /// Puts the value in the module of values, and returns its name from outside.
    std::string refer(Value value) {
        collectModelValues(value);
        values_.push_back(value::toText(value));
        return fmt::format("{}!Value{}", valuesName_, values_.size());
    }

    void collectModelValues(Value value) {
        if (value.isModelValue() && !modelValues_.contains(value.text())) {
            const std::string constant = freshName("ModelValue_" + std::string(value.text()));
            modelValues_.emplace(value.text(), constant);
            constants_.push_back(fmt::format("{} = {}", constant, value.text()));
        }
        if (value.is(Shape::Filter) || value.is(Shape::LazyFunction) || value.is(Shape::LazyUpdate))
            throw Failure(Fault::Input, phrase("a constant's value is not finite, and cannot be written for TLC: {}",
                                               value::describe(value)));
        if (value.isObject() && !value.is(Shape::WideInteger))
            for (std::size_t i = 0; i < value.object().wordCount(); ++i)
                collectModelValues(value.object()[i]);
    }

    std::string valuesModule() const {
        std::string text = fmt::format("---- MODULE {} ----\nEXTENDS Integers, Sequences, TLC\n", valuesName_);
        for (const auto& [name, constant] : modelValues_)
            text += fmt::format("CONSTANT {}\n", name);
        for (std::size_t i = 0; i < values_.size(); ++i)
            text += fmt::format("Value{} == {}\n", i + 1, values_[i]);
        return text + "====\n";
    }

    std::string topModule() const {
        std::string text = fmt::format("---- MODULE {} ----\nEXTENDS {}\n", name_, spec_.name());
        std::string substitutions;
        for (const auto& [name, constant] : modelValues_) {
            text += fmt::format("CONSTANT {}\n", constant);
            substitutions += fmt::format("{} {} <- {}", substitutions.empty() ? " WITH" : ",", name, constant);
        }
        if (!values_.empty())
            text += fmt::format("{0} == INSTANCE {0}{1}\n", valuesName_, substitutions);
        return text + definitions_ + "====\n";
    }

    std::string configText(bool withNewer) const {
        std::string text;
        const auto state = [&](const char* keyword, const std::optional<syntax::ConfigName>& name) {
            if (name)
                text += fmt::format("{} {}\n", keyword, name->text);
        };
        const auto stateEach = [&](const char* keyword, const std::vector<syntax::ConfigName>& names) {
            for (const syntax::ConfigName& name : names)
                state(keyword, name);
        };
        for (const std::string& constant : constants_)
            text += "CONSTANT " + constant + '\n';
        state("SPECIFICATION", config_.specification);
        state("INIT", config_.init);
        state("NEXT", config_.next);
        state("SYMMETRY", config_.symmetry);
        state("VIEW", config_.view);
        stateEach("INVARIANT", config_.invariants);
        stateEach("PROPERTY", config_.properties);
        stateEach("CONSTRAINT", config_.constraints);
        stateEach("ACTION_CONSTRAINT", config_.actionConstraints);
        if (withNewer) {
            state("ALIAS", config_.alias);
            state("_PERIODIC", config_.periodic);
            state("_RL_REWARD", config_.reward);
            stateEach("POSTCONDITION", config_.postconditions);
            stateEach("_POSSIBLE", config_.possible);
        }
        return config_.checkDeadlock ? text : text + "CHECK_DEADLOCK FALSE\n";
    }

    const Model& model_;
    const Spec& spec_;
    explore::Stepper stepper_;
    syntax::Config config_;
    std::set<std::string> taken_;
    std::string name_;
    std::string valuesName_;
    std::vector<std::string> constants_;
    std::string definitions_;
    std::vector<std::string> values_;
    /// Each with the constant that stands for it in the top module.
    std::map<std::string_view, std::string> modelValues_;
};

} // namespace

TlcModelText tlcTextOf(const Model& model, const std::optional<State>& start, const ModelNeeds& needs) {
    return ModelWriter(model, start, needs).text();
}

} // namespace tlastep::exports
