#include "core/render/sequence.h"

#include "core/platform/phrase.h"
#include "core/story/narration.h"
#include "core/text/words.h"
#include "core/value/print.h"

#include <fmt/format.h>

namespace tlastep::render {
namespace {

using By = story::Role::By;
using Fate = story::Story::Fate;

bool isNetwork(By by) {
    return story::Role{by}.isFault();
}

} // namespace

Sequence::Sequence(const story::Story& story, const story::Ending& ending, SequenceView view)
    : story_(story), ending_(ending), view_(std::move(view)), lifelines_(lifelinesOf(story, view_.order)) {
    std::erase_if(lifelines_, [this](const Lifeline& lifeline) { return view_.hidden.contains(lifeline.id); });
    // For each actor, and then for nobody.
    std::vector<std::optional<std::size_t>> lifelineOf(story.cast->actors.size() + 1);
    for (std::size_t index = 0; index < lifelines_.size(); ++index)
        lifelineOf[story.cast->indexOf(lifelines_[index].id).value_or(lifelineOf.size() - 1)] = index;
    addRows(lifelineOf);
    addArrows(lifelineOf);
}

std::vector<Sequence::Lifeline> Sequence::lifelinesOf(const story::Story& story,
                                                      const std::vector<std::string>& order) {
    constexpr std::size_t mostIdle = 40;
    const std::vector<story::Actor>& actors = story.cast->actors;
    std::vector<bool> acts(actors.size() + 1);
    for (std::size_t step = 1; step < story.scenes.size(); ++step)
        if (!isNetwork(story.scenes[step].by))
            acts[story.scenes[step].actor.value_or(actors.size())] = true;
    std::vector<Lifeline> lifelines;
    for (std::size_t actor = 0; actor < actors.size(); ++actor)
        if (acts[actor] || actors.size() <= mostIdle)
            lifelines.push_back({actors[actor].id, actors[actor].name});
    if (acts.back())
        lifelines.push_back({"", actors.empty() ? "" : phrase("no one process")});
    std::ranges::stable_sort(lifelines, {},
                             [&](const Lifeline& lifeline) { return std::ranges::find(order, lifeline.id); });
    return lifelines;
}

void Sequence::addRows(const std::vector<std::optional<std::size_t>>& lifelineOf) {
    for (std::size_t step = 0; step < story_.scenes.size(); ++step) {
        const story::Scene& scene = story_.scenes[step];
        const bool hasLifeline = step > 0 && !isNetwork(scene.by);
        const Row row{step, hasLifeline ? lifelineOf[scene.actor.value_or(lifelineOf.size() - 1)] : std::nullopt,
                      view_.rest != SequenceView::Rest::Shown && ending_.slice && !ending_.slice->matters[step]};
        // The rows that close a loop and that show a violation say more than who takes a step.
        const bool isEssential = step == story_.path.stateCount || !faultOf(row).empty();
        if (isEssential ||
            (hasLifeline == row.lifeline.has_value() && !(row.isDimmed && view_.rest == SequenceView::Rest::Hidden)))
            rows_.push_back(row);
    }
    if (story_.path.loopTo && story_.scenes.size() == story_.path.stateCount)
        rows_.push_back({story_.scenes.size()});
}

void Sequence::addArrows(const std::vector<std::optional<std::size_t>>& lifelineOf) {
    const auto towards = [&](std::size_t message) {
        const std::optional<std::size_t> actor = story_.destinationOf(message);
        return actor ? lifelineOf[*actor] : std::nullopt;
    };
    for (std::size_t row = 0; row < rows_.size() && rows_[row].step < story_.scenes.size(); ++row) {
        const story::Exchange& exchange = story_.traffic.steps[rows_[row].step];
        const auto arrive = [&](std::size_t message, bool onlyReads) {
            const std::size_t sentAt = story_.traffic.messages[message].sentAt;
            arrows_.push_back({message, sentAt > 0 ? rowOf(sentAt) : std::nullopt, row,
                               rows_[row].lifeline ? std::nullopt : towards(message), onlyReads});
        };
        if (roleAt(rows_[row]) == By::Duplicates && !exchange.sent.empty())
            arrive(story_.traffic.messages[exchange.sent.front()].twin.value_or(exchange.sent.front()), true);
        else
            for (const story::Receipt& receipt : exchange.received)
                arrive(receipt.message,
                       receipt.kind != story::Receipt::Kind::Removes &&
                           !story_.cast->channels[story_.traffic.messages[receipt.message].carrier].keepsMessages);
        for (const std::size_t message : row > 0 ? std::span(exchange.sent) : std::span<std::size_t>())
            if (story_.fateOf(message) == Fate::InFlight)
                arrows_.push_back({message, row, std::nullopt, towards(message)});
    }
}

std::size_t Sequence::rowFrom(std::size_t step) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(rows_, step, {}, &Row::step) - rows_.begin());
}

std::optional<std::size_t> Sequence::rowOf(std::size_t step) const {
    const std::size_t row = rowFrom(step);
    return row < rows_.size() && rows_[row].step == step ? std::optional(row) : std::nullopt;
}

std::set<std::string> Sequence::partnersOf(const std::string& id) const {
    std::set<std::string> partners{id};
    for (const Arrow& arrow : arrows_) {
        const auto sender = arrow.from ? rows_[*arrow.from].lifeline : std::nullopt;
        const auto receiver = arrow.to ? rows_[*arrow.to].lifeline : std::nullopt;
        if (sender && receiver && (lifelines_[*sender].id == id || lifelines_[*receiver].id == id))
            partners.insert({lifelines_[*sender].id, lifelines_[*receiver].id});
    }
    return partners;
}

By Sequence::roleAt(const Row& row) const {
    return row.step < story_.scenes.size() ? story_.scenes[row.step].by : By::Nobody;
}

std::string Sequence::numberOf(const Row& row) const {
    return row.step < story_.path.stateCount ? std::to_string(row.step + 1) : "";
}

std::string Sequence::captionOf(const Row& row) const {
    if (row.step >= story_.path.stateCount)
        return story::loopLine(story_.path);
    const std::string& title = story_.path.deeds[row.step].step.title();
    return !title.empty() ? title : row.step == 0 ? phrase("Initial state") : phrase("Step");
}

std::string Sequence::faultOf(const Row& row) const {
    using Kind = story::Violation::Kind;
    if (const auto& violation = ending_.violation; violation && violation->step == row.step)
        return "✗ " + (violation->kind == Kind::Condition  ? violation->name
                       : violation->kind == Kind::Deadlock ? "deadlock"
                                                           : phrase("an action fails"));
    if (const auto& loop = ending_.loop; loop && !loop->property.empty() && row.step >= story_.path.stateCount)
        return "✗ " + loop->property;
    return {};
}

std::string Sequence::noteOf(const Row& row) const {
    const auto note = view_.notes.find(row.step);
    return note == view_.notes.end() ? "" : "✎ " + note->second;
}

std::string Sequence::detailOf(const Row& row) const {
    constexpr std::size_t mostChanges = 8;
    if (row.step == 0 || row.step >= story_.scenes.size())
        return {};
    std::vector<std::string> parts;
    if (isNetwork(roleAt(row)))
        parts = story::exchangeLines(story_, row.step);
    if (std::string changes = story::changesLine(story_, row.step, mostChanges); !changes.empty())
        parts.push_back(std::move(changes));
    if (story_.path.stateAt(row.step) == story_.path.stateAt(row.step - 1))
        parts.emplace_back(phrase("changes nothing"));
    std::vector<std::string> waiting;
    for (const std::size_t message : story_.traffic.steps[row.step].sent) {
        const std::optional<std::size_t> actor = story_.destinationOf(message);
        if (story_.fateOf(message) == Fate::InFlight && !isNetwork(roleAt(row)))
            waiting.push_back(story_.nameOf(message) +
                              (actor ? phrase(" to {}", story_.cast->actors[*actor].name) : ""));
    }
    if (!waiting.empty())
        parts.push_back(phrase("in flight: {}", text::listed(waiting, 3)));
    return fmt::to_string(fmt::join(parts, "; "));
}

std::string Sequence::descriptionOf(const Row& row) const {
    constexpr std::size_t mostLines = 24;
    constexpr std::size_t longestValue = 300;
    std::vector<std::string> lines{captionOf(row), faultOf(row), noteOf(row)};
    if (row.step > 0 && row.step < story_.scenes.size()) {
        const story::Exchange& exchange = story_.traffic.steps[row.step];
        std::vector<std::size_t> messages;
        for (const story::Receipt& receipt :
             roleAt(row) == By::Duplicates ? std::span<story::Receipt>() : std::span(exchange.received))
            messages.push_back(receipt.message);
        messages.insert(messages.end(), exchange.sent.begin(), exchange.sent.end());
        const std::vector<std::string> exchanges = story::exchangeLines(story_, row.step);
        for (std::size_t index = 0; index < exchanges.size(); ++index) {
            const Value content = story_.traffic.messages[messages[index]].content;
            lines.push_back(exchanges[index] +
                            (explore::isCollection(content) ? ": " + value::toText(content, longestValue) : ""));
        }
        for (const explore::Change& change : story_.changesOf(row.step, mostLines))
            lines.push_back(explore::changeText(change, longestValue));
    }
    std::erase(lines, "");
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.emplace_back("…");
    }
    return fmt::to_string(fmt::join(lines, "\n"));
}

} // namespace tlastep::render
