// Which steps a click on a picture's element offers. Its attribute `data-step` is a pattern for a step's caption or
// label, in which `*` stands for any text.
#pragma once

#include "core/explore/step.h"

namespace tlastep::render {

bool namesStep(std::string_view pattern, const explore::Step& step);

} // namespace tlastep::render
