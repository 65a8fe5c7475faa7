#include "core/formats/tlc_folder.h"

#include "core/explore/stepper.h"
#include "core/formats/spec_conjuncts.h"
#include "core/syntax/config.h"
#include "core/syntax/text_file.h"
#include "core/value/print.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace tlastep {
namespace fs = std::filesystem;
namespace {

/// TLC's own config takes natural numbers, strings, Booleans, model values, and sets of these.
bool fitsConfig(const Syntax& value) {
    if (value.kind == SyntaxKind::Set)
        return std::all_of(value.children.begin(), value.children.end(),
                           [](const Syntax& element) { return fitsConfig(element); });
    return value.kind == SyntaxKind::Number || value.kind == SyntaxKind::String ||
           (value.kind == SyntaxKind::Name && value.children.empty() && value.text != "BOOLEAN");
}

bool fitsConfig(Value value) {
    if (value.is(Shape::Set))
        return std::all_of(value.items().begin(), value.items().end(),
                           [](Value element) { return fitsConfig(element); });
    return value.isSmallInteger() ? value.asSmall() >= 0 : !value.isObject();
}

bool comesWithTlc(const std::string& module) {
    static const std::set<std::string> standard = {"Naturals",  "Integers",      "Reals", "RealTime",
                                                   "Sequences", "FiniteSets",    "Bags",  "TLC",
                                                   "TLCExt",    "Randomization", "Json"};
    return standard.contains(module);
}

/// Three files go on top of the spec. The values have a module of their own, used through a named instance, so that
/// neither the standard modules that they need nor their model values can clash with the spec's names.
class FolderWriter {
public:
    FolderWriter(const Model& model, const std::optional<State>& start)
        : model_(model), spec_(model.spec()), stepper_(model.twin()) {
        for (const VisibleName& name : spec_.names())
            taken_.insert(name.name);
        for (const ModuleFile& file : spec_.files())
            taken_.insert(file.module);
        name_ = freshName("MC" + spec_.name());
        valuesName_ = freshName(name_ + "Values");

        Diagnostics reportedBefore;
        if (model.options().config)
            config_ = parseConfig(*model.options().config, reportedBefore);
        if (model.hasBehaviour() && !config_.specification && !config_.init)
            useDefaultBehaviour();
        addConstants();
        if (start)
            startFrom(*start);
    }

    TlcFolder write(const fs::path& folder) const {
        TlcFolder result{.moduleFile = name_ + ".tla", .configFile = name_ + ".cfg"};
        std::vector<std::string> lacking;
        for (const ModuleFile& file : spec_.files()) {
            if (!file.builtIn)
                writeFileAtomically(folder / fs::path(file.source->path()).filename(), file.source->text());
            else if (!comesWithTlc(file.module))
                lacking.push_back(file.module);
        }
        if (!values_.empty())
            writeFileAtomically(folder / (valuesName_ + ".tla"), valuesModule());
        writeFileAtomically(folder / result.moduleFile, topModule());
        writeFileAtomically(folder / result.configFile, configText());

        result.arguments = {"-config", result.configFile, "-workers", "auto", result.moduleFile};
        const std::string java = fmt::format("java -XX:+UseParallelGC -cp tla2tools.jar{}",
                                             lacking.empty() ? "" : ":CommunityModules-deps.jar");
        result.localCommand = fmt::format("{} tlc2.TLC {}", java, fmt::join(result.arguments, " "));
        result.serverCommand =
            fmt::format("{} tlc2.tool.distributed.TLCServer -config {} {}", java, result.configFile, name_);
        result.workerCommand = java + " tlc2.tool.distributed.TLCWorker SERVER_HOST";
        if (!lacking.empty())
            result.notes.push_back(
                fmt::format("TLC itself lacks {}. They come with the community modules, or with the proof "
                            "system's library.",
                            fmt::join(lacking, ", ")));
        if (!config_.properties.empty())
            result.notes.emplace_back("TLC's distributed mode checks no liveness property.");
        return result;
    }

private:
    std::string freshName(std::string name) {
        while (!taken_.insert(name).second)
            name += '_';
        return name;
    }

    void useDefaultBehaviour() {
        if (taken_.contains("Spec")) {
            config_.specification = {"Spec"};
        } else {
            config_.init = {"Init"};
            config_.next = {"Next"};
        }
    }

    void addConstants() {
        const auto& given = model_.options().constants;
        for (const ConfigConstant& constant : config_.constants) {
            const std::string& name = constant.name.text;
            if (std::any_of(given.begin(), given.end(), [&](const auto& pair) { return pair.first == name; }))
                continue;
            if (constant.value && !fitsConfig(*constant.value) && constant.arguments.empty() && !constant.module) {
                addByValue(name);
                continue;
            }
            std::vector<std::string> arguments;
            for (const Syntax& argument : constant.arguments)
                arguments.push_back(argument.span.oneLine());
            constants_.push_back(
                fmt::format("{}{} {} {}{}", constant.name.span.oneLine(),
                            arguments.empty() ? "" : fmt::format("({})", fmt::join(arguments, ", ")),
                            constant.value ? "=" : "<-", constant.module ? '[' + constant.module->text + "] " : "",
                            constant.value ? constant.value->span.oneLine() : constant.replacement->text));
        }
        for (const auto& [name, expression] : given)
            addByValue(name);
    }

    void addByValue(const std::string& constant) {
        const Value value = stepper_.evaluate(constant);
        if (fitsConfig(value)) {
            constants_.push_back(fmt::format("{} = {}", constant, toTextInValueOrder(value)));
            return;
        }
        const std::string definition = freshName("ValueOf" + constant);
        definitions_ += fmt::format("{} == {}\n", definition, refer(value));
        constants_.push_back(fmt::format("{} <- {}", constant, definition));
    }

    void startFrom(const State& state) {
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
        for (const std::string& conjunct : temporalConjuncts(spec_, config_.specification->text))
            definitions_ += " /\\ (\n" + conjunct + ")";
        definitions_ += '\n';
        config_.specification = {formula};
    }

    /// Puts the value in the module of values, and returns its name from outside.
    std::string refer(Value value) {
        collectModelValues(value);
        values_.push_back(toText(value));
        return fmt::format("{}!Value{}", valuesName_, values_.size());
    }

    void collectModelValues(Value value) {
        if (value.isModelValue() && !modelValues_.contains(value.text())) {
            const std::string constant = freshName("ModelValue_" + std::string(value.text()));
            modelValues_.emplace(value.text(), constant);
            constants_.push_back(fmt::format("{} = {}", constant, value.text()));
        }
        if (value.is(Shape::Filter) || value.is(Shape::LazyFunction) || value.is(Shape::LazyUpdate))
            throw Failure(Fault::Input,
                          "a constant's value is not finite, and cannot be written for TLC: " + describe(value));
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

    std::string configText() const {
        std::string text;
        for (const std::string& constant : constants_)
            text += "CONSTANT " + constant + '\n';
        for (const auto& [keyword, name] : {std::pair("SPECIFICATION", config_.specification),
                                            {"INIT", config_.init},
                                            {"NEXT", config_.next},
                                            {"SYMMETRY", config_.symmetry},
                                            {"VIEW", config_.view},
                                            {"ALIAS", config_.alias}})
            if (name)
                text += fmt::format("{} {}\n", keyword, name->text);
        for (const auto& [keyword, names] : {std::pair("INVARIANT", config_.invariants),
                                             {"PROPERTY", config_.properties},
                                             {"CONSTRAINT", config_.constraints},
                                             {"ACTION_CONSTRAINT", config_.actionConstraints},
                                             {"POSTCONDITION", config_.postconditions}})
            for (const ConfigName& name : names)
                text += fmt::format("{} {}\n", keyword, name.text);
        return config_.checkDeadlock ? text : text + "CHECK_DEADLOCK FALSE\n";
    }

    const Model& model_;
    const Spec& spec_;
    Stepper stepper_;
    Config config_;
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

TlcFolder writeTlcFolder(const Model& model, const std::optional<State>& start, const fs::path& folder) {
    if (model.spec().isScratch())
        throw Failure(Fault::Input,
                      "TLC reads only modules: begin the file with `---- MODULE Name ----` and end it with `====`");
    std::error_code error;
    for (const ModuleFile& file : model.spec().files())
        if (!file.builtIn && fs::equivalent(fs::absolute(file.source->path()).parent_path(), folder, error))
            throw Failure(Fault::Input,
                          "this folder holds the spec itself; choose another, so that nothing is overwritten");
    const FolderWriter writer(model, start);
    if (fs::create_directories(folder, error); error)
        throw Failure(Diagnostic{
            .fault = Fault::Input, .message = "cannot make the folder: " + error.message(), .place = {folder}});
    return writer.write(folder);
}

} // namespace tlastep
