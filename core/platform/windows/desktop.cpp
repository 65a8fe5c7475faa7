#include "core/platform/desktop.h"

#include "core/platform/phrase.h"

namespace tlastep::platform {

bool hasDisplay() {
    return true;
}

std::string howToGetGraphviz() {
    return phrase("install it with `winget install graphviz`, and put its `bin` folder on the PATH");
}

} // namespace tlastep::platform
