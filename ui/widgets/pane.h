// A dock with one slim title bar that holds its name, a line of status and its own tools, which leaves the most room
// for content on a small screen.
#pragma once

#include "ui/widgets/theme.h"

#include <QDockWidget>
#include <functional>
#include <optional>

class QHBoxLayout;
class QLabel;
class QVBoxLayout;

namespace tlastep {

class ElidedLabel;
class RowView;

class Pane : public QDockWidget {
public:
    explicit Pane(const QString& name);

    /// For the program; windowTitle() is the same for people.
    const QString& name() const { return name_; }
    /// Adds a tool to the title bar, after the earlier ones.
    void addTool(QWidget* tool);
    /// Says in the title bar that the content is about an earlier text or model.
    void setOutOfDate(bool outOfDate);
    /// None unless its content is a list, which needs only so much.
    std::optional<int> wantedHeight() const;
    std::function<void()> contentChanged = [] {};
    /// The pane's commands, for the menu bar.
    virtual void fillMenu(QMenu& /*menu*/) {}

protected:
    /// Whether anybody can see the pane. One that is costly to keep up does nothing while it is not, and catches up
    /// here.
    bool isWatched() const { return watched_; }
    virtual void watchedChanged() {}

    void setHeading(const QString& heading);
    void setStatus(const QString& status, Tone tone = Tone::Muted);
    /// The first content takes the spare room and the keyboard's focus.
    void addContent(QWidget* content);

private:
    QString name_;
    bool watched_ = false;
    RowView* onlyList_ = nullptr;
    QLabel* heading_;
    ElidedLabel* outOfDate_;
    ElidedLabel* status_;
    QHBoxLayout* bar_;
    QVBoxLayout* body_;
};

} // namespace tlastep
