// The form's fields that name definitions: one from a list, or any number by ticks.
#pragma once

#include <QComboBox>
#include <QListWidget>

namespace tlastep {

using DefinitionNames = std::vector<std::string>;

class OneName : public QComboBox {
public:
    OneName(const QString& title, const QString& none, const DefinitionNames& fitting, const std::string& chosen);

    void choose(const std::string& name);
    /// Empty for none.
    std::string chosen() const { return currentData().toString().toStdString(); }
};

class TickedNames : public QListWidget {
public:
    TickedNames(const QString& title, const DefinitionNames& fitting, const DefinitionNames& chosen);

    /// Shows in grey, and never ticked, names that the model listed and the spec lacks.
    void addUndefined(const DefinitionNames& names);
    DefinitionNames chosen() const;
    QSize sizeHint() const override { return {QListWidget::sizeHint().width(), 6 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace tlastep
