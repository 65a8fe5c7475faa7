// Where the panes are. Three stand beside the editor at all times. The others share the space beneath, one at a
// time, chosen by a row of buttons in the status bar. Picture needs little width, so it leaves the editor its height.
// All are docks that can be moved, and are remembered between runs.
#pragma once

#include <QHash>
#include <QObject>
#include <QSize>

#include <vector>

class QAction;
class QMainWindow;
class QMenu;
class QToolButton;

namespace tlastep {

class Workbench;
class Pane;

class PaneLayout : public QObject {
public:
    PaneLayout(Workbench& workbench, QMainWindow& window);

    /// What is open, in the order of the window's pages. The person's own layout is the one for a spec.
    enum class Mode { Nothing, Spec, TraceAlone };

    void setMode(Mode mode);
    void show(const QString& name, bool takeFocus);
    void reset();
    /// Gives back the room that an enlarged pane has taken.
    void endEnlarging();
    /// Only this pane, Actions and Explored, until endPresenting() or something that needs the rest.
    void present(const QString& subject);
    void endPresenting();
    /// Asks whoever began it to end it.
    std::function<void()> presentationEnded = [] {};
    void save();
    /// An entry for each pane, and a submenu of its own commands.
    void fillMenus(QMenu& view, QMenu& commands);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addLowerPane(Pane* pane);
    bool isBelow(Pane* pane) const;
    Pane* visibleLowerPane() const;
    void arrange();
    void applyDefault();
    void setEnlarged(bool enlarged);
    void placeButtons();
    /// What the person gave it, or else what its content needs, up to a share of the window.
    int fittingHeight(Pane* pane) const;
    void fitLower(bool mayShrink);

    QMainWindow& window_;
    std::vector<Pane*> upper_;
    std::vector<Pane*> lower_;
    std::vector<QToolButton*> buttons_;
    QAction* enlarge_;
    /// The layout to come back to, while no spec is open.
    QByteArray workingState_;
    /// The same during a presentation, and otherwise empty.
    QByteArray beforePresenting_;
    Mode mode_ = Mode::Nothing;
    /// Of the lower panes whose edge the person has dragged.
    QHash<Pane*, int> chosenHeights_;
    /// Of the lower pane, before a drag.
    int heightAtPress_ = 0;
    /// What an enlarged pane has taken the place of.
    std::vector<QWidget*> displaced_;
    std::vector<QSize> upperSizes_;
};

} // namespace tlastep
