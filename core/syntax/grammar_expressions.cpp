// Operators by precedence, names, bulleted lists, and the expressions that begin with a keyword.
#include "core/syntax/grammar.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <utility>

namespace tlastep::syntax {
namespace {

/// The digits of a number of any size, from base 2, 8 or 16 to base 10.
std::string toDecimal(std::string_view digits, int base) {
    std::string decimal = "0"; // least significant first
    for (const char digit : digits) {
        int carry = digit <= '9' ? digit - '0' : digit - (digit >= 'a' ? 'a' : 'A') + 10;
        for (std::size_t i = 0; i < decimal.size() || carry > 0; ++i) {
            if (i == decimal.size())
                decimal += '0';
            carry += (decimal[i] - '0') * base;
            decimal[i] = static_cast<char>('0' + carry % 10);
            carry /= 10;
        }
    }
    return {decimal.rbegin(), decimal.rend()};
}

} // namespace

/// Reads as far as the operators bind tighter than `left`, the one whose right operand this is.
Syntax Grammar::operation(const OperatorInfo* left) {
    const Nesting nesting(*this);
    const Token& first = in_.peek();
    Syntax result = operand(left);
    while (!startsNextScratchUnit()) {
        const Token& token = in_.peek();
        Syntax node;
        node.children.reserve(token.op || token.is("[") || token.is(".") ? 2 : 0);
        if (in_.accept("[")) {
            node.kind = SyntaxKind::Application;
            node.children.push_back(std::move(result));
            commaSeparated(node, &Grammar::expression);
            in_.expectClosing("]", token);
        } else if (in_.accept(".")) {
            node.kind = SyntaxKind::Field;
            node.children.push_back(std::move(result));
            node.children.push_back(fieldName());
        } else if (takesOperand(left, token)) {
            in_.advance();
            node.kind = token.is("\\X") ? SyntaxKind::Product : SyntaxKind::Operator;
            node.children.push_back(std::move(result));
            if (token.op->fixity == Fixity::Infix)
                node.children.push_back(operation(token.op));
            if (node.kind == SyntaxKind::Operator)
                node.text = token.text;
            while (node.kind == SyntaxKind::Product && in_.accept("\\X"))
                node.children.push_back(operation(token.op));
        } else {
            break;
        }
        node.textSpan = in_.spanOf(token);
        result = finish(std::move(node), first);
    }
    return result;
}

bool Grammar::takesOperand(const OperatorInfo* left, const Token& right) const {
    // In a .cfg file, an operator before `<-` begins the next line.
    if (!right.op || right.op->fixity == Fixity::Prefix || in_.ahead(1).is("<-"))
        return false;
    const Grouping grouping = left ? groupingOf(*left, *right.op) : Grouping::Right;
    if (grouping == Grouping::Conflict)
        in_.failAtConflict(
            left == right.op
                ? phrase("`{}` is not associative; add parentheses to say which comes first", right.text)
                : phrase("the precedences of `{}` and `{}` conflict; add parentheses to say which comes first",
                         left->symbol() == "-." ? "-" : left->symbol(), right.text));
    return grouping == Grouping::Right;
}

/// In scratch text, a line that could either go on with the expression above or be one of its own is one of its own.
bool Grammar::startsNextScratchUnit() const {
    const PlacedToken& token = in_.peek();
    return inScratch_ && token.startsLine && token.column <= unitStart_->column &&
           token.openBrackets == unitStart_->openBrackets && (token.is("(") || token.is("[") || token.is("-"));
}

Syntax Grammar::operand(const OperatorInfo* left) {
    static const OperatorInfo* const negation = findOperator("-.");
    const Token& first = in_.peek();
    if (first.op && (first.is("-") || (first.op->fixity == Fixity::Prefix && first.op != negation))) {
        if (in_.definitionStartsAt(0))
            in_.failExpecting("an expression");
        const OperatorInfo* op = first.is("-") ? negation : first.op;
        Syntax node = leaf(SyntaxKind::Operator, in_.advance());
        node.text = op->symbol();
        node.children.push_back(operation(op));
        return finish(std::move(node), first);
    }
    Syntax node = primary();
    if (first.kind == TokenKind::Identifier && in_.at("::"))
        return label(std::move(node), first, left);
    return node;
}

Syntax Grammar::primary() {
    const Token& token = in_.peek();
    switch (token.kind) {
    case TokenKind::Number:
        return number();
    case TokenKind::String: {
        Syntax node = leaf(SyntaxKind::String, in_.advance());
        node.text = unquoteString(token.text);
        return node;
    }
    case TokenKind::Identifier:
        if (in_.definitionStartsAt(0))
            break;
        return reference();
    case TokenKind::ProofStep:
        if (!inProof_ || token.text.ends_with('.') || token.text.ends_with('>'))
            break;
        return reference();
    case TokenKind::Operator:
        if (token.is("/\\") || token.is("\\/"))
            return bulletedList();
        if (!in_.ahead(1).is("("))
            break;
        return reference();
    case TokenKind::Punctuation:
        return bracketed();
    case TokenKind::Keyword:
        return keywordExpression();
    default:
        break;
    }
    in_.failExpecting("an expression");
}

Syntax Grammar::number() {
    constexpr std::size_t mostRadixDigits = 1000;
    Syntax node = leaf(SyntaxKind::Number, in_.advance());
    std::string& text = node.text;
    if (text[0] == '\\') {
        if (text.size() - 2 > mostRadixDigits)
            in_.fail(node.span, phrase("this number is far too large"));
        const char letter = text[1];
        const int base = letter == 'b' || letter == 'B' ? 2 : letter == 'o' || letter == 'O' ? 8 : 16;
        text = toDecimal(std::string_view(text).substr(2), base);
    } else if (text.find('.') != std::string::npos) {
        node.kind = SyntaxKind::Decimal;
    } else {
        text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
    }
    return node;
}

Syntax Grammar::name() {
    return leaf(SyntaxKind::Name, identifier());
}

Syntax Grammar::reference(bool isFairnessSubscript) {
    const Token& first = in_.peek();
    Syntax head = referencePart(isFairnessSubscript);
    if (!in_.at("!"))
        return head;
    Syntax node{SyntaxKind::Selection};
    node.children.push_back(std::move(head));
    while (in_.at("!")) {
        if (in_.ahead(1).is("=") && in_.ahead(1).begin == in_.peek().end && !in_.ahead(2).is("(") && !inProof_)
            in_.failExpecting("a name");
        in_.advance();
        node.children.push_back(selector(isFairnessSubscript));
    }
    return finish(std::move(node), first);
}

Syntax Grammar::referencePart(bool isFairnessSubscript) {
    const Token& first = in_.advance();
    Syntax node = leaf(SyntaxKind::Name, first);
    if (!in_.at("(") || startsNextScratchUnit())
        return node;
    // The last parentheses of `WF_f(x)(A)` hold the action.
    const Token& after = in_.ahead(in_.peek().closesAfter + 1);
    if (isFairnessSubscript && !after.is("(") && !after.is("!"))
        return node;
    arguments(node);
    return finish(std::move(node), first);
}

Syntax Grammar::selector(bool isFairnessSubscript) {
    const Token& token = in_.peek();
    if (token.kind == TokenKind::Number && token.text.find('.') == std::string_view::npos) {
        Syntax node = number();
        node.kind = SyntaxKind::Selector;
        return node;
    }
    if (token.is("<<") || token.is(">>") || token.is(":") || token.text == "@")
        return leaf(SyntaxKind::Selector, in_.advance());
    if (token.is("(")) {
        Syntax node = leaf(SyntaxKind::Selector, token);
        arguments(node);
        return finish(std::move(node), token);
    }
    if (token.kind != TokenKind::Identifier && !token.op)
        in_.failExpecting("a name or a position after `!`");
    return referencePart(isFairnessSubscript);
}

void Grammar::arguments(Syntax& node) {
    const Token& opening = in_.advance();
    if (in_.at(")"))
        in_.fail(in_.spanOf(opening), phrase("an operator with no arguments is written without parentheses"));
    commaSeparated(node, &Grammar::argument);
    in_.expectClosing(")", opening);
}

Syntax Grammar::argument() {
    const Token& first = in_.peek();
    if (first.op && !in_.expressionStartsAt(1))
        return leaf(SyntaxKind::Name, in_.advance());
    if (!in_.accept("LAMBDA"))
        return expression();
    Syntax node{SyntaxKind::Lambda};
    commaSeparated(node, &Grammar::plainDeclaration);
    in_.expect(":");
    node.children.push_back(expression());
    return finish(std::move(node), first);
}

Syntax Grammar::label(Syntax&& head, const Token& first, const OperatorInfo* left) {
    const Token& colons = in_.advance();
    if (head.kind != SyntaxKind::Name || !std::all_of(head.children.begin(), head.children.end(), isPlainName))
        in_.fail(in_.spanOf(colons), phrase("`::` follows a label, such as `name` or `name(x, y)`"));
    const std::uint32_t bodyBegin = in_.peek().begin;
    Syntax body = expression();
    const bool isOpenOperation = body.kind == SyntaxKind::Operator && body.span.begin == bodyBegin;
    if (const OperatorInfo* inner = left && isOpenOperation ? findOperator(body.text) : nullptr)
        if (inner != left && inner->fixity != Fixity::Prefix && groupingOf(*left, *inner) != Grouping::Right)
            in_.fail(head.textSpan, phrase("this label changes how the expression around it is read; add parentheses"));
    head.kind = SyntaxKind::Label;
    head.children.push_back(std::move(body));
    return finish(std::move(head), first);
}

Syntax Grammar::bulletedList() {
    const PlacedToken& bullet = in_.peek();
    Syntax node{bullet.is("/\\") ? SyntaxKind::Conjunction : SyntaxKind::Disjunction};
    const PlacedToken* outer = in_.setFence(&bullet);
    do {
        in_.advance();
        node.children.push_back(expression());
    } while (in_.atNextBullet());
    in_.setFence(outer);
    return finish(std::move(node), bullet);
}

Syntax Grammar::keywordExpression() {
    static constexpr std::pair<std::string_view, SyntaxKind> quantifiers[] = {{"\\A", SyntaxKind::Forall},
                                                                              {"\\E", SyntaxKind::Exists},
                                                                              {"\\AA", SyntaxKind::TemporalForall},
                                                                              {"\\EE", SyntaxKind::TemporalExists},
                                                                              {"CHOOSE", SyntaxKind::Choose}};
    for (const auto& [keyword, kind] : quantifiers)
        if (in_.at(keyword))
            return quantifier(kind);
    if (in_.at("IF"))
        return conditional();
    if (in_.at("CASE"))
        return cases();
    if (in_.at("LET"))
        return let();
    if (in_.at("WF_") || in_.at("SF_"))
        return fairness();
    if (in_.at("LAMBDA"))
        in_.fail(in_.spanOf(in_.peek()), phrase("a LAMBDA can only be an operator's argument"));
    in_.failExpecting("an expression");
}

Syntax Grammar::conditional() {
    const Token& first = in_.advance();
    Syntax node{SyntaxKind::If};
    node.children.push_back(expression());
    for (const std::string_view keyword : {"THEN", "ELSE"}) {
        in_.expectClosing(keyword, first);
        node.children.push_back(expression());
    }
    return finish(std::move(node), first);
}

Syntax Grammar::cases() {
    const Token& first = in_.advance();
    Syntax node{SyntaxKind::Case};
    bool isOther = false;
    do {
        isOther = !node.children.empty() && in_.accept("OTHER");
        if (!isOther)
            node.children.push_back(expression());
        in_.expect("->");
        node.children.push_back(expression());
    } while (!isOther && !in_.definitionStartsAt(0) && in_.accept("[]"));
    return finish(std::move(node), first);
}

Syntax Grammar::let() {
    const Token& first = in_.advance();
    Syntax node{SyntaxKind::Let};
    while (node.children.empty() || !in_.accept("IN")) {
        if (in_.at("RECURSIVE"))
            node.children.push_back(listUnit(SyntaxKind::Recursive, &Grammar::declaration));
        else if (!in_.at(TokenKind::End) && in_.definitionStartsAt(0))
            node.children.push_back(definition());
        else if (node.children.empty())
            failAtDefinition(phrase("a definition"));
        else
            failAtDefinition(phrase("`IN` to go with the `LET` on line {}", in_.spanOf(first).place().line));
    }
    node.children.push_back(expression());
    return finish(std::move(node), first);
}

Syntax Grammar::quantifier(SyntaxKind kind) {
    const Token& first = in_.advance();
    Syntax node{kind};
    node.children.push_back(boundOrUnbounded());
    const Syntax& declared = node.children.front();
    const bool isBounded = declared.kind == SyntaxKind::Bound;
    if (kind == SyntaxKind::Choose && declared.children.size() > (isBounded ? 2U : 1U))
        in_.fail(declared.span, phrase("CHOOSE binds one name, or one tuple such as `<<x, y>>`"));
    if (isBounded && (kind == SyntaxKind::TemporalForall || kind == SyntaxKind::TemporalExists))
        in_.fail(declared.span, phrase("`{}` takes no set", first.text));
    while (isBounded && kind != SyntaxKind::Choose && in_.accept(","))
        node.children.push_back(bound());
    in_.expect(":");
    node.children.push_back(expression());
    return finish(std::move(node), first);
}

} // namespace tlastep::syntax
