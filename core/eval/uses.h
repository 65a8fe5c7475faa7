// What an expression depends on, followed through definitions and the config's overrides. The compiler decides from
// this what is constant, which arguments may be passed by value, and what a cache's key is.
#pragma once

#include "core/eval/overrides.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace tlastep::eval {

struct Native;

/// A few items in a sorted vector.
template <class Item>
class SmallSet {
public:
    SmallSet() = default;
    SmallSet(std::initializer_list<Item> items) : items_(items) {}

    bool contains(Item item) const { return std::ranges::binary_search(items_, item); }
    void add(Item item) {
        if (!contains(item))
            items_.insert(std::ranges::lower_bound(items_, item), item);
    }
    void add(const SmallSet& other) {
        for (const Item item : other)
            add(item);
    }
    void remove(Item item) { std::erase(items_, item); }
    void keepOnly(const SmallSet& other) {
        std::erase_if(items_, [&other](Item item) { return !other.contains(item); });
    }

    auto begin() const { return items_.begin(); }
    auto end() const { return items_.end(); }
    bool empty() const { return items_.empty(); }
    std::size_t size() const { return items_.size(); }
    auto operator<=>(const SmallSet&) const = default; // NOLINT(modernize-use-nullptr): a false alarm

private:
    std::vector<Item> items_;
};

using VariableSet = SmallSet<std::size_t>;

struct Uses {
    VariableSet reads;
    /// Read or assigned under a prime.
    VariableSet primed;
    /// Named by UNCHANGED. One that is in no other set is copied and never looked at.
    VariableSet copied;
    /// Parameters, bound names and LET definitions from outside the expression.
    SmallSet<const Symbol*> free;
    /// Those of `free` that are used inside an ENABLED, those used outside any, and of these the ones under a prime.
    SmallSet<const Symbol*> freeInEnabled;
    SmallSet<const Symbol*> freeOutside;
    SmallSet<const Symbol*> freePrimed;
    /// Those of `free` that are evaluated whenever the expression is.
    SmallSet<const Symbol*> strict;
    /// It prints, or draws a random value.
    bool hasEffects = false;
    /// It asks about the run, as TLCGet does.
    bool asksRun = false;
    /// It has a prime on something that reads no variable by itself, but may not be taken for a constant.
    bool primesOther = false;
    bool temporal = false;
    /// It has a loop or a recursion in it.
    bool costly = false;
    /// As a conjunct of an action, it can hold in more than one way.
    bool branches = false;

    bool isAction() const { return !primed.empty() || !copied.empty() || primesOther; }
    bool readsState() const { return !reads.empty() || isAction() || asksRun; }
    bool isPure() const { return !hasEffects && !asksRun; }
    /// Adds all of `part` but `strict` and `branches`.
    void include(const Uses& part);
    void includePrimed(const Uses& part);
    void includeEnabled(const Uses& action);
    /// Adds an argument in each of the ways that `body` uses its parameter.
    void includeArgument(const Uses& argument, const Uses& body, const Symbol* parameter);
    /// Whether the name may be evaluated in other states than the expression's own, and so must be passed by name.
    bool shifts(const Symbol* name) const { return freePrimed.contains(name) || freeInEnabled.contains(name); }
    void forget(const semantics::Symbols& names);
    auto operator<=>(const Uses&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

class Analysis {
public:
    explicit Analysis(Overrides overrides) : overrides_(std::move(overrides)) {}

    /// The symbol that a Reference or an Operator stands for in this model.
    const Symbol& meaning(const Expr& reference) const { return overrides_.meaning(reference); }
    /// Null unless native code replaces the definition.
    static const Native* nativeFor(const Symbol& symbol);

    const Uses& uses(const Expr& expr);
    /// Of a definition's body, with its parameters among the free names.
    const Uses& uses(const Symbol& definition);
    /// Every cycle of calls has at least one definition for which this is true.
    bool isRecursive(const Symbol& definition);
    /// Whether `argument` is an operator that uses one of its parameters under a prime, or if asked, in ENABLED.
    bool primesParameters(const Expr& argument, bool orEnables);
    /// Whether `expr` is nothing but variables in tuples, through definitions. If so they are added to `variables`.
    bool listVariables(const Expr& expr, VariableSet& variables, std::size_t depth = 0) const;

private:
    struct Summary {
        Uses uses;
        bool open = false;
        bool done = false;
        bool recursive = false;
    };

    Uses analyse(const Expr& expr);
    Uses analyseReference(const Expr& expr);
    Uses analyseStep(const Expr& expr);
    Uses analyseChoice(const Expr& expr);

    Overrides overrides_;
    /// Few expressions differ in their uses.
    std::set<Uses> distinct_;
    std::unordered_map<const Expr*, const Uses*> byExpr_;
    std::unordered_map<const Symbol*, Summary> byDefinition_;
    /// In the order they were finished, so that those which rest on a guess about a recursion can be taken back.
    std::vector<const Expr*> finishedExprs_;
    std::vector<Summary*> finishedDefinitions_;
};

} // namespace tlastep::eval
