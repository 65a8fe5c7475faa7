// The window: it puts the menus, the pages and the panes together, and passes on files that are dropped. What the
// commands do is the Workbench's, which must outlive the window.
#pragma once

#include <QMainWindow>

class QStackedWidget;

namespace tlastep {

class Workbench;
class EditorTabs;
class FileCommands;
class PaneLayout;

/// Sets the application's names, style, icon and theme. Call it once, before making a Workbench.
void prepareApplication();

class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Workbench& workbench, const QStringList& libraries = {});
    ~MainWindow() override;

    QMenu* createPopupMenu() override { return nullptr; }

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void restoreSize();
    void fitTools();
    QWidget* makeEditorPage();
    QWidget* makeTracePage();
    void addViewMenu(QMenu& view, QMenu& panes);
    void addHelpMenu(QMenu& help);
    void showSubject();

    Workbench& workbench_;
    QStackedWidget* pages_;
    EditorTabs* tabs_;
    PaneLayout* panes_;
    FileCommands* files_ = nullptr;
    QToolBar* tools_;
    QList<QMenu*> workingMenus_;
};

} // namespace tlastep
