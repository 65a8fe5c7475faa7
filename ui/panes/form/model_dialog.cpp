#include "ui/panes/form/model_dialog.h"

#include "core/explore/proposal.h"
#include "core/model/config_edits.h"
#include "core/model/form_choices.h"
#include "ui/panes/form/constant_rows.h"
#include "ui/panes/form/name_choices.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/files/launch_file.h"
#include "ui/workbench/project.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScreen>
#include <QScrollArea>
#include <QTabWidget>
#include <QToolButton>

namespace tlastep {
namespace {

TickedNames* namesToTick(const QString& title, const DefinitionNames& fitting, DefinitionNames chosen,
                         const model::ModelForm& form, const Spec& spec) {
    const DefinitionNames undefined = model::takeUndefined(chosen, form, spec);
    auto* list = new TickedNames(title, fitting, chosen);
    list->addUndefined(undefined);
    return list;
}

} // namespace

ModelDialog::ModelDialog(JobRunner& jobs, UiRequests& requests, Project& project, const Exploration& exploration,
                         QWidget* parent)
    : QDialog(parent), requests_(requests), project_(project), spec_(project.validSpec()), initial_(project.form()),
      problem_(named(plainTextLabel({}, true), QObject::tr("Form problem"))), proposing_(jobs) {
    named(this, QObject::tr("Model form"))->setWindowTitle(QObject::tr("Model of %1").arg(qt(spec_->name())));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    use_ = named(buttons->addButton(QObject::tr("&Use this model"), QDialogButtonBox::AcceptRole),
                 QObject::tr("Use this model"));
    use_->setDefault(true);
    QPushButton* save = named(buttons->addButton(QObject::tr("&Save as .cfg…"), QDialogButtonBox::ActionRole),
                              QObject::tr("Save the model"));
    buttons->addButton(makeToolboxButton(), QDialogButtonBox::ResetRole);

    auto* main = new QWidget;
    auto* parts = new QVBoxLayout(main);
    parts->addWidget(makeConstants(), std::max(static_cast<int>(initial_.constants.size()) / 4, 1));
    parts->addWidget(makeBehaviour());
    parts->addWidget(makeChecks(), 1);
    auto* pages = named(new QTabWidget, QObject::tr("Parts of the model"));
    pages->addTab(main, QObject::tr("&Model"));
    pages->addTab(makeOthers(), QObject::tr("&Constraints and more") +
                                    (initial_.others.empty() ? "" : QString(" (%1)").arg(initial_.others.size())));
    pages->addTab(makeTexts(), QObject::tr("&Definitions") +
                                   (initial_.definitions.empty() && initial_.otherStatements.empty() ? "" : " •"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(pages, 1);
    layout->addWidget(problem_);
    layout->addWidget(buttons);
    const int line = fontMetrics().height();
    resize(QSize(64 * line, (25 + 2 * static_cast<int>(initial_.constants.size())) * line)
               .boundedTo(screen()->availableSize() * 0.92));
    if (!constants_->isEmpty())
        constants_->focus(0);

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
    constants_->edited = [this] { noteEdit(); };
    for (const auto& [keyword, box] : names_)
        connect(box, &QComboBox::currentIndexChanged, this, &ModelDialog::noteEdit);
    for (const auto& [keyword, list] : lists_)
        connect(list, &QListWidget::itemChanged, this, &ModelDialog::noteEdit);
    for (const QPlainTextEdit* text : {definitions_, statements_})
        connect(text, &QPlainTextEdit::textChanged, this, &ModelDialog::noteEdit);
    connect(deadlock_, &QCheckBox::toggled, this, &ModelDialog::noteEdit);
    adaptButtons();
    if (!project.draft() && !model::formProblem(initial_, *spec_).empty())
        proposeValues();
}

std::vector<std::string> ModelDialog::fitting(std::string_view keyword) const {
    std::vector<std::string> names = model::definitionsFor(*spec_, *project_.sorts(), keyword);
    if (keyword == "INVARIANT" || keyword == "CONSTRAINT")
        std::erase_if(names, [this](const std::string& name) { return name == initial_.init || name == "Init"; });
    return names;
}

QWidget* ModelDialog::makeConstants() {
    constants_ = new ConstantRows([this] { return project_.names(); });
    for (const model::FormConstant& constant : initial_.constants)
        constants_->set(constant);
    auto* scroll = new QScrollArea;
    scroll->setWidget(constants_);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);

    auto* all = named(
        new QCheckBox(initial_.constants.empty() ? QObject::tr("The spec has no constants") : QObject::tr("Constants")),
        QObject::tr("Tick all constants"));
    all->setToolTip(QObject::tr("Tick them all"));
    connect(all, &QCheckBox::toggled, constants_, &ConstantRows::tickAll);
    auto* replace =
        new OneName(QObject::tr("Replace a definition"), QObject::tr("Replace a definition…"), fitting("CONSTANT"), {});
    replace->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    replace->setMinimumContentsLength(18);
    connect(replace, &QComboBox::activated, this, [this, replace, scroll] {
        if (const auto row = model::replacementRow({.constants = constants_->values()}, *spec_, replace->chosen())) {
            constants_->set(*row);
            QTimer::singleShot(0, this, [this, scroll] {
                constants_->focus(constants_->values().size() - 1);
                scroll->ensureWidgetVisible(focusWidget());
            });
        }
        replace->choose({});
    });
    auto* tools = new QHBoxLayout;
    tools->addWidget(all, 1);
    for (QToolButton* button :
         {textButton(QObject::tr("Make the ticked ones model values"), QObject::tr("Make the ticked ones model values"),
                     [this] {
                         if (!constants_->makeTickedModelValues())
                             say(QObject::tr("Tick the box before each constant that is to be a model value."), true);
                     }),
          textButton(QObject::tr("Guess the blanks"), QObject::tr("Guess the blanks"), [this] { proposeValues(); })}) {
        button->setAutoRaise(false);
        tools->addWidget(button);
    }
    tools->addWidget(replace);
    auto* group = new QWidget;
    auto* layout = new QVBoxLayout(group);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(tools);
    layout->addWidget(scroll, 1);
    return group;
}

QWidget* ModelDialog::makeBehaviour() {
    names_ = {{"SPECIFICATION", new OneName(QObject::tr("Specification"), QObject::tr("None: use the next two"),
                                            fitting("SPECIFICATION"), initial_.specification)},
              {"INIT", new OneName(QObject::tr("Initial predicate"), "", fitting("INIT"), initial_.init)},
              {"NEXT", new OneName(QObject::tr("Next-state action"), "", fitting("NEXT"), initial_.next)}};
    auto* group = new QWidget;
    auto* grid = new QGridLayout(group);
    grid->setContentsMargins(0, 0, 0, 0);
    int column = 0;
    for (const char* keyword : {"SPECIFICATION", "INIT", "NEXT"}) {
        grid->addWidget(plainTextLabel(names_[keyword]->accessibleName()), 0, column);
        grid->addWidget(names_[keyword], 1, column++);
    }
    return group;
}

QWidget* ModelDialog::makeChecks() {
    lists_ = {{"INVARIANT",
               namesToTick(QObject::tr("Invariants"), fitting("INVARIANT"), initial_.invariants, initial_, *spec_)},
              {"PROPERTY",
               namesToTick(QObject::tr("Properties"), fitting("PROPERTY"), initial_.properties, initial_, *spec_)}};
    deadlock_ = named(new QCheckBox(QObject::tr("A deadlock is an error")), QObject::tr("A deadlock is an error"));
    deadlock_->setChecked(initial_.checkDeadlock);
    auto* group = new QWidget;
    auto* grid = new QGridLayout(group);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(plainTextLabel(QObject::tr("Invariants")), 0, 0);
    grid->addWidget(plainTextLabel(QObject::tr("Temporal properties")), 0, 1);
    grid->addWidget(lists_["INVARIANT"], 1, 0);
    grid->addWidget(lists_["PROPERTY"], 1, 1);
    grid->addWidget(deadlock_, 2, 0, 1, 2);
    return group;
}

QWidget* ModelDialog::makeOthers() {
    auto* page = new QWidget;
    auto* lists = new QGridLayout;
    auto* singles = new QGridLayout;
    int listCount = 0;
    for (const model::FormKeyword& each : model::otherKeywords()) {
        const std::string keyword(each.keyword);
        const DefinitionNames chosen =
            initial_.others.contains(keyword) ? initial_.others.at(keyword) : DefinitionNames();
        QLabel* title = plainTextLabel(qt(each.title));
        if (each.takesSeveral) {
            lists_[keyword] = namesToTick(qt(each.title), fitting(keyword), chosen, initial_, *spec_);
            title->setToolTip(qt(each.purpose));
            lists->addWidget(title, listCount / 2 * 2, listCount % 2);
            lists->addWidget(lists_[keyword], listCount / 2 * 2 + 1, listCount % 2);
            ++listCount;
        } else {
            auto* purpose = new ElidedLabel;
            purpose->show(qt(each.purpose), Tone::Muted);
            const int row = singles->rowCount();
            singles->addWidget(title, row, 0);
            singles->addWidget(names_[keyword] = new OneName(qt(each.title), QObject::tr("None"), fitting(keyword),
                                                             chosen.empty() ? "" : chosen.front()),
                               row, 1);
            singles->addWidget(purpose, row, 2);
        }
    }
    singles->setColumnStretch(2, 1);
    auto* layout = new QVBoxLayout(page);
    layout->addLayout(lists, 1);
    layout->addLayout(singles);
    return page;
}

QWidget* ModelDialog::makeTexts() {
    definitions_ = named(new QPlainTextEdit(qt(initial_.definitions)), QObject::tr("Definitions of the model"));
    statements_ = named(new QPlainTextEdit(qt(initial_.otherStatements)), QObject::tr("Other lines of the .cfg"));
    definitions_->setPlaceholderText("Small == Len(queue) < 4");
    statements_->setPlaceholderText("CONSTRAINT Small");
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(plainTextLabel(
        QObject::tr("Definitions for this model alone. They are saved in a module beside the spec."), true));
    layout->addWidget(definitions_, 2);
    layout->addWidget(plainTextLabel(QObject::tr("Other lines of the .cfg"), true));
    layout->addWidget(statements_, 1);
    for (QPlainTextEdit* text : {definitions_, statements_}) {
        text->setFont(codeFont());
        text->setTabChangesFocus(true);
    }
    return page;
}

QPushButton* ModelDialog::makeToolboxButton() {
    auto* button = named(new QPushButton(QObject::tr("&Toolbox model")), QObject::tr("Read a Toolbox model"));
    button->setAutoDefault(false);
    button->setMenu(new QMenu(button));
    const auto read = [this](const std::filesystem::path& path) {
        QTimer::singleShot(0, &requests_, [&requests = requests_, path] { Q_EMIT requests.openFile(path); });
    };
    for (const std::filesystem::path& file : launchFilesOf(project_.choice().spec))
        button->menu()->addAction(plainLabel(pathText(file.stem()).section("___", -1)), this,
                                  [read, file] { read(file); });
    button->menu()->addAction(QObject::tr("Choose a .launch file…"), this, [this, read] {
        if (const QString path = QFileDialog::getOpenFileName(this, QObject::tr("Read a Toolbox model"),
                                                              pathText(project_.choice().spec.parent_path()),
                                                              QObject::tr("Toolbox models (*.launch)"));
            !path.isEmpty())
            read(pathOf(path));
    });
    return button;
}

void ModelDialog::noteEdit() {
    adaptButtons();
    if (isProposing_)
        return;
    say({}, false);
    project_.setDraft(enteredForm());
}

void ModelDialog::adaptButtons() {
    for (const char* keyword : {"INIT", "NEXT"})
        names_[keyword]->setEnabled(names_["SPECIFICATION"]->chosen().empty());
    names_["SYMMETRY"]->setItemText(0, std::ranges::any_of(constants_->values(), &model::FormConstant::isSymmetric)
                                           ? QObject::tr("The sets that are ticked as symmetric")
                                           : QObject::tr("None"));
    use_->setText(enteredForm().needsOwnModule() ? QObject::tr("Save and &use…") : QObject::tr("&Use this model"));
}

void ModelDialog::say(const QString& text, bool isProblem) {
    QPalette colours = problem_->palette();
    colours.setColor(QPalette::WindowText, colourOf(isProblem ? Tone::Bad : Tone::Plain));
    problem_->setPalette(colours);
    problem_->setText(text);
}

void ModelDialog::proposeValues() {
    const model::ModelForm asked = enteredForm();
    say(QObject::tr("Looking for values with which the spec takes a first step…"), false);
    proposing_.onStopped = [this] { say({}, false); };
    proposing_.start(
        QObject::tr("Guessing the model"),
        [spec = spec_, asked](const JobContext& context) { return explore::propose(spec, asked, context.stop); },
        [this, asked](const explore::Proposal& proposal) {
            const bool isUntouched = enteredForm() == asked;
            {
                // Guesses alone are no work of the person's, to be asked about when closing.
                const QScopedValueRollback proposing(isProposing_, true);
                const std::vector<model::FormConstant> now = constants_->values();
                for (const model::FormConstant& constant : proposal.form.constants)
                    if (const auto row = std::ranges::find(now, constant.name, &model::FormConstant::name);
                        row == now.end() || row->isBlank())
                        constants_->set(constant);
                for (const auto& [keyword, name] : {std::pair("SPECIFICATION", proposal.form.specification),
                                                    {"INIT", proposal.form.init},
                                                    {"NEXT", proposal.form.next}})
                    if (isUntouched)
                        names_[keyword]->choose(name);
            }
            say(!isUntouched ? ""
                : !proposal.obstacle.empty()
                    ? QObject::tr("With the best values that were found, there is no first step: %1")
                          .arg(qt(proposal.obstacle))
                : proposal.form == asked ? QObject::tr("Nothing is blank.")
                                         : QObject::tr("The blanks are filled with guesses. The spec takes a first "
                                                       "step with them, but they may not be what its author meant."),
                !proposal.obstacle.empty());
            if (project_.draft())
                project_.setDraft(enteredForm());
            if (std::exchange(appliesProposal_, false))
                apply();
        });
}

model::ModelForm ModelDialog::enteredForm() const {
    model::ModelForm form{.specification = names_.at("SPECIFICATION")->chosen(),
                          .init = names_.at("INIT")->chosen(),
                          .next = names_.at("NEXT")->chosen(),
                          .constants = constants_->values(),
                          .invariants = lists_.at("INVARIANT")->chosen(),
                          .properties = lists_.at("PROPERTY")->chosen(),
                          .checkDeadlock = deadlock_->isChecked(),
                          .otherStatements = statements_->toPlainText().toStdString(),
                          .definitions = definitions_->toPlainText().toStdString()};
    for (const model::FormKeyword& each : model::otherKeywords()) {
        const std::string keyword(each.keyword);
        const DefinitionNames chosen =
            each.takesSeveral ? lists_.at(keyword)->chosen() : DefinitionNames{names_.at(keyword)->chosen()};
        if (!chosen.empty() && !chosen.front().empty())
            form.others[keyword] = chosen;
    }
    return form;
}

std::optional<model::ModelForm> ModelDialog::filledForm() {
    const model::ModelForm form = enteredForm();
    say(qt(model::formProblem(form, *spec_)), true);
    return problem_->text().isEmpty() ? std::optional(form) : std::nullopt;
}

void ModelDialog::apply() {
    if (proposing_.running() && !model::formProblem(enteredForm(), *spec_).empty()) {
        appliesProposal_ = true;
    } else if (enteredForm().needsOwnModule()) {
        save();
    } else if (const auto form = filledForm()) {
        proposing_.cancel();
        applied_ = true;
        project_.applyForm(*form);
    }
}

void ModelDialog::save() {
    const auto form = filledForm();
    const QString path = form
                             ? askSavePath(this, QObject::tr("Save the model"),
                                           pathText(project_.suggestedConfig(*form)), QObject::tr("TLC models (*.cfg)"))
                             : "";
    if (path.isEmpty())
        return;
    try {
        applied_ = true;
        project_.saveForm(*form, pathOf(path));
    } catch (const Failure& failure) {
        applied_ = false;
        say(qt(failure.diagnostic.message), true);
    }
}

void ModelDialog::showOutcome() {
    if (!std::exchange(applied_, false))
        return;
    for (const Diagnostic& diagnostic : project_.diagnostics()) {
        if (diagnostic.severity == Severity::Error) {
            // A place in the text that was made from the form means nothing to anybody.
            say(std::filesystem::path(diagnostic.place.path).is_absolute() || diagnostic.sourceLine.empty()
                    ? diagnosticText(diagnostic)
                    : qt(diagnostic.sourceLine) + ": " + messageText(diagnostic),
                true);
            return;
        }
    }
    accept();
}

} // namespace tlastep
