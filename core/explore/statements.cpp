#include "core/explore/statements.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"
#include "core/text/utf8.h"

namespace tlastep::explore {
namespace {

using pluscal::Mark;
using pluscal::StatementKind;

/// With the keyword that its origin leaves out.
std::string statementText(const Mark& mark) {
    const char* keyword = mark.kind == StatementKind::If      ? "if "
                          : mark.kind == StatementKind::While ? "while "
                          : mark.kind == StatementKind::With  ? "with "
                                                              : "";
    return keyword + syntax::oneLine(mark.origin);
}

std::string labelText(const Mark& arrival, Span span) {
    return pluscal::mapOf(span.source)->outline().labels[arrival.index].written;
}

void addStatementsOf(Explanation& whole, std::vector<Explanation>& siblings) {
    for (Explanation& child : whole.children)
        if (child.isConjunct)
            siblings.push_back(std::move(child));
}

void addTest(std::vector<Explanation>& siblings, TriedConjunct& conjunct) {
    Explanation& shown = conjunct.shown;
    shown.truth.reset();
    shown.value.clear();
    // The statement's place has any parentheses around the test, and the test's own has not.
    const auto test = std::ranges::find_if(shown.children, [&whole = shown.place](const Explanation& child) {
        const Place& part = child.place;
        return part.path == whole.path && std::pair(part.line, part.column) >= std::pair(whole.line, whole.column) &&
               std::pair(part.endLine, part.endColumn) <= std::pair(whole.endLine, whole.endColumn);
    });
    if (test != shown.children.end() && !test->isConjunct) {
        // Under a `with` it may have been tried for several values, and only the first is recorded.
        std::vector<Explanation> reasons =
            conjunct.attempts == 1 ? std::move(test->children) : std::vector<Explanation>();
        shown.value = conjunct.attempts == 1 ? test->value : "";
        shown.children.insert(shown.children.erase(test), reasons.begin(), reasons.end());
    }
    siblings.push_back(std::move(shown));
}

/// An `either` or an `if` in which nothing is assigned, as one formula in the algorithm's words.
std::string waitText(const Expr& guard) {
    const pluscal::Part part = pluscal::partOf(guard.span);
    const bool isList = guard.op == Op::Or || guard.op == Op::And;
    if (part.expression.source || (!isList && guard.op != Op::If))
        return guard.op == Op::Boolean ? (guard.number != 0 ? "TRUE" : "FALSE") : syntax::asWritten(guard.span);
    if (!isList)
        return "IF " + waitText(guard[0]) + " THEN " + waitText(guard[1]) + " ELSE " + waitText(guard[2]);
    std::string text;
    for (const Expr* operand : guard.operands) {
        const std::string inner = waitText(*operand);
        const bool needsBrackets =
            guard.operands.size() > 1 && (inner.find("/\\") != std::string::npos ||
                                          inner.find("\\/") != std::string::npos || inner.starts_with("IF "));
        text += (text.empty()         ? ""
                 : guard.op == Op::Or ? " \\/ "
                                      : " /\\ ") +
                (needsBrackets ? "(" + inner + ")" : inner);
    }
    return text;
}

void addEither(std::vector<Explanation>& siblings, Explanation& either) {
    std::erase_if(either.children, [](const Explanation& child) { return !child.isConjunct; });
    // The one branch that a step took needs no heading that repeats its first statement.
    if (either.children.size() == 1 && !either.children[0].children.empty() &&
        either.children[0].place == either.children[0].children[0].place)
        return addStatementsOf(either.children[0], siblings);
    for (Explanation& branch : either.children)
        branch.text.insert(0, either.children.size() == 1 ? "" : &branch == either.children.data() ? "either " : "or ");
    addStatementsOf(either, siblings);
}

} // namespace

std::string branchCaption(const Expr& fork, const Expr& branch) {
    constexpr std::size_t longest = 28;
    const Mark* either = pluscal::partOf(fork.span).filled;
    const Mark* mark = either && either->is(StatementKind::Either) ? pluscal::partOf(branch.span).branch : nullptr;
    // An inner `either` adds its own words.
    if (!mark || mark->kind == StatementKind::Either)
        return {};
    // The caption goes on with what it chose.
    if (mark->kind == StatementKind::With && syntax::oneLine(mark->origin).find("\\in") != std::string::npos)
        return " › with";
    const std::string text = statementText(*mark);
    const std::size_t blank = text.rfind(' ', longest);
    const std::size_t cut =
        blank != std::string::npos && blank > longest / 2 ? blank : text::skipCodePoints(text, longest);
    return " › " + (text.size() <= longest || cut >= text.size() || mark->kind == StatementKind::MacroCall
                        ? text
                        : text.substr(0, cut) + "…");
}

std::string identifyingText(const Expr& expr) {
    const Mark* mark = pluscal::partOf(expr.span).filled;
    return syntax::oneLine(mark && mark->role == Mark::Role::Branch ? mark->extent : expr.span);
}

void addConjunct(std::vector<Explanation>& siblings, TriedConjunct conjunct) {
    Explanation& shown = conjunct.shown;
    const pluscal::Part part = pluscal::partOf(conjunct.expr.span);
    const Mark* mark = part.filled;
    if (!part.action)
        return siblings.push_back(std::move(shown));
    if (conjunct.attempts == 0)
        return;
    shown.isStatement = true;
    if (mark && mark->role == Mark::Role::Arrival) {
        if (shown.truth == false)
            siblings.push_back({.text = phrase("the process is at {}", labelText(*mark, conjunct.expr.span)),
                                .value = shown.value,
                                .truth = false,
                                .place = shown.place,
                                .decisive = true,
                                .isConjunct = true});
        return;
    }
    if (part.isPlumbing() && !(mark && mark->role == Mark::Role::Branch))
        return addStatementsOf(shown, siblings);
    if (mark && (mark->role == Mark::Role::Statement || mark->role == Mark::Role::Branch))
        shown.text = statementText(*mark);
    // Where every branch only waits, the whole is one guard.
    if (mark && mark->is(StatementKind::Either) && std::ranges::any_of(shown.children, &Explanation::isConjunct))
        return addEither(siblings, shown);
    if (mark && (mark->is(StatementKind::If) || mark->is(StatementKind::While)))
        return addTest(siblings, conjunct);
    // A `call`, a `return` or a `||` is several conjuncts.
    if (mark && mark->role == Mark::Role::Statement && !siblings.empty() && siblings.back().place == shown.place &&
        siblings.back().truth == shown.truth)
        std::ranges::move(shown.children, std::back_inserter(siblings.back().children));
    else
        siblings.push_back(std::move(shown));
}

void rewordBlocker(Blocker& blocker, const Expr& conjunct, Span span) {
    const pluscal::Part part = pluscal::partOf(span);
    const Mark* mark = part.filled;
    if (mark && mark->role == Mark::Role::Arrival) {
        blocker.text = phrase("the process to be at {}", labelText(*mark, span));
        if (!blocker.translated->values.empty())
            blocker.values = {{phrase("its label"), blocker.translated->values.front().second}};
    } else if (!part.expression.source && part.statement && part.statement->is(StatementKind::With)) {
        blocker.text = phrase("a value for {}", syntax::oneLine(part.statement->origin));
    } else if (mark && (mark->is(StatementKind::Either) || mark->is(StatementKind::If))) {
        blocker.text = waitText(conjunct);
    } else {
        blocker.text = syntax::asWritten(span);
    }
}

std::string describeRest(const Standing& standing, const Action* action) {
    constexpr std::size_t mostGuards = 3;
    if (standing.isDone())
        return phrase("is done");
    if (standing.hasFallenOut())
        return standing.calls.empty()
                   ? phrase("has gone to Error")
                   : phrase("has run past the end of {}, which needs a `return`", standing.calls.front().call);
    std::string text = phrase("waits at {}", standing.label);
    const std::size_t guards = action ? action->blockedBy.size() : 0;
    for (std::size_t index = 0; index < std::min(guards, mostGuards); ++index) {
        const Blocker& blocker = action->blockedBy[index];
        text += (index == 0 ? phrase(" for ") : phrase(", or for ")) +
                (blocker.calls.empty() ? blocker.text : blocker.calls.front().call);
    }
    return guards > mostGuards ? phrase("{}, or for one of {} more", text, guards - mostGuards) : text;
}

} // namespace tlastep::explore
