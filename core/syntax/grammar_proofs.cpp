// Proofs. They are read to find where they end and to report their syntax errors, and leave nothing in the tree.
#include "core/syntax/grammar.h"

#include "core/platform/phrase.h"

#include <charconv>
#include <utility>

namespace tlastep::syntax {
namespace {

/// Nothing for `<*>` and `<+>`.
std::optional<long> writtenLevel(const Token& step) {
    int level = 0;
    if (std::from_chars(step.text.data() + 1, step.text.data() + step.text.size(), level).ec != std::errc())
        return std::nullopt;
    return level;
}

} // namespace

/// An expression or an ASSUME … PROVE.
Syntax Grammar::statement() {
    const Nesting nesting(*this);
    const Token& first = in_.peek();
    if (first.kind == TokenKind::Identifier && in_.ahead(1).is("::") && in_.ahead(2).is("ASSUME")) {
        in_.advance();
        in_.advance();
    }
    if (!in_.accept("ASSUME"))
        return expression();
    do
        hypothesis();
    while (in_.accept(","));
    in_.expectClosing("PROVE", first);
    expression();
    return finish({SyntaxKind::AssumeProve}, first);
}

void Grammar::hypothesis() {
    const bool isNew = in_.accept("NEW");
    const bool hasLevel = in_.accept("CONSTANT") || in_.accept("VARIABLE") || in_.accept("STATE") ||
                          in_.accept("ACTION") || in_.accept("TEMPORAL");
    if (!isNew && !hasLevel)
        statement();
    else if (declaration().children.empty() && in_.accept("\\in"))
        expression();
}

/// Whether a proof begins here, after a step of the given level or after a theorem.
bool Grammar::atProof(std::optional<long> level) const {
    const Token& token = in_.peek();
    if (token.kind != TokenKind::ProofStep)
        return token.is("PROOF") || token.is("BY") || token.is("OBVIOUS") || token.is("OMITTED");
    return !level || token.text[1] == '+' || writtenLevel(token) > level;
}

void Grammar::proof(std::optional<long> outerLevel) {
    const Nesting nesting(*this);
    const bool wasInProof = std::exchange(inProof_, true);
    in_.accept("PROOF");
    if (in_.accept("BY")) {
        facts();
    } else if (!in_.accept("OBVIOUS") && !in_.accept("OMITTED")) {
        if (!in_.at(TokenKind::ProofStep))
            in_.failExpecting("a proof");
        const long level = writtenLevel(in_.peek()).value_or(outerLevel.value_or(-1) + 1);
        for (bool isFirst = true, isLast = false; !isLast; isFirst = false) {
            if (!in_.at(TokenKind::ProofStep))
                in_.failExpecting("a step of the proof, of which the last is QED");
            const Token& step = in_.advance();
            if (writtenLevel(step).value_or(level) != level || level <= outerLevel || (step.text[1] == '+' && !isFirst))
                in_.fail(in_.spanOf(step), phrase("this step's level does not fit its proof; is a QED missing above?"));
            isLast = in_.accept("QED");
            if ((isLast || stepTakesProof()) && atProof(level))
                proof(level);
        }
    }
    inProof_ = wasInProof;
}

/// Reads a step other than QED.
bool Grammar::stepTakesProof() {
    Syntax unused;
    if (in_.accept("USE") || in_.accept("HIDE")) {
        facts();
    } else if (in_.at("INSTANCE")) {
        instance();
    } else if (in_.accept("DEFINE") || in_.definitionStartsAt(0)) {
        do
            definition();
        while (in_.definitionStartsAt(0));
    } else if (in_.accept("HAVE") || in_.accept("WITNESS")) {
        commaSeparated(unused, &Grammar::expression);
    } else if (in_.accept("TAKE")) {
        commaSeparated(unused, &Grammar::boundOrUnbounded);
    } else {
        if (in_.accept("PICK")) {
            commaSeparated(unused, &Grammar::boundOrUnbounded);
            in_.expect(":");
        } else if (!in_.accept("CASE")) {
            in_.accept("SUFFICES");
        }
        statement();
        return true;
    }
    return false;
}

/// What follows BY, USE or HIDE.
void Grammar::facts() {
    const auto list = [this](bool ofDefinitions) {
        do {
            if (in_.accept("MODULE"))
                moduleName();
            else if (ofDefinitions && in_.peek().op)
                in_.advance();
            else
                expression();
        } while (in_.accept(","));
    };
    in_.accept("ONLY");
    const Token& first = in_.peek();
    const bool namesStep =
        first.kind == TokenKind::ProofStep && !first.text.ends_with('.') && !first.text.ends_with('>');
    if (first.is("MODULE") || namesStep || in_.expressionStartsAt(0))
        list(false);
    if (in_.accept("DEF"))
        list(true);
}

} // namespace tlastep::syntax
