// A check's result in words: which text and model it is about, what was checked, and how far. This alone decides what
// is green: something was checked, to the end, and holds, with no warning.
#pragma once

#include "core/check/scope.h"
#include "ui/workbench/notice.h"

#include <QStringList>

namespace tlastep {

class Exploration;
class Project;

/// What a search was asked about.
struct SearchSubject {
    /// `Spec.tla with Small.cfg`, and where it started unless that is the initial states.
    QString name;
    bool fromStart = true;
    check::ModelScope scope;
    /// What is wrong already on the way to where it started.
    QStringList warnings;
    /// State predicates that nothing uses and the model does not list.
    std::vector<std::string> unlisted;

    /// `the constraint Small`, or nothing.
    QString constraints() const;
};

/// Of the Exploration's model, from this node on.
SearchSubject searchSubject(const Project& project, const Exploration& exploration, std::uint32_t from);

struct Conclusion {
    Tone tone = Tone::Plain;
    QString headline;
    /// What was checked, or the likely mend.
    QStringList details;
    QStringList warnings;
    /// The model names nothing to check.
    bool isIdle = false;
    /// Of a pass: the subject's unlisted predicates that it did not check.
    std::vector<std::string> unchecked;

    Notice notice() const;
};

/// A search that gets this deep may well have no end.
inline constexpr std::uint64_t suspectDepth = 100;

QString figuresText(const check::Progress& figures);

Conclusion conclusionOf(const SearchSubject& subject, const check::CheckResult& result);
/// Of a search that went on after these violations, of which there may be none.
Conclusion conclusionOf(const SearchSubject& subject, const std::vector<check::CheckResult>& violations,
                        const check::CheckResult& rest);
/// For a run that found no violation. `finder` is who ran it, or empty.
Conclusion passOf(const SearchSubject& subject, const check::Checked& checked, const QString& finder,
                  const QString& figures, bool isComplete, const QStringList& warnings);

} // namespace tlastep
