#include "core/model/model.h"

#include "core/model/constants.h"
#include "core/model/formulas.h"
#include "core/platform/phrase.h"
#include "core/pluscal/parser.h"
#include "core/pluscal/source_map.h"
#include "core/value/print.h"

namespace tlastep::model {

namespace {

/// Adds the constants of the options to those of the config.
void addOptionConstants(const ModelOptions& options, CompiledModel& compiled, Diagnostics& diagnostics) {
    for (const auto& [name, text] : options.constants) {
        const auto& source =
            compiled.sources.emplace_back(std::make_shared<const Source>(constantOptionPath, name + "=" + text));
        const auto nameEnd = static_cast<std::uint32_t>(name.size());
        const std::size_t reported = diagnostics.size();
        std::optional<syntax::Syntax> value =
            syntax::parseExpression({source.get(), nameEnd + 1, static_cast<std::uint32_t>(source->text().size())},
                                    diagnostics, &compiled.config.words);
        for (std::size_t index = reported; index < diagnostics.size(); ++index)
            diagnostics[index].fault = Fault::Config;
        if (value)
            compiled.config.constants.push_back(
                {.name = {name, {source.get(), 0, nameEnd}}, .value = std::move(value)});
    }
}

/// The official translator puts this into the `.cfg` that it writes.
void supplyDefaultInitValue(const ModelOptions& options, CompiledModel& compiled, Diagnostics& diagnostics) {
    const Symbol* constant = compiled.spec->find("defaultInitValue");
    const pluscal::SourceMap* map = constant ? pluscal::mapOf(constant->span.source) : nullptr;
    const auto isIt = [&](const syntax::ConfigConstant& given) { return given.name.text == constant->name; };
    if (!map || constant->kind != semantics::NameKind::Constant || std::ranges::any_of(compiled.config.constants, isIt))
        return;
    const auto& source = compiled.sources.emplace_back(
        std::make_shared<const Source>("<PlusCal>", "CONSTANT defaultInitValue = defaultInitValue"));
    syntax::Config supplied = syntax::parseConfig(*source, diagnostics);
    compiled.config.constants.push_back(std::move(supplied.constants.front()));
    if (map->isStored() && options.config && !options.config->path().starts_with('<'))
        diagnostics.push_back(
            Diagnostic::at({options.config.get(), 0, 0}, Fault::Config,
                           phrase("defaultInitValue is taken for a model value, which TLC does not do by itself"),
                           Severity::Warning)
                .withHint(phrase("Add the line {}.", source->text())));
}

void warnOfStrayAlgorithm(const semantics::ModuleFile& root, Diagnostics& diagnostics) {
    if (const std::optional<Span> opening = root.algorithm ? std::nullopt : pluscal::findAlgorithm(*root.source))
        diagnostics.push_back(
            Diagnostic::at(*opening, Fault::Config,
                           phrase("this algorithm does not run, since it is not in a comment of the module"),
                           Severity::Warning)
                .withHint(phrase("Put it between `(*` and `*)`, after the MODULE line and before `====`.")));
}

eval::ProgramSettings settingsFor(const Spec& spec, const ModelOptions& options, const CompiledModel& compiled) {
    const auto definition = [&compiled](std::string_view name) -> const Expr* {
        const Symbol* symbol = compiled.spec->find(name);
        return symbol && symbol->arity == 0 && symbol->kind != semantics::NameKind::Instance
                   ? &compiled.expression(std::string(name))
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
    : spec_(std::move(spec)), options_(std::move(options)), compiled_(std::make_unique<CompiledModel>()) {}

Model::~Model() = default;

std::shared_ptr<const Model> Model::bind(std::shared_ptr<const Spec> spec, ModelOptions options,
                                         Diagnostics& diagnostics) {
    const std::shared_ptr<Model> model(new Model(std::move(spec), std::move(options)));
    const semantics::ResolvedSpec& resolved = model->spec().resolved();
    CompiledModel& compiled = *model->compiled_;
    Diagnostics found;
    compiled.spec = &resolved;
    compiled.config =
        model->options().config ? syntax::parseConfig(*model->options().config, found) : conventionalConfig(resolved);
    addOptionConstants(model->options(), compiled, found);
    supplyDefaultInitValue(model->options(), compiled, found);
    compiled.config.checkDeadlock = compiled.config.checkDeadlock && model->options().checksDeadlock;
    for (const std::string& name : model->options().unchecked)
        for (auto* names : {&compiled.config.invariants, &compiled.config.properties})
            std::erase_if(*names, [&](const syntax::ConfigName& listed) { return listed.text == name; });
    if (!text::hasErrors(found))
        model->bindParts(found);

    if (resolved.resolution.variables.empty() && !model->spec().isScratch())
        warnOfStrayAlgorithm(model->spec().files().front(), found);
    const bool failed = text::hasErrors(found);
    model->warnings_ = resolved.resolution.diagnostics;
    std::ranges::copy(found, std::back_inserter(model->warnings_));
    std::ranges::move(found, std::back_inserter(diagnostics));
    return failed ? nullptr : model;
}

void Model::bindParts(Diagnostics& diagnostics) {
    CompiledModel& compiled = *compiled_;
    const semantics::ResolvedSpec& resolved = *compiled.spec;
    compiled.modelValues = listModelValues(resolved, compiled.config.constants);
    eval::Overrides overrides =
        bindConstants(resolved, compiled.config.constants, compiled.newExtension(), diagnostics);
    if (!options_.allowOpenConstants && !text::hasErrors(diagnostics))
        requireConstants(resolved, overrides, diagnostics);
    compiled.program = std::make_unique<eval::Program>(std::move(overrides), settingsFor(*spec_, options_, compiled));
    compiled.rank(compiled.config.words);
    for (const std::string_view word : resolved.resolution.loader.words())
        store().string(word);
    for (const Symbol* variable : resolved.resolution.variables)
        compiled.variables.push_back(variable->name);
    bindFormulas(options_, compiled, diagnostics);
}

std::shared_ptr<const Model> Model::twin() const {
    return twin(options_);
}

std::shared_ptr<const Model> Model::twin(ModelOptions options) const {
    Diagnostics reportedAlready;
    return bind(spec_, std::move(options), reportedAlready);
}

value::ValueStore& Model::store() const {
    return compiled_->program->store();
}

const std::vector<std::string>& Model::variables() const {
    return compiled_->variables;
}

bool Model::hasBehaviour() const {
    return compiled_->init.expr && compiled_->next.expr;
}

const std::vector<ActionSite>& Model::actions() const {
    return compiled_->actions;
}

bool Model::checksDeadlock() const {
    return compiled_->checksDeadlock;
}

std::vector<std::string> Model::temporalProperties() const {
    std::vector<std::string> names;
    for (const Formula& property : compiled_->temporalProperties)
        if (std::ranges::count(names, property.name) == 0)
            names.push_back(property.name);
    return names;
}

bool Model::hasAlias() const {
    return compiled_->alias.expr != nullptr;
}

bool Model::hasSymmetry() const {
    return compiled_->symmetry.expr != nullptr;
}

bool Model::hasView() const {
    return compiled_->view.expr != nullptr;
}

std::string Model::stateText(const State& state) const {
    return value::writeState(variables(), state);
}

} // namespace tlastep::model
