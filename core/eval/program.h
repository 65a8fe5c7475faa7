// A spec with a config's overrides, ready to evaluate. Code is compiled on first use, under one lock, so opening a spec
// costs only what is run; after that it is immutable, and threads share it and the caches in it.
#pragma once

#include "core/eval/split.h"
#include "core/value/store.h"

#include <atomic>
#include <functional>
#include <mutex>
#include <set>

namespace tlastep::eval {

class Compiler;
class Procedure;

/// One compiler makes all three, from the same nodes.
enum class Flavour : std::uint8_t {
    /// With caches, for the checker.
    Fast,
    /// With the hooks of observers.h, for labels and explanations.
    Observed,
    /// As Fast, with calls inlined, for a search that has grown long. Its errors lack their call chains.
    Inlined,
};

/// What a Procedure makes of its body.
enum class Mode : std::uint8_t {
    Value,
    /// In how many ways a guard holds.
    Count,
    /// A function's value at one key, which may be outside its domain.
    Point,
    /// The same for a key that is known to be inside, or a filter's predicate.
    Rule,
    /// These are Moves. Init assigns unprimed variables, and Split is Next with its actions told apart.
    Init,
    Next,
    Split,
    Unchanged,
    /// What an action asks of one variable before it looks at another. It assigns nothing.
    Demand,
};

/// A name from around an expression, whose stable value is known when the expression is compiled.
struct KnownName {
    const Symbol* name = nullptr;
    Value value;

    bool operator==(const KnownName&) const = default;
};

struct ProgramSettings {
    bool strict = true;
    /// Quantifiers advance evenly.
    bool scratch = false;
    bool allowWrites = false;
    std::filesystem::path folder;
    std::optional<text::Encoding> encoding;
    /// A definition of the root module by its name, for TLCEvalDefinition. Null if there is none.
    std::function<const Expr*(std::string_view)> definition;
    std::function<void(const std::string&)> print;
    std::function<void(const std::string&)> notify;
    std::function<void(std::string_view, const std::filesystem::path&)> reads;
};

class Program {
public:
    Program(Overrides overrides, ProgramSettings settings);
    ~Program();

    /// `expr` must have no free names, and outlive the Program.
    const Procedure& compile(const Expr& expr, Mode mode = Mode::Value, Flavour flavour = Flavour::Fast);
    /// In the Inlined flavour, with values for the free names. `variable` is for Mode::Demand.
    const Procedure& specialise(const Expr& expr, std::span<const KnownName> known, Mode mode,
                                std::size_t variable = 0);
    Uses uses(const Expr& expr);
    /// True of at least one definition in every cycle of calls.
    bool isRecursive(const Symbol& definition);
    /// The variables of a tuple of nothing else, through definitions.
    std::optional<VariableSet> variablesIn(const Expr& expr) const;
    const Symbol& meaning(const Expr& reference) const { return analysis_.meaning(reference); }
    /// Numbers the actions of the next-state relation. `owner` names a part of it that has no other name.
    const std::vector<Site>& listActions(const Expr& next, const Symbol& owner);
    const std::vector<Site>& actions() const { return splitter_.sites(); }
    /// Whether the next-state relation still divides into sites here.
    bool splits(const Expr& expr);
    /// The conjunct at which a conjunction divides.
    std::optional<std::size_t> choiceAmong(const std::vector<const Expr*>& conjuncts);
    /// An expression that lives as long as the Program, and is the same for the same conjuncts.
    const Expr& conjunctionOf(const std::vector<const Expr*>& conjuncts);
    std::optional<std::size_t> siteOf(const Expr& formula) const { return splitter_.siteOf(formula); }
    /// Before anything is compiled.
    void disableShortcuts() { takesShortcuts_ = false; }
    bool takesShortcuts() const { return takesShortcuts_; }

    void print(const std::string& line);
    /// While one lives its thread prints nothing, for evaluating again what has been printed once.
    class Quiet {
    public:
        Quiet();
        Quiet(const Quiet&) = delete;
        Quiet& operator=(const Quiet&) = delete;
        ~Quiet();
    };
    /// Tells the user the first notice of each topic.
    void notifyOnce(const std::string& topic, const std::string& notice);
    /// For what evaluation meets that is no error, and yet is hardly meant.
    void warn(Diagnostic warning);
    Diagnostics warnings();
    /// Before anything is compiled: a warning to give if the assignment or UNCHANGED at `conjunct` ever contradicts the
    /// value that a variable has already been given.
    void warnIfContradicted(Span conjunct, Diagnostic warning);
    /// Null if there is none.
    const Diagnostic* warningIfContradicted(Span conjunct) const;

    value::ValueStore& store() { return store_; }
    const ProgramSettings& settings() const { return settings_; }
    /// The model's formulas and variables, by the fields of TLCGet("spec").
    std::map<std::string, std::vector<std::pair<std::string, Span>>> outline;
    /// What all caches hold together.
    std::atomic<std::size_t> cacheBytes = 0;

private:
    friend class Compiler;

    value::ValueStore store_;
    ProgramSettings settings_;
    bool takesShortcuts_ = true;
    std::mutex compiling_;
    Analysis analysis_;
    Splitter splitter_;
    /// The values of constant definitions, which both flavours share.
    std::map<const Symbol*, std::atomic<Value>> constants_;
    std::size_t cacheCount_ = 0;
    std::unique_ptr<Compiler> fast_;
    std::unique_ptr<Compiler> observed_;
    std::unique_ptr<Compiler> inlined_;
    /// The values of KnownNames, by their words.
    std::map<std::uint64_t, Expr> literals_;
    std::map<std::vector<const Expr*>, Expr> conjunctions_;
    /// Whether the warning for a place has been given, whichever code for that place met it.
    std::map<std::tuple<const Source*, std::uint32_t, std::uint32_t>, std::atomic<bool>> warned_;
    std::mutex printing_;
    std::set<std::string> notified_;
    Diagnostics warnings_;
    std::map<std::pair<const Source*, std::uint32_t>, Diagnostic> ifContradicted_;
};

} // namespace tlastep::eval
