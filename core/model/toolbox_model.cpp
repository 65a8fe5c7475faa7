#include "core/model/toolbox_model.h"

#include "core/platform/phrase.h"
#include "core/semantics/resolution.h"
#include "core/syntax/lexer.h"

#include <algorithm>

namespace tlastep::model {
namespace {

std::string trimmed(std::string text) {
    std::erase(text, '\r');
    text.erase(text.find_last_not_of(" \t\n") + 1);
    const std::size_t first = std::min(text.find_first_not_of(" \t\n"), text.size());
    // The columns of a bulleted list count.
    return text.find('\n', first) == std::string::npos ? text.substr(first) : text;
}

std::string withoutBraces(std::string set) {
    std::erase_if(set, [](char each) { return each == '{' || each == '}'; });
    return trimmed(set);
}

class LaunchReader {
public:
    LaunchReader(const Spec& spec, const LaunchAttributes& attributes)
        : spec_(spec), attributes_(attributes), form_(readForm(spec, nullptr)) {}

    ModelForm read() {
        readModelValues();
        if (const std::string own = valueOf("modelParameterNewDefinitions"); !own.empty())
            form_.definitions += own + '\n';
        for (const char* key : {"modelParameterConstants", "modelParameterDefinitions"})
            for (const std::string& entry : listOf(key))
                readAssignment(entry);
        const std::string behaviour = valueOf("modelBehaviorSpecType");
        form_.specification = behaviour == "1" ? nameFor("ModelSpec", valueOf("modelBehaviorSpec")) : "";
        form_.init = behaviour == "2" ? nameFor("ModelInit", valueOf("modelBehaviorInit")) : "";
        form_.next = behaviour == "2" ? nameFor("ModelNext", valueOf("modelBehaviorNext")) : "";
        form_.checkDeadlock = valueOf("modelCorrectnessCheckDeadlock") != "false";
        form_.invariants = ticked("ModelInvariant", "modelCorrectnessInvariants");
        form_.properties = ticked("ModelProperty", "modelCorrectnessProperties");
        // The first key is spelt so in the files.
        for (const auto& [key, keyword, stem] :
             {std::tuple{"modelParameterContraint", "CONSTRAINT", "ModelConstraint"},
              {"modelParameterActionConstraint", "ACTION_CONSTRAINT", "ModelActionConstraint"},
              {"modelParameterView", "VIEW", "ModelView"},
              {"view", "VIEW", "ModelView"},
              {"modelParameterAlias", "ALIAS", "ModelAlias"},
              {"modelParameterPostCondition", "POSTCONDITION", "ModelPostcondition"}})
            if (!valueOf(key).empty() && !form_.others.contains(keyword))
                form_.others[keyword] = {nameFor(stem, valueOf(key))};
        return std::move(form_);
    }

private:
    std::vector<std::string> listOf(std::string_view key) const {
        const auto found = attributes_.find(key);
        return found == attributes_.end() ? std::vector<std::string>() : found->second;
    }

    std::string valueOf(std::string_view key) const { return listOf(key).empty() ? "" : trimmed(listOf(key).front()); }

    std::string define(const std::string& stem, const std::string& parameters, const std::string& formula) {
        std::string name = stem;
        for (int number = 2; spec_.resolved().find(name) || form_.definitions.find(name) != std::string::npos; ++number)
            name = stem + std::to_string(number);
        form_.definitions +=
            name + parameters + (formula.find('\n') == std::string::npos ? " == " : " ==\n") + formula + '\n';
        return name;
    }

    std::string nameFor(const std::string& stem, const std::string& formula) {
        const bool isName = syntax::isIdentifier(formula) && formula != "TRUE" && formula != "FALSE";
        return formula.empty() || isName ? formula : define(stem, "", formula);
    }

    /// An entry begins with 1 if it is ticked, and otherwise with 0.
    std::vector<std::string> ticked(const std::string& stem, std::string_view key) {
        std::vector<std::string> names;
        for (const std::string& entry : listOf(key))
            if (entry.starts_with('1') && !trimmed(entry.substr(1)).empty())
                names.push_back(nameFor(stem, trimmed(entry.substr(1))));
        return names;
    }

    void readModelValues() {
        const std::string names = withoutBraces(valueOf("modelParameterModelValues"));
        if (!names.empty())
            form_.definitions += "CONSTANTS " + names + '\n';
        syntax::Lexer lexer(names);
        for (syntax::Token token = lexer.next(); token.kind != syntax::TokenKind::End; token = lexer.next())
            if (token.kind == syntax::TokenKind::Identifier)
                form_.otherStatements.append("CONSTANT ").append(token.text).append(" = ").append(token.text) += '\n';
    }

    /// `name;parameter:parameter:;value;is a model value;is symmetric`, where the value may have semicolons.
    void readAssignment(const std::string& entry) {
        constexpr std::size_t flagsLength = 4;
        const std::size_t first = entry.find(';');
        const std::size_t second = entry.find(';', first + 1);
        if (second == std::string::npos || entry.size() < second + 1 + flagsLength ||
            entry[entry.size() - flagsLength] != ';')
            throw Failure(Fault::Input, phrase("the entry `{}` is not one of a Toolbox model", entry));
        const std::string name = entry.substr(0, first);
        const std::string value = trimmed(entry.substr(second + 1, entry.size() - flagsLength - second - 1));
        std::string parameters;
        for (const char each : entry.substr(first + 1, second - first - 1))
            parameters += each == ':' ? ", " : std::string(1, each);
        parameters.erase(parameters.find_last_not_of(", ") + 1);
        if (const auto added = replacementRow(form_, spec_, name))
            form_.constants.push_back(*added);
        // The Toolbox, too, passes over what the spec no longer has.
        const auto row = std::ranges::find(form_.constants, name, &FormConstant::name);
        if (row == form_.constants.end() || value.empty())
            return;
        if (entry[entry.size() - 3] == '1') {
            row->kind = value.starts_with('{') ? FormConstant::Kind::ModelValueSet : FormConstant::Kind::ModelValue;
            row->text = value.starts_with('{') ? withoutBraces(value) : "";
            row->isSymmetric = value.starts_with('{') && entry.back() == '1';
        } else {
            row->kind = FormConstant::Kind::Expression;
            row->text = parameters.empty() && value.find('\n') == std::string::npos
                            ? value
                            : define("ModelValueOf" + (syntax::isIdentifier(name) ? name : "Operator"),
                                     parameters.empty() ? "" : "(" + parameters + ")", value);
        }
    }

    const Spec& spec_;
    const LaunchAttributes& attributes_;
    ModelForm form_;
};

} // namespace

ModelForm formOfLaunch(const Spec& spec, const LaunchAttributes& attributes) {
    return LaunchReader(spec, attributes).read();
}

} // namespace tlastep::model
