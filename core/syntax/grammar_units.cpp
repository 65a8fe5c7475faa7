// Modules and the declarations and definitions in them, with recovery after an error.
#include "core/base/limits.h"
#include "core/platform/deep_thread.h"
#include "core/platform/phrase.h"
#include "core/syntax/grammar.h"
#include "core/syntax/habits.h"
#include "core/syntax/slips.h"

#include <algorithm>
#include <utility>

namespace tlastep::syntax {
namespace {

[[noreturn]] void failTooDeep(Span span) {
    throw Failure(span, Fault::Limit,
                  phrase("this is nested too deeply: the limit on nesting is {} levels", limits::nesting));
}

/// Whether the line that the next token begins is laid out as a part of the definition above.
bool continuesDefinition(const TokenStream& in) {
    const PlacedToken& first = in.peek();
    if (!first.startsLine || first.op || !in.expressionStartsAt(0) || !mendForUnknown(first.text).empty() ||
        !mendForHabit(in.tokens(), in.position()).empty())
        return false;
    for (std::size_t index = in.position(); index-- > 0;) {
        const PlacedToken* token = &in.tokens()[index];
        if (token->kind == TokenKind::Separator || token->is("VARIABLE") || token->is("CONSTANT") ||
            token->is("EXTENDS"))
            break;
        const bool isHead = token->startsLine && token->kind == TokenKind::Identifier &&
                            token[token[1].is("(") ? token[1].closesAfter + 2 : 1].is("==");
        if (isHead && (token->column < first.column || in.ahead(1).is("'")))
            return true;
        if (isHead && token->column == first.column)
            break;
    }
    return false;
}

} // namespace

Grammar::Nesting::Nesting(Grammar& grammar) : grammar_(grammar) {
    if (grammar.depth_ >= limits::nesting || platform::stackIsLow())
        failTooDeep(grammar.in_.spanOf(grammar.in_.ahead(0)));
    ++grammar.depth_;
}

Syntax Grammar::leaf(SyntaxKind kind, const Token& token) const {
    return {kind, in_.spanOf(token), std::string(token.text), in_.spanOf(token)};
}

Syntax Grammar::finish(Syntax&& node, const Token& first) const {
    node.span = in_.spanFrom(first);
    if (!node.textSpan.source)
        node.textSpan = in_.spanOf(first);
    for (const Syntax& child : node.children)
        node.height = std::max(node.height, child.height + 1);
    if (node.height > limits::nesting)
        failTooDeep(node.textSpan);
    return std::move(node);
}

const Token& Grammar::identifier(std::string_view what) {
    if (!in_.at(TokenKind::Identifier))
        in_.failExpecting(what);
    return in_.advance();
}

void Grammar::commaSeparated(Syntax& parent, Syntax (Grammar::*item)()) {
    do
        parent.children.push_back((this->*item)());
    while (in_.accept(","));
}

Syntax Grammar::module() {
    const Nesting nesting(*this);
    const std::size_t start = in_.position();
    const PlacedToken& first = in_.advance();
    Syntax node{SyntaxKind::Module};
    try {
        in_.expect("MODULE");
        node = moduleName();
        node.kind = SyntaxKind::Module;
        if (!in_.at(TokenKind::Separator))
            in_.failExpecting("`----` to end the module's header");
        in_.advance();
    } catch (const Failure& failure) {
        skipToNextUnit(first);
        in_.report(failure.diagnostic, start);
    }
    const bool wasInScratch = std::exchange(inScratch_, false);
    units(node);
    inScratch_ = wasInScratch;
    if (in_.at(TokenKind::ModuleEnd))
        in_.advance();
    else if (in_.previous().text != "(*")
        in_.report(
            Diagnostic::at(in_.spanOf(in_.previous()), Fault::Spec,
                           phrase("module {} has no end: add a line of four or more equals signs, `====`", node.text)),
            in_.position());
    return finish(std::move(node), first);
}

Syntax Grammar::scratch() {
    inScratch_ = true;
    const Token& first = in_.peek();
    Syntax node{SyntaxKind::Module};
    units(node);
    if (in_.at(TokenKind::ModuleEnd))
        in_.report(
            Diagnostic::at(in_.spanOf(in_.peek()), Fault::Spec,
                           phrase("`====` ends a module, but there is no header such as `---- MODULE Name ----`")),
            in_.position());
    return finish(std::move(node), first);
}

void Grammar::units(Syntax& parent) {
    while (!in_.at(TokenKind::End) && !in_.at(TokenKind::ModuleEnd) && !in_.hasTooManyErrors()) {
        const std::size_t start = in_.position();
        const PlacedToken& first = in_.peek();
        unitStart_ = &first;
        try {
            unit(parent);
        } catch (const Failure& failure) {
            if (failure.diagnostic.fault == Fault::Limit)
                throw;
            skipToNextUnit(first);
            in_.report(failure.diagnostic, start);
        }
    }
}

void Grammar::skipToNextUnit(const PlacedToken& failed) {
    in_.setFence(nullptr);
    inProof_ = false;
    if (&in_.peek() == &failed)
        in_.advance();
    // Definitions that are indented further belong to a LET or a proof of the unit that failed.
    const std::uint32_t margin = failed.startsLine ? failed.column : 0;
    const auto atUnit = [&] {
        const PlacedToken& token = in_.peek();
        if (token.kind == TokenKind::End || token.kind == TokenKind::ModuleEnd || token.kind == TokenKind::Separator)
            return true;
        return token.startsLine && token.column <= margin && in_.unitStartsAt(0);
    };
    while (!atUnit())
        in_.advance();
}

void Grammar::unit(Syntax& parent) {
    std::vector<Syntax>& found = parent.children;
    const Token& first = in_.peek();
    if (first.kind == TokenKind::Separator) {
        if (in_.ahead(1).is("MODULE"))
            found.push_back(module());
        else
            in_.advance();
    } else if (first.is("EXTENDS")) {
        if (!inScratch_ && !found.empty())
            in_.fail(in_.spanOf(first), phrase("a module has one EXTENDS, straight after its header"));
        found.push_back(listUnit(SyntaxKind::Extends, &Grammar::moduleName));
    } else if (first.is("CONSTANT")) {
        found.push_back(listUnit(SyntaxKind::Constants, &Grammar::declaration));
    } else if (first.is("VARIABLE")) {
        found.push_back(listUnit(SyntaxKind::Variables, &Grammar::plainDeclaration));
    } else if (first.is("RECURSIVE")) {
        found.push_back(listUnit(SyntaxKind::Recursive, &Grammar::declaration));
    } else if (first.is("ASSUME") || first.is("ASSUMPTION")) {
        found.push_back(assertion(SyntaxKind::Assumption));
    } else if (first.is("THEOREM")) {
        found.push_back(assertion(SyntaxKind::Theorem));
        if (atProof(std::nullopt))
            proof(std::nullopt);
    } else if (in_.accept("USE") || in_.accept("HIDE")) {
        facts();
    } else if (in_.accept("LOCAL")) {
        if (!in_.at("INSTANCE") && !in_.definitionStartsAt(0))
            failAtDefinition(phrase("a definition or INSTANCE after LOCAL"));
        found.push_back(finish(in_.at("INSTANCE") ? instance() : definition(), first));
        found.back().local = true;
    } else if (first.is("INSTANCE")) {
        found.push_back(instance());
    } else if (in_.definitionStartsAt(0)) {
        found.push_back(definition());
    } else if (inScratch_) {
        if (!in_.peek().startsLine)
            in_.failExpecting("an operator or a new line");
        found.push_back(expression());
    } else {
        failAtDefinition(in_.peek().startsLine ? phrase("a definition or a declaration")
                                               : phrase("an operator or a new definition"));
    }
}

Syntax Grammar::listUnit(SyntaxKind kind, Syntax (Grammar::*item)()) {
    const Token& first = in_.advance();
    Syntax node{kind};
    commaSeparated(node, item);
    return finish(std::move(node), first);
}

Syntax Grammar::moduleName() {
    if (!in_.peek().startsLine || !in_.unitStartsAt(0))
        in_.treatAsIdentifier(0);
    return leaf(SyntaxKind::Name, identifier(marked("a module's name")));
}

Syntax Grammar::plainDeclaration() {
    // After a comma too many, the next definition's name is not one more to declare.
    if (in_.ahead(1).is("=="))
        in_.failExpecting("a name");
    return leaf(SyntaxKind::Declaration, identifier());
}

Syntax Grammar::declaration() {
    const Token& first = in_.peek();
    const auto placeholder = [this] { return Syntax{SyntaxKind::Placeholder, in_.spanOf(in_.expect("_"))}; };
    Syntax node;
    if (first.op && first.op->fixity == Fixity::Prefix) {
        node = leaf(SyntaxKind::Declaration, in_.advance());
        node.children.push_back(placeholder());
    } else if (first.is("_")) {
        Syntax before = placeholder();
        const OperatorInfo* op = in_.peek().op;
        if (!op || op->fixity == Fixity::Prefix)
            in_.failExpecting("an infix or postfix operator");
        node = leaf(SyntaxKind::Declaration, in_.advance());
        node.children.push_back(std::move(before));
        if (op->fixity == Fixity::Infix)
            node.children.push_back(placeholder());
    } else {
        node = plainDeclaration();
        if (in_.at("(") && !startsNextScratchUnit()) {
            const Token& opening = in_.advance();
            do
                node.children.push_back(placeholder());
            while (in_.accept(","));
            in_.expectClosing(")", opening);
        }
    }
    return finish(std::move(node), first);
}

Syntax Grammar::definition() {
    const Token& first = in_.peek();
    Syntax node = definitionHead();
    in_.expect("==");
    if (node.kind == SyntaxKind::OperatorDefinition && in_.at("INSTANCE")) {
        node.kind = SyntaxKind::ModuleDefinition;
        node.children.push_back(instance());
    } else {
        node.children.push_back(expression());
    }
    return finish(std::move(node), first);
}

Syntax Grammar::definitionHead() {
    const auto parameter = [this] { return leaf(SyntaxKind::Declaration, identifier()); };
    if (in_.peek().op) {
        Syntax node = leaf(SyntaxKind::OperatorDefinition, in_.advance());
        node.children.push_back(parameter());
        return node;
    }
    const Token& name = identifier();
    if (const OperatorInfo* op = in_.peek().op) {
        Syntax node = leaf(SyntaxKind::OperatorDefinition, in_.advance());
        node.children.push_back(leaf(SyntaxKind::Declaration, name));
        if (op->fixity == Fixity::Infix)
            node.children.push_back(parameter());
        return node;
    }
    const Token& opening = in_.peek();
    Syntax node = leaf(opening.is("[") ? SyntaxKind::FunctionDefinition : SyntaxKind::OperatorDefinition, name);
    if (in_.accept("[")) {
        commaSeparated(node, &Grammar::bound);
        in_.expectClosing("]", opening);
    } else if (in_.accept("(")) {
        commaSeparated(node, &Grammar::declaration);
        in_.expectClosing(")", opening);
    }
    return node;
}

void Grammar::failAtDefinition(std::string_view expected) {
    const PlacedToken& first = in_.peek();
    const bool beginsItem =
        first.is("\\A") || first.is("\\E") || first.is("UNCHANGED") || first.is("IF") || first.is("~");
    if (&first == unitStart_ && !beginsItem && continuesDefinition(in_))
        in_.fail(in_.spanOf(first), phrase("nothing joins this line to the one above"),
                 phrase("Begin each line of the definition with `/\\` for \"and\", or with `\\/` for \"or\", all in "
                        "one column."));
    const bool followsKeyword = in_.previous().kind == TokenKind::Keyword;
    if (first.kind == TokenKind::Identifier && (first.startsLine || followsKeyword)) {
        const std::size_t brackets = in_.ahead(1).closesAfter;
        const Token& next = in_.ahead(brackets > 0 ? brackets + 2 : 1);
        if (next.is("=") || next.is(":="))
            in_.fail(in_.spanOf(next), phrase("a definition is written with `==`, not `{}`", next.text));
    }
    if (first.is("==") && in_.ahead(1).is("="))
        in_.fail(in_.spanOf(first), phrase("a module ends with four or more equals signs, `====`"));
    if (first.kind == TokenKind::Keyword && in_.ahead(1).is("=="))
        in_.fail(in_.spanOf(first), phrase("`{}` is a reserved word, and cannot be defined", first.text));
    if (first.startsLine && !in_.unitStartsAt(0) && (first.is("/\\") || first.is("\\/")))
        in_.fail(in_.spanOf(first), phrase("this `{}` is not part of any definition", first.text));
    const Span place = in_.spanOf(first);
    if (first.is("=") && place.source->line(place.literalPlace().line).starts_with("CONSTANT"))
        in_.fail(place, phrase("a module only declares a constant; its value goes in the model's .cfg file"),
                 phrase("Keep only the name here. In the .cfg, write a whole line such as `CONSTANT N = 3`."));
    if (first.startsLine && first.column > 0 && beginsItem)
        in_.fail(place,
                 phrase("this `{}` is not part of any definition; to add it to the list above, put `/\\` before it",
                        first.text));
    in_.failExpecting(expected);
}

Syntax Grammar::instance() {
    const Token& first = in_.expect("INSTANCE");
    Syntax node = moduleName();
    node.kind = SyntaxKind::Instance;
    if (in_.accept("WITH"))
        commaSeparated(node, &Grammar::substitution);
    return finish(std::move(node), first);
}

Syntax Grammar::substitution() {
    const Token& first = in_.peek().op ? in_.advance() : identifier(marked("a constant or variable to substitute for"));
    Syntax node = leaf(SyntaxKind::Substitution, first);
    in_.expect("<-");
    node.children.push_back(argument());
    return finish(std::move(node), first);
}

Syntax Grammar::assertion(SyntaxKind kind) {
    const Token& first = in_.advance();
    Syntax node{kind};
    if (in_.at(TokenKind::Identifier) && in_.ahead(1).is("==")) {
        node = leaf(kind, in_.advance());
        in_.advance();
    }
    node.children.push_back(kind == SyntaxKind::Theorem ? statement() : expression());
    return finish(std::move(node), first);
}

} // namespace tlastep::syntax
