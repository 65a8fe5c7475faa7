// A dock with one slim title bar that holds its name, a line of status and its own tools, which leaves the most room
// for content on a small screen.
#pragma once

#include "ui/widgets/theme.h"

#include <QDockWidget>
#include <functional>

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
    /// To show all of its content, which may be more than the window has.
    int wantedHeight() const;
    /// Whether its content is of no use in the usual share of the window.
    virtual bool needsMuchRoom() const { return false; }
    std::function<void()> contentChanged = [] {};
    /// The pane's commands, for the menu bar.
    virtual void fillMenu(QMenu& /*menu*/) {}
    /// For a pane that keeps its text as it was shown.
    virtual void printSymbolsChanged() {}

protected:
    /// Whether anybody can see the pane. One that is costly to keep up does nothing while it is not, and catches up
    /// here.
    bool isWatched() const { return watched_; }
    virtual void watchedChanged() {}

    /// A pane that overrides this calls contentChanged when it may have grown.
    virtual int contentHeight() const;

    void setHeading(const QString& heading);
    /// `brief` stands in for a status that does not fit.
    void setStatus(const QString& status, Tone tone = Tone::Muted, const QString& brief = {});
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
