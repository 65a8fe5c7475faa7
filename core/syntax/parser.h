// Text to syntax trees. The parser recovers at the next unit after an error, so one run reports several. A definition
// whose body did not parse is left out. Nothing here throws on bad input: errors are added to `diagnostics`.
#pragma once

#include "core/syntax/tree.h"
#include "core/text/diagnostic.h"

#include <optional>
#include <string>
#include <vector>

namespace tlastep::syntax {

struct ParsedFile {
    /// The top-level modules; the first is the file's own. For scratch text, one nameless Module whose units may also
    /// be bare expressions.
    std::vector<Syntax> modules;
    /// Proofs included, and in order of first appearance, from which TLC's order of strings follows.
    std::vector<std::string> names;
    std::vector<std::string> strings;
};

bool hasModuleHeader(const Source& source);

ParsedFile parseModules(const Source& source, Diagnostics& diagnostics);
ParsedFile parseScratch(const Source& source, Diagnostics& diagnostics);
/// The whole of `span` as one expression. Its identifiers and then its strings are appended to `words`, if given.
std::optional<Syntax> parseExpression(Span span, Diagnostics& diagnostics, std::vector<std::string>* words = nullptr);

} // namespace tlastep::syntax
