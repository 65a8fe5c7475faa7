// Finds and parses modules: beside the spec, then in each library, then among the built-in ones. It keeps the sources
// and syntax trees, at which everything resolved points.
#pragma once

#include "core/semantics/spec.h"
#include "core/syntax/parser.h"

#include <deque>

namespace tlastep::semantics {

struct LoadedModule {
    const syntax::Syntax* syntax = nullptr;
    bool builtIn = false;
};

class Loader {
public:
    Loader(std::filesystem::path folder, LoadOptions options);

    /// Throws a Failure when the file cannot be read.
    std::shared_ptr<const Source> read(const std::filesystem::path& path) const;
    /// The first module of `source`, which is nameless in the scratch dialect. Null if there is none.
    const syntax::Syntax* addRoot(std::shared_ptr<const Source> source, Diagnostics& diagnostics);
    /// Reports at `use` when there is no such module.
    std::optional<LoadedModule> find(const std::string& name, Span use, Diagnostics& diagnostics);

    /// Otherwise an algorithm with no translation in its file is a mere comment.
    bool translatesMissing = true;

    const std::filesystem::path& folder() const { return folder_; }
    const LoadOptions& options() const { return options_; }
    const std::vector<ModuleFile>& files() const { return files_; }
    /// The identifiers and strings of all files in the order that SANY meets them, and the built-in modules' last.
    std::vector<std::string_view> words() const;

private:
    void add(const std::string& name, std::shared_ptr<const Source> source, bool builtIn, Diagnostics& diagnostics);
    std::shared_ptr<const pluscal::Reading> algorithmIn(const std::shared_ptr<const Source>& source) const;
    std::optional<std::filesystem::path> locate(const std::string& name) const;

    std::filesystem::path folder_;
    LoadOptions options_;
    std::vector<ModuleFile> files_;
    /// In step with `files_`.
    std::deque<syntax::ParsedFile> parsed_;
    std::map<std::string, LoadedModule> modules_;
};

} // namespace tlastep::semantics
