#include "ui/panes/form/constant_rows.h"

#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace tlastep {
namespace {

using model::FormConstant;

/// After those of FormConstant::Kind: a set of model values that is given as a name and a count.
constexpr int numberedKind = 3;

} // namespace

ConstantRows::ConstantRows(NameSource names) : names_(std::move(names)), grid_(new QGridLayout) {
    grid_->setColumnStretch(2, 1);
    grid_->setColumnMinimumWidth(3, 15 * fontMetrics().height());
    grid_->setVerticalSpacing(3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addLayout(grid_);
    layout->addStretch();
}

void ConstantRows::addRow(const FormConstant& constant) {
    const QString name = qt(constant.name);
    const Fields row{
        constant,
        named(new QCheckBox(plainLabel(name) + (constant.arity > 0 ? "(…)" : "")), QObject::tr("Tick %1").arg(name)),
        named(new QComboBox, QObject::tr("Kind of %1").arg(name)),
        new ExpressionField(QObject::tr("Value of %1").arg(name), {}, names_),
        named(new QSpinBox, QObject::tr("Count of %1").arg(name)),
        named(new QCheckBox("symmetric"), QObject::tr("%1 is symmetric").arg(name)),
        named(new ElidedLabel, QObject::tr("Note on %1").arg(name))};
    row.kind->addItems({QObject::tr("Expression"), QObject::tr("Model value"), QObject::tr("Set of model values"),
                        QObject::tr("Numbered model values")});
    row.kind->setToolTip(QObject::tr("A model value is a name that equals only itself"));
    row.kind->setEnabled(constant.arity == 0);
    row.count->setRange(1, 1000);
    row.count->setValue(3);
    row.count->setPrefix("× ");
    row.symmetric->setToolTip(QObject::tr(
        "States that differ only by swapping these values count as one. Do not use it with temporal properties."));
    auto* value = new QHBoxLayout;
    value->addWidget(row.text, 1);
    value->addWidget(row.count);
    value->addWidget(row.symmetric);
    const auto line = static_cast<int>(rows_.size());
    grid_->addWidget(row.name, line, 0);
    grid_->addWidget(row.kind, line, 1);
    grid_->addLayout(value, line, 2);
    grid_->addWidget(row.note, line, 3);
    const auto changed = [this, index = rows_.size()] {
        adapt(rows_[index]);
        if (!isSetting_)
            edited();
    };
    rows_.push_back(row);
    connect(row.kind, &QComboBox::currentIndexChanged, this, [row, changed, before = 0](int kind) mutable {
        // The two ways to give a set hold the same names.
        const auto listed = model::stemAndCountOf(row.text->text().toStdString());
        if (kind == static_cast<int>(FormConstant::Kind::ModelValue))
            row.text->clear();
        else if (before == numberedKind && kind == static_cast<int>(FormConstant::Kind::ModelValueSet))
            row.text->setText(
                qt(model::numberedNames(row.text->text().toStdString(), static_cast<std::size_t>(row.count->value()))));
        else if (kind == numberedKind)
            row.text->setText(listed ? qt(listed->first) : qt(row.given.name).left(1).toLower());
        if (kind == numberedKind && listed)
            row.count->setValue(static_cast<int>(listed->second));
        before = kind;
        changed();
    });
    connect(row.text, &QLineEdit::textEdited, this, [row](const QString& text) {
        // Whatever kind was guessed, what is typed has one of its own.
        const int kind = row.kind->currentIndex();
        if (kind != static_cast<int>(FormConstant::Kind::ModelValue) &&
            (kind != numberedKind || text.contains(QRegularExpression("^([A-Za-z_]\\w*)?$"))))
            return;
        const bool isList = kind == numberedKind && text.contains(QRegularExpression("^[A-Za-z_]\\w* *,"));
        row.kind->setCurrentIndex(
            static_cast<int>(isList ? FormConstant::Kind::ModelValueSet : FormConstant::Kind::Expression));
        row.text->setText(text);
    });
    row.text->installEventFilter(this);
    connect(row.text, &QLineEdit::textChanged, this, changed);
    connect(row.count, &QSpinBox::valueChanged, this, changed);
    connect(row.symmetric, &QCheckBox::toggled, this, changed);
}

void ConstantRows::set(const FormConstant& constant) {
    const QScopedValueRollback setting(isSetting_, true);
    const auto isIt = [&](const Fields& row) { return row.given.name == constant.name; };
    if (std::ranges::none_of(rows_, isIt))
        addRow(constant);
    Fields& row = *std::ranges::find_if(rows_, isIt);
    row.given = constant;
    const auto numbered =
        constant.kind == FormConstant::Kind::ModelValueSet ? model::stemAndCountOf(constant.text) : std::nullopt;
    row.kind->setCurrentIndex(numbered ? numberedKind : static_cast<int>(constant.kind));
    row.text->setText(qt(numbered ? numbered->first : constant.text));
    row.text->setCursorPosition(0);
    if (numbered)
        row.count->setValue(static_cast<int>(numbered->second));
    row.symmetric->setChecked(constant.isSymmetric);
    adapt(row);
    // What is typed next replaces a guess.
    if (row.text->hasFocus())
        row.text->selectAll();
}

FormConstant ConstantRows::valueOf(const Fields& row) {
    FormConstant value = row.given;
    const int kind = row.kind->currentIndex();
    value.kind = kind == numberedKind ? FormConstant::Kind::ModelValueSet : static_cast<FormConstant::Kind>(kind);
    value.text = value.kind == FormConstant::Kind::ModelValue ? "" : row.text->text().trimmed().toStdString();
    if (kind == numberedKind)
        value.text = model::numberedNames(value.text, static_cast<std::size_t>(row.count->value()));
    value.isSymmetric = value.kind == FormConstant::Kind::ModelValueSet && row.symmetric->isChecked();
    if (value.kind != row.given.kind || value.text != row.given.text)
        value.guess.clear();
    return value;
}

void ConstantRows::adapt(const Fields& row) {
    const FormConstant value = valueOf(row);
    const int kind = row.kind->currentIndex();
    const QString letter = qt(value.name).left(1).toLower();
    const QStringList hints{value.isDefinition ? QObject::tr("As the spec defines it")
                            : value.arity > 0  ? QObject::tr("The name of a definition")
                                               : QObject::tr("Such as 3, 1..5 or {\"a\", \"b\"}"),
                            qt(value.name), QObject::tr("Such as %1%2, %1%3").arg(letter, "1", "2"),
                            QObject::tr("A name")};
    row.text->setPlaceholderText(hints[kind]);
    row.text->setProperty("isGuess", !value.guess.empty());
    row.count->setVisible(kind == numberedKind);
    row.symmetric->setVisible(value.kind == FormConstant::Kind::ModelValueSet);
    QStringList notes;
    if (!value.guess.empty())
        notes += QObject::tr("guess: %1").arg(qt(value.guess));
    else if (value.isDefinition && !value.isBlank())
        notes += QObject::tr("replaces its definition");
    if (kind == numberedKind)
        notes += "{" + qt(value.text) + "}";
    row.note->show(notes.join("  "), value.guess.empty() ? Tone::Muted : Tone::Warning);
}

std::vector<FormConstant> ConstantRows::values() const {
    std::vector<FormConstant> all;
    std::ranges::transform(rows_, std::back_inserter(all), valueOf);
    return all;
}

bool ConstantRows::eventFilter(QObject* watched, QEvent* event) {
    auto* text = static_cast<QLineEdit*>(watched);
    if (event->type() == QEvent::MouseButtonRelease && !text->hasSelectedText() && text->property("isGuess").toBool()) {
        text->setProperty("isGuess", false);
        text->selectAll();
        return true;
    }
    return false;
}

void ConstantRows::focus(std::size_t row) {
    rows_.at(row).text->setFocus();
}

void ConstantRows::tickAll(bool ticked) {
    for (const Fields& row : rows_)
        row.name->setChecked(ticked && row.given.arity == 0);
}

bool ConstantRows::makeTickedModelValues() {
    bool isAny = false;
    for (const Fields& row : rows_) {
        if (!row.name->isChecked() || row.given.arity > 0)
            continue;
        row.kind->setCurrentIndex(static_cast<int>(FormConstant::Kind::ModelValue));
        isAny = true;
    }
    return isAny;
}

} // namespace tlastep
