#include "core/explore/captions.h"

#include "core/explore/diff.h"
#include "core/explore/summary.h"

#include <algorithm>
#include <map>

namespace tlastep::explore {

namespace {

class Caption {
public:
    explicit Caption(const CaptionDraft& draft) : draft_(&draft) {
        for (const auto* values : {&draft.arguments, &draft.choices, &draft.outerChoices}) {
            for (const eval::NamedValue& value : *values)
                fields_.push_back({&value, draft.name, values != &draft.outerChoices});
        }
    }

    std::string text() const {
        const std::size_t arguments = draft_->arguments.size();
        std::string text = draft_->name;
        for (std::size_t index = 0; index < arguments; ++index)
            text += (index == 0 ? "(" : ", ") + fields_[index].text();
        text += (arguments > 0 ? ")" : "") + draft_->suffix;
        for (const Field& field : std::span(fields_).subspan(arguments))
            text += field.isShown ? " " + field.given->name + "=" + field.text() : "";
        return text + ending_;
    }

    /// Adds to captions that read alike, so that at least two of them differ.
    static void tellApart(const std::vector<Caption*>& alike) {
        if (!showValue(alike) && !showBranch(alike))
            number(alike);
    }

    static void number(const std::vector<Caption*>& alike) {
        for (std::size_t index = 0; index < alike.size(); ++index)
            alike[index]->ending_ += " #" + std::to_string(index + 1);
    }

private:
    struct Field {
        const eval::NamedValue* given = nullptr;
        std::string_view action;
        bool isShown = true;
        bool isWhole = false;
        std::vector<std::string> details;
        /// For a value that differs from the others only by what it lacks.
        std::vector<std::string> absence;

        std::string text() const {
            return isWhole || !given->value
                       ? given->text
                       : summaryOf(given->value, longestWholeValue, details.empty() ? absence : details, action);
        }
    };

    static bool showValue(const std::vector<Caption*>& alike) {
        const auto hasField = [](std::size_t index) {
            return [index](const Caption* caption) { return index < caption->fields_.size(); };
        };
        for (std::size_t index = 0; std::ranges::all_of(alike, hasField(index)); ++index) {
            const Field& first = alike.front()->fields_[index];
            const auto other = std::ranges::find_if(
                alike, [&](const Caption* each) { return each->fields_[index].given->text != first.given->text; });
            if (other == alike.end())
                continue;
            const Field& second = (*other)->fields_[index];
            const std::vector<Value> keys =
                first.isShown ? firstDifference(first.given->value, second.given->value) : std::vector<Value>();
            const bool wasShown = first.isShown;
            for (Caption* each : alike) {
                Field& field = each->fields_[index];
                field.isShown = true;
                if (std::string detail = detailAt(field.given->value, keys); !detail.empty())
                    field.details.push_back(std::move(detail));
                else if (!keys.empty() && isCollection(field.given->value))
                    field.absence = {absenceAt(field.given->value, keys)};
            }
            if (wasShown && first.text() == second.text())
                std::ranges::for_each(alike, [index](Caption* each) { each->fields_[index].isWhole = true; });
            return true;
        }
        return false;
    }

    static bool showBranch(const std::vector<Caption*>& alike) {
        const std::vector<int>& first = alike.front()->draft_->branchLines;
        for (std::size_t index = 0; index < first.size(); ++index) {
            const auto lineOf = [index](const Caption* each) {
                return index < each->draft_->branchLines.size() ? each->draft_->branchLines[index] : 0;
            };
            if (std::ranges::all_of(alike, [&](const Caption* each) { return lineOf(each) == first[index]; }))
                continue;
            for (Caption* each : alike)
                each->ending_ += lineOf(each) == 0 ? "" : " line " + std::to_string(lineOf(each));
            return true;
        }
        return false;
    }

    const CaptionDraft* draft_;
    /// The arguments, the choices and the outer choices.
    std::vector<Field> fields_;
    std::string ending_;
};

} // namespace

std::string captionOf(const CaptionDraft& draft) {
    return Caption(draft).text();
}

std::vector<std::string> captionsOf(const std::vector<CaptionDraft>& drafts) {
    constexpr std::size_t mostRounds = 24;
    std::vector<Caption> captions(drafts.begin(), drafts.end());
    std::vector<std::string> texts(drafts.size());
    std::ranges::transform(captions, texts.begin(), &Caption::text);
    for (std::size_t round = 0;; ++round) {
        std::map<std::string, std::vector<Caption*>> groups;
        for (std::size_t index = 0; index < texts.size(); ++index)
            groups[texts[index]].push_back(&captions[index]);
        if (groups.size() == texts.size())
            return texts;
        for (const auto& [text, alike] : groups) {
            if (alike.size() == 1)
                continue;
            round < mostRounds ? Caption::tellApart(alike) : Caption::number(alike);
            for (const Caption* caption : alike)
                texts[static_cast<std::size_t>(caption - captions.data())] = caption->text();
        }
    }
}

bool isShownWhole(const CaptionDraft& draft) {
    const auto isShort = [](const eval::NamedValue& value) { return value.text.size() <= longestWholeValue; };
    return draft.outerChoices.empty() && std::ranges::all_of(draft.arguments, isShort) &&
           std::ranges::all_of(draft.choices, isShort);
}

} // namespace tlastep::explore
