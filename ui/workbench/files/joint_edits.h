// An edit of several documents that is undone, and redone, in all of them at once. Each has an undo stack of its own,
// so this watches for one of them going back, and takes the others along.
#pragma once

#include <QObject>

#include <filesystem>
#include <map>

namespace tlastep {

class Documents;
class UiRequests;

class JointEdits : public QObject {
public:
    JointEdits(UiRequests& requests, Documents& documents);

    /// Each file is open.
    void apply(const std::map<std::filesystem::path, std::string>& texts);

private:
    struct Part {
        std::filesystem::path path;
        std::string before;
        std::string after;
    };
    struct Edit {
        std::vector<Part> parts;
        bool isUndone = false;
    };

    void keepTogether(Edit& edit);

    UiRequests& requests_;
    Documents& documents_;
    std::vector<Edit> edits_;
};

} // namespace tlastep
