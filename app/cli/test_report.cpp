#include "app/cli/test_report.h"

#include "app/cli/output.h"
#include "core/render/xml_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace tlastep::cli {
namespace {

std::string sentenceOf(const TestedFile::Fault& failure) {
    return fmt::format("node {}, state {}, {}: {}", failure.node, failure.state, failure.caption, failure.message);
}

bool hasFailed(const TestedFile& tested) {
    return !tested.failures.empty();
}

bool isUntested(const TestedFile& tested) {
    return !tested.errors.empty();
}

std::string junitElement(std::string_view name, const std::vector<std::string>& lines) {
    std::string xml = fmt::format(R"(<{} message="{}">)", name, render::xmlText(lines.front()));
    for (const std::string& line : lines)
        xml += render::xmlText(line) + '\n';
    return xml + fmt::format("</{}>", name);
}

} // namespace

std::string testText(const TestedFile& tested) {
    if (isUntested(tested))
        return fmt::format("ERROR {}\n", tested.file);
    std::string text =
        fmt::format("{} {}: {}\n", hasFailed(tested) ? "FAIL " : "pass ", tested.file, counted(tested.steps, "state"));
    for (const TestedFile::Fault& failure : tested.failures)
        text += "      " + sentenceOf(failure) + '\n';
    return text;
}

Json testsJson(const std::vector<TestedFile>& files) {
    std::size_t steps = 0;
    Json failures = Json::array();
    Json errors = Json::array();
    for (const TestedFile& tested : files) {
        steps += tested.steps;
        for (const TestedFile::Fault& failure : tested.failures)
            failures.add(Json::object({{"file", tested.file},
                                       {"node", failure.node},
                                       {"state", failure.state},
                                       {"caption", failure.caption},
                                       {"kind", failure.kind},
                                       {"message", failure.message}}));
        for (const Diagnostic& error : tested.errors)
            errors.add(toJson(error));
    }
    return Json::object({{"result", !errors.items.empty()     ? "error"
                                    : !failures.items.empty() ? "failure"
                                                              : "success"},
                         {"steps", steps},
                         {"failures", failures},
                         {"errors", errors},
                         {"warnings", toJson(warningsSoFar())}});
}

std::string junitXml(const std::vector<TestedFile>& files) {
    std::string xml =
        fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="tlastep" tests="{}" failures="{}" errors="{}">
)",
                    files.size(), std::ranges::count_if(files, hasFailed), std::ranges::count_if(files, isUntested));
    for (const TestedFile& tested : files) {
        std::vector<std::string> lines;
        for (const Diagnostic& error : tested.errors)
            lines.push_back(error.render().substr(0, error.render().find('\n')));
        for (const TestedFile::Fault& failure : tested.failures)
            lines.push_back(sentenceOf(failure));
        xml += fmt::format(R"(<testcase classname="tlastep" name="{}">)", render::xmlText(tested.file)) +
               (lines.empty() ? "" : junitElement(isUntested(tested) ? "error" : "failure", lines)) + "</testcase>\n";
    }
    return xml + "</testsuite>\n";
}

} // namespace tlastep::cli
