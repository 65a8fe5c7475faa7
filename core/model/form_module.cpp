#include "core/model/form_module.h"

#include "core/syntax/parser.h"

#include <algorithm>

namespace tlastep::model {
namespace {

const Source& rootOf(const Spec& spec) {
    return *spec.files().front().source;
}

syntax::Syntax firstModuleIn(const Source& source) {
    Diagnostics ignored;
    syntax::ParsedFile parsed = syntax::parseModules(source, ignored);
    return parsed.modules.empty() ? syntax::Syntax() : std::move(parsed.modules.front());
}

bool hasComment(std::string_view text) {
    return text.find("(*") != std::string_view::npos || text.find("\\*") != std::string_view::npos;
}

/// The body of `name == body`, where that is all on one line and has no comment.
std::optional<Span> plainBody(const syntax::Syntax& unit, const std::string& name) {
    const std::string start = name + " == ";
    const std::string_view text = unit.span.text();
    if (!text.starts_with(start) || text.find('\n') != std::string_view::npos || hasComment(text))
        return std::nullopt;
    return Span{unit.span.source, unit.span.begin + static_cast<std::uint32_t>(start.size()), unit.span.end};
}

std::optional<Span> plainBodyInRoot(const Spec& spec, const std::string& name) {
    for (const syntax::Syntax& unit : firstModuleIn(rootOf(spec)).children)
        if (const auto body = plainBody(unit, name))
            return body;
    return std::nullopt;
}

std::string_view withoutUnderscores(std::string_view name) {
    return name.substr(0, name.find_last_not_of('_') + 1);
}

std::string unitsOf(const FormModule& needs) {
    return needs.units.empty() || needs.units.ends_with('\n') ? needs.units : needs.units + '\n';
}

/// What follows the last name of EXTENDS.
std::string declarationsOf(const FormModule& needs) {
    std::string text;
    for (const std::string& module : needs.standardModules)
        text += ", " + module;
    for (const std::string& name : needs.modelValues)
        text += "\nCONSTANT " + name;
    return text;
}

} // namespace

bool rootIsModelFor(const Spec& spec, const std::string& constant) {
    return !spec.isScratch() && std::ranges::none_of(spec.names(), [&](const semantics::VisibleName& name) {
        return (name.kind == semantics::NameKind::Variable || name.name == constant) &&
               name.declaration.source == &spec.files().front().parsed();
    });
}

std::optional<Span> formValue(const Spec& spec, const std::string& constant, const std::string& definition) {
    if (withoutUnderscores(definition) != constant + "Value" || !rootIsModelFor(spec, constant))
        return std::nullopt;
    const auto mentions = std::ranges::count_if(
        spec.references(), [&](const semantics::Reference& reference) { return reference.span.text() == definition; });
    return mentions > 1 ? std::nullopt : plainBodyInRoot(spec, definition);
}

std::string newFormModule(const std::string& name, const Spec& spec, const FormModule& needs) {
    std::string text =
        "---- MODULE " + name + " ----\nEXTENDS " + spec.name() + declarationsOf(needs) + '\n' + unitsOf(needs);
    for (const auto& [definition, expression] : needs.definitions)
        text.append(definition).append(" == ").append(expression) += '\n';
    return text + "====\n";
}

std::string editedFormModule(const Spec& spec, const FormModule& needs) {
    struct Edit {
        std::size_t length = 0;
        std::string text;
    };
    std::string text = rootOf(spec).text();
    const syntax::Syntax module = firstModuleIn(rootOf(spec));
    const std::size_t closingLine = text.find_last_not_of('=', module.span.end - 1) + 1;
    // By where they begin, the last first, so that none moves another.
    std::map<std::size_t, Edit, std::greater<>> edits;
    edits[closingLine].text = unitsOf(needs);
    for (const syntax::Syntax& unit : module.children)
        if (unit.kind == syntax::SyntaxKind::Extends)
            edits[unit.span.end].text = declarationsOf(needs);
    for (const auto& [definition, expression] : needs.definitions) {
        if (const auto body = plainBodyInRoot(spec, definition))
            edits[body->begin] = {body->end - body->begin, expression};
        else
            edits[closingLine].text.append(definition).append(" == ").append(expression) += '\n';
    }
    for (const auto& [begin, edit] : edits)
        text.replace(begin, edit.length, edit.text);
    return text;
}

bool isFormModule(const std::string& text, const std::string& base) {
    const Source source("<module>", text);
    if (!text.starts_with("---- MODULE ") || !text.ends_with("\n====\n") || hasComment(text))
        return false;
    const syntax::Syntax module = firstModuleIn(source);
    const auto isOfForm = [&](const syntax::Syntax& unit) {
        const std::string word(unit.span.text().substr(0, unit.span.text().find(' ')));
        if (unit.kind == syntax::SyntaxKind::Extends)
            return !unit.children.empty() && unit.children.front().text == base;
        return word == "CONSTANT" || (withoutUnderscores(word).ends_with("Value") && plainBody(unit, word));
    };
    return module.span.end + 1 == text.size() && !module.children.empty() &&
           module.children.front().kind == syntax::SyntaxKind::Extends &&
           std::ranges::all_of(module.children, isOfForm);
}

} // namespace tlastep::model
