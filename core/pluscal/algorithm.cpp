#include "core/pluscal/algorithm.h"

#include <algorithm>

namespace tlastep::pluscal {
namespace {

template <class Part, class Whole>
std::vector<Part*> routinesOf(Whole& algorithm) {
    std::vector<Part*> all;
    for (auto* list : {&algorithm.procedures, &algorithm.processes})
        for (Part& routine : *list)
            all.push_back(&routine);
    return all;
}

template <class Statements, class Visit>
void visitAll(Statements& body, Visit visit) {
    for (auto& statement : body) {
        visit(statement);
        for (auto& branch : statement.branches)
            visitAll(branch, visit);
    }
}

} // namespace

const Routine* Algorithm::procedure(const std::string& name) const {
    const auto found = std::ranges::find_if(procedures, [&](const Routine& each) { return each.name.text == name; });
    return found == procedures.end() ? nullptr : &*found;
}

std::vector<Routine*> Algorithm::routines() {
    return routinesOf<Routine>(*this);
}

std::vector<const Routine*> Algorithm::routines() const {
    return routinesOf<const Routine>(*this);
}

void forEachStatement(Body& body, FunctionRef<void(Statement&)> visit) {
    visitAll(body, visit);
}

void forEachStatement(const Body& body, FunctionRef<void(const Statement&)> visit) {
    visitAll(body, visit);
}

bool mayEndStep(const Statement& statement) {
    using enum StatementKind;
    if (statement.kind == Goto || statement.kind == Call || statement.kind == Return)
        return true;
    return std::ranges::any_of(statement.branches, [](const Body& branch) {
        return std::ranges::any_of(branch,
                                   [](const Statement& each) { return !each.label.empty() || mayEndStep(each); });
    });
}

bool isEndlessLoop(const Statement& statement) {
    if (statement.kind != StatementKind::While)
        return false;
    const std::vector<Word>& test = statement.operands[0].words;
    return (test.size() == 1 && test[0].is("TRUE")) || (test.size() == 3 && test[0].is("(") && test[1].is("TRUE"));
}

} // namespace tlastep::pluscal
