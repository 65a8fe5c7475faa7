#include "core/syntax/operators.h"

#include <algorithm>

namespace tlastep::syntax {
namespace {

using enum Fixity;
constexpr bool chains = true;

// From the loosest to the tightest.
constexpr OperatorInfo table[] = {
    {{"=>", "⇒"}, Infix, 1, 1},
    {{"<=>", "\\equiv", "≡", "⇔"}, Infix, 2, 2},
    {{"~>", "↝"}, Infix, 2, 2},
    {{"-+->", "⇸"}, Infix, 2, 2},
    {{"/\\", "\\land", "∧"}, Infix, 3, 3, chains},
    {{"\\/", "\\lor", "∨"}, Infix, 3, 3, chains},
    {{"~", "\\lnot", "\\neg", "¬"}, Prefix, 4, 4},
    {{"[]", "□"}, Prefix, 4, 15},
    {{"<>", "◇"}, Prefix, 4, 15},
    {{"ENABLED"}, Prefix, 4, 15},
    {{"UNCHANGED"}, Prefix, 4, 15},
    {{"="}, Infix, 5, 5},
    {{"#", "/=", "≠"}, Infix, 5, 5},
    {{"\\in", "∈"}, Infix, 5, 5},
    {{"\\notin", "∉"}, Infix, 5, 5},
    {{"<"}, Infix, 5, 5},
    {{">"}, Infix, 5, 5},
    {{"<=", "=<", "\\leq", "≤"}, Infix, 5, 5},
    {{">=", "\\geq", "≥"}, Infix, 5, 5},
    {{"\\subset", "⊂"}, Infix, 5, 5},
    {{"\\subseteq", "⊆"}, Infix, 5, 5},
    {{"\\supset", "⊃"}, Infix, 5, 5},
    {{"\\supseteq", "⊇"}, Infix, 5, 5},
    {{"\\sqsubset", "⊏"}, Infix, 5, 5},
    {{"\\sqsubseteq", "⊑"}, Infix, 5, 5},
    {{"\\sqsupset", "⊐"}, Infix, 5, 5},
    {{"\\sqsupseteq", "⊒"}, Infix, 5, 5},
    {{"\\prec", "≺"}, Infix, 5, 5},
    {{"\\preceq", "⪯"}, Infix, 5, 5},
    {{"\\succ", "≻"}, Infix, 5, 5},
    {{"\\succeq", "⪰"}, Infix, 5, 5},
    {{"\\ll", "≪"}, Infix, 5, 5},
    {{"\\gg", "≫"}, Infix, 5, 5},
    {{"\\sim", "∼"}, Infix, 5, 5},
    {{"\\simeq", "≃"}, Infix, 5, 5},
    {{"\\approx", "≈"}, Infix, 5, 5},
    {{"\\asymp", "≍"}, Infix, 5, 5},
    {{"\\cong", "≅"}, Infix, 5, 5},
    {{"\\doteq", "≐"}, Infix, 5, 5},
    {{"\\propto", "∝"}, Infix, 5, 5},
    {{":=", "≔"}, Infix, 5, 5},
    {{"::=", "⩴"}, Infix, 5, 5},
    {{"|-", "⊢"}, Infix, 5, 5},
    {{"|=", "⊨"}, Infix, 5, 5},
    {{"-|", "⊣"}, Infix, 5, 5},
    {{"=|", "⫤"}, Infix, 5, 5},
    {{"\\cdot", "⋅"}, Infix, 5, 14, chains},
    {{"@@"}, Infix, 6, 6, chains},
    {{":>"}, Infix, 7, 7},
    {{"<:"}, Infix, 7, 7},
    {{"\\"}, Infix, 8, 8},
    {{"\\cap", "\\intersect", "∩"}, Infix, 8, 8, chains},
    {{"\\cup", "\\union", "∪"}, Infix, 8, 8, chains},
    {{"..", "‥"}, Infix, 9, 9},
    {{"...", "…"}, Infix, 9, 9},
    {{"!!", "‼"}, Infix, 9, 13},
    {{"##"}, Infix, 9, 13, chains},
    {{"$"}, Infix, 9, 13, chains},
    {{"$$"}, Infix, 9, 13, chains},
    {{"??", "⁇"}, Infix, 9, 13, chains},
    {{"\\sqcap", "⊓"}, Infix, 9, 13, chains},
    {{"\\sqcup", "⊔"}, Infix, 9, 13, chains},
    {{"\\uplus", "⊎"}, Infix, 9, 13, chains},
    {{"\\wr", "≀"}, Infix, 9, 14},
    {{"+"}, Infix, 10, 10, chains},
    {{"++"}, Infix, 10, 10, chains},
    {{"(+)", "\\oplus", "⊕"}, Infix, 10, 10, chains},
    {{"%"}, Infix, 10, 11},
    {{"%%"}, Infix, 10, 11, chains},
    {{"|"}, Infix, 10, 11, chains},
    {{"||", "‖"}, Infix, 10, 11, chains},
    {{"\\X", "\\times", "×"}, Infix, 10, 13, chains},
    {{"SUBSET"}, Prefix, 10, 13},
    {{"UNION"}, Prefix, 10, 13},
    {{"DOMAIN"}, Prefix, 10, 13},
    {{"-"}, Infix, 11, 11, chains},
    {{"--"}, Infix, 11, 11, chains},
    {{"(-)", "\\ominus", "⊖"}, Infix, 11, 11, chains},
    {{"-."}, Prefix, 12, 12},
    {{"*"}, Infix, 13, 13, chains},
    {{"**"}, Infix, 13, 13, chains},
    {{"/"}, Infix, 13, 13},
    {{"//"}, Infix, 13, 13},
    {{"&"}, Infix, 13, 13, chains},
    {{"&&"}, Infix, 13, 13, chains},
    {{"\\div", "÷"}, Infix, 13, 13},
    {{"\\o", "\\circ", "∘"}, Infix, 13, 13, chains},
    {{"(.)", "\\odot", "⊙"}, Infix, 13, 13, chains},
    {{"(/)", "\\oslash", "⊘"}, Infix, 13, 13},
    {{"(\\X)", "\\otimes", "⊗"}, Infix, 13, 13, chains},
    {{"\\star", "⋆"}, Infix, 13, 13, chains},
    {{"\\bigcirc", "◯"}, Infix, 13, 13, chains},
    {{"\\bullet", "●"}, Infix, 13, 13, chains},
    {{"^"}, Infix, 14, 14},
    {{"^^"}, Infix, 14, 14},
    {{"'"}, Postfix, 15, 15},
    {{"^+", "⁺"}, Postfix, 15, 15},
    {{"^*"}, Postfix, 15, 15},
    {{"^#"}, Postfix, 15, 15},
};

} // namespace

std::span<const OperatorInfo> allOperators() {
    return table;
}

const OperatorInfo* findOperator(std::string_view spelling) {
    if (spelling.empty())
        return nullptr;
    for (const OperatorInfo& info : table)
        if (std::find(info.spellings.begin(), info.spellings.end(), spelling) != info.spellings.end())
            return &info;
    return nullptr;
}

Grouping groupingOf(const OperatorInfo& left, const OperatorInfo& right) {
    if (left.low > right.high || (&left == &right && left.leftAssociative))
        return Grouping::Left;
    return left.high < right.low ? Grouping::Right : Grouping::Conflict;
}

} // namespace tlastep::syntax
