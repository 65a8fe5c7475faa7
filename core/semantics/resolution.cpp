#include "core/semantics/resolution.h"

#include "core/pluscal/source_map.h"

#include <algorithm>

namespace tlastep::semantics {

void Resolution::report(Diagnostic diagnostic) {
    const auto isSame = [&](const Diagnostic& other) {
        return other.place == diagnostic.place && other.message == diagnostic.message;
    };
    // Nobody reads further than this, and the search for repeats stays cheap.
    constexpr std::size_t most = 500;
    const bool room =
        diagnostics.size() < most || (diagnostic.severity == Severity::Error && !text::hasErrors(diagnostics));
    if (room && std::ranges::none_of(diagnostics, isSame))
        diagnostics.push_back(std::move(diagnostic));
}

std::optional<LoadedModule> Resolution::findModule(const std::string& name, Span use) {
    Diagnostics found;
    const std::optional<LoadedModule> module = loader.find(name, use, found);
    for (Diagnostic& diagnostic : found)
        report(std::move(diagnostic));
    return module;
}

void Resolution::noteReference(Span span, const Symbol& symbol, Span declaration) {
    const auto note = [&](Span written) {
        if (referenced_.emplace(written.source, written.begin).second)
            references.push_back(
                {written, symbol.kind, symbol.level, symbol.span, declaration.source ? declaration : symbol.span});
    };
    if (const pluscal::SourceMap* map = pluscal::mapOf(span.source))
        std::ranges::for_each(map->namesAt(span.begin, span.end), note);
    else if (span.source)
        note(span);
}

const Symbol* ResolvedSpec::find(std::string_view name) const {
    for (const SymbolTable* table = &root.visible;;) {
        // `!!` is an operator, and no separator.
        const std::size_t end = name.starts_with('!') ? std::string_view::npos : name.find('!');
        const auto found = table->find(name.substr(0, end));
        if (found == table->end())
            return nullptr;
        if (end == std::string_view::npos)
            return found->second;
        if (found->second->arity > 0)
            return nullptr;
        table = &found->second->members;
        name.remove_prefix(end + 1);
    }
}

} // namespace tlastep::semantics
