#include "core/lesson/faults.h"
#include "core/lesson/goals.h"
#include "core/platform/phrase.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace tlastep::lesson {
namespace {

std::string errorRemark(const Diagnostic& error, const Source& copy) {
    const bool isInCopy =
        std::filesystem::path(error.place.path).filename() == std::filesystem::path(copy.path()).filename();
    return fmt::format(
        "{}: {}.{}", isInCopy ? phrase("Line {} has an error", error.place.line) : phrase("The goal cannot be checked"),
        error.message, error.hint.empty() ? "" : " " + error.hint);
}

} // namespace

std::string stepsText(const check::Behaviour& trace) {
    constexpr std::size_t mostTold = 12;
    if (trace.steps.size() <= 1)
        return trace.loopTo ? phrase(" The spec may stay in its initial state for ever.") : "";
    std::vector<std::string> titles;
    for (std::size_t index = 1; index < trace.steps.size() && index <= mostTold; ++index)
        titles.push_back(trace.steps[index].title());
    const std::string ending = trace.steps.size() > mostTold + 1 ? phrase(", and more")
                               : !trace.loopTo                   ? ""
                               : trace.loopLabel.empty()         ? phrase(", and then nothing for ever")
                                                                 : phrase(", and then round a loop for ever");
    return phrase(" The steps: {}{}.", fmt::join(titles, ", "), ending);
}

Grade gradeSpec(const Handout& handout, const Goal& goal, const Source& copy, const std::stop_token& stop) {
    try {
        const std::string fault = goal.kind == Goal::Kind::Mend ? faultOfMend(handout, goal, copy, stop)
                                                                : faultOfInvariant(handout, goal, copy, stop);
        return {.isMet = fault.empty(), .remark = fault};
    } catch (const Failure& failure) {
        return {.remark = errorRemark(failure.diagnostic, copy)};
    }
}

} // namespace tlastep::lesson
