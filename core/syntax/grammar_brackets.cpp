// Everything between brackets, and the `x \in S` that several of those forms bind.
#include "core/syntax/grammar.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <utility>

namespace tlastep::syntax {
namespace {

/// `{x \in S : …}` is read as an expression first. This tells whether that can be taken as a bound.
bool canBind(const Syntax& node, const Token& first) {
    if (node.kind != SyntaxKind::Operator || node.text != "\\in" || first.is("("))
        return false;
    const Syntax& element = node.children.front();
    return isPlainName(element) || (element.kind == SyntaxKind::Tuple && !element.children.empty() &&
                                    std::all_of(element.children.begin(), element.children.end(), isPlainName));
}

void turnIntoBound(Syntax& membership) {
    membership.kind = SyntaxKind::Bound;
    membership.text.clear();
    if (Syntax& element = membership.children.front(); element.kind == SyntaxKind::Tuple)
        element.kind = SyntaxKind::TuplePattern;
}

} // namespace

Syntax Grammar::bracketed() {
    if (in_.at("{"))
        return braces();
    if (in_.at("["))
        return squareBrackets();
    if (in_.at("<<"))
        return angleBrackets();
    if (!in_.at("("))
        in_.failExpecting("an expression");
    const Token& opening = in_.advance();
    Syntax inner = expression();
    in_.expectClosing(")", opening);
    return inner;
}

Syntax Grammar::braces() {
    const Token& opening = in_.advance();
    Syntax node{SyntaxKind::Set};
    if (!in_.at("}")) {
        const Token& first = in_.peek();
        commaSeparated(node, &Grammar::expression);
        if (node.children.size() == 1 && in_.accept(":")) {
            if (canBind(node.children.front(), first)) {
                node.kind = SyntaxKind::SetFilter;
                turnIntoBound(node.children.front());
                node.children.push_back(expression());
            } else {
                node.kind = SyntaxKind::SetMap;
                commaSeparated(node, &Grammar::bound);
                std::rotate(node.children.begin(), node.children.begin() + 1, node.children.end());
            }
        }
    }
    in_.expectClosing("}", opening);
    return finish(std::move(node), opening);
}

Syntax Grammar::squareBrackets() {
    const bool isAction = in_.ahead(in_.peek().closesAfter).is("]_");
    const Token& opening = in_.advance();
    Syntax node;
    if (in_.ahead(1).is("|->")) {
        node = record(SyntaxKind::Record, "|->");
    } else if (in_.ahead(1).is(":")) {
        node = record(SyntaxKind::RecordSet, ":");
    } else if (!isAction && boundStartsAt(0)) {
        node.kind = SyntaxKind::Function;
        commaSeparated(node, &Grammar::bound);
        in_.expect("|->");
        node.children.push_back(expression());
    } else {
        node.children.push_back(expression());
        if (in_.accept("]_")) {
            node.kind = SyntaxKind::Square;
            node.children.push_back(subscript(false));
            return finish(std::move(node), opening);
        }
        if (in_.accept("->")) {
            node.kind = SyntaxKind::FunctionSet;
            node.children.push_back(expression());
        } else if (in_.accept("EXCEPT")) {
            node.kind = SyntaxKind::Except;
            commaSeparated(node, &Grammar::update);
        } else {
            in_.failExpecting("`->`, `EXCEPT` or `]_`");
        }
    }
    in_.expectClosing("]", opening);
    return finish(std::move(node), opening);
}

Syntax Grammar::angleBrackets() {
    const Token& opening = in_.advance();
    Syntax node{SyntaxKind::Tuple};
    if (!in_.at(">>"))
        commaSeparated(node, &Grammar::expression);
    if (node.children.size() == 1 && in_.accept(">>_")) {
        node.kind = SyntaxKind::Angle;
        node.children.push_back(subscript(false));
    } else {
        in_.expectClosing(">>", opening);
    }
    return finish(std::move(node), opening);
}

Syntax Grammar::record(SyntaxKind kind, std::string_view separator) {
    Syntax node{kind};
    do {
        node.children.push_back(fieldName());
        in_.expect(separator);
        node.children.push_back(expression());
    } while (in_.accept(","));
    return node;
}

Syntax Grammar::fieldName() {
    if (!in_.peek().startsLine || !in_.unitStartsAt(0))
        in_.treatAsIdentifier(0);
    if (in_.peek().text == "@")
        in_.failExpecting("a field's name");
    return leaf(SyntaxKind::String, identifier(marked("a field's name")));
}

Syntax Grammar::update() {
    const Token& first = in_.expect("!");
    Syntax node{SyntaxKind::Update};
    do {
        const Token& opening = in_.peek();
        if (in_.accept(".")) {
            node.children.push_back(fieldName());
        } else if (in_.accept("[")) {
            Syntax keys{SyntaxKind::Tuple};
            commaSeparated(keys, &Grammar::expression);
            in_.expectClosing("]", opening);
            node.children.push_back(keys.children.size() == 1 ? std::move(keys.children.front())
                                                              : finish(std::move(keys), opening));
        } else {
            in_.failExpecting(node.children.empty() ? phrase("`[` or `.`") : "`=`");
        }
    } while (!in_.accept("="));
    node.children.push_back(expression());
    return finish(std::move(node), first);
}

Syntax Grammar::subscript(bool ofFairness) {
    const Nesting nesting(*this);
    return in_.at(TokenKind::Identifier) ? reference(ofFairness) : bracketed();
}

Syntax Grammar::fairness() {
    const Token& first = in_.advance();
    Syntax node{first.is("WF_") ? SyntaxKind::WeakFairness : SyntaxKind::StrongFairness};
    node.children.push_back(subscript(true));
    const Token& opening = in_.expect("(");
    node.children.push_back(expression());
    in_.expectClosing(")", opening);
    return finish(std::move(node), first);
}

bool Grammar::boundStartsAt(std::size_t distance) const {
    if (const PlacedToken& first = in_.ahead(distance); first.is("<<"))
        return in_.ahead(distance + first.closesAfter + 1).is("\\in");
    while (in_.ahead(distance).kind == TokenKind::Identifier && in_.ahead(distance + 1).is(","))
        distance += 2;
    return in_.ahead(distance).kind == TokenKind::Identifier && in_.ahead(distance + 1).is("\\in");
}

Syntax Grammar::pattern() {
    const Token& first = in_.peek();
    if (!in_.accept("<<"))
        return name();
    Syntax node{SyntaxKind::TuplePattern};
    commaSeparated(node, &Grammar::name);
    in_.expectClosing(">>", first);
    return finish(std::move(node), first);
}

Syntax Grammar::bound() {
    Syntax node = boundOrUnbounded();
    if (node.kind == SyntaxKind::Unbounded)
        in_.failExpecting("`\\in`");
    return node;
}

Syntax Grammar::boundOrUnbounded() {
    const Token& first = in_.peek();
    Syntax node{SyntaxKind::Unbounded};
    commaSeparated(node, &Grammar::pattern);
    if (in_.accept("\\in")) {
        node.kind = SyntaxKind::Bound;
        node.children.push_back(expression());
    }
    return finish(std::move(node), first);
}

} // namespace tlastep::syntax
