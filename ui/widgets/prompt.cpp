#include "ui/widgets/prompt.h"

#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace tlastep {

void ask(QWidget* parent, const Prompt& prompt, const std::function<void(const QString&)>& accepted) {
    auto* dialog = named(new QDialog(parent->window()), prompt.title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(prompt.title);
    dialog->setMinimumWidth(460);
    QLineEdit* field = prompt.names ? new ExpressionField(QObject::tr("Answer"), {}, prompt.names)
                                    : textField(QObject::tr("Answer"), {});
    field->setText(prompt.text);
    field->selectAll();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(prompt.acceptLabel);

    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(plainTextLabel(prompt.question, true));
    layout->addWidget(field);
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, [field, accepted] { accepted(field->text().trimmed()); });
    dialog->open();
}

} // namespace tlastep
