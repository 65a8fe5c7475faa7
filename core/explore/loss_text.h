// Why a step is lost is shown in the user's language, but is saved and told apart in English.
#pragma once

#include <string>
#include <string_view>

namespace tlastep::explore {

/// Each leaves a reason that it does not know as it is.
std::string lossInEnglish(std::string_view shown);
std::string lossAsShown(std::string_view english);

} // namespace tlastep::explore
