#include "core/eval/node.h"

#include "core/platform/phrase.h"
#include "core/pluscal/source_map.h"
#include "core/semantics/unknown_names.h"
#include "core/syntax/one_line.h"

namespace tlastep::eval {

namespace {

/// For an error of evaluation at `span`, where the cause is in how the processes are identified.
std::string mendInAlgorithm(Span span) {
    const std::string_view text = span.text();
    const std::string_view before = std::string_view(span.source->text()).substr(0, span.begin);
    if (before.ends_with("ProcSet == ") && text.find("\\cup") != std::string_view::npos)
        return phrase("ProcSet is the set of what stands after `=` or `\\in` in each `process`. These identifiers must "
                      "be of one kind: all numbers, or all strings.");
    const std::size_t quote = text.rfind("[\"");
    if (quote == std::string_view::npos || !text.ends_with("\"]"))
        return {};
    const std::string_view key = text.substr(quote + 2, text.size() - quote - 4);
    const std::string mend = semantics::mendForProcessName(key, span);
    return mend.empty() ? mend : phrase("{} is the name of a process's code, and not its key.", key) + ' ' + mend;
}

} // namespace

void locate(Failure& failure, Span span) {
    if (failure.diagnostic.place.line != 0 || !span.source)
        return;
    failure.diagnostic.locate(span);
    if (failure.diagnostic.fault == Fault::Evaluation && pluscal::mapOf(span.source)) {
        if (std::string mend = mendInAlgorithm(span); !mend.empty())
            failure.diagnostic.hint = std::move(mend);
    }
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
