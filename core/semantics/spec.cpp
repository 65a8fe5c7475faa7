#include "core/semantics/spec.h"

#include "core/platform/phrase.h"
#include "core/pluscal/reading.h"
#include "core/semantics/spec_extension.h"

#include <algorithm>

namespace tlastep::semantics {

namespace {

ResolvedModule standardScope(Resolution& resolution, const std::vector<std::string>& more) {
    Instantiation root;
    Resolver resolver(resolution, root, "");
    for (const char* module : {"Integers", "Sequences", "FiniteSets", "Bags", "TLC"})
        resolver.extend(module, {});
    for (const std::string& module : more)
        resolver.extend(module, {});
    return resolver.finish();
}

/// The standard names from the built-in text, whatever files lie beside the spec, and unseen among its files.
const SymbolTable& builtInStandardNames() {
    static Resolution resolution("<built-in>", {});
    static const ResolvedModule scope = standardScope(resolution, {});
    return scope.visible;
}

void resolveScratch(ResolvedSpec& spec, const syntax::Syntax& file) {
    spec.scratch = true;
    UnitList units(spec.resolution, standardScope(spec.resolution, {}).visible, {});
    for (const syntax::Syntax& unit : file.children)
        units.add(unit);
    spec.root = units.resolver().finish();
}

void resolveRoot(ResolvedSpec& spec, const syntax::Syntax& module) {
    Instantiation root;
    Resolver resolver(spec.resolution, root, module.text);
    resolver.addUnits(module);
    spec.root = resolver.finish();
}

void listNames(const SymbolTable& table, const std::string& prefix, std::vector<VisibleName>& names) {
    for (const auto& [name, symbol] : table) {
        names.push_back({prefix + name, symbol->kind, symbol->level, symbol->arity, symbol->span, symbol->builtIn});
        if (symbol->arity == 0)
            listNames(symbol->members, prefix + name + "!", names);
    }
}

/// With no translation, every other error may be an echo of these.
void keepErrorsOfAlgorithms(Resolution& resolution) {
    Diagnostics errors;
    for (const ModuleFile& file : resolution.loader.files())
        if (file.algorithm && file.algorithm->runsAlgorithm)
            std::ranges::copy(file.algorithm->diagnostics, std::back_inserter(errors));
    if (!errors.empty())
        resolution.diagnostics = std::move(errors);
}

bool lacksTranslation(const ModuleFile& file) {
    return file.algorithm && file.algorithm->freshness == pluscal::Freshness::Missing;
}

} // namespace

const Source& ModuleFile::parsed() const {
    return algorithm ? *algorithm->module : *source;
}

Spec::Spec() = default;
Spec::~Spec() = default;

std::shared_ptr<const Spec> Spec::load(const std::filesystem::path& path, const LoadOptions& options,
                                       Diagnostics& diagnostics) {
    std::shared_ptr<Spec> spec = read(path, options, true);
    const auto untranslated = std::ranges::find_if(spec->files(), lacksTranslation);
    // A spec that is whole without its algorithm, and breaks with it, has that only as a comment. So it is to TLC.
    if (std::shared_ptr<Spec> plain =
            spec->valid() || untranslated == spec->files().end() ? nullptr : read(path, options, false);
        plain && plain->valid() && !plain->resolved().resolution.variables.empty()) {
        plain->resolved_->resolution.report(
            Diagnostic::at(untranslated->algorithm->opening, Fault::Spec,
                           phrase("this algorithm does not run: it has no translation in its file, and the spec has "
                                  "variables of its own"),
                           Severity::Warning)
                .withHint(phrase("If those are its translation, put the lines `\\* BEGIN TRANSLATION` and `\\* END "
                                 "TRANSLATION` around it.")));
        spec = std::move(plain);
    }
    std::ranges::copy(spec->resolved().resolution.diagnostics, std::back_inserter(diagnostics));
    return spec;
}

std::shared_ptr<Spec> Spec::read(const std::filesystem::path& path, const LoadOptions& options,
                                 bool translatesMissing) {
    std::shared_ptr<Spec> spec(new Spec);
    spec->resolved_ = std::make_unique<ResolvedSpec>(path.parent_path(), options);
    ResolvedSpec& resolved = *spec->resolved_;
    Resolution& resolution = resolved.resolution;
    resolution.loader.translatesMissing = translatesMissing;
    resolved.name = path.stem().string();
    resolved.standardNames = builtInStandardNames();
    try {
        const syntax::Syntax* root = resolution.loader.addRoot(resolution.loader.read(path), resolution.diagnostics);
        const std::size_t syntaxErrors = text::hasErrors(resolution.diagnostics) ? resolution.diagnostics.size() : 0;
        if (root && root->text.empty())
            resolveScratch(resolved, *root);
        else if (root)
            resolveRoot(resolved, *root);
        // After a syntax error, most name errors are its echo: the definition that did not parse is missing.
        if (syntaxErrors > 0)
            resolution.diagnostics.resize(syntaxErrors);
        if ((!root || (resolved.scratch && root->children.empty())) && !text::hasErrors(resolution.diagnostics))
            resolution.report(
                Diagnostic::at({spec->files().front().source.get(), 0, 0}, Fault::Spec,
                               phrase("this file has no ---- MODULE header, and nothing to define or evaluate")));
    } catch (const Failure& failure) {
        resolution.report(failure.diagnostic);
    }
    keepErrorsOfAlgorithms(resolution);
    resolved.valid = !text::hasErrors(resolution.diagnostics);
    return spec;
}

std::shared_ptr<const Spec> Spec::scratch(const std::vector<std::string>& extends, const LoadOptions& options,
                                          Diagnostics& diagnostics) {
    std::shared_ptr<Spec> spec(new Spec);
    spec->resolved_ = std::make_unique<ResolvedSpec>("", options);
    ResolvedSpec& resolved = *spec->resolved_;
    resolved.scratch = true;
    resolved.root = standardScope(resolved.resolution, extends);
    resolved.valid = !text::hasErrors(resolved.resolution.diagnostics);
    std::ranges::copy(resolved.resolution.diagnostics, std::back_inserter(diagnostics));
    return spec;
}

bool Spec::valid() const {
    return resolved_->valid;
}

bool Spec::isScratch() const {
    return resolved_->scratch;
}

const std::string& Spec::name() const {
    return resolved_->name;
}

const std::vector<ModuleFile>& Spec::files() const {
    return resolved_->resolution.loader.files();
}

const std::vector<Reference>& Spec::references() const {
    return resolved_->resolution.references;
}

std::vector<VisibleName> Spec::names() const {
    std::vector<VisibleName> names;
    listNames(resolved_->root.visible, "", names);
    std::ranges::sort(names, {}, &VisibleName::name);
    return names;
}

bool Spec::extends(std::string_view module) const {
    return module == name() || resolved_->root.extended.contains(module);
}

} // namespace tlastep::semantics
