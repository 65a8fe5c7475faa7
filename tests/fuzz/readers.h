// Each reader of the program's input as a function of bytes. It may refuse them with a Failure, and any other way out
// is a finding. libFuzzer drives these through main.cpp, and findings_test.cpp keeps what it found.
#pragma once

#include <string_view>

namespace tlastep::test {

/// `reader` is "tla", "pluscal", "cfg", "trace", "tlastep" or "lesson". Needs a DeepThread.
/// The first takes a module or its units, and checks a few steps of one that is valid.
void feedReader(std::string_view reader, std::string_view bytes);

} // namespace tlastep::test
