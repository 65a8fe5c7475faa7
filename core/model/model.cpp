#include "core/model/model.h"

#include "core/model/constants.h"
#include "core/model/formulas.h"
#include "core/value/print.h"

namespace tlastep {

namespace {

/// Adds the constants of the options to those of the config.
void addOptionConstants(const ModelOptions& options, CompiledModel& parts, Diagnostics& diagnostics) {
    for (const auto& [name, text] : options.constants) {
        const auto& source =
            parts.sources.emplace_back(std::make_shared<const Source>(constantOptionPath, name + "=" + text));
        const auto nameEnd = static_cast<std::uint32_t>(name.size());
        const std::size_t reported = diagnostics.size();
        std::optional<Syntax> value =
            parseExpression({source.get(), nameEnd + 1, static_cast<std::uint32_t>(source->text().size())}, diagnostics,
                            &parts.config.words);
        for (std::size_t index = reported; index < diagnostics.size(); ++index)
            diagnostics[index].fault = Fault::Config;
        if (value)
            parts.config.constants.push_back({.name = {name, {source.get(), 0, nameEnd}}, .value = std::move(value)});
    }
}

/// The place of a PlusCal algorithm whose translation is not in its file.
std::optional<Span> untranslatedAlgorithm(const Spec& spec) {
    for (const ModuleFile& file : spec.files()) {
        const std::string& text = file.source->text();
        const std::size_t at = std::min(text.find("--algorithm"), text.find("--fair algorithm"));
        const auto translated = [&](const Symbol& symbol) {
            return symbol.module == file.module && symbol.name == "Init";
        };
        if (at != std::string::npos && std::ranges::none_of(spec.resolved().resolution.symbols, translated))
            return Span{file.source.get(), static_cast<std::uint32_t>(at),
                        static_cast<std::uint32_t>(text.find("algorithm", at) + 9)};
    }
    return {};
}

ProgramSettings settingsFor(const Spec& spec, const ModelOptions& options, const CompiledModel& parts) {
    const auto definition = [&parts](std::string_view name) -> const Expr* {
        const Symbol* symbol = parts.spec->find(name);
        return symbol && symbol->arity == 0 && symbol->kind != NameKind::Instance ? &parts.expression(std::string(name))
                                                                                  : nullptr;
    };
    return {.strict = options.strict || !spec.isScratch(),
            .scratch = spec.isScratch(),
            .allowWrites = options.allowWrites,
            .folder = spec.resolved().resolution.loader.folder(),
            .encoding = spec.resolved().resolution.loader.options().encoding,
            .definition = definition,
            .print = options.print,
            .notify = options.notify,
            .reads = options.reads};
}

} // namespace

Model::Model(std::shared_ptr<const Spec> spec, ModelOptions options)
    : spec_(std::move(spec)), options_(std::move(options)), parts_(std::make_unique<CompiledModel>()) {}

Model::~Model() = default;

std::shared_ptr<const Model> Model::bind(std::shared_ptr<const Spec> spec, ModelOptions options,
                                         Diagnostics& diagnostics) {
    const std::shared_ptr<Model> model(new Model(std::move(spec), std::move(options)));
    const ResolvedSpec& resolved = model->spec().resolved();
    CompiledModel& parts = *model->parts_;
    Diagnostics found;
    parts.spec = &resolved;
    parts.config =
        model->options().config ? parseConfig(*model->options().config, found) : conventionalConfig(resolved);
    addOptionConstants(model->options(), parts, found);
    parts.config.checkDeadlock = parts.config.checkDeadlock && model->options().checksDeadlock;
    if (!hasErrors(found))
        model->bindParts(found);

    const std::optional<Span> algorithm = untranslatedAlgorithm(model->spec());
    if (algorithm && !model->options().allowOpenConstants && (hasErrors(found) || !model->hasBehaviour())) {
        // A config that asks for no behaviour does not need the translation.
        const bool needed = hasErrors(found) || !model->options().config;
        found = {
            Diagnostic::at(*algorithm, Fault::Config,
                           "this PlusCal algorithm has no TLA+ translation in its file; run the PlusCal translator "
                           "(pcal.trans) on it first",
                           needed ? Severity::Error : Severity::Warning)};
    }
    const bool failed = hasErrors(found);
    model->warnings_ = resolved.resolution.diagnostics;
    std::ranges::copy(found, std::back_inserter(model->warnings_));
    std::ranges::move(found, std::back_inserter(diagnostics));
    return failed ? nullptr : model;
}

void Model::bindParts(Diagnostics& diagnostics) {
    CompiledModel& parts = *parts_;
    const ResolvedSpec& resolved = *parts.spec;
    parts.modelValues = listModelValues(resolved, parts.config.constants);
    Overrides overrides = bindConstants(resolved, parts.config.constants, parts.newExtension(), diagnostics);
    if (!options_.allowOpenConstants && !hasErrors(diagnostics))
        requireConstants(resolved, overrides, diagnostics);
    parts.program = std::make_unique<Program>(std::move(overrides), settingsFor(*spec_, options_, parts));
    parts.rank(parts.config.words);
    for (const std::string_view word : resolved.resolution.loader.words())
        store().string(word);
    for (const Symbol* variable : resolved.resolution.variables)
        parts.variables.push_back(variable->name);
    bindFormulas(parts.config, parts, diagnostics);
}

std::shared_ptr<const Model> Model::twin() const {
    return twin(options_);
}

std::shared_ptr<const Model> Model::twin(ModelOptions options) const {
    Diagnostics reportedAlready;
    return bind(spec_, std::move(options), reportedAlready);
}

ValueStore& Model::store() const {
    return parts_->program->store();
}

const std::vector<std::string>& Model::variables() const {
    return parts_->variables;
}

bool Model::hasBehaviour() const {
    return parts_->init.expr && parts_->next.expr;
}

const std::vector<ActionSite>& Model::actions() const {
    return parts_->actions;
}

bool Model::checksDeadlock() const {
    return parts_->checksDeadlock;
}

bool Model::hasAlias() const {
    return parts_->alias.expr != nullptr;
}

bool Model::hasSymmetry() const {
    return parts_->symmetry.expr != nullptr;
}

bool Model::hasView() const {
    return parts_->view.expr != nullptr;
}

std::string Model::stateText(const State& state) const {
    return writeState(variables(), state);
}

} // namespace tlastep
