// A story as a sequence diagram: which lifelines, rows and arrows it has, in what order. Texts are made when they are
// asked for, so a long one costs little. Only lasting values are read, so any thread may ask.
#pragma once

#include "core/story/ending.h"

namespace tlastep::render {

struct SequenceView {
    /// What becomes of the steps that do not matter.
    enum class Rest { Shown, Dimmed, Hidden };

    Rest rest = Rest::Shown;
    /// As in Corrections.
    std::vector<std::string> order;
    std::set<std::string> hidden;
    /// By the index of the state.
    std::map<std::size_t, std::string> notes;
};

class Sequence {
public:
    struct Lifeline {
        /// Empty for that of the steps which no one process takes.
        std::string id;
        std::string name;
    };

    struct Row {
        /// A deed; or one past the last, for the row that says that the behaviour stutters.
        std::size_t step = 0;
        /// None for the initial state and for what the network does.
        std::optional<std::size_t> lifeline;
        bool isDimmed = false;
    };

    struct Arrow {
        std::size_t message = 0;
        /// None where the sender is not shown.
        std::optional<std::size_t> from;
        /// None for a message that nobody has received.
        std::optional<std::size_t> to;
        /// The lifeline that it is meant for, if that is known.
        std::optional<std::size_t> towards;
        bool onlyReads = false;
    };

    /// The story and its ending must outlive it.
    Sequence(const story::Story& story, const story::Ending& ending, SequenceView view);

    /// All that could be shown, in the view's order.
    static std::vector<Lifeline> lifelinesOf(const story::Story& story, const std::vector<std::string>& order);

    const story::Story& story() const { return story_; }
    const story::Ending& ending() const { return ending_; }
    const std::vector<Lifeline>& lifelines() const { return lifelines_; }
    const std::vector<Row>& rows() const { return rows_; }
    /// `from` and `to` are rows. In the order of the later of the two.
    const std::vector<Arrow>& arrows() const { return arrows_; }
    /// The row of that step, or else of the next one that is shown.
    std::size_t rowFrom(std::size_t step) const;
    /// This id, and those of the lifelines that an arrow joins to it.
    std::set<std::string> partnersOf(const std::string& id) const;
    story::Role::By roleAt(const Row& row) const;

    /// The state's number; empty for the row that closes a loop.
    std::string numberOf(const Row& row) const;
    std::string captionOf(const Row& row) const;
    /// What is wrong there, if anything.
    std::string faultOf(const Row& row) const;
    std::string noteOf(const Row& row) const;
    /// What it changes, and the messages that have no arrow to say what became of them.
    std::string detailOf(const Row& row) const;
    /// All of it, with the whole text of each message, a line for each thing.
    std::string descriptionOf(const Row& row) const;

private:
    void addRows(const std::vector<std::optional<std::size_t>>& lifelineOf);
    void addArrows(const std::vector<std::optional<std::size_t>>& lifelineOf);
    std::optional<std::size_t> rowOf(std::size_t step) const;

    const story::Story& story_;
    const story::Ending& ending_;
    SequenceView view_;
    std::vector<Lifeline> lifelines_;
    std::vector<Row> rows_;
    std::vector<Arrow> arrows_;
};

} // namespace tlastep::render
