#include "ui/panes/results/tlc_dialog.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/tlc_output.h"
#include "ui/workbench/files/tlc_run.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace tlastep {

TlcDialog::TlcDialog(UiRequests& requests, const Exploration& exploration, TlcRun& tlc, const OpenWork& openWork,
                     QWidget* parent)
    : QDialog(parent), requests_(requests), tlc_(tlc), openWork_(openWork),
      folder_(textField(QObject::tr("Folder for TLC"), {})),
      command_(textField(QObject::tr("TLC command"), QObject::tr("Such as: java -cp /path/to/tla2tools.jar tlc2.TLC"))),
      fromHere_(named(new QCheckBox(QObject::tr("Start from the current state")),
                      QObject::tr("Start from the current state"))),
      log_(named(new QPlainTextEdit, QObject::tr("TLC output"))),
      progress_(named(plainTextLabel({}, true), QObject::tr("TLC progress"))) {
    named(this, QObject::tr("Check with TLC"))->setWindowTitle(QObject::tr("Check with TLC"));
    resize(860, 520);
    log_->setReadOnly(true);
    log_->setFont(codeFont());
    log_->setMaximumBlockCount(5000);
    log_->setPlaceholderText(
        QObject::tr("Write the folder to see the commands for a local run and for TLC's distributed mode."));

    auto* folderRow = new QHBoxLayout;
    folderRow->addWidget(folder_);
    folderRow->addWidget(iconButton("open", QObject::tr("Choose the folder"), [this] {
        if (const QString chosen =
                QFileDialog::getExistingDirectory(this, QObject::tr("Folder for TLC"), folder_->text());
            !chosen.isEmpty())
            folder_->setText(chosen);
    }));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    write_ = named(buttons->addButton(QObject::tr("&Write the folder"), QDialogButtonBox::ActionRole),
                   QObject::tr("Write the folder"));
    run_ = named(buttons->addButton(QObject::tr("&Run TLC"), QDialogButtonBox::ActionRole), QObject::tr("Run TLC"));
    stop_ = named(buttons->addButton(QObject::tr("&Stop"), QDialogButtonBox::ActionRole), QObject::tr("Stop TLC"));

    auto* fields = new QFormLayout;
    fields->addRow(QObject::tr("Folder:"), folderRow);
    fields->addRow(QObject::tr("TLC command:"), command_);
    fields->addRow("", fromHere_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(fields);
    layout->addWidget(log_, 1);
    layout->addWidget(progress_);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(write_, &QPushButton::clicked, this, [this] { write(false); });
    connect(run_, &QPushButton::clicked, this, [this] { write(true); });
    connect(stop_, &QPushButton::clicked, &tlc, &TlcRun::stop);
    connect(folder_, &QLineEdit::textChanged, this, &TlcDialog::updateButtons);
    connect(command_, &QLineEdit::textEdited, this, [this](const QString& command) {
        TlcRun::setCommand(command);
        updateButtons();
    });
    connect(&tlc, &TlcRun::busyChanged, this, &TlcDialog::updateButtons);
    connect(&tlc, &TlcRun::folderWritten, this, &TlcDialog::showCommands);
    connect(&tlc, &TlcRun::output, log_, &QPlainTextEdit::appendPlainText);
    connect(&tlc, &TlcRun::traceFound, this, &QDialog::hide);
    connect(&tlc, &TlcRun::progress, this, [this](const QString& text, Tone tone) {
        QPalette colours = progress_->palette();
        colours.setColor(QPalette::WindowText, colourOf(tone));
        progress_->setPalette(colours);
        progress_->setText(text);
        if (isHidden() && tlc_.isRunning())
            Q_EMIT requests_.remark(QObject::tr("TLC: %1").arg(text));
    });
    connect(&exploration, &Exploration::wasReset, this, [this] {
        hide();
        folder_->clear();
        log_->clear();
        progress_->clear();
    });
}

void TlcDialog::present() {
    if (folder_->text().isEmpty())
        folder_->setText(openWork_.suggestedPath("tlc"));
    command_->setText(TlcRun::command());
    updateButtons();
    show();
    raise();
    activateWindow();
}

void TlcDialog::updateButtons() {
    const bool ready = !tlc_.isBusy() && !folder_->text().isEmpty();
    write_->setEnabled(ready);
    run_->setEnabled(ready && !command_->text().trimmed().isEmpty());
    stop_->setEnabled(tlc_.isBusy());
}

void TlcDialog::write(bool thenRun) {
    tlc_.writeFolder(pathOf(withHomeFolder(folder_->text())), fromHere_->isChecked(), thenRun);
}

void TlcDialog::showCommands(const exports::TlcFolder& folder) {
    const auto lines = [](const QString& lead, const std::vector<std::string>& notes) {
        QString text;
        for (const std::string& note : notes)
            text += lead + qt(note) + '\n';
        return text;
    };
    const QString text = QObject::tr("%1%2%3On this machine, in %4:\n    %5\n\nDistributed, in that folder on the "
                                     "server:\n    %6\nand on each worker:\n    %7\n%8")
                             .arg(lines("! ", folder.doubts), lines("", folder.notes),
                                  folder.doubts.empty() && folder.notes.empty() ? "" : "\n", pathText(folder.runFolder),
                                  qt(folder.localCommand), qt(folder.serverCommand), qt(folder.workerCommand),
                                  lines("", folder.distributedNotes));
    log_->setPlainText(text);
}

} // namespace tlastep
