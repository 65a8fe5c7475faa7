// A root module with everything it uses, parsed and resolved. A Spec never changes once loaded, so threads may share
// it. Loading goes on after an error: an invalid Spec cannot be bound to a model, but still tells the editor about
// names.
#pragma once

#include "core/text/diagnostic.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>

namespace tlastep::pluscal {
struct Reading;
}

namespace tlastep::semantics {

enum class Level : std::uint8_t { Constant, State, Action, Temporal };

enum class NameKind : std::uint8_t { Variable, Constant, Definition, Parameter, Bound, Instance };

/// One occurrence of a name in the text, be it a use or the declaration.
struct Reference {
    /// In the file as it was written.
    Span span;
    NameKind kind = NameKind::Definition;
    Level level = Level::Constant;
    /// Where the name is declared.
    Span target;
    /// The same, but for a constant or a variable that an INSTANCE replaces: that one's own declaration.
    Span declaration;
};

/// A name that is in scope at the end of the root module.
struct VisibleName {
    /// `I!Name` for a definition of a named instance.
    std::string name;
    NameKind kind = NameKind::Definition;
    Level level = Level::Constant;
    std::size_t arity = 0;
    Span declaration;
    /// From a built-in module.
    bool builtIn = false;
};

struct ModuleFile {
    std::string module;
    /// A built-in module's path is `<built-in>/Name.tla`.
    std::shared_ptr<const Source> source;
    bool builtIn = false;
    /// Null unless it has a PlusCal algorithm.
    std::shared_ptr<const pluscal::Reading> algorithm;

    /// The text that was parsed: `source`, or that with its algorithm translated.
    const Source& parsed() const;
};

struct LoadOptions {
    std::vector<std::filesystem::path> libraries;
    /// Text that stands in for a file, which need not exist. The key is the absolute, lexically normal path.
    std::map<std::filesystem::path, std::string> unsavedText;
    /// Of the files that are neither UTF-8 nor UTF-16, data files too. With none it is guessed for each.
    std::optional<text::Encoding> encoding;
    /// Whether an algorithm runs in place of its stale translation, which has this text. If unset, none does.
    std::function<bool(std::string_view)> supersedes;
    /// For the warning about one that does not: how to run the algorithm.
    std::string staleHint;
};

class ResolvedSpec;

class Spec {
public:
    /// Never null. A file with no module header is read in the scratch dialect.
    static std::shared_ptr<const Spec> load(const std::filesystem::path& path, const LoadOptions& options,
                                            Diagnostics& diagnostics);
    /// The scratch dialect's standard names and those of the modules in `extends`, and nothing else.
    static std::shared_ptr<const Spec> scratch(const std::vector<std::string>& extends, const LoadOptions& options,
                                               Diagnostics& diagnostics);
    ~Spec();

    bool valid() const;
    bool isScratch() const;
    const std::string& name() const;
    /// The root first.
    const std::vector<ModuleFile>& files() const;
    /// In the files that are not built in, in no order, and one for each place.
    const std::vector<Reference>& references() const;
    /// Sorted by name.
    std::vector<VisibleName> names() const;
    /// Whether the root is `module`, or reaches it through EXTENDS.
    bool extends(std::string_view module) const;

    /// For the layers that evaluate.
    const ResolvedSpec& resolved() const { return *resolved_; }

private:
    Spec();
    static std::shared_ptr<Spec> read(const std::filesystem::path& path, const LoadOptions& options,
                                      bool translatesMissing);

    std::unique_ptr<ResolvedSpec> resolved_;
};

} // namespace tlastep::semantics

namespace tlastep {
using semantics::Spec;
} // namespace tlastep
