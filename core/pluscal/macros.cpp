#include "core/pluscal/passes.h"

#include "core/platform/phrase.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

/// Macros that each call the one before twice double the text at every level.
constexpr std::size_t mostWords = 2'000'000;

using Arguments = std::map<std::string, std::shared_ptr<const Phrase>>;

class Expander {
public:
    void define(Routine& macro) {
        forEachStatement(macro.body, [](Statement& statement) {
            using enum StatementKind;
            if (!statement.label.empty())
                throw Failure(statement.label.span, Fault::Spec, phrase("a macro cannot hold a label"),
                              phrase("A macro runs inside one step. Make it a procedure."));
            if (statement.kind == While || statement.kind == Call || statement.kind == Return)
                throw Failure(statement.start.span, Fault::Spec,
                              phrase("a macro cannot hold a `{}`", statement.start.text()),
                              phrase("A macro runs inside one step. Make it a procedure."));
        });
        expand(macro.body);
        if (!macros_.emplace(macro.name.text, &macro).second)
            throw Failure(macro.name.span, Fault::Spec, phrase("the macro `{}` is defined twice", macro.name.text));
    }

    void expand(Body& body) {
        Body expanded;
        for (Statement& statement : body) {
            for (Body& branch : statement.branches)
                expand(branch);
            if (statement.kind == StatementKind::MacroCall)
                std::ranges::move(bodyOf(statement), std::back_inserter(expanded));
            else
                expanded.push_back(std::move(statement));
        }
        body = std::move(expanded);
    }

private:
    Body bodyOf(const Statement& call) {
        const auto found = macros_.find(call.callee.text);
        if (found == macros_.end())
            throw Failure(call.callee.span, Fault::Spec, phrase("no macro `{}` is defined above", call.callee.text),
                          phrase("A procedure is run with `call`."));
        const Routine& macro = *found->second;
        if (call.operands.size() != macro.parameters.size())
            throw Failure(call.callee.span, Fault::Spec,
                          plural(macro.parameters.size(), "the macro `{}` takes {} argument, and is given {}",
                                 "the macro `{}` takes {} arguments, and is given {}", macro.name.text,
                                 macro.parameters.size(), call.operands.size()));
        call_ = call.callee.span;
        arguments_.clear();
        for (std::size_t index = 0; index < call.operands.size(); ++index)
            arguments_[macro.parameters[index].name.text] = std::make_shared<const Phrase>(call.operands[index]);
        Body body = macro.body;
        forEachStatement(body, [&](Statement& statement) {
            count(1);
            statement.macroCall = call.start;
            statement.expandedAt = call.span;
            for (Phrase& operand : statement.operands)
                substitute(operand);
            substitute(statement.bound.value);
            for (Assignment& assignment : statement.assignments)
                substitute(assignment);
        });
        body.front().label = call.label;
        body.front().mark = call.mark;
        return body;
    }

    void count(std::size_t words) {
        if ((words_ += words) > mostWords)
            throw Failure(call_, Fault::Limit, phrase("the macros expand to more than {} words", mostWords));
    }

    void countAll(const Phrase& phrase) {
        count(phrase.words.size());
        for (const Word& word : phrase.words)
            if (word.argument)
                countAll(*word.argument);
    }

    void substitute(Phrase& phrase) {
        count(phrase.words.size());
        for (std::size_t index = 0; index < phrase.words.size(); ++index) {
            Word& word = phrase.words[index];
            if (word.argument) {
                Phrase inner = *word.argument;
                substitute(inner);
                word.argument = std::make_shared<const Phrase>(std::move(inner));
            } else if (phrase.isReference(index) && arguments_.contains(word.text())) {
                word.argument = arguments_[word.text()];
                countAll(*word.argument);
            }
        }
    }

    void substitute(Assignment& assignment) {
        for (Phrase& part : assignment.path)
            substitute(part);
        substitute(assignment.value);
        const auto found = arguments_.find(assignment.variable.text);
        if (found == arguments_.end())
            return;
        const std::vector<Word>& words = found->second->words;
        int depth = 0;
        for (std::size_t index = 0; index < words.size(); ++index) {
            const Word& word = words[index];
            const bool isName = word.token.kind == syntax::TokenKind::Identifier;
            if (depth == 0 && !(index == 0 || words[index - 1].is(".") ? isName : word.is(".") || word.is("[")))
                throw Failure(word.span, Fault::Spec,
                              phrase("the macro assigns to `{}`, so this argument must be a variable or a part of one",
                                     found->first));
            depth += bracketDepthChange(word.token);
        }
        assignment.variable = {words[0].text(), words[0].span};
        assignment.path.insert(assignment.path.begin(), {{words.begin() + 1, words.end()}});
    }

    std::map<std::string, const Routine*> macros_;
    Span call_;
    Arguments arguments_;
    std::size_t words_ = 0;
};

} // namespace

void expandMacros(Algorithm& algorithm) {
    Expander expander;
    for (Routine& macro : algorithm.macros)
        expander.define(macro);
    for (Routine* routine : algorithm.routines())
        expander.expand(routine->body);
}

} // namespace tlastep::pluscal
