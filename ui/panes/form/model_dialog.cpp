#include "ui/panes/form/model_dialog.h"

#include "ui/widgets/completion.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace tlastep {
namespace {

QComboBox* definitionChoice(const QString& name, const QString& none, const std::vector<std::string>& definitions,
                            const std::string& chosen) {
    auto* box = named(new QComboBox, name);
    box->addItem(none, QString());
    for (const std::string& definition : definitions)
        box->addItem(qt(definition), qt(definition));
    if (box->findData(qt(chosen)) < 0 && !chosen.empty())
        box->addItem(qt(chosen), qt(chosen));
    box->setCurrentIndex(std::max(box->findData(qt(chosen)), 0));
    return box;
}

QListWidget* checkList(const QString& name, const std::vector<std::string>& definitions,
                       const std::vector<std::string>& chosen) {
    auto* list = named(new QListWidget, name);
    for (const auto* names : {&chosen, &definitions})
        for (const std::string& definition : *names)
            if (list->findItems(qt(definition), Qt::MatchExactly).isEmpty())
                (new QListWidgetItem(qt(definition), list))
                    ->setCheckState(names == &chosen ? Qt::Checked : Qt::Unchecked);
    list->setMaximumHeight(110);
    return list;
}

std::vector<std::string> checkedIn(const QListWidget& list) {
    std::vector<std::string> names;
    for (int row = 0; row < list.count(); ++row)
        if (list.item(row)->checkState() == Qt::Checked)
            names.push_back(list.item(row)->text().toStdString());
    return names;
}

} // namespace

ModelDialog::ModelDialog(Project& project, const Exploration& exploration, QWidget* parent)
    : QDialog(parent), project_(project), spec_(project.validSpec()), initial_(project.form()),
      problem_(named(plainTextLabel({}, true), "Form problem")) {
    named(this, "Model form")->setWindowTitle("Model of " + qt(spec_->name()));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(580);
    QPalette warning = problem_->palette();
    warning.setColor(QPalette::WindowText, colourOf(Tone::Bad));
    problem_->setPalette(warning);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    named(buttons->addButton("&Use this model", QDialogButtonBox::AcceptRole), "Use this model")->setDefault(true);
    QPushButton* save = named(buttons->addButton("&Save as .cfg…", QDialogButtonBox::ActionRole), "Save the model");

    auto* layout = new QVBoxLayout(this);
    if (!initial_.constants.empty())
        layout->addWidget(makeConstants(), 1);
    layout->addWidget(makeBehaviour());
    layout->addWidget(makeChecks());
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    if (!constants_.empty())
        constants_.front().text->setFocus();

    connect(buttons, &QDialogButtonBox::accepted, this, &ModelDialog::apply);
    connect(buttons, &QDialogButtonBox::rejected, this, [this] {
        project_.setDraft({});
        reject();
    });
    connect(save, &QPushButton::clicked, this, &ModelDialog::save);
    connect(&project, &Project::loaded, this, &ModelDialog::showOutcome);
    connect(&exploration, &Exploration::wasReset, this, &QDialog::reject);
    connect(&project, &Project::formDropped, this, [this] {
        if (!applied_)
            reject();
    });
    keepChangesAsDraft();
}

void ModelDialog::keepChangesAsDraft() {
    const auto keep = [this] { project_.setDraft(enteredForm()); };
    for (const ConstantFields& constant : constants_)
        connect(constant.text, &QLineEdit::textChanged, this, keep);
    for (const QComboBox* box : findChildren<QComboBox*>())
        connect(box, &QComboBox::currentIndexChanged, this, keep);
    for (const QListWidget* list : {invariants_, properties_})
        connect(list, &QListWidget::itemChanged, this, keep);
    connect(deadlock_, &QCheckBox::toggled, this, keep);
}

QWidget* ModelDialog::makeConstants() {
    auto* fields = new QWidget;
    auto* grid = new QGridLayout(fields);
    grid->setContentsMargins(0, 0, 4, 0);
    for (const model::FormConstant& constant : initial_.constants) {
        const QString name = qt(constant.name);
        auto* kind = named(new QComboBox, "Kind of " + name);
        kind->addItems({"Expression", "Model value", "Set of model values"});
        kind->setToolTip("A model value is a name that equals only itself");
        kind->setEnabled(constant.arity == 0);
        auto* text = new ExpressionField("Value of " + name, {}, [this] { return project_.names(); });
        text->setText(qt(constant.text));
        const auto adapt = [text, name, isOperator = constant.arity > 0](int index) {
            const QString letter = name.left(1).toLower();
            const QStringList hints{isOperator ? "The name of a definition" : "Such as 3, 1..5 or {\"a\", \"b\"}", name,
                                    QString("Such as %1%2, %1%3").arg(letter, "1", "2")};
            text->setPlaceholderText(hints[index]);
            text->setEnabled(static_cast<model::FormConstant::Kind>(index) != model::FormConstant::Kind::ModelValue);
        };
        connect(kind, &QComboBox::currentIndexChanged, this, adapt);
        kind->setCurrentIndex(static_cast<int>(constant.kind));
        adapt(kind->currentIndex());

        const auto row = static_cast<int>(constants_.size());
        grid->addWidget(plainTextLabel(name), row, 0);
        grid->addWidget(kind, row, 1);
        grid->addWidget(text, row, 2);
        constants_.push_back({kind, text});
    }
    grid->setRowStretch(grid->rowCount(), 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(fields);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumHeight(std::min(fields->sizeHint().height(), 200));
    scroll->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* group = new QGroupBox("Constants");
    (new QVBoxLayout(group))->addWidget(scroll);
    return group;
}

QWidget* ModelDialog::makeBehaviour() {
    specification_ = definitionChoice("Specification", "None: use the two below",
                                      model::definitionsAt(*spec_, semantics::Level::Temporal), initial_.specification);
    init_ =
        definitionChoice("Initial predicate", "", model::definitionsAt(*spec_, semantics::Level::State), initial_.init);
    next_ = definitionChoice("Next-state action", "", model::definitionsAt(*spec_, semantics::Level::Action),
                             initial_.next);
    const auto adapt = [this] {
        for (QComboBox* box : {init_, next_})
            box->setEnabled(specification_->currentIndex() == 0);
    };
    connect(specification_, &QComboBox::currentIndexChanged, this, adapt);
    adapt();
    auto* group = new QGroupBox("Behaviour");
    auto* fields = new QFormLayout(group);
    for (QComboBox* box : {specification_, init_, next_})
        fields->addRow(box->objectName() + ":", box);
    return group;
}

QWidget* ModelDialog::makeChecks() {
    invariants_ = checkList("Invariants", model::checksAt(*spec_, semantics::Level::State), initial_.invariants);
    properties_ = checkList("Properties", model::checksAt(*spec_, semantics::Level::Temporal), initial_.properties);
    deadlock_ = named(new QCheckBox("A deadlock is an error"), "A deadlock is an error");
    deadlock_->setChecked(initial_.checkDeadlock);
    auto* group = new QGroupBox("What to check");
    auto* grid = new QGridLayout(group);
    grid->addWidget(plainTextLabel("Invariants"), 0, 0);
    grid->addWidget(plainTextLabel("Temporal properties"), 0, 1);
    grid->addWidget(invariants_, 1, 0);
    grid->addWidget(properties_, 1, 1);
    grid->addWidget(deadlock_, 2, 0, 1, 2);
    return group;
}

model::ModelForm ModelDialog::enteredForm() const {
    model::ModelForm form = initial_;
    for (std::size_t index = 0; index < constants_.size(); ++index) {
        form.constants[index].kind = static_cast<model::FormConstant::Kind>(constants_[index].kind->currentIndex());
        form.constants[index].text = constants_[index].text->text().trimmed().toStdString();
    }
    form.specification = specification_->currentData().toString().toStdString();
    form.init = init_->currentData().toString().toStdString();
    form.next = next_->currentData().toString().toStdString();
    form.invariants = checkedIn(*invariants_);
    form.properties = checkedIn(*properties_);
    form.checkDeadlock = deadlock_->isChecked();
    return form;
}

std::optional<model::ModelForm> ModelDialog::filledForm() {
    const model::ModelForm form = enteredForm();
    problem_->setText(qt(model::formProblem(form, *spec_)));
    return problem_->text().isEmpty() ? std::optional(form) : std::nullopt;
}

void ModelDialog::apply() {
    if (const auto form = filledForm()) {
        applied_ = true;
        project_.applyForm(*form);
    }
}

void ModelDialog::save() {
    const auto form = filledForm();
    const QString path =
        form ? askSavePath(this, "Save the model", pathText(project_.suggestedConfig(*form)), "TLC models (*.cfg)")
             : "";
    if (path.isEmpty())
        return;
    try {
        applied_ = true;
        project_.saveForm(*form, pathOf(path));
    } catch (const Failure& failure) {
        applied_ = false;
        problem_->setText(qt(failure.diagnostic.message));
    }
}

void ModelDialog::showOutcome() {
    if (!std::exchange(applied_, false))
        return;
    for (const Diagnostic& diagnostic : project_.diagnostics()) {
        if (diagnostic.severity == Severity::Error) {
            problem_->setText(diagnosticText(diagnostic));
            return;
        }
    }
    accept();
}

} // namespace tlastep
