#include "ui/panes/story/story_pane.h"

#include "core/render/sequence_files.h"
#include "ui/panes/story/figure_painting.h"
#include "ui/panes/story/guess_dialog.h"
#include "ui/panes/story/story_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/open_work.h"
#include "ui/workbench/queries/guesses.h"
#include "ui/workbench/queries/storyteller.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

#include <QBuffer>
#include <QImage>
#include <QMenu>
#include <QToolButton>

namespace tlastep {
namespace {

using Rest = render::SequenceView::Rest;

/// A Sequence with the story that it refers to.
struct OwnedSequence {
    ToldStory told;
    render::Sequence sequence;
};

QString lifelineName(const render::Sequence::Lifeline& lifeline) {
    return lifeline.name.empty() ? QObject::tr("the steps") : plainLabel(qt(lifeline.name));
}

} // namespace

StoryPane::StoryPane(UiRequests& requests, Exploration& exploration, Guesses& guesses, Storyteller& storyteller,
                     const OpenWork& openWork)
    : Pane(QT_TRANSLATE_NOOP("QObject", "Story")), requests_(requests), exploration_(exploration), guesses_(guesses),
      storyteller_(storyteller), openWork_(openWork), view_(new StoryView) {
    addTool(menuButton("find", QObject::tr("Only what matters"), [this](QMenu& menu) { fillMattersMenu(menu); }));
    addTool(menuButton("columns", QObject::tr("Lifelines"), [this](QMenu& menu) { fillLifelinesMenu(menu); }));
    addTool(textButton(QObject::tr("Guesses…"), QObject::tr("See and correct the guesses"), [this] { editGuesses(); }));
    addTool(menuButton("export", QObject::tr("Export"), [this](QMenu& menu) { fillExportMenu(menu); }));
    addContent(view_);
    view_->chosen = [this](std::size_t step) { exploration_.goTo(storyteller_.told().nodeOf(step)); };
    view_->moved = [this](std::size_t from, std::size_t to) {
        const std::vector<render::Sequence::Lifeline> shown = view_->sequence()->lifelines();
        moveLifeline(shown[from].id, shown[to].id);
    };
    view_->fillMenu = [this](QMenu& menu, std::optional<std::size_t> lifeline) {
        if (lifeline)
            addLifelineEntries(menu, view_->sequence()->lifelines()[*lifeline]);
        menu.addSeparator();
        fillMenu(menu);
    };
    connect(&storyteller, &Storyteller::changed, this, &StoryPane::refresh);
    connect(&guesses, &Guesses::corrected, this, &StoryPane::refresh);
    connect(&storyteller, &Storyteller::bearingsChanged, this, [this] { view_->setBearings(storyteller_.bearings()); });
    connect(&exploration, &Exploration::moved, this, &StoryPane::showCurrent);
    connect(&exploration, &Exploration::nodeChanged, this, [this] {
        if (view_->sequence() && notesAlong(exploration_.tree(), *storyteller_.told().nodes) != notes_)
            refresh();
    });
}

void StoryPane::watchedChanged() {
    storyteller_.want(this, isWatched());
    refresh();
}

void StoryPane::refresh() {
    const ToldStory& told = storyteller_.told();
    if (told && isWatched()) {
        const story::Corrections& corrections = guesses_.corrections();
        notes_ = notesAlong(exploration_.tree(), *told.nodes);
        const auto owned = std::make_shared<const OwnedSequence>(
            OwnedSequence{told, {*told.story, *told.ending, {rest_, corrections.order, corrections.hidden, notes_}}});
        view_->setSequence({owned, &owned->sequence});
    } else {
        view_->setSequence(nullptr);
    }
    view_->setEmptyText(
        !storyteller_.interruption().isEmpty()
            ? QObject::tr("%1 Panes → Story → Work it out again tries once more.").arg(storyteller_.interruption())
        : storyteller_.isWorking() && !exploration_.line().empty()
            ? QObject::tr("Working out the story…")
            : QObject::tr("Who does what, and which messages pass between them, shows here as you step. Click an "
                          "initial state under Actions."));
    updateStatus();
    showCurrent();
    contentChanged();
}

int StoryPane::contentHeight() const {
    return view_->wholeHeight();
}

void StoryPane::updateStatus() {
    const ToldStory& told = storyteller_.told();
    if (!view_->sequence())
        return setStatus({});
    const story::Cast& cast = *told.story->cast;
    QStringList parts;
    if (!storyteller_.interruption().isEmpty())
        parts += storyteller_.interruption();
    else if (storyteller_.isWorking() && told.nodes->size() < exploration_.line().size())
        parts += QObject::tr("Catching up…");
    const bool talks = !cast.carriers().empty();
    parts += cast.actors.empty() ? QObject::tr("No processes were found.")
             : cast.isDeclared   ? (talks ? QObject::tr("The messages are a guess.") : "")
             : talks             ? QObject::tr("Processes and messages are a guess.")
                                 : QObject::tr("The processes are a guess.");
    const std::size_t hidden =
        render::Sequence::lifelinesOf(*told.story, {}).size() - view_->sequence()->lifelines().size();
    if (hidden > 0)
        parts += QObject::tr("%1 hidden.").arg(counted(hidden, Noun::Lifeline));
    parts += exploration_.model() == nullptr ? QObject::tr("Without the spec, what a step only reads is not seen.")
                                             : QObject::tr("▲ cause, ▼ effect of the step.");
    setStatus(parts.join(' ').simplified());
}

void StoryPane::showCurrent() {
    view_->setBearings(storyteller_.bearings());
    view_->select(view_->sequence() ? storyteller_.told().stepOf(exploration_.current()) : std::nullopt);
}

void StoryPane::fillMenu(QMenu& menu) {
    fillMattersMenu(*menu.addMenu(QObject::tr("Only what &matters")));
    fillLifelinesMenu(*menu.addMenu(QObject::tr("&Lifelines")));
    menu.addAction(QObject::tr("&Guesses…"), this, &StoryPane::editGuesses);
    fillExportMenu(*menu.addMenu(QObject::tr("&Export the diagram")));
    if (!storyteller_.interruption().isEmpty())
        menu.addAction(QObject::tr("&Work it out again"), &storyteller_, &Storyteller::tell);
}

void StoryPane::fillMattersMenu(QMenu& menu) {
    const ToldStory& told = storyteller_.told();
    if (told && !told.ending->slice)
        menu.addAction(storyteller_.isWorking()          ? QObject::tr("Still looking for the steps that matter")
                       : exploration_.model() == nullptr ? QObject::tr("This needs the trace's spec")
                       : told.story->path.loopTo
                           ? QObject::tr("This is for a path that ends in a violation, and not in a loop")
                           : QObject::tr("This is for a path with a violation"))
            ->setEnabled(false);
    for (const auto& [name, rest] : {std::pair(QObject::tr("&Show every step"), Rest::Shown),
                                     {QObject::tr("&Dim the rest"), Rest::Dimmed},
                                     {QObject::tr("&Hide the rest"), Rest::Hidden}}) {
        QAction* choice = menu.addAction(name, this, [this, chosen = rest] {
            rest_ = chosen;
            refresh();
        });
        choice->setCheckable(true);
        choice->setChecked(rest == rest_);
    }
    menu.addSeparator();
    menu.addAction(QObject::tr("&Add the steps that matter as a branch"), &storyteller_, &Storyteller::addSlice)
        ->setEnabled(storyteller_.canAddSlice());
}

void StoryPane::fillLifelinesMenu(QMenu& menu) {
    const ToldStory& told = storyteller_.told();
    const story::Corrections& corrections = guesses_.corrections();
    menu.addAction(QObject::tr("Show &all, in their first order"), this,
                   [this] {
                       story::Corrections plain = guesses_.corrections();
                       plain.order.clear();
                       plain.hidden.clear();
                       guesses_.correct(std::move(plain));
                   })
        ->setEnabled(!corrections.order.empty() || !corrections.hidden.empty());
    if (!view_->sequence())
        return;
    QMenu* moving = menu.addMenu(QObject::tr("A&rrange"));
    for (const render::Sequence::Lifeline& lifeline : view_->sequence()->lifelines())
        addLifelineEntries(*moving->addMenu(lifelineName(lifeline)), lifeline);
    menu.addSeparator();
    for (const render::Sequence::Lifeline& lifeline : render::Sequence::lifelinesOf(*told.story, corrections.order)) {
        QAction* shown = menu.addAction(lifelineName(lifeline), this,
                                        [this, id = lifeline.id](bool isShown) { hideLifeline(id, !isShown); });
        shown->setCheckable(true);
        shown->setChecked(!corrections.hidden.contains(lifeline.id));
    }
}

void StoryPane::addLifelineEntries(QMenu& menu, const render::Sequence::Lifeline& lifeline) {
    const std::vector<render::Sequence::Lifeline>& shown = view_->sequence()->lifelines();
    const std::string& id = lifeline.id;
    menu.addAction(QObject::tr("Hide %1").arg(lifelineName(lifeline)), this, [this, id] { hideLifeline(id, true); });
    menu.addAction(QObject::tr("Show only %1 and those it talks to").arg(lifelineName(lifeline)), this,
                   [this, id, sequence = view_->sequence()] {
                       story::Corrections corrections = guesses_.corrections();
                       for (const render::Sequence::Lifeline& other : sequence->lifelines())
                           corrections.hidden.insert(other.id);
                       for (const std::string& partner : sequence->partnersOf(id))
                           corrections.hidden.erase(partner);
                       guesses_.correct(std::move(corrections));
                   });
    const std::ptrdiff_t index = &lifeline - shown.data();
    for (const auto& [name, other] :
         {std::pair(QObject::tr("Move left"), index - 1), {QObject::tr("Move right"), index + 1}})
        if (other >= 0 && other < std::ssize(shown))
            menu.addAction(name, this, [this, id, neighbour = shown[static_cast<std::size_t>(other)].id] {
                moveLifeline(id, neighbour);
            });
}

void StoryPane::moveLifeline(const std::string& id, const std::string& other) {
    if (!storyteller_.told())
        return;
    story::Corrections corrections = guesses_.corrections();
    std::vector<std::string> order;
    for (const render::Sequence::Lifeline& lifeline :
         render::Sequence::lifelinesOf(*storyteller_.told().story, corrections.order))
        order.push_back(lifeline.id);
    const std::ptrdiff_t place = std::ranges::find(order, other) - order.begin();
    std::erase(order, id);
    order.insert(order.begin() + std::min(place, std::ssize(order)), id);
    corrections.order = std::move(order);
    guesses_.correct(std::move(corrections));
}

void StoryPane::hideLifeline(const std::string& id, bool isHidden) {
    story::Corrections corrections = guesses_.corrections();
    if (isHidden)
        corrections.hidden.insert(id);
    else
        corrections.hidden.erase(id);
    guesses_.correct(std::move(corrections));
}

void StoryPane::editGuesses() {
    const std::shared_ptr<const story::Cast> cast =
        storyteller_.told() ? storyteller_.told().story->cast : guesses_.cast();
    if (!cast)
        return requests_.inform(QObject::tr("There is nothing to guess from yet: that needs a model or a trace."));
    askAboutGuesses(this, *cast, guesses_.corrections(),
                    [this](story::Corrections corrections) { guesses_.correct(std::move(corrections)); });
}

void StoryPane::fillExportMenu(QMenu& menu) {
    for (const auto& [name, extension] :
         {std::pair("SVG", "svg"), {"PNG", "png"}, {"Mermaid", "mmd"}, {"PlantUML", "puml"}})
        menu.addAction(QString(name) + "…", this,
                       [this, name = name, extension = extension] { exportAs(name, extension); })
            ->setEnabled(view_->sequence() != nullptr);
}

void StoryPane::exportAs(const QString& name, const QString& extension) {
    using enum render::SequenceFormat;
    const std::shared_ptr<const render::Sequence> sequence = view_->sequence();
    if (!sequence)
        return;
    const QImage image = extension == "png" ? imageOf(*sequence) : QImage();
    if (extension == "png" && image.isNull())
        return requests_.complain(
            QObject::tr("This diagram is too large for a PNG. Export it as SVG, or hide some of its steps first."));
    const QString path = askSavePath(this, QObject::tr("Export the diagram"), openWork_.suggestedPath(extension),
                                     QString("%1 (*.%2)").arg(name, extension));
    if (path.isEmpty())
        return;
    storyteller_.exportFile(pathOf(path), [sequence, image, extension] {
        if (image.isNull())
            return render::writeSequence(*sequence, extension == "svg" ? Svg : extension == "mmd" ? Mermaid : PlantUml);
        QBuffer bytes;
        image.save(&bytes, "PNG");
        return bytes.data().toStdString();
    });
}

} // namespace tlastep
