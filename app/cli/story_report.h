// A story as `explain` and `check --explain` print it in JSON.
#pragma once

#include "app/cli/output.h"
#include "core/story/ending.h"

namespace tlastep::cli {

Json storyJson(const story::Tale& tale);

} // namespace tlastep::cli
