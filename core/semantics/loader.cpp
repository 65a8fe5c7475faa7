#include "core/semantics/loader.h"

#include "core/semantics/builtin_modules.h"
#include "core/semantics/suggestions.h"

#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <functional>

namespace tlastep {

namespace {

constexpr std::array<std::string_view, 4> unsupportedModules = {"GraphViz", "HTML", "ShiViz", "Toolbox"};

void collectUses(const Syntax& tree, std::vector<std::string>& extended, std::vector<std::string>& instanced) {
    if (tree.kind == SyntaxKind::Instance)
        instanced.push_back(tree.text);
    for (const Syntax& child : tree.children) {
        if (tree.kind == SyntaxKind::Extends)
            extended.push_back(child.text);
        else
            collectUses(child, extended, instanced);
    }
}

} // namespace

Loader::Loader(std::filesystem::path folder, LoadOptions options)
    : folder_(std::move(folder)), options_(std::move(options)) {}

std::shared_ptr<const Source> Loader::read(const std::filesystem::path& path) const {
    const auto unsaved = options_.unsavedText.find(std::filesystem::absolute(path).lexically_normal());
    if (unsaved != options_.unsavedText.end())
        return std::make_shared<const Source>(path.string(), unsaved->second);
    return Source::read(path);
}

const Syntax* Loader::addRoot(std::shared_ptr<const Source> source, Diagnostics& diagnostics) {
    const std::string name = std::filesystem::path(source->path()).stem().string();
    if (hasModuleHeader(*source)) {
        add(name, std::move(source), false, diagnostics);
    } else {
        parsed_.push_back(parseScratch(*source, diagnostics));
        files_.push_back({name, std::move(source), false});
    }
    return parsed_.back().modules.empty() ? nullptr : &parsed_.back().modules.front();
}

void Loader::add(const std::string& name, std::shared_ptr<const Source> source, bool builtIn,
                 Diagnostics& diagnostics) {
    const ParsedFile& file = parsed_.emplace_back(parseModules(*source, diagnostics));
    files_.push_back({name, std::move(source), builtIn});
    if (file.modules.empty())
        return;
    const Syntax& first = file.modules.front();
    if (first.text != name)
        diagnostics.push_back(Diagnostic::at(
            first.textSpan, Fault::Spec,
            fmt::format("the module is named {0}, but its file is {1}.tla: rename the module to {1} or the file to "
                        "{0}.tla",
                        first.text, name)));
    modules_.try_emplace(name, LoadedModule{&first, builtIn});
    for (const Syntax& module : file.modules)
        modules_.try_emplace(module.text, LoadedModule{&module, builtIn});
}

std::optional<std::filesystem::path> Loader::locate(const std::string& name) const {
    std::vector<std::filesystem::path> folders = options_.libraries;
    folders.insert(folders.begin(), folder_);
    for (const std::filesystem::path& folder : folders) {
        const std::filesystem::path path = folder / (name + ".tla");
        std::error_code ignored;
        if (options_.unsavedText.contains(std::filesystem::absolute(path).lexically_normal()) ||
            std::filesystem::is_regular_file(path, ignored))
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
            return report(fmt::format("the module {} is not supported", name));
        } else {
            return report(fmt::format("cannot find the module {0}: there is no {0}.tla beside the spec or in a library "
                                      "folder, and it is not built in{1}",
                                      name, suggestSpelling(name, builtinModuleNames())));
        }
    }
    const auto found = modules_.find(name);
    return found == modules_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string_view> Loader::words() const {
    // SANY follows EXTENDS to the end before it opens any module that is only instanced.
    std::vector<std::size_t> order;
    std::vector<std::string> waiting;
    const std::function<void(const std::string&)> visit = [&](const std::string& name) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(files_, name, &ModuleFile::module) - files_.begin());
        if (index == files_.size() || std::ranges::count(order, index) > 0)
            return;
        order.push_back(index);
        std::vector<std::string> extended;
        for (const Syntax& module : parsed_[index].modules)
            collectUses(module, extended, waiting);
        std::ranges::for_each(extended, visit);
    };
    std::size_t next = 0;
    for (const ModuleFile& file : files_) {
        visit(file.module);
        while (next < waiting.size())
            visit(std::string(waiting[next++]));
    }
    std::stable_partition(order.begin(), order.end(), [this](std::size_t index) { return !files_[index].builtIn; });

    std::vector<std::string_view> words;
    for (const std::size_t index : order)
        words.insert(words.end(), parsed_[index].words.begin(), parsed_[index].words.end());
    return words;
}

} // namespace tlastep
