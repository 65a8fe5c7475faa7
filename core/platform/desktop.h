// What differs from one desktop to another.
#pragma once

#include <string>

namespace tlastep::platform {

/// Whether there is somewhere to open a window.
bool hasDisplay();
/// The end of a sentence, for a user who has no `dot`.
std::string howToGetGraphviz();

} // namespace tlastep::platform
