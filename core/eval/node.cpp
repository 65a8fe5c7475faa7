#include "core/eval/node.h"

namespace tlastep::eval {

void locate(Failure& failure, Span span) {
    Diagnostic& diagnostic = failure.diagnostic;
    if (diagnostic.place.line != 0 || !span.source)
        return;
    diagnostic.place = span.place();
    diagnostic.sourceLine = span.source->line(diagnostic.place.line);
}

void Node::failNotBoolean(Value value) const {
    throw Failure(span_, Fault::Evaluation, "expected TRUE or FALSE, but got " + value::describe(value));
}

} // namespace tlastep::eval
