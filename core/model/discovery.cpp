#include "core/model/discovery.h"

#include "core/semantics/resolver.h"
#include "core/syntax/config.h"
#include "core/syntax/parser.h"

#include <algorithm>
#include <set>

namespace tlastep::model {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> filesBeside(const fs::path& file, std::string_view extension) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::directory_iterator entry(file.parent_path(), error), end; !error && entry != end; entry.increment(error))
        if (entry->path().extension() == extension)
            files.push_back(entry->path());
    std::sort(files.begin(), files.end());
    return files;
}

bool isFile(const fs::path& path) {
    std::error_code error;
    return fs::is_regular_file(path, error);
}

fs::path withExtension(fs::path path, std::string_view extension) {
    return path.replace_extension(extension);
}

std::shared_ptr<const Source> readIfPossible(const fs::path& path) {
    try {
        return isFile(path) ? Source::read(path) : nullptr;
    } catch (const Failure&) {
        return nullptr;
    }
}

/// By parsing alone, which is much cheaper than loading every module in the folder.
bool reaches(const fs::path& module, const std::string& wanted, std::set<fs::path>& seen) {
    const auto source = seen.insert(module).second ? readIfPossible(module) : nullptr;
    if (!source || !syntax::hasModuleHeader(*source))
        return false;
    Diagnostics ignored;
    const syntax::ParsedFile parsed = syntax::parseModules(*source, ignored);
    if (parsed.modules.empty())
        return false;
    for (const syntax::Syntax& unit : parsed.modules.front().children)
        if (unit.kind == syntax::SyntaxKind::Extends)
            for (const syntax::Syntax& name : unit.children)
                if (name.text == wanted || reaches(module.parent_path() / (name.text + ".tla"), wanted, seen))
                    return true;
    return false;
}

bool fits(const fs::path& configPath, const Spec& spec) {
    const auto source = readIfPossible(configPath);
    if (!source || !spec.valid())
        return false;
    Diagnostics diagnostics;
    const syntax::Config config = syntax::parseConfig(*source, diagnostics);
    if (text::hasErrors(diagnostics) || !(config.specification || config.next))
        return false;

    std::set<std::string> wanted;
    for (const auto& name : {config.specification, config.init, config.next, config.symmetry, config.view})
        if (name)
            wanted.insert(name->text);
    for (const auto* names : {&config.invariants, &config.properties, &config.constraints, &config.actionConstraints})
        for (const syntax::ConfigName& name : *names)
            wanted.insert(name.text);
    std::set<std::string> given;
    for (const syntax::ConfigConstant& constant : config.constants) {
        given.insert(constant.name.text);
        if (constant.replacement && !semantics::builtInOperator(constant.replacement->text))
            wanted.insert(constant.replacement->text);
    }
    for (const semantics::VisibleName& name : spec.names()) {
        if (name.kind == semantics::NameKind::Constant && !name.builtIn && !given.contains(name.name))
            return false;
        wanted.erase(name.name);
    }
    return wanted.empty();
}

} // namespace

std::vector<ModelFiles> findModels(const fs::path& spec, const semantics::LoadOptions& options) {
    std::vector<ModelFiles> models;
    std::shared_ptr<const Spec> loaded;
    for (const fs::path& config : filesBeside(spec, ".cfg")) {
        const fs::path namesake = withExtension(config, ".tla");
        if (namesake == spec) {
            models.push_back({spec, config});
        } else if (isFile(namesake)) {
            std::set<fs::path> seen;
            if (reaches(namesake, spec.stem().string(), seen))
                models.push_back({namesake, config});
        } else {
            Diagnostics ignored;
            loaded = loaded ? loaded : Spec::load(spec, options, ignored);
            if (fits(config, *loaded))
                models.push_back({spec, config});
        }
    }
    const auto rank = [&](const ModelFiles& model) {
        if (model.root == spec)
            return model.config.stem() == spec.stem() ? 0 : 1;
        if (model.root.stem() == "MC" + spec.stem().string())
            return 2;
        return model.root.stem().string().starts_with("MC") ? 3 : 4;
    };
    std::stable_sort(models.begin(), models.end(),
                     [&](const ModelFiles& left, const ModelFiles& right) { return rank(left) < rank(right); });
    return models;
}

std::optional<fs::path> findSpecFor(const fs::path& config, const semantics::LoadOptions& options) {
    if (isFile(withExtension(config, ".tla")))
        return withExtension(config, ".tla");

    const std::string name = config.stem().string();
    const auto sharedStart = [&](const fs::path& module) {
        const std::string other = module.stem().string();
        return std::mismatch(name.begin(), name.end(), other.begin(), other.end()).first - name.begin();
    };
    std::vector<fs::path> modules = filesBeside(config, ".tla");
    std::stable_sort(modules.begin(), modules.end(), [&](const fs::path& left, const fs::path& right) {
        return sharedStart(left) > sharedStart(right);
    });
    for (const fs::path& module : modules) {
        Diagnostics ignored;
        if (fits(config, *Spec::load(module, options, ignored)))
            return module;
    }
    // A config with a mistake in it fits nothing, and should still open beside its spec.
    if (modules.size() == 1 || (!modules.empty() && name.starts_with(modules.front().stem().string())))
        return modules.front();
    return std::nullopt;
}

} // namespace tlastep::model
