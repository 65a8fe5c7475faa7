// The current path as a sequence diagram, with the commands that say what it shows.
#pragma once

#include "core/render/sequence.h"
#include "ui/widgets/pane.h"

namespace tlastep {

class Exploration;
class Guesses;
class OpenWork;
class StoryView;
class Storyteller;
class UiRequests;

class StoryPane : public Pane {
public:
    StoryPane(UiRequests& requests, Exploration& exploration, Guesses& guesses, Storyteller& storyteller,
              const OpenWork& openWork);

    void fillMenu(QMenu& menu) override;

private:
    void watchedChanged() override;
    int contentHeight() const override;
    void refresh();
    void updateStatus();
    void showCurrent();
    void fillMattersMenu(QMenu& menu);
    void fillLifelinesMenu(QMenu& menu);
    void fillExportMenu(QMenu& menu);
    void addLifelineEntries(QMenu& menu, const render::Sequence::Lifeline& lifeline);
    /// To where the other is.
    void moveLifeline(const std::string& id, const std::string& other);
    void hideLifeline(const std::string& id, bool isHidden);
    void editGuesses();
    void exportAs(const QString& name, const QString& extension);

    UiRequests& requests_;
    Exploration& exploration_;
    Guesses& guesses_;
    Storyteller& storyteller_;
    const OpenWork& openWork_;
    StoryView* view_;
    render::SequenceView::Rest rest_ = render::SequenceView::Rest::Shown;
    /// The notes that the diagram has.
    std::map<std::size_t, std::string> notes_;
};

} // namespace tlastep
