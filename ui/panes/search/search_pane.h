// Searches the text of all the open files, and lists the uses of a name.
#pragma once

#include "ui/widgets/pane.h"

namespace tlastep {

class CodeSearch;
class UiRequests;

class SearchPane : public Pane {
public:
    SearchPane(UiRequests& requests, CodeSearch& search);
};

} // namespace tlastep
