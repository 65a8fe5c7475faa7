#include "core/eval/node.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"

namespace tlastep::eval {

namespace {

bool isInSetOfProcesses(Span span) {
    const std::string_view before = std::string_view(span.source->text()).substr(0, span.begin);
    return pluscal::mapOf(span.source) && before.ends_with("ProcSet == ") &&
           span.text().find("\\cup") != std::string_view::npos;
}

} // namespace

void locate(Failure& failure, Span span) {
    if (failure.diagnostic.place.line != 0 || !span.source)
        return;
    failure.diagnostic.locate(span);
    if (failure.diagnostic.hint.empty() && failure.diagnostic.fault == Fault::Evaluation && isInSetOfProcesses(span))
        failure.diagnostic.hint = phrase("ProcSet is the set of what stands after `=` or `\\in` in each `process`. "
                                         "These identifiers must be of one kind: all numbers, or all strings.");
    // The message in a stored translation names the line where the `assert` was when it was translated.
    if (const pluscal::Mark* holder =
            failure.diagnostic.fault == Fault::Assertion ? pluscal::partOf(span).filled : nullptr)
        if (holder->is(pluscal::StatementKind::Assert))
            failure.diagnostic.message = phrase("Failure of assertion: {}", syntax::oneLine(holder->origin));
}

void Node::failNotBoolean(Value value) const {
    throw Failure(span_, Fault::Evaluation, phrase("expected TRUE or FALSE, but got {}", value::describe(value)));
}

} // namespace tlastep::eval
