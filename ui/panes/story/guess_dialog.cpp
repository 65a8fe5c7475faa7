#include "ui/panes/story/guess_dialog.h"

#include "core/text/words.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace tlastep {
namespace {

class GuessDialog : public QDialog {
public:
    GuessDialog(QWidget* parent, const story::Cast& cast, story::Corrections given)
        : QDialog(parent), corrections(std::move(given)), grid_(new QGridLayout) {
        named(this, QObject::tr("Guesses"));
        setWindowTitle(QObject::tr("What the story rests on"));
        setAttribute(Qt::WA_DeleteOnClose);
        grid_->setColumnStretch(2, 1);
        grid_->setHorizontalSpacing(14);
        addProcesses(cast);
        addChannels(cast);
        if (!cast.isDeclared)
            addActions(cast);
        grid_->setRowStretch(grid_->rowCount(), 1);

        auto* scrolling = named(new QScrollArea, QObject::tr("The guesses"));
        scrolling->setWidgetResizable(true);
        scrolling->setWidget(new QWidget);
        scrolling->widget()->setLayout(grid_);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        named(buttons->button(QDialogButtonBox::Ok), QObject::tr("Use these"));
        QPushButton* forget =
            named(buttons->addButton(QObject::tr("&Forget my corrections"), QDialogButtonBox::ResetRole),
                  QObject::tr("Forget my corrections"));
        forget->setEnabled(corrections.changesGuess());
        connect(forget, &QPushButton::clicked, this, [this] {
            corrections = {.order = corrections.order, .hidden = corrections.hidden};
            accept();
        });
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(scrolling);
        layout->addWidget(buttons);
        resize(1000, 580);
    }

    story::Corrections corrections;

private:
    void addHeading(const QString& title, const QString& remark) {
        QLabel* label = plainTextLabel(title);
        QFont bold = label->font();
        bold.setBold(true);
        label->setFont(bold);
        label->setContentsMargins(0, grid_->count() == 0 ? 0 : 12, 0, 0);
        grid_->addWidget(label, grid_->rowCount(), 0, 1, 3);
        if (!remark.isEmpty())
            grid_->addWidget(plainTextLabel(remark, true), grid_->rowCount(), 0, 1, 3);
    }

    void addCheck(const QString& name, const QString& text, bool isChecked, const std::string& basis,
                  std::function<void(bool)> toggled) {
        auto* check = named(new QCheckBox(plainLabel(text)), name);
        check->setChecked(isChecked);
        connect(check, &QCheckBox::toggled, this, std::move(toggled));
        const int row = grid_->rowCount();
        grid_->addWidget(check, row, 0);
        grid_->addWidget(plainTextLabel(qt(basis), true), row, 1, 1, 2);
    }

    void addProcesses(const story::Cast& cast) {
        addHeading(QObject::tr("Processes"),
                   cast.isDeclared        ? QObject::tr("They are the algorithm's own.")
                   : cast.troupes.empty() ? QObject::tr("No set was found whose members both index variables and take "
                                                        "steps. Say below who takes an action, and it gets a lifeline.")
                                          : "");
        for (const story::Troupe& troupe : cast.troupes)
            addCheck(QObject::tr("%1 are processes").arg(qt(troupe.name)),
                     qt(text::cutTo(troupe.name + ": " + text::listed(troupe.members, 4), 40)), troupe.isUsed,
                     troupe.basis, [this, name = troupe.name](bool isUsed) {
                         if (isUsed)
                             corrections.notProcesses.erase(name);
                         else
                             corrections.notProcesses.insert(name);
                     });
    }

    void addChannels(const story::Cast& cast) {
        addHeading(
            QObject::tr("Messages"),
            cast.carriers().empty()
                ? QObject::tr("No set, bag or queue was found in which something passes from one process to another.")
                : "");
        for (const story::Channel& channel : cast.channels) {
            const std::string name = channel.carrier.name();
            addCheck(QObject::tr("%1 holds messages").arg(qt(name)), qt(name), channel.isUsed, channel.basis,
                     [this, name](bool isUsed) { corrections.carriers[name] = isUsed; });
        }
    }

    void addActions(const story::Cast& cast) {
        addHeading(QObject::tr("Who takes each action"), {});
        for (const auto& [action, casting] : cast.actions) {
            std::vector<story::Role>& roles = choices_[action].second = casting.alternatives;
            if (std::ranges::count(roles, casting.role) == 0)
                roles.push_back(casting.role);
            auto* choice = choices_[action].first = named(new QComboBox, QObject::tr("Who takes %1").arg(qt(action)));
            for (const story::Role& role : roles)
                choice->addItem(qt(story::roleText(role)));
            choice->setCurrentIndex(static_cast<int>(std::ranges::find(roles, casting.role) - roles.begin()));
            choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            choice->setMinimumContentsLength(28);
            connect(choice, &QComboBox::currentIndexChanged, this, [this, &roles, name = action](int index) {
                offerToAll(corrections.roles[name] = roles.at(static_cast<std::size_t>(index)));
            });
            const int row = grid_->rowCount();
            grid_->addWidget(plainTextLabel(qt(text::cutTo(action, 44))), row, 0);
            grid_->addWidget(choice, row, 1);
            grid_->addWidget(plainTextLabel(qt(casting.basis), true), row, 2);
        }
    }

    /// A lone process that one action has been given may take others too.
    void offerToAll(const story::Role& role) {
        for (auto& [action, choice] : choices_) {
            if (role.by == story::Role::By::Lone && std::ranges::count(choice.second, role) == 0) {
                choice.second.push_back(role);
                choice.first->addItem(qt(story::roleText(role)));
            }
        }
    }

    QGridLayout* grid_;
    /// By the action.
    std::map<std::string, std::pair<QComboBox*, std::vector<story::Role>>> choices_;
};

} // namespace

void askAboutGuesses(QWidget* parent, const story::Cast& cast, const story::Corrections& corrections,
                     const std::function<void(story::Corrections)>& accepted) {
    auto* dialog = new GuessDialog(parent, cast, corrections);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, accepted] { accepted(dialog->corrections); });
    dialog->open();
}

} // namespace tlastep
