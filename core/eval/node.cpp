#include "core/eval/node.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/syntax/one_line.h"

namespace tlastep::eval {

void locate(Failure& failure, Span span) {
    if (failure.diagnostic.place.line != 0 || !span.source)
        return;
    failure.diagnostic.locate(span);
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
