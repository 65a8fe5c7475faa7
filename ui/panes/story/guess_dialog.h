// Each guess with what it rests on, to be corrected. It returns at once, and calls back if the person accepts.
#pragma once

#include "core/story/cast.h"

#include <functional>

class QWidget;

namespace tlastep {

void askAboutGuesses(QWidget* parent, const story::Cast& cast, const story::Corrections& corrections,
                     const std::function<void(story::Corrections)>& accepted);

} // namespace tlastep
