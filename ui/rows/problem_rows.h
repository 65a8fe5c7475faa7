// Errors and warnings as rows, each followed by the calls that led to it.
#pragma once

#include "core/text/diagnostic.h"
#include "ui/rows/row_model.h"

namespace tlastep {

class Mends;

/// With `mends`, an error that has one is followed by a row that applies it.
Rows problemRows(const Diagnostics& problems, const std::function<void(const Place&)>& goTo,
                 const Mends* mends = nullptr);
/// For the row that has just been added for `error`. It adds nothing where there is no mend, or `mends` is null.
void addMendRow(Rows& rows, const Diagnostic& error, const Mends* mends);
/// `3 problems`, or nothing.
QString problemsStatus(std::size_t listed, bool hasMore);

} // namespace tlastep
