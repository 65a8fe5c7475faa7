// Traces coming in and paths going out. With a model, a trace is matched to it and joins the tree; with none, it is
// shown as the file has it, and is matched as soon as a spec is opened.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/export/export.h"
#include "core/trace/trace.h"
#include "ui/workbench/jobs/job.h"
#include "ui/workbench/notice.h"

namespace tlastep {

class UiRequests;
class Exploration;
class Project;

class Traces : public QObject {
    Q_OBJECT

public:
    Traces(JobRunner& jobs, UiRequests& requests, Project& project, Exploration& exploration);

    void openFile(const std::filesystem::path& path, std::optional<text::Encoding> encoding = {});
    /// Unless `from` is the start, the trace begins in that node's state, and not in an initial one.
    void openText(const QString& name, const QString& text, NodeId from = ExploredTree::start);
    /// The tree that is showing came from a saved exploration with no spec; its values live in `store`.
    void adoptTree(const QString& name, std::shared_ptr<value::ValueStore> store);
    /// Called before a spec replaces a trace that has none, to keep the trace and its notes for that spec's model.
    void holdForSpec();
    void close();

    /// Of the trace that is open with no spec; otherwise empty.
    QString nameWithoutSpec() const;
    /// The spec that the log names, if it lies beside the log.
    const std::filesystem::path& likelySpec() const { return likelySpec_; }

    void exportLine(const std::filesystem::path& path, exports::ExportFormat format, const QString& title,
                    const story::Corrections& corrections);

    /// Closes what is open, for a trace that is to be read with no spec. False if the person would rather not.
    std::function<bool()> makeRoom;

Q_SIGNALS:
    void changed();

private:
    struct Read;
    struct Matched;

    void read(const QString& name, NodeId from, std::function<std::shared_ptr<const Source>()> source);
    Notice::Button readAloneButton();
    void showWithoutSpec();
    /// Puts the held notes on the paths with these ends, and returns how many lie beyond them.
    std::size_t placeNotes(const std::vector<NodeId>& ends);
    void match();
    void addMatched(std::vector<Matched> matched);
    void announceMatch(const Matched& told, std::size_t index, bool hasNotesBeyond);
    /// `title` is what the log says of the trace.
    void announce(QString text, Tone tone, const std::string& title, bool faulty = false);

    UiRequests& requests_;
    Project& project_;
    Exploration& exploration_;
    QString name_;
    std::filesystem::path likelySpec_;
    std::shared_ptr<const std::vector<trace::Trace>> traces_;
    bool waitsForModel_ = false;
    /// For each trace, the note on each step.
    std::vector<std::vector<std::string>> notes_;
    /// The trace and the step in it that the person was at when they opened its spec.
    std::optional<std::pair<std::size_t, std::size_t>> heldAt_;
    /// For each trace that is shown with no spec, its last node.
    std::vector<NodeId> ends_;
    Job reading_;
    Job matching_;
    Job exporting_;
};

} // namespace tlastep
