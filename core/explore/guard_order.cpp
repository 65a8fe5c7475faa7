#include "core/explore/guard_order.h"

#include "core/platform/phrase.h"

namespace tlastep::explore {

std::string hintWithGuardOrder(const Diagnostic& error) {
    if (!error.hint.empty() || error.fault != Fault::Evaluation)
        return error.hint;
    const auto says = [&](std::string_view pattern) {
        return platform::argumentsOf(error.message, pattern).has_value();
    };
    if (says("cannot take the Head of the empty sequence") || says("cannot take the Tail of the empty sequence"))
        return phrase("Guards are read in order, so a test that the sequence is not <<>> must come before this.");
    if (says("{} is not in the domain of {}") || says("{} is not in the function's domain, {}"))
        return phrase("Guards are read in order, so a test that rules this key out must come before this.");
    if (says("CHOOSE finds no element of {} that satisfies its condition"))
        return phrase("Guards are read in order, so a test that there is such an element must come before this.");
    return {};
}

} // namespace tlastep::explore
