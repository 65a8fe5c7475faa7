// Where a spec keeps its picture, if not in itself.
#pragma once

#include <string>

namespace tlastep::render {

/// The file lies beside the module's own.
inline std::string pictureFileName(const std::string& module) {
    return module + "_anim.tla";
}

} // namespace tlastep::render
