// What `test` says of each exploration: in words, as JSON and as JUnit XML.
#pragma once

#include "core/text/diagnostic.h"
#include "core/text/json.h"

namespace tlastep::cli {

struct TestedFile {
    struct Fault {
        /// The node's number in the file, and its position on its path.
        std::size_t node = 0;
        std::size_t state = 0;
        std::string caption;
        std::string kind;
        std::string message;
    };

    std::string file;
    std::size_t steps = 0;
    std::vector<Fault> failures;
    /// Why it could not be tested at all.
    Diagnostics errors;
};

std::string testText(const TestedFile& tested);
Json testsJson(const std::vector<TestedFile>& files);
std::string junitXml(const std::vector<TestedFile>& files);

} // namespace tlastep::cli
