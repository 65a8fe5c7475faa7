// What a search of the text has found, under a heading for each file or kind.
#pragma once

#include "ui/rows/row_model.h"
#include "ui/workbench/queries/code_search.h"

namespace tlastep {

Rows hitRows(const Hits& hits, const std::function<void(const Place&)>& goTo);

} // namespace tlastep
