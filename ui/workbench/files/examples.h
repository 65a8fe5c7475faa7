// The bundled examples. One is opened as a copy in the user's data folder, so it can be edited, saved and given to TLC
// like any other spec.
#pragma once

#include <QString>

#include <filesystem>
#include <vector>

namespace tlastep {

struct Example {
    QString module;
    QString title;
    QString teaches;
    QString lesson;
    QString task;
    QString hint;

    /// Where the user's copy is.
    std::filesystem::path path() const;
    /// The bundled text of the `tla` or `cfg` file.
    std::string original(const QString& extension) const;
    /// Writes the copy unless it is there. Throws a Failure.
    void unpack() const;
};

const std::vector<Example>& bundledExamples();
/// Null unless `spec` is an example's copy.
const Example* exampleAt(const std::filesystem::path& spec);

} // namespace tlastep
