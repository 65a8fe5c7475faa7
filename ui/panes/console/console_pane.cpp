#include "ui/panes/console/console_pane.h"

#include "ui/rows/print_symbols.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/queries/console_session.h"
#include "ui/workbench/ui_requests.h"

#include <QMenu>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>

namespace tlastep {
namespace {

struct LogLine : QTextBlockUserData {
    explicit LogLine(Fragment typed) : text(std::move(typed)) {}

    Fragment text;
};

void paintBlock(const QTextBlock& block) {
    const auto* logged = static_cast<const LogLine*>(block.userData());
    if (logged == nullptr)
        return;
    QTextCursor line(block);
    line.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    QTextCharFormat format;
    format.setForeground(colourOf(logged->text.tone));
    if (const QString shown = withChosenSymbols(logged->text.text); shown != block.text())
        line.insertText(shown, format);
    else
        line.setCharFormat(format);
}

} // namespace

ConsolePane::ConsolePane(const UiRequests& requests, const Project& project, const Exploration& exploration,
                         ConsoleSession& console)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Console")), log_(named(new QPlainTextEdit, QObject::tr("Console output"))) {
    log_->setReadOnly(true);
    log_->setFont(codeFont());
    log_->setFrameShape(QFrame::NoFrame);
    log_->setMinimumHeight(1);
    log_->setMaximumBlockCount(5000);
    log_->setPlaceholderText(QObject::tr(
        "An expression prints its value in the current state, Name == … defines a name, and an action takes a step."));
    auto* input = new ExpressionField(QObject::tr("Console input"),
                                      QObject::tr("Type here. Tab completes a name, and Up recalls an earlier line."),
                                      [&project, &console] {
                                          QStringList names = project.names() + console.names();
                                          names.sort();
                                          names.removeDuplicates();
                                          return names;
                                      });
    addContent(log_);
    addContent(input);
    setFocusProxy(input);

    connect(input, &QLineEdit::returnPressed, this, [input, &console] {
        if (const QString text = input->take(); !text.isEmpty())
            console.enter(text);
    });
    connect(&console, &ConsoleSession::output, this, &ConsolePane::append);
    connect(&requests, &UiRequests::printed, this, [this](const QString& line) { append(line, Tone::Muted); });
    connect(&exploration, &Exploration::wasReset, log_, &QPlainTextEdit::clear);
}

void ConsolePane::fillMenu(QMenu& menu) {
    menu.addAction(QObject::tr("&Clear"), log_, &QPlainTextEdit::clear);
}

void ConsolePane::append(const QString& text, Tone tone) {
    constexpr qsizetype mostLines = 1000;
    constexpr qsizetype longestLine = 10'000;
    const QStringList lines = text.split('\n');
    for (const QString& line :
         lines.size() > mostLines ? lines.first(mostLines - 1) + QStringList{"…", lines.back()} : lines) {
        log_->appendPlainText(line.size() > longestLine ? line.left(longestLine) + "…" : line);
        QTextBlock block = log_->document()->lastBlock();
        block.setUserData(new LogLine({block.text(), tone}));
        paintBlock(block);
    }
    log_->verticalScrollBar()->setValue(log_->verticalScrollBar()->maximum());
    contentChanged();
}

int ConsolePane::contentHeight() const {
    // A plain text's layout counts in lines.
    const int lines = static_cast<int>(log_->document()->size().height());
    return (lines + 1) * log_->fontMetrics().lineSpacing() + 8 + focusProxy()->sizeHint().height();
}

void ConsolePane::repaintLog() {
    for (QTextBlock block = log_->document()->begin(); block.isValid(); block = block.next())
        paintBlock(block);
}

void ConsolePane::printSymbolsChanged() {
    repaintLog();
}

void ConsolePane::changeEvent(QEvent* event) {
    Pane::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        repaintLog();
}

} // namespace tlastep
