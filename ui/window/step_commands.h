// The Step and Check menus, and their part of the tool bar.
#pragma once

#include <QObject>
#include <QPointer>

class QAction;
class QComboBox;
class QDialog;
class QMenu;
class QToolBar;

namespace tlastep {

class Workbench;
class TlcDialog;

class StepCommands : public QObject {
public:
    StepCommands(Workbench& workbench, QWidget& window, QMenu& step, QMenu& check);

    void addTo(QToolBar& bar);

    QAction* stop;

private:
    void addStepMenu(QMenu& menu);
    void addCheckMenu(QMenu& menu);
    QMenu* makePlayOptions();
    void askToFind(bool simulates);
    void showModelForm();
    void listModels();
    void enable();

    Workbench& workbench_;
    QWidget& window_;
    QAction* restart_;
    QAction* back_;
    QAction* forward_;
    QAction* random_;
    QAction* play_;
    QAction* check_;
    QAction* find_;
    QAction* findAtRandom_;
    QAction* editModel_;
    /// Those that need a model, and those that need a current state too.
    QList<QAction*> needModel_;
    QList<QAction*> needState_;
    QMenu* playOptions_;
    QMenu* modelMenu_;
    QComboBox* models_;
    QPointer<QDialog> form_;
    QDialog* question_ = nullptr;
    TlcDialog* tlc_ = nullptr;
    QString lastPredicate_;
};

} // namespace tlastep
