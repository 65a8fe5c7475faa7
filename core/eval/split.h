// Where the next-state relation divides into the actions that people see. It is followed through definitions, `\/`,
// `\E`, LET, IF, CASE, and a conjunction whose one branching conjunct is a choice among named actions. What is left at
// the end of each way is a Site.
#pragma once

#include "core/eval/uses.h"

namespace tlastep::eval {

struct Site {
    /// The innermost definition on the way there.
    const Symbol* owner = nullptr;
    const Expr* formula = nullptr;

    /// Otherwise it is a part of that definition with no name of its own.
    bool isWholeDefinition() const { return owner->body == formula; }
    /// The definition's name, or the part.
    Span span() const { return isWholeDefinition() ? owner->span : formula->span; }
    /// `A!Send`, or `Next line 12`.
    std::string name() const;
    /// What a label ends in: nothing, or ` line 12`.
    std::string suffix() const;
};

/// The operands of nested `op`s, in order.
std::vector<const Expr*> flatten(const Expr& expr, Op op);
/// The operands of an IF or a CASE that are not conditions.
std::vector<const Expr*> armsOf(const Expr& choice);
/// The disjuncts of a `\/`, or the action and the subscript of `[A]_v`.
std::vector<const Expr*> branchesOf(const Expr& fork);

class Splitter {
public:
    explicit Splitter(Analysis& analysis) : analysis_(analysis) {}

    bool splits(const Expr& expr);
    /// Whether the splitting goes on inside a definition that it has reached.
    bool splitsInside(const Symbol& definition);
    /// The conjunct at which a conjunction splits.
    std::optional<std::size_t> choiceAmong(const std::vector<const Expr*>& conjuncts);

    void addSites(const Expr& expr, const Symbol& owner);
    const std::vector<Site>& sites() const { return sites_; }
    std::optional<std::size_t> siteOf(const Expr& formula) const;

private:
    struct Tally {
        std::size_t named = 0;
        std::size_t unnamed = 0;
    };

    const Symbol* calledDefinition(const Expr& expr) const;
    void tally(const Expr& expr, Tally& found);
    void addSite(const Expr& formula, const Symbol& owner);

    Analysis& analysis_;
    std::vector<Site> sites_;
    std::unordered_map<const Expr*, std::size_t> siteIndex_;
    SmallSet<const Symbol*> visited_;
};

} // namespace tlastep::eval
