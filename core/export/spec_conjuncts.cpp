#include "core/export/spec_conjuncts.h"

#include "core/platform/phrase.h"
#include "core/syntax/parser.h"
#include "core/text/utf8.h"

#include <algorithm>

namespace tlastep::exports {
namespace {

class ConjunctFinder {
public:
    ConjunctFinder(const Spec& spec, const syntax::Config& config) {
        for (const syntax::ConfigConstant& constant : config.constants)
            replacements_[constant.name.text] = constant.replacement ? constant.replacement->text : "";
        for (const semantics::VisibleName& name : spec.names())
            names_.emplace(name.name, name);
    }

    void open(const std::string& name) {
        // A replacement may use what it replaces.
        if (auto replaced = replacements_.extract(name)) {
            open(replaced.mapped());
            replacements_.insert(std::move(replaced));
        } else if (const syntax::Syntax* body = bodyOf(name)) {
            add(*body);
        }
    }

    std::vector<std::string> conjuncts;
    bool foundNext = false;

private:
    void add(const syntax::Syntax& node) {
        if (node.kind == syntax::SyntaxKind::Conjunction ||
            (node.kind == syntax::SyntaxKind::Operator && node.text == "/\\")) {
            for (const syntax::Syntax& child : node.children)
                add(child);
        } else if (!isTemporal(node)) {
            return;
        } else if (node.kind == syntax::SyntaxKind::Name && node.children.empty() &&
                   (bodyOf(node.text) || replacements_.contains(node.text))) {
            open(node.text);
        } else {
            foundNext = foundNext || (node.text == "[]" && node.children.front().kind == syntax::SyntaxKind::Square);
            conjuncts.push_back(indentation(node.span) + std::string(node.span.text()));
        }
    }

    static std::string indentation(Span span) {
        const Place place = span.literalPlace();
        const std::string_view line = span.source->line(place.line);
        std::string blanks;
        for (const char byte : line.substr(0, span.begin - span.source->offset(place.line, 1)))
            if (!text::isContinuationByte(byte))
                blanks += byte == '\t' ? '\t' : ' ';
        return blanks;
    }

    bool isTemporal(const syntax::Syntax& node) const {
        std::string name = node.kind == syntax::SyntaxKind::Name ? node.text : "";
        if (node.kind == syntax::SyntaxKind::Selection)
            for (const syntax::Syntax& part : node.children)
                name += (name.empty() ? "" : "!") + part.text;
        name = replacements_.contains(name) ? replacements_.at(name) : name;
        if (const auto known = names_.find(name);
            known != names_.end() && known->second.level == semantics::Level::Temporal)
            return true;
        const bool isTemporalOperator =
            node.kind == syntax::SyntaxKind::Operator && (node.text == "[]" || node.text == "<>" || node.text == "~>");
        return isTemporalOperator || node.kind == syntax::SyntaxKind::WeakFairness ||
               node.kind == syntax::SyntaxKind::StrongFairness ||
               std::any_of(node.children.begin(), node.children.end(),
                           [this](const syntax::Syntax& child) { return isTemporal(child); });
    }

    const syntax::Syntax* bodyOf(const std::string& name) {
        const auto known = names_.find(name);
        const Source* source = known == names_.end() ? nullptr : known->second.declaration.source;
        if (!source)
            return nullptr;
        Diagnostics ignored;
        if (!files_.contains(source))
            files_.emplace(source, syntax::parseModules(*source, ignored));
        for (const syntax::Syntax& module : files_[source].modules)
            for (const syntax::Syntax& unit : module.children)
                if (unit.kind == syntax::SyntaxKind::OperatorDefinition && unit.text == name &&
                    unit.span.begin <= known->second.declaration.begin &&
                    known->second.declaration.end <= unit.span.end)
                    return &unit.children.back();
        return nullptr;
    }

    std::map<std::string, semantics::VisibleName> names_;
    /// Empty where the config gives a value.
    std::map<std::string, std::string> replacements_;
    std::map<const Source*, syntax::ParsedFile> files_;
};

} // namespace

std::vector<std::string> temporalConjuncts(const Spec& spec, const syntax::Config& config) {
    const std::string& name = config.specification.value().text;
    ConjunctFinder finder(spec, config);
    finder.open(name);
    if (!finder.foundNext)
        throw Failure(Fault::Input, phrase("TLC cannot start from this state, because {} does not show its "
                                           "`[][Next]_vars` apart from its initial predicate",
                                           name));
    return std::move(finder.conjuncts);
}

} // namespace tlastep::exports
