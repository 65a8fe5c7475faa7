// The words in which a person sees a step: `Send(p1)`, `Sit who=g1 table=2`, `Handle m=⟨Vote n2→n1 term 2⟩`.
#pragma once

#include "core/eval/observers.h"

namespace tlastep::explore {

struct CaptionDraft {
    std::string name;
    std::vector<eval::NamedValue> arguments;
    /// ` line 12`, for a case that has no name.
    std::string suffix;
    std::vector<eval::NamedValue> choices;
    /// These two are shown only where nothing else tells two steps apart.
    std::vector<eval::NamedValue> outerChoices;
    std::vector<int> branchLines;
};

/// With no other to be told from.
std::string captionOf(const CaptionDraft& draft);
/// One for each draft, and no two alike. Each says as little as will do for that.
std::vector<std::string> captionsOf(const std::vector<CaptionDraft>& drafts);

/// Whether its caption shows all of its values whole.
bool isShownWhole(const CaptionDraft& draft);

} // namespace tlastep::explore
