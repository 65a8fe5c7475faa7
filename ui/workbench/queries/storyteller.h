// The story of the current path, for as long as some pane wants it. It comes in parts, each as soon as it is known: who
// does what, how it ends, and how the steps bear on the current one.
#pragma once

#include "core/explore/explored_tree.h"
#include "core/story/causes.h"
#include "core/story/ending.h"
#include "ui/workbench/jobs/job.h"

namespace tlastep {

class Exploration;
class Guesses;
class UiRequests;

struct ToldStory {
    std::shared_ptr<const story::Story> story;
    /// Never null, and empty until it is known.
    std::shared_ptr<const story::Ending> ending;
    /// Of each state.
    std::shared_ptr<const std::vector<NodeId>> nodes;

    explicit operator bool() const { return story != nullptr; }
    std::optional<std::size_t> stepOf(NodeId node) const;
    /// For a step beyond the states, that to which the loop goes back.
    NodeId nodeOf(std::size_t step) const;
};

class Storyteller : public QObject {
    Q_OBJECT

public:
    Storyteller(JobRunner& jobs, UiRequests& requests, Exploration& exploration, const Guesses& guesses);

    void want(const void* client, bool isWanted);
    /// While the next is worked out, it may be that of a path which the current one begins with.
    const ToldStory& told() const { return told_; }
    bool isWorking() const;
    /// Why there is no story, or no ending, if it was stopped or has failed.
    const QString& interruption() const { return interruption_; }
    void tell();
    /// For each deed, how it bears on the current step. Empty until that is known.
    const std::vector<story::Bearing>& bearings() const { return bearings_; }

    bool canAddSlice() const;
    /// Adds the steps that matter to the tree, as a path of their own, and goes there.
    void addSlice();
    /// `make` runs on another thread.
    void exportFile(const std::filesystem::path& path, std::function<std::string()> make);

Q_SIGNALS:
    void changed();
    void bearingsChanged();

private:
    void forget();
    /// The index of the first state that is marked as wrong, or one beyond the states.
    std::size_t firstFault() const;
    void findEnding();
    void findBearings();

    UiRequests& requests_;
    Exploration& exploration_;
    const Guesses& guesses_;
    std::set<const void*> clients_;
    ToldStory told_;
    std::size_t endingFrom_ = 0;
    std::vector<story::Bearing> bearings_;
    QString interruption_;
    /// The last story stays only while the next may come at once.
    QTimer grace_;
    Job telling_;
    Job ending_;
    Job bearing_;
    Job adding_;
    Job exporting_;
};

} // namespace tlastep
