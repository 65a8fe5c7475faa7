// The form's table of constants and replaced definitions: for each a kind, a value, and whether that is a guess.
#pragma once

#include "core/model/form.h"
#include "ui/widgets/completion.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QSpinBox;

namespace tlastep {

class ElidedLabel;

class ConstantRows : public QWidget {
public:
    explicit ConstantRows(NameSource names);

    /// Sets the row of that name, or adds one. It counts as no edit.
    void set(const model::FormConstant& constant);
    std::vector<model::FormConstant> values() const;
    bool isEmpty() const { return rows_.empty(); }
    void focus(std::size_t row);

    void tickAll(bool ticked);
    /// Returns whether any is ticked.
    bool makeTickedModelValues();

    std::function<void()> edited = [] {};

protected:
    /// The first click on a guess selects it, so that typing replaces it.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Fields {
        model::FormConstant given;
        QCheckBox* name;
        QComboBox* kind;
        QLineEdit* text;
        QSpinBox* count;
        QCheckBox* symmetric;
        ElidedLabel* note;
    };

    void addRow(const model::FormConstant& constant);
    static model::FormConstant valueOf(const Fields& row);
    static void adapt(const Fields& row);

    NameSource names_;
    QGridLayout* grid_;
    std::vector<Fields> rows_;
    bool isSetting_ = false;
};

} // namespace tlastep
