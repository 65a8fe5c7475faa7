// The open spec under another name or in another folder, with its unsaved edits and the files that go with it.
#pragma once

#include "ui/workbench/project.h"

namespace tlastep {

/// Why no spec can be saved under this name, or nothing.
QString faultOfSpecName(const std::filesystem::path& path);

class SpecCopy {
public:
    /// Throws a Failure if the spec cannot have that path.
    SpecCopy(Documents& documents, Project& project, const std::filesystem::path& path);

    /// Each is by the name that the spec gives it, with where it is. Returns those that cannot come along, since they
    /// lie outside the spec's folder. Throws a Failure.
    QStringList addDataFiles(const std::map<std::string, std::filesystem::path>& files);
    /// The files that writing would replace, other than the one that was asked for.
    QStringList filesInTheWay() const;
    /// Writes the files and goes on with them, keeping the explored steps. The old ones stay as they were last saved.
    /// Returns the names that it wrote. Throws a Failure.
    QStringList writeAndOpen();

private:
    struct File {
        std::filesystem::path from;
        std::filesystem::path to;
        std::string text;
    };

    /// Of the editor, or else of the disk.
    std::optional<std::string> textOf(const std::filesystem::path& path) const;

    Documents& documents_;
    Project& project_;
    ModelChoice choice_;
    /// The spec first.
    std::vector<File> files_;
    /// As bytes.
    std::vector<File> data_;
};

} // namespace tlastep
