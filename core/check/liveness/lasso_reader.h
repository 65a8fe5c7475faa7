// Temporal formulas on one lasso, each read from left to right and no further than it needs.
#pragma once

#include "core/check/liveness/translator.h"
#include "core/check/result.h"

namespace tlastep::check {

class LassoReader {
public:
    /// All the formulas must have been translated.
    LassoReader(const Behaviour& lasso, eval::Context& context, Translator& translator);

    /// Throws the Failure of an atom that it asks for.
    bool holds(FormulaId id, std::size_t position = 0);

private:
    std::size_t after(std::size_t position) const { return position + 1 < steps_.size() ? position + 1 : loopTo_; }
    bool modalHolds(FormulaId id, std::size_t from);

    const std::vector<explore::Step>& steps_;
    std::size_t loopTo_;
    eval::Context& context_;
    Translator& translator_;
    std::vector<std::uint32_t> labels_;
    std::map<FormulaId, std::vector<std::optional<bool>>> known_;
};

} // namespace tlastep::check
