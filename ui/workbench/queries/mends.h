// Offers the edit that mends an error, and makes it in the editor as one step of undo.
#pragma once

#include "core/text/diagnostic.h"
#include "ui/workbench/notice.h"

namespace tlastep {

class Documents;
class Project;
class UiRequests;

class Mends {
public:
    Mends(UiRequests& requests, Documents& documents, Project& project)
        : requests_(requests), documents_(documents), project_(project) {}

    /// None unless the error has just one mend.
    std::optional<Notice::Button> offerFor(const Diagnostic& error) const;

private:
    UiRequests& requests_;
    Documents& documents_;
    Project& project_;
};

} // namespace tlastep
