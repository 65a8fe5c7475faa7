// The translations that the open files hold of their PlusCal algorithms. One that has been seen to be current follows
// its algorithm: an edit runs at once, and Save writes it anew. Any other may have been edited by hand, so the person
// is asked which to run, and only they can have it replaced.
#pragma once

#include "core/pluscal/reading.h"

#include <QObject>

#include <map>
#include <set>

namespace tlastep {

class Document;
class Documents;
class Project;
class UiRequests;

class Translations : public QObject {
public:
    Translations(UiRequests& requests, Documents& documents, Project& project);

    /// The files of the latest spec that have an algorithm.
    std::vector<std::filesystem::path> files() const;
    /// As of the latest load. Null if the file has no algorithm.
    std::shared_ptr<const pluscal::Reading> readingOf(const std::filesystem::path& path) const;
    /// Whether it is stale, and not merely behind an edit to its algorithm.
    bool isInDoubt(const pluscal::Reading& reading) const;

    void run(const std::filesystem::path& path, bool algorithm);
    /// Puts the algorithm's translation into the editor's text, as an edit.
    void write(const std::filesystem::path& path);

private:
    void review();
    void ask(const std::filesystem::path& path, const pluscal::Reading& reading);
    void keepCurrent(Document& document);
    /// The document's text with a current translation, which will follow. Throws a Failure.
    std::string translated(const Document& document);
    void follow(std::string_view translation);

    UiRequests& requests_;
    Documents& documents_;
    Project& project_;
    /// By their texts, so that undoing a Save does not bring one into doubt.
    std::set<std::string, std::less<>> following_;
    /// The files whose stale translation the person has been asked about.
    std::map<std::filesystem::path, QString> asked_;
    std::set<std::filesystem::path> keepsStored_;
};

/// `Lock has busy' = TRUE, where the algorithm gives busy' = FALSE`
QString differenceText(const pluscal::Difference& difference);

} // namespace tlastep
