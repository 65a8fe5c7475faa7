#include "ui/panes/results/question_dialog.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/queries/searches.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace tlastep {

QuestionDialog::QuestionDialog(Searches& searches, const NameSource& names, QWidget* parent) : QDialog(parent) {
    named(this, QObject::tr("Check with options"));
    setWindowTitle(QObject::tr("Check with options"));
    setMinimumWidth(520);
    auto* invariant = new ExpressionField(QObject::tr("Extra invariant"),
                                          QObject::tr("A predicate that is to hold in every state"), names);
    auto* constraint =
        new ExpressionField(QObject::tr("Extra constraint"), QObject::tr("Go on only where this holds"), names);
    auto* depth = named(new QSpinBox, QObject::tr("Depth"));
    depth->setRange(0, 1'000'000);
    depth->setSpecialValueText(QObject::tr("No bound"));
    auto* goesOn = named(new QCheckBox(QObject::tr("&Go on after a violation, and report each formula once")),
                         QObject::tr("Go on"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    named(buttons->button(QDialogButtonBox::Ok), QObject::tr("Check so"))->setText(QObject::tr("Check"));

    auto* fields = new QFormLayout(this);
    fields->addRow(plainTextLabel(QObject::tr("These serve this check only, and leave the model as it is.")));
    fields->addRow(QObject::tr("Extra &invariant"), invariant);
    fields->addRow(QObject::tr("Extra c&onstraint"), constraint);
    fields->addRow(QObject::tr("&States on a path, at most"), depth);
    fields->addRow(goesOn);
    fields->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [&searches, invariant, constraint, depth, goesOn] {
        searches.ask({invariant->text().trimmed().toStdString(), constraint->text().trimmed().toStdString(),
                      goesOn->isChecked()},
                     static_cast<std::size_t>(depth->value()));
    });
}

} // namespace tlastep
