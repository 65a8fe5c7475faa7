// Check with TLC…: writes a folder that TLC accepts, shows the commands for it, and runs the user's TLC there.
#pragma once

#include "core/export/tlc_folder.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace tlastep {

class Exploration;
class OpenWork;
class TlcRun;
class UiRequests;

class TlcDialog : public QDialog {
public:
    TlcDialog(UiRequests& requests, const Exploration& exploration, TlcRun& tlc, const OpenWork& openWork,
              QWidget* parent);

    /// Shows the dialog for what is open now.
    void present();

private:
    void write(bool thenRun);
    void showCommands(const exports::TlcFolder& folder);
    void updateButtons();

    UiRequests& requests_;
    TlcRun& tlc_;
    const OpenWork& openWork_;
    QLineEdit* folder_;
    QLineEdit* command_;
    QCheckBox* fromHere_;
    QPlainTextEdit* log_;
    QLabel* progress_;
    QPushButton* write_;
    QPushButton* run_;
    QPushButton* stop_;
};

} // namespace tlastep
