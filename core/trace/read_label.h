// A trace and an older saved exploration have only a label for each step. It is taken apart here, as it is read.
#pragma once

#include "core/explore/step.h"

#include <unordered_map>

namespace tlastep::trace {

class LabelReader {
public:
    /// `Send(p1, <<1, 2>>) line 7` is `Send` with two arguments. Equal labels share their Route; an empty one has none.
    std::shared_ptr<const explore::Route> routeOf(const std::string& label);

private:
    std::unordered_map<std::string, std::shared_ptr<const explore::Route>> routes_;
};

} // namespace tlastep::trace
