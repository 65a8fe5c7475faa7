// Which definitions may give a step its name, as far as the text alone tells. A case of the next-state relation that
// only guards one call is named after that call, and a helper that several actions share names none of them.
#pragma once

#include "core/model/compiled_model.h"

namespace tlastep::explore {

class CaseNames {
public:
    explicit CaseNames(const model::CompiledModel& compiled);

    /// Whether the next-state relation calls it from more than one place.
    bool isShared(const Symbol& definition) const;
    /// The calls in a Site of which a step makes one, and besides that only tests and keeps variables.
    const std::vector<const Expr*>& soleCalls(std::size_t site) const { return soleCalls_[site]; }
    /// For all the steps of a Site.
    std::string nameOf(std::size_t site) const;

private:
    void addSoleCalls(const Expr& action, std::vector<const Expr*>& calls) const;

    const model::CompiledModel& compiled_;
    std::unordered_map<const Symbol*, std::size_t> callCounts_;
    std::vector<std::vector<const Expr*>> soleCalls_;
};

} // namespace tlastep::explore
