// The console, kept in the current state. A step that is taken there joins the tree, and its definitions outlast an
// edit of the spec.
#pragma once

#include "ui/workbench/jobs/job.h"
#include "ui/workbench/notice.h"

#include <deque>

namespace tlastep {

class Exploration;

class ConsoleSession : public QObject {
    Q_OBJECT

public:
    ConsoleSession(JobRunner& jobs, Exploration& exploration);

    /// Inputs are answered in turn.
    void enter(const QString& input);
    /// Those that the console knows; empty before its first input.
    const QStringList& names() const { return names_; }

Q_SIGNALS:
    void output(const QString& text, tlastep::Tone tone);

private:
    struct Shared;
    struct Answer;

    void startNext();
    void finish(const std::string& input, Answer answer);
    void abandon(const QString& why);

    Exploration& exploration_;
    std::shared_ptr<Shared> shared_;
    std::deque<std::string> waiting_;
    std::vector<std::string> definitions_;
    QStringList names_;
    /// The input that listed several successors, while the console waits for the number of one.
    std::string choosing_;
    bool moved_ = true;
    Job job_;
};

} // namespace tlastep
