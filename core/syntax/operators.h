// The one table of operator symbols. TLA+ gives each a range of precedence, not a number: two operators whose ranges
// overlap cannot meet without parentheses. The ranges are those that TLC's parser uses, which for SUBSET, UNION and
// DOMAIN are not the ones in print.
#pragma once

#include <array>
#include <span>
#include <string_view>

namespace tlastep::syntax {

enum class Fixity { Prefix, Infix, Postfix };

struct OperatorInfo {
    /// The canonical spelling first; unused places are empty.
    std::array<std::string_view, 4> spellings;
    Fixity fixity = Fixity::Infix;
    int low = 0;
    int high = 0;
    bool leftAssociative = false;

    std::string_view symbol() const { return spellings[0]; }
};

std::span<const OperatorInfo> allOperators();

/// By any spelling. `-` is subtraction and `-.` is negation.
const OperatorInfo* findOperator(std::string_view spelling);

enum class Grouping { Left, Right, Conflict };

/// Which of two operators takes the operand between them.
Grouping groupingOf(const OperatorInfo& left, const OperatorInfo& right);

} // namespace tlastep::syntax
