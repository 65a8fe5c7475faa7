#include "core/eval/node.h"

namespace tlastep {

void locate(Failure& failure, Span span) {
    Diagnostic& diagnostic = failure.diagnostic;
    if (diagnostic.place.line != 0 || !span.source)
        return;
    std::vector<CallSite> chain = std::move(diagnostic.callChain);
    diagnostic = Diagnostic::at(span, diagnostic.fault, std::move(diagnostic.message));
    diagnostic.callChain = std::move(chain);
}

void Node::failNotBoolean(Value value) const {
    throw Failure(span_, Fault::Evaluation, "expected TRUE or FALSE, but got " + describe(value));
}

} // namespace tlastep
