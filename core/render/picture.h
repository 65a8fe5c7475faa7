// Turns a value that was built with the SVG module into an SVG document that is safe to draw. Only what librsvg draws
// as a browser does comes through, and nothing that could load, link to or run anything. All else is told of. An image
// that lies outside the picture is drawn as a tile with its file's name, so that the picture can still be read.
#pragma once

#include "core/value/value.h"

#include <set>
#include <string>
#include <vector>

namespace tlastep::render {

struct Picture {
    /// An element with the attribute `data-step`.
    struct Target {
        /// Of a group around it.
        std::string id;
        /// For namesStep().
        std::string pattern;
    };

    /// One `svg` element, whose size is only what percentages refer to: the picture may lie outside it.
    std::string svg;
    /// What a browser would show and this does not, each as a phrase: `the element foreignObject`.
    std::set<std::string> omissions;
    /// In the order in which they are drawn.
    std::vector<Target> targets;
};

/// `picture` must be interned. Throws a Failure if it is no element of the SVG module.
Picture pictureOf(Value picture);

} // namespace tlastep::render
