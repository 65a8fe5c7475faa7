// Errors and warnings as rows, each followed by the calls that led to it.
#pragma once

#include "core/text/diagnostic.h"
#include "ui/rows/row_model.h"

namespace tlastep {

Rows problemRows(const Diagnostics& problems, const std::function<void(const Place&)>& goTo);
/// `3 problems`, or nothing.
QString problemsStatus(std::size_t listed, bool hasMore);

} // namespace tlastep
