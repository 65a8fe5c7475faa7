// The attributes and style declarations that a picture may have. What is not listed here is left out and told of, so a
// feature that the renderer lacks is never lost in silence.
#pragma once

#include <map>
#include <set>
#include <string>

namespace tlastep::render {

using SvgProperties = std::map<std::string, std::string>;

/// `fill: red; /* a comment */ stroke: blue`
SvgProperties readDeclarations(std::string_view text);
std::string writeDeclarations(const SvgProperties& declarations);

/// Each of these adds a phrase to `omissions` for what it removes.
void keepDrawable(SvgProperties& properties, std::set<std::string>& omissions);
std::string drawableStyleSheet(std::string_view text, std::set<std::string>& omissions);

} // namespace tlastep::render
