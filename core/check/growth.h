// A guess at why a search did not end: the variables whose values were larger at each depth that is sampled.
#pragma once

#include "core/check/search/search.h"

namespace tlastep::check {

/// In sentences, with what to do. Empty if none grew, or the search was too shallow to tell.
std::string adviceOnGrowth(const Search& search, const std::vector<std::string>& variables);

} // namespace tlastep::check
