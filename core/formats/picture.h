// Turns a value that was built with the SVG module into an SVG document that is safe to draw. Only shapes, text and
// their presentation come through: nothing that could load, link to or run anything. An image that lies outside the
// picture is drawn as a tile with its file's name, so that the picture can still be read.
#pragma once

#include "core/value/value.h"

#include <string>

namespace tlastep {

/// `picture` must be interned. Throws a Failure if it is no element of the SVG module.
std::string pictureToSvg(Value picture);

} // namespace tlastep
