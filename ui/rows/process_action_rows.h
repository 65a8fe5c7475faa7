// What each process of an algorithm can do, always in the same order: its steps, what it waits for, or that it is done.
#pragma once

#include "ui/rows/listed_action.h"

namespace tlastep {

Rows processActionRows(const SharedListing& listing, bool areAllListed);

} // namespace tlastep
