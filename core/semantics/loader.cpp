#include "core/semantics/loader.h"

#include "core/platform/phrase.h"
#include "core/pluscal/reading.h"
#include "core/semantics/builtin_modules.h"
#include "core/semantics/suggestions.h"

#include <algorithm>
#include <array>
#include <functional>

namespace tlastep::semantics {

namespace {

constexpr std::array<std::string_view, 3> unsupportedModules = {"DifferentialEquations", "HTML", "ShiViz"};

/// Files, by their index.
struct ModuleUses {
    std::vector<std::size_t> extended;
    std::vector<std::size_t> instanced;
};

void collectUses(const syntax::Syntax& tree, const std::vector<ModuleFile>& files, ModuleUses& uses) {
    const auto add = [&files](const std::string& name, std::vector<std::size_t>& list) {
        if (const auto file = std::ranges::find(files, name, &ModuleFile::module); file != files.end())
            list.push_back(static_cast<std::size_t>(file - files.begin()));
    };
    if (tree.kind == syntax::SyntaxKind::Instance)
        add(tree.text, uses.instanced);
    for (const syntax::Syntax& child : tree.children) {
        if (tree.kind == syntax::SyntaxKind::Extends)
            add(child.text, uses.extended);
        else
            collectUses(child, files, uses);
    }
}

/// SANY meets names as it parses. It follows EXTENDS to the end before it opens any module that is only instanced.
std::vector<std::size_t> parsingOrder(const std::vector<ModuleUses>& uses) {
    std::vector<std::size_t> order;
    const std::function<void(std::size_t)> visit = [&](std::size_t file) {
        if (std::ranges::count(order, file) > 0)
            return;
        order.push_back(file);
        std::ranges::for_each(uses[file].extended, visit);
    };
    for (std::size_t file = 0, next = 0; file < uses.size(); ++file) {
        for (visit(file); next < order.size(); ++next)
            std::ranges::for_each(uses[order[next]].instanced, visit);
    }
    return order;
}

/// It meets strings only as it resolves, and so takes each module after those that it uses.
std::vector<std::size_t> resolvingOrder(const std::vector<ModuleUses>& uses) {
    std::vector<std::size_t> order;
    std::vector<bool> entered(uses.size());
    const std::function<void(std::size_t)> visit = [&](std::size_t file) {
        if (entered[file])
            return;
        entered[file] = true;
        std::ranges::for_each(uses[file].extended, visit);
        std::ranges::for_each(uses[file].instanced, visit);
        order.push_back(file);
    };
    for (std::size_t file = 0; file < uses.size(); ++file)
        visit(file);
    return order;
}

/// Windows and macOS find a file by its name in any case, but `sequences.tla` is not the module Sequences.
bool isSpeltSoOnDisk(const std::filesystem::path& file) {
    std::error_code error;
    if (!std::filesystem::exists(std::filesystem::path(file).replace_extension(".TLA"), error))
        return true;
    std::filesystem::directory_iterator entry(file.has_parent_path() ? file.parent_path() : ".", error);
    for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error))
        if (entry->path().stem() == file.stem() && std::filesystem::equivalent(entry->path(), file, error))
            return true;
    return static_cast<bool>(error);
}

} // namespace

Loader::Loader(std::filesystem::path folder, LoadOptions options)
    : folder_(std::move(folder)), options_(std::move(options)) {}

std::shared_ptr<const Source> Loader::read(const std::filesystem::path& path) const {
    const auto unsaved = options_.unsavedText.find(std::filesystem::absolute(path).lexically_normal());
    if (unsaved != options_.unsavedText.end())
        return std::make_shared<const Source>(path.string(), unsaved->second);
    return Source::read(path, options_.encoding);
}

const syntax::Syntax* Loader::addRoot(std::shared_ptr<const Source> source, Diagnostics& diagnostics) {
    const std::string name = std::filesystem::path(source->path()).stem().string();
    if (syntax::hasModuleHeader(*source)) {
        add(name, std::move(source), false, diagnostics);
    } else {
        parsed_.push_back(syntax::parseScratch(*source, diagnostics));
        files_.push_back({name, std::move(source), false});
    }
    return parsed_.back().modules.empty() ? nullptr : &parsed_.back().modules.front();
}

std::shared_ptr<const pluscal::Reading> Loader::algorithmIn(const std::shared_ptr<const Source>& source) const {
    std::optional<pluscal::Reading> reading = pluscal::readAlgorithm(
        source, [this](std::string_view stored) { return options_.supersedes && options_.supersedes(stored); });
    if (!reading || (reading->freshness == pluscal::Freshness::Missing && !translatesMissing))
        return nullptr;
    if (!reading->runsAlgorithm && !reading->differences.empty())
        reading->diagnostics.front().hint = options_.staleHint;
    return std::make_shared<const pluscal::Reading>(std::move(*reading));
}

void Loader::add(const std::string& name, std::shared_ptr<const Source> source, bool builtIn,
                 Diagnostics& diagnostics) {
    std::shared_ptr<const pluscal::Reading> algorithm = builtIn ? nullptr : algorithmIn(source);
    if (algorithm)
        std::ranges::copy(algorithm->diagnostics, std::back_inserter(diagnostics));
    files_.push_back({name, std::move(source), builtIn, std::move(algorithm)});
    const syntax::ParsedFile& file = parsed_.emplace_back(syntax::parseModules(files_.back().parsed(), diagnostics));
    if (file.modules.empty())
        return;
    const syntax::Syntax& first = file.modules.front();
    if (first.text != name)
        diagnostics.push_back(Diagnostic::at(
            first.textSpan, Fault::Spec,
            phrase("the module is named {0}, but its file is {1}.tla: rename the module to {1} or the file to "
                   "{0}.tla",
                   first.text, name)));
    modules_.try_emplace(name, LoadedModule{&first, builtIn});
    for (const syntax::Syntax& module : file.modules)
        modules_.try_emplace(module.text, LoadedModule{&module, builtIn});
}

std::optional<std::filesystem::path> Loader::locate(const std::string& name) const {
    std::vector<std::filesystem::path> folders = options_.libraries;
    folders.insert(folders.begin(), folder_);
    for (const std::filesystem::path& folder : folders) {
        const std::filesystem::path path = folder / (name + ".tla");
        std::error_code ignored;
        if (options_.unsavedText.contains(std::filesystem::absolute(path).lexically_normal()) ||
            (std::filesystem::is_regular_file(path, ignored) && isSpeltSoOnDisk(path)))
            return path;
    }
    return {};
}

std::optional<LoadedModule> Loader::find(const std::string& name, Span use, Diagnostics& diagnostics) {
    const auto report = [&](std::string message) {
        diagnostics.push_back(Diagnostic::at(use, Fault::Spec, std::move(message)));
        return std::nullopt;
    };
    if (!modules_.contains(name) && std::ranges::count(files_, name, &ModuleFile::module) == 0) {
        if (const std::optional<std::filesystem::path> path = locate(name)) {
            try {
                add(name, read(*path), false, diagnostics);
            } catch (const Failure& failure) {
                return report(failure.diagnostic.message);
            }
        } else if (const std::optional<std::string_view> text = builtinModuleText(name)) {
            add(name, std::make_shared<const Source>("<built-in>/" + name + ".tla", std::string(*text)), true,
                diagnostics);
        } else if (std::ranges::count(unsupportedModules, name) > 0) {
            return report(phrase("the module {} is not supported", name));
        } else {
            return report(phrase("cannot find the module {0}: there is no {0}.tla beside the spec or in a library "
                                 "folder, and it is not built in{1}",
                                 name, suggestSpelling(name, builtinModuleNames())));
        }
    }
    const auto found = modules_.find(name);
    return found == modules_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string_view> Loader::words() const {
    std::vector<ModuleUses> uses(files_.size());
    for (std::size_t index = 0; index < files_.size(); ++index) {
        for (const syntax::Syntax& module : parsed_[index].modules)
            collectUses(module, files_, uses[index]);
    }
    const std::vector<std::size_t> parsing = parsingOrder(uses);
    const std::vector<std::size_t> resolving = resolvingOrder(uses);
    std::vector<std::string_view> words;
    for (const bool builtIn : {false, true}) {
        for (const auto& [order, list] :
             {std::pair(&parsing, &syntax::ParsedFile::names), {&resolving, &syntax::ParsedFile::strings}}) {
            for (const std::size_t index : *order) {
                if (files_[index].builtIn == builtIn)
                    words.insert(words.end(), (parsed_[index].*list).begin(), (parsed_[index].*list).end());
            }
        }
    }
    return words;
}

} // namespace tlastep::semantics
