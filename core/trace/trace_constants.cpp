#include "core/trace/trace_constants.h"

#include "core/platform/phrase.h"
#include "core/syntax/config.h"
#include "core/trace/value_matcher.h"
#include "core/value/print.h"
#include "core/value/read.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::trace {
namespace {

bool isConstant(const Spec& spec, const std::string& name) {
    return std::ranges::any_of(spec.names(), [&](const semantics::VisibleName& each) {
        return each.kind == semantics::NameKind::Constant && each.arity == 0 && each.name == name;
    });
}

} // namespace

std::string differingConstants(explore::Stepper& stepper, const Trace& trace) {
    constexpr std::size_t longestText = 200;
    std::string inTrace;
    std::string inModel;
    for (const auto& [name, shown] : trace.constants) {
        if (!isConstant(stepper.model().spec(), name))
            continue;
        try {
            const Value real = stepper.evaluate(name);
            const value::ReadingScope scope;
            if (value::holdsUnlisted(shown) || ValueMatcher(trace).matches(stepper.model().store().intern(real), shown))
                continue;
            const std::string separator = inTrace.empty() ? "" : phrase(" and ");
            inTrace += fmt::format("{}{} = {}", separator, name, value::toText(shown, longestText));
            inModel += fmt::format("{}{} = {}", separator, name, value::toText(real, longestText));
        } catch (const Failure&) {
            // What cannot be listed cannot be compared.
        }
    }
    return inTrace.empty() ? "" : phrase("the trace was made with {}, but the model has {}", inTrace, inModel);
}

std::vector<std::string> supplyConstants(const Spec& spec, const Trace& trace, model::ModelOptions& options) {
    Diagnostics shownOnBinding;
    const syntax::Config config =
        options.config ? syntax::parseConfig(*options.config, shownOnBinding) : syntax::Config();
    std::vector<std::string> supplied;
    for (const auto& constant : trace.constants) {
        const std::string& name = constant.first;
        const bool isGiven =
            std::ranges::any_of(config.constants, [&](const auto& given) { return given.name.text == name; }) ||
            std::ranges::any_of(options.constants, [&](const auto& given) { return given.first == name; });
        if (!isGiven && isConstant(spec, name) && !value::holdsUnlisted(constant.second)) {
            options.constants.emplace_back(name, value::toText(constant.second));
            supplied.push_back(name);
        }
    }
    return supplied;
}

} // namespace tlastep::trace
