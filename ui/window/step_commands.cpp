#include "ui/window/step_commands.h"

#include "ui/check/tlc_dialog.h"
#include "ui/common/prompt.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/controller/controller.h"
#include "ui/form/model_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace tlastep {
namespace {

QAction* described(QAction* action, const QString& tip) {
    action->setToolTip(tip + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
    return action;
}

QString modelName(const ModelFiles& files) {
    return files.config.empty() ? "No .cfg" : pathText(files.config.filename());
}

} // namespace

StepCommands::StepCommands(Controller& controller, QWidget& window, QMenu& step, QMenu& check)
    : QObject(&window), controller_(controller), window_(window), models_(named(new QComboBox(&window), "Model")) {
    addStepMenu(step);
    addCheckMenu(check);
    models_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    models_->setMaximumWidth(240);
    connect(models_, &QComboBox::activated, this, [this](int index) { modelMenu_->actions()[index]->trigger(); });

    connect(&controller.exploration, &Exploration::moved, this, &StepCommands::enable);
    connect(&controller.project, &Project::loaded, this, &StepCommands::enable);
    connect(&controller.searches, &Searches::changed, this, &StepCommands::enable);
    connect(&controller.activity, &Activity::progressChanged, this, &StepCommands::enable);
    connect(&controller.project, &Project::choiceChanged, this, &StepCommands::listModels, Qt::QueuedConnection);
    connect(&controller.attention, &Attention::showModelForm, this, &StepCommands::showModelForm);
    connect(&controller.player, &Player::playingChanged, this, [this](bool playing) {
        play_->setText(playing ? "&Pause" : "&Play");
        play_->setIcon(bundledIcon(playing ? "pause" : "play"));
        enable();
    });
    listModels();
}

void StepCommands::addStepMenu(QMenu& menu) {
    Exploration& exploration = controller_.exploration;
    restart_ = described(menu.addAction(bundledIcon("restart"), "R&estart", QKeySequence("Alt+Home"), this,
                                        [&exploration] { exploration.goTo(ExploredTree::start); }),
                         "Go back to before the first step, and keep all that is explored");
    back_ = described(
        menu.addAction(bundledIcon("back"), "&Back", QKeySequence("Alt+Left"), &exploration, &Exploration::back),
        "Go back one step");
    forward_ = described(menu.addAction(bundledIcon("forward"), "&Forward", QKeySequence("Alt+Right"), &exploration,
                                        &Exploration::forward),
                         "Take the step that was last taken from here");
    menu.addSeparator();
    random_ =
        described(menu.addAction(bundledIcon("random"), "&Random step", Qt::Key_F8, &controller_.player, &Player::step),
                  "Take any enabled step");
    play_ = described(menu.addAction(bundledIcon("play"), "&Play", Qt::Key_F9, this,
                                     [this] { controller_.player.setPlaying(!controller_.player.isPlaying()); }),
                      "Take random steps until something goes wrong");
    playOptions_ = makePlayOptions();
    menu.addMenu(playOptions_);
    menu.addSeparator();
    menu.addAction("&Next change of the value", Qt::Key_F4, this, [this] { controller_.history.goToChange(1); });
    menu.addAction("Pre&vious change of the value", QKeySequence("Shift+F4"), this,
                   [this] { controller_.history.goToChange(-1); });
    menu.addAction("N&ote on this step…", Qt::Key_F2, &controller_.attention, &Attention::askForNote);
}

QMenu* StepCommands::makePlayOptions() {
    auto* speed = named(new QSlider(Qt::Horizontal), "Speed");
    auto* speedLabel = plainTextLabel();
    speed->setRange(1, 60);
    speedLabel->setMinimumWidth(speedLabel->fontMetrics().horizontalAdvance("60 steps a second "));
    connect(speed, &QSlider::valueChanged, this, [this, speedLabel](int value) {
        speedLabel->setText(counted(static_cast<std::uint64_t>(value), "step") + " a second");
        controller_.player.setStepsPerSecond(value);
    });
    speed->setValue(3);
    QLineEdit* goal = textField("Stop when", "A predicate, such as x > 2");
    goal->setMinimumWidth(240);
    connect(goal, &QLineEdit::textChanged, this,
            [this](const QString& text) { controller_.player.setGoal(text.trimmed().toStdString()); });
    connect(&controller_.exploration, &Exploration::wasReset, goal, &QLineEdit::clear);

    auto* options = new QWidget;
    auto* fields = new QFormLayout(options);
    fields->addRow(speedLabel, speed);
    fields->addRow("Also stop when", goal);
    auto* menu = new QMenu("Play &options", &window_);
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(options);
    options->setFocusProxy(goal);
    menu->addAction(holder);
    connect(goal, &QLineEdit::returnPressed, menu, &QMenu::close);
    return menu;
}

void StepCommands::addCheckMenu(QMenu& menu) {
    Searches& searches = controller_.searches;
    check_ = described(
        menu.addAction(bundledIcon("check"), "&Check", Qt::Key_F5, this, [&searches] { searches.check(false); }),
        "Try every reachable state, and show a shortest path to anything that is wrong");
    needState_ +=
        menu.addAction("Check from &here", QKeySequence("Shift+F5"), this, [&searches] { searches.check(true); });
    find_ = described(menu.addAction(bundledIcon("find"), "&Find…", Qt::Key_F6, this, &StepCommands::askToFind),
                      "Find the nearest state that satisfies a predicate");
    find_->setIconText("Find…");
    needState_ += menu.addAction("S&horten the path", Qt::Key_F7, &searches, &Searches::shorten);
    stop = menu.addAction(bundledIcon("stop"), "&Stop", QKeySequence("Ctrl+."), this, [this] {
        controller_.player.setPlaying(false);
        controller_.searches.stop();
        controller_.activity.stop();
    });
    menu.addSeparator();
    modelMenu_ = menu.addMenu("&Model");
    editModel_ = described(menu.addAction(bundledIcon("model"), "&Edit model…", QKeySequence("Ctrl+M"), this,
                                          &StepCommands::showModelForm),
                           "Set the constants and what to check");
    needModel_ += menu.addAction("Check with &TLC…", this, [this] {
        tlc_ = tlc_ != nullptr ? tlc_ : new TlcDialog(controller_, &window_);
        tlc_->present();
    });
}

void StepCommands::addTo(QToolBar& bar) {
    bar.addActions({restart_, back_, forward_, random_, play_});
    auto* play = static_cast<QToolButton*>(bar.widgetForAction(play_));
    play->setMenu(playOptions_);
    play->setPopupMode(QToolButton::MenuButtonPopup);
    play->setMinimumWidth(play->sizeHint().width() + 14);
    bar.addSeparator();
    bar.addActions({check_, find_});
    bar.addSeparator();
    bar.addWidget(plainTextLabel(" Model: "));
    bar.addWidget(models_);
    bar.addAction(editModel_);
}

void StepCommands::askToFind() {
    ask(&window_,
        {"Find", "Find the shortest path from here to a state where this is true:", lastPredicate_, "Find",
         [this] { return controller_.project.names(); }},
        [this](const QString& predicate) {
            lastPredicate_ = predicate;
            if (!predicate.isEmpty())
                controller_.searches.find(predicate.toStdString());
        });
}

void StepCommands::showModelForm() {
    if (!controller_.project.validSpec())
        return;
    if (!form_ || form_->isHidden())
        form_ = new ModelDialog(controller_, &window_);
    form_->show();
    form_->activateWindow();
}

void StepCommands::listModels() {
    const ModelChoice& choice = controller_.project.choice();
    std::vector<ModelFiles> models = controller_.project.models();
    if (controller_.project.isOpen() && std::find(models.begin(), models.end(), choice.files) == models.end())
        models.push_back(choice.files);
    models_->clear();
    modelMenu_->clear();
    for (const ModelFiles& files : models) {
        const bool current = files == choice.files;
        const QString name = current && choice.form ? "From the form" : modelName(files);
        QAction* entry = modelMenu_->addAction(plainLabel(name));
        const auto choose = [this, files, current] {
            if (!current && controller_.mayDropForm())
                controller_.project.chooseModel(files);
            else
                QMetaObject::invokeMethod(this, &StepCommands::listModels, Qt::QueuedConnection);
        };
        // Queued, because the list may be made anew while a question is being asked.
        connect(entry, &QAction::triggered, this, choose, Qt::QueuedConnection);
        entry->setCheckable(true);
        entry->setChecked(current);
        models_->addItem(name);
        if (current)
            models_->setCurrentIndex(models_->count() - 1);
    }
    enable();
}

void StepCommands::enable() {
    const Exploration& exploration = controller_.exploration;
    const bool hasModel = exploration.model() != nullptr;
    const bool canStep = hasModel && exploration.model()->hasBehaviour() && !exploration.node().lost;
    for (QAction* action : {restart_, back_})
        action->setEnabled(exploration.current() != ExploredTree::start);
    forward_->setEnabled(exploration.canGoForward());
    for (QAction* action : {random_, play_, find_})
        action->setEnabled(canStep);
    for (QAction* action : std::as_const(needModel_))
        action->setEnabled(hasModel);
    for (QAction* action : std::as_const(needState_))
        action->setEnabled(canStep && exploration.current() != ExploredTree::start);
    // With no model, it says what stands in the way.
    check_->setEnabled(controller_.project.isOpen());
    stop->setEnabled(controller_.searches.isRunning() || controller_.player.isPlaying() ||
                     !controller_.activity.progress().isEmpty());
    editModel_->setEnabled(controller_.project.spec() && controller_.project.spec()->valid());
    models_->setEnabled(controller_.project.isOpen());
    modelMenu_->setEnabled(controller_.project.isOpen());
}

} // namespace tlastep
