// All that a check tells, as text, for comparing runs with and without shortcuts.
#pragma once

#include "core/check/check.h"
#include "tests/support/models.h"

#include <fmt/format.h>

namespace tlastep::test {

inline constexpr check::Haste plainly{.takesShortcuts = false};
inline constexpr check::Haste atOnce{.preparesAfter = 0};

inline std::string summary(const Model& model, const check::CheckResult& result) {
    std::string text = result.message + "\n";
    text += fmt::format("{} {} {} {}\n", result.figures.distinct, result.figures.generated, result.figures.depth,
                        fmt::join(result.actionCounts, " "));
    text += fmt::format("{}\n", fmt::join(result.warnings, "\n"));
    if (result.error) {
        text += result.error->summary() + "\n";
        for (const text::CallSite& site : result.error->callChain)
            text += site.call + "\n";
    }
    for (const explore::Step& step : result.trace.steps)
        text += step.label + " " + textOf(model, step.state) + "\n";
    return text;
}

} // namespace tlastep::test
