// The keywords of a config that name definitions, and which of a spec's definitions fit each.
#pragma once

#include "core/ide/sorts.h"

#include <span>

namespace tlastep::model {

struct FormKeyword {
    std::string_view keyword;
    std::string_view title;
    /// What it is for, in a sentence.
    std::string_view purpose;
    bool takesSeveral = false;
};

/// Those that ModelForm::others holds.
std::span<const FormKeyword> otherKeywords();

/// By name. `keyword` is any that names a definition, or CONSTANT for those that a model may replace.
std::vector<std::string> definitionsFor(const Spec& spec, const ide::Sorts& sorts, std::string_view keyword);

} // namespace tlastep::model
