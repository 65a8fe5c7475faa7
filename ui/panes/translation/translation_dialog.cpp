#include "ui/panes/translation/translation_dialog.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace tlastep {
namespace {

using Side = pluscal::Difference::Side;

/// Each definition starts on the same line in both columns.
QPlainTextEdit* column(const QString& name, const std::vector<pluscal::Difference>& differences,
                       Side pluscal::Difference::*which, Tone tone) {
    auto* view = named(new QPlainTextEdit, name);
    view->setReadOnly(true);
    view->setFont(codeFont());
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    QTextCharFormat marked;
    marked.setBackground(tintOf(tone, 0.22));
    marked.setFontWeight(QFont::Bold);
    QTextCursor end(view->document());
    const auto linesOf = [](const Side& side) { return std::ranges::count(side.text, '\n'); };
    for (const pluscal::Difference& difference : differences) {
        const Side& side = difference.*which;
        const std::string_view text = side.text;
        std::size_t done = 0;
        for (const auto& [begin, stop] : side.parts) {
            end.insertText(qt(text.substr(done, begin - done)), {});
            end.insertText(qt(text.substr(begin, stop - begin)), marked);
            done = stop;
        }
        end.insertText(text.empty() ? QObject::tr("(no %1)").arg(qt(difference.name)) : qt(text.substr(done)), {});
        end.insertText(
            QString(std::max(linesOf(difference.stored), linesOf(difference.given)) - linesOf(side) + 2, '\n'), {});
    }
    view->moveCursor(QTextCursor::Start);
    return view;
}

} // namespace

TranslationDialog::TranslationDialog(Translations& translations, const std::filesystem::path& path,
                                     const pluscal::Reading& reading, QWidget* parent)
    : QDialog(parent) {
    named(this, QObject::tr("Translation"))
        ->setWindowTitle(QObject::tr("The translation in %1").arg(pathText(path.filename())));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1100, 520).boundedTo(parent->size()));
    std::vector<pluscal::Difference> differences = reading.differences;
    differences.insert(differences.end(), reading.additions.begin(), reading.additions.end());
    QPlainTextEdit* stored =
        column(QObject::tr("In the file"), differences, &pluscal::Difference::stored, Tone::Warning);
    QPlainTextEdit* given =
        column(QObject::tr("From the algorithm"), differences, &pluscal::Difference::given, Tone::Accent);
    connect(stored->verticalScrollBar(), &QScrollBar::valueChanged, given->verticalScrollBar(), &QScrollBar::setValue);
    connect(given->verticalScrollBar(), &QScrollBar::valueChanged, stored->verticalScrollBar(), &QScrollBar::setValue);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto offer = [this, buttons](const QString& text, const std::function<void()>& chosen) {
        QPushButton* button = named(buttons->addButton(text, QDialogButtonBox::ActionRole), QString(text).remove('&'));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, chosen] {
            accept();
            chosen();
        });
        return button;
    };
    offer(QObject::tr("Run the &algorithm"), [&translations, path] { translations.run(path, true); });
    offer(QObject::tr("Run the &translation"), [&translations, path] { translations.run(path, false); });
    offer(QObject::tr("&Replace the translation"), [&translations, path] {
        translations.write(path);
    })->setEnabled(!reading.differences.empty());

    const QString summary =
        reading.differences.empty() && !reading.diagnostics.empty()
            ? QObject::tr("There is nothing to compare. %1").arg(diagnosticText(reading.diagnostics.front()))
            : (differences.size() == 1 ? QObject::tr("%1 differs, in the parts that are marked.")
                                       : QObject::tr("%1 differ, in the parts that are marked."))
                      .arg(counted(differences.size(), Noun::Definition)) +
                  ' ' + QObject::tr("Only Replace changes the file's text, and Undo takes that back.");
    auto* grid = new QGridLayout(this);
    grid->addWidget(plainTextLabel(summary, true), 0, 0, 1, 2);
    for (const auto& [position, view] : {std::pair(0, stored), std::pair(1, given)}) {
        grid->addWidget(plainTextLabel(view->objectName()), 1, position);
        grid->addWidget(view, 2, position);
    }
    grid->addWidget(buttons, 3, 0, 1, 2);
}

} // namespace tlastep
