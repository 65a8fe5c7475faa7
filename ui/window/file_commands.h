// The File menu: opening, saving and exporting, with the dialogs that those need.
#pragma once

#include "ui/workbench/jobs/job.h"

#include <QObject>

class QAction;
class QMenu;

namespace tlastep {

namespace exports {
struct ModelNeeds;
}

class Workbench;

class FileCommands : public QObject {
public:
    FileCommands(Workbench& workbench, QWidget& window, QMenu& menu);

    /// Asks about unsaved work. False if the person would rather go on with it.
    bool confirmDiscard();
    /// The same for the model form alone.
    bool confirmDropForm();
    /// Those of the settings, after any that are given here.
    void useLibraries(const QStringList& extra);

    QAction* open;
    QAction* create;
    QAction* createAlgorithm;
    QAction* pasteTrace;
    QAction* save;
    QMenu* reopen;

private:
    void askToOpen(const QString& title, const QString& filter);
    void addExports(QMenu& menu);
    void addClosedWork(QMenu& menu);
    void saveEverything();
    void saveSpecAs();
    void writeSpecCopy(const QString& chosen, const exports::ModelNeeds& needs);
    /// False, with the reason shown, if the form has values that are still not saved.
    bool saveForm();
    /// False if no file was chosen.
    bool saveExploration(bool askWhere);
    void chooseLibraries();

    Workbench& workbench_;
    QWidget& window_;
    Job gathering_;
    QStringList extraLibraries_;
};

} // namespace tlastep
