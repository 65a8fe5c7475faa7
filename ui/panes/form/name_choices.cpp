#include "ui/panes/form/name_choices.h"

#include "ui/widgets/row_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

namespace tlastep {

OneName::OneName(const QString& title, const QString& none, const DefinitionNames& fitting, const std::string& chosen) {
    named(this, title)->addItem(none, QString());
    for (const std::string& definition : fitting)
        addItem(qt(definition), qt(definition));
    choose(chosen);
}

void OneName::choose(const std::string& name) {
    if (findData(qt(name)) < 0 && !name.empty())
        addItem(qt(name), qt(name));
    setCurrentIndex(std::max(findData(qt(name)), 0));
}

TickedNames::TickedNames(const QString& title, const DefinitionNames& fitting, const DefinitionNames& chosen) {
    named(this, title);
    for (const auto* names : {&chosen, &fitting})
        for (const std::string& definition : *names)
            if (findItems(qt(definition), Qt::MatchExactly).isEmpty())
                (new QListWidgetItem(qt(definition), this))
                    ->setCheckState(names == &chosen ? Qt::Checked : Qt::Unchecked);
}

void TickedNames::addUndefined(const DefinitionNames& names) {
    for (const std::string& name : names)
        (new QListWidgetItem(QObject::tr("%1 is not defined, and is left out").arg(qt(name)), this))
            ->setFlags(Qt::NoItemFlags);
}

DefinitionNames TickedNames::chosen() const {
    DefinitionNames names;
    for (int row = 0; row < count(); ++row)
        if (item(row)->checkState() == Qt::Checked)
            names.push_back(item(row)->text().toStdString());
    return names;
}

void TickedNames::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0)
        paintEmptyText(viewport(), QObject::tr("No definition of the spec fits."));
}

} // namespace tlastep
