#include "core/export/spec_conjuncts.h"

#include "core/syntax/parser.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace tlastep {
namespace {

class ConjunctFinder {
public:
    ConjunctFinder(const Spec& spec, const Config& config) {
        for (const ConfigConstant& constant : config.constants)
            replacements_[constant.name.text] = constant.replacement ? constant.replacement->text : "";
        for (const VisibleName& name : spec.names())
            names_.emplace(name.name, name);
    }

    void open(const std::string& name) {
        // A replacement may use what it replaces.
        if (auto replaced = replacements_.extract(name)) {
            open(replaced.mapped());
            replacements_.insert(std::move(replaced));
        } else if (const Syntax* body = bodyOf(name)) {
            add(*body);
        }
    }

    std::vector<std::string> conjuncts;
    bool foundNext = false;

private:
    void add(const Syntax& node) {
        if (node.kind == SyntaxKind::Conjunction || (node.kind == SyntaxKind::Operator && node.text == "/\\")) {
            for (const Syntax& child : node.children)
                add(child);
        } else if (!isTemporal(node)) {
            return;
        } else if (node.kind == SyntaxKind::Name && node.children.empty() &&
                   (bodyOf(node.text) || replacements_.contains(node.text))) {
            open(node.text);
        } else {
            foundNext = foundNext || (node.text == "[]" && node.children.front().kind == SyntaxKind::Square);
            conjuncts.push_back(indentation(node.span) + std::string(node.span.text()));
        }
    }

    static std::string indentation(Span span) {
        const Place place = span.place();
        const std::string_view line = span.source->line(place.line);
        std::string blanks;
        for (const char byte : line.substr(0, span.begin - span.source->offset(place.line, 1)))
            if (!isContinuationByte(byte))
                blanks += byte == '\t' ? '\t' : ' ';
        return blanks;
    }

    bool isTemporal(const Syntax& node) const {
        std::string name = node.kind == SyntaxKind::Name ? node.text : "";
        if (node.kind == SyntaxKind::Selection)
            for (const Syntax& part : node.children)
                name += (name.empty() ? "" : "!") + part.text;
        name = replacements_.contains(name) ? replacements_.at(name) : name;
        if (const auto known = names_.find(name); known != names_.end() && known->second.level == Level::Temporal)
            return true;
        const bool isTemporalOperator =
            node.kind == SyntaxKind::Operator && (node.text == "[]" || node.text == "<>" || node.text == "~>");
        return isTemporalOperator || node.kind == SyntaxKind::WeakFairness || node.kind == SyntaxKind::StrongFairness ||
               std::any_of(node.children.begin(), node.children.end(),
                           [this](const Syntax& child) { return isTemporal(child); });
    }

    const Syntax* bodyOf(const std::string& name) {
        const auto known = names_.find(name);
        const Source* source = known == names_.end() ? nullptr : known->second.declaration.source;
        if (!source)
            return nullptr;
        Diagnostics ignored;
        if (!files_.contains(source))
            files_.emplace(source, parseModules(*source, ignored));
        for (const Syntax& module : files_[source].modules)
            for (const Syntax& unit : module.children)
                if (unit.kind == SyntaxKind::OperatorDefinition && unit.text == name &&
                    unit.span.begin <= known->second.declaration.begin &&
                    known->second.declaration.end <= unit.span.end)
                    return &unit.children.back();
        return nullptr;
    }

    std::map<std::string, VisibleName> names_;
    /// Empty where the config gives a value.
    std::map<std::string, std::string> replacements_;
    std::map<const Source*, ParsedFile> files_;
};

} // namespace

std::vector<std::string> temporalConjuncts(const Spec& spec, const Config& config) {
    const std::string& name = config.specification.value().text;
    ConjunctFinder finder(spec, config);
    finder.open(name);
    if (!finder.foundNext)
        throw Failure(Fault::Input, "TLC cannot start from this state, because " + name +
                                        " does not show its `[][Next]_vars` apart from its initial predicate");
    return std::move(finder.conjuncts);
}

} // namespace tlastep
