#include "core/platform/desktop.h"

#include "core/platform/phrase.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace tlastep::platform {

bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY"}, [](const char* name) {
        const char* const value = std::getenv(name);
        return value && *value != '\0';
    });
}

std::string howToGetGraphviz() {
    return phrase("on Debian or Ubuntu, install it with `sudo apt install graphviz`; with no root, use "
                  "`conda install graphviz`, and have its `dot` on the PATH");
}

} // namespace tlastep::platform
