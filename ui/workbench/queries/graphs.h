// The graph that the Graph pane shows. It is built only while somebody is looking, and a move marks the new state and
// its path without a new layout.
#pragma once

#include "ui/workbench/jobs/job.h"
#include "ui/workbench/queries/graph_drawing.h"

namespace tlastep {

class UiRequests;
class Exploration;

class Graphs : public QObject {
    Q_OBJECT

public:
    Graphs(JobRunner& jobs, UiRequests& requests, Exploration& exploration);

    void setWanted(bool wanted);
    void setRequest(const GraphRequest& request);

    /// Null if there is none; message() then says why.
    const std::shared_ptr<const GraphDrawing>& drawing() const { return drawing_; }
    const QString& message() const { return message_; }
    /// The drawing's node for each step up to the current one; none for a state that it leaves out.
    const std::vector<std::optional<std::size_t>>& path() const { return path_; }
    /// With the current state and its path marked.
    render::DotGraph marked() const;

    /// Goes to the node's state, by a shortest path if it has not been explored.
    void goToNode(std::size_t node);
    /// The format is `svg`, `png` or `dot`.
    void exportTo(const std::filesystem::path& path, const std::string& format);

Q_SIGNALS:
    void drawingChanged();
    void pathChanged();

private:
    void build();
    void draw(const std::shared_ptr<const GraphContent>& content);
    void present(std::shared_ptr<const GraphDrawing> drawing, const QString& message);
    void markPath();

    UiRequests& requests_;
    Exploration& exploration_;
    GraphRequest request_;
    bool wanted_ = false;
    bool outdated_ = true;
    std::shared_ptr<const GraphDrawing> drawing_;
    QString message_;
    std::vector<std::optional<std::size_t>> path_;
    Job building_;
    Job marking_;
    Job going_;
    Job exporting_;
};

} // namespace tlastep
