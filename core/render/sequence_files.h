// A sequence diagram for other programs. In each, the spec's and the user's text stays text.
#pragma once

#include "core/render/sequence.h"

namespace tlastep::render {

/// Within an HTML page, SVG names no namespace.
enum class SequenceFormat { Svg, SvgInPage, Mermaid, PlantUml };

/// In SVG, each row has a `rect` whose `data-step` is the index of its state.
std::string writeSequence(const Sequence& sequence, SequenceFormat format);

} // namespace tlastep::render
