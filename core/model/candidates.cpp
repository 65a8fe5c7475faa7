#include "core/model/candidates.h"

#include "core/eval/split.h"
#include "core/semantics/resolution.h"
#include "core/syntax/one_line.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/platform/phrase.h"
#include "core/syntax/lexer.h"
#include <algorithm>
#include <array>

namespace tlastep::model {
namespace {

using ide::Sorts;
using Kind = FormConstant::Kind;
using Texts = std::vector<std::string>;

constexpr std::size_t usualSize = 3;

bool names(const Expr& expr, const Symbol* symbol) {
    return expr.op == Op::Reference && expr.symbol == symbol;
}

/// Beside numbers, only its name tells a marker from a bound.
bool standsForNothing(std::string name) {
    std::ranges::transform(name, name.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return std::ranges::any_of(std::array{"nil", "null", "no", "undef", "empty", "bot", "default"},
                               [&](const char* word) { return name.starts_with(word); });
}

void addConjuncts(const Expr& formula, std::vector<const Expr*>& conjuncts) {
    for (const Expr* conjunct : eval::flatten(formula, Op::And))
        if (conjunct->op == Op::Reference && conjunct->operands.empty() && conjunct->symbol->body &&
            !conjunct->symbol->builtIn)
            addConjuncts(*conjunct->symbol->body, conjuncts);
        else
            conjuncts.push_back(conjunct);
}

void addNumbersBeside(const Expr& expr, const Symbol* constant, Texts& numbers) {
    if (std::ranges::any_of(expr.operands, [&](const Expr* operand) { return names(*operand, constant); }))
        for (const Expr* operand : expr.operands)
            if (operand->op == Op::Number && operand->number < INT32_MAX)
                numbers.insert(numbers.end(), {std::to_string(operand->number), std::to_string(operand->number + 1)});
    for (const Expr* operand : expr.operands)
        addNumbersBeside(*operand, constant, numbers);
}

class Candidates {
public:
    Candidates(const Spec& spec, const Sorts& sorts, const ModelForm& form) : spec_(spec.resolved()), sorts_(sorts) {
        for (const semantics::Assumption& assumption : spec_.root.assumptions)
            addConjuncts(*assumption.formula, assumed_);
        for (const FormConstant& row : form.constants) {
            const Symbol* symbol = spec_.find(row.name);
            const Sorts::Sort sort = symbol ? sortOf(*symbol) : Sorts::Sort();
            if (!row.isDefinition && (sort.traits & Sorts::Set) != 0 && sort.element && !assumedOf(*symbol, Op::Subset))
                carriers_.try_emplace(sorts.root(*sort.element), row.name);
            if (const auto numbered = stemAndCountOf(row.text))
                stems_.insert(numbered->first);
        }
    }

    std::vector<FormConstant> of(const FormConstant& row) {
        row_ = &row;
        found_.clear();
        symbol_ = spec_.find(row.name);
        if (!symbol_)
            return {};
        if (const Expr* same = assumedOf(*symbol_, Op::Equal))
            add({textOf(*same)}, reasonAt(*same));
        if (const Expr* set = assumedOf(*symbol_, Op::In))
            add(membersOf(*set), reasonAt(*set));
        if (const Expr* whole = assumedOf(*symbol_, Op::Subset))
            add(subsetsOf(*whole), reasonAt(*whole));
        addBySort(sortOf(*symbol_));
        return std::move(found_);
    }

private:
    Sorts::Sort sortOf(const Symbol& symbol) const {
        const std::vector<Sorts::Id> known = sorts_.of(symbol);
        return known.empty() ? Sorts::Sort() : sorts_[known.front()];
    }

    /// The `e` of an assumption `C = e`, `C \in e` or `C \subseteq e`.
    const Expr* assumedOf(const Symbol& constant, Op relation) const {
        for (const Expr* conjunct : assumed_) {
            if (conjunct->operands.size() != 2 || !names((*conjunct)[0], &constant) || constant.arity > 0)
                continue;
            const Expr& right = (*conjunct)[1];
            if (conjunct->op == Op::In && right.op == Op::PowerSet ? relation == Op::Subset : conjunct->op == relation)
                return conjunct->op == Op::In && right.op == Op::PowerSet ? &right[0] : &right;
        }
        return nullptr;
    }

    static std::string reasonAt(const Expr& assumed) { return phrase("ASSUME, line {}", assumed.span.place().line); }

    static std::string textOf(const Expr& expr) {
        const std::string text = syntax::oneLine(expr.span);
        return expr.op == Op::Reference && expr.operands.empty() ? text : "(" + text + ")";
    }

    void add(const Texts& texts, const std::string& reason, Kind kind = Kind::Expression) {
        for (std::string text : texts) {
            if (text.starts_with('(') && text.find('(', 1) == std::string::npos && text.ends_with(')'))
                text = text.substr(1, text.size() - 2);
            if (std::ranges::count(found_, text, &FormConstant::text) > 0 || text == row_->name)
                continue;
            FormConstant& candidate = found_.emplace_back(*row_);
            candidate.kind = kind;
            candidate.text = text;
            candidate.guess = reason;
        }
    }

    static bool isEndless(const Expr& set, int depth = 0) {
        constexpr int deepest = 20;
        if (set.op == Op::Strings ||
            (set.op == Op::Reference && set.symbol->builtIn &&
             (set.symbol->name == "Nat" || set.symbol->name == "Int" || set.symbol->name == "Seq")))
            return true;
        const auto goesOn = [depth](const Expr* part) {
            return part && depth < deepest && isEndless(*part, depth + 1);
        };
        return std::ranges::any_of(set.operands, goesOn) || (set.symbol && goesOn(set.symbol->body)) ||
               std::ranges::any_of(set.binders, goesOn, &semantics::Binder::domain);
    }

    /// A name that the spec leaves free, for a bound variable.
    std::string freeName(std::string name) const {
        while (spec_.find(name))
            name += name.back();
        return name;
    }

    std::string elementOf(const std::string& set) const {
        return fmt::format("CHOOSE {} \\in {} : TRUE", freeName("e"), set);
    }

    Texts membersOf(const Expr& set) const {
        if (set.op == Op::FunctionSet && !isEndless(set[0])) {
            Texts values = membersOf(set[1]);
            if (values.empty())
                values = valuesOf(sortOf(*symbol_).range, 1);
            return functionsOver(textOf(set[0]), values);
        }
        if (isEndless(set))
            return {};
        if (set.op == Op::PowerSet)
            return subsetsOf(set[0]);
        if (set.op == Op::Booleans)
            return {"TRUE", "FALSE"};
        Texts members;
        for (std::size_t index = 0; set.op == Op::Set && index < set.operands.size(); ++index)
            members.push_back(textOf(set[index]));
        if (members.empty() && (sortOf(*symbol_).traits & Sorts::Number) == 0)
            members = {elementOf(textOf(set)), elementOf(textOf(set) + " \\ {" + elementOf(textOf(set)) + "}")};
        return members;
    }

    Texts functionsOver(const std::string& domain, Texts values) const {
        for (std::string& value : values) {
            std::string key = freeName("k");
            while (value.find("[" + key + " ") != std::string::npos)
                key = freeName(key + "k");
            value = fmt::format("[{} \\in {} |-> {}]", key, domain, value);
        }
        return values;
    }

    Texts quorumsOf(const std::string& set) const {
        return {fmt::format("{{{0} \\in SUBSET {1} : 2 * Cardinality({0}) > Cardinality({1})}}", freeName("q"), set),
                "{" + set + "}", fmt::format("{{{{{0}}} : {0} \\in {1}}}", freeName("q"), set)};
    }

    Texts partsOf(const std::string& set) const {
        return {set, "{" + elementOf(set) + "}", set + " \\ {" + elementOf(set) + "}", "{}"};
    }

    Texts subsetsOf(const Expr& whole) const {
        if (isEndless(whole))
            return {};
        if (whole.op == Op::PowerSet)
            return quorumsOf(textOf(whole[0]));
        Texts subsets = partsOf(textOf(whole));
        if (whole.op == Op::Product)
            subsets.insert(subsets.begin(),
                           fmt::format("{{{0} \\in {1} : {0}[1] # {0}[2]}}", freeName("e"), textOf(whole)));
        return subsets;
    }

    /// Another constant that is a set of this sort.
    std::string carrierOf(std::optional<Sorts::Id> sort) const {
        const auto found = sort ? carriers_.find(sorts_.root(*sort)) : carriers_.end();
        return found == carriers_.end() || found->second == row_->name ? "" : found->second;
    }

    Texts setsOf(std::optional<Sorts::Id> element, int depth) const {
        if (const std::string carrier = carrierOf(element); !carrier.empty())
            return partsOf(carrier);
        const Sorts::Sort sort = element ? sorts_[*element] : Sorts::Sort();
        if ((sort.traits & Sorts::Set) != 0 && !carrierOf(sort.element).empty())
            return quorumsOf(carrierOf(sort.element));
        if (sort.traits == Sorts::Number)
            return {"1..3", "0..2", "1..2", "{1}"};
        Texts members = valuesOf(element, depth + 1);
        members.resize(std::min<std::size_t>(members.size(), 2));
        return {fmt::format("{{{}}}", fmt::join(members, ", ")), "{}"};
    }

    Texts recordsOf(const Sorts::Sort& sort, int depth) const {
        const bool isTuple = sort.fields.contains("1") || sort.fields.contains("2");
        Texts records;
        for (const std::size_t turn : {0U, 1U}) {
            Texts parts;
            for (const auto& [name, field] : sort.fields) {
                const Texts values = valuesOf(field, depth + 1);
                parts.push_back((isTuple ? "" : name + " |-> ") +
                                values[(turn + parts.size()) % std::min<std::size_t>(values.size(), 2)]);
            }
            records.push_back(
                fmt::format("{}{}{}", isTuple ? "<<" : "[", fmt::join(parts, ", "), isTuple ? ">>" : "]"));
        }
        return records;
    }

    Texts valuesOf(std::optional<Sorts::Id> id, int depth) const {
        constexpr int deepest = 4;
        if (const std::string carrier = carrierOf(id); !carrier.empty())
            return {elementOf(carrier)};
        return depth > deepest ? Texts{"1"} : valuesOf(id ? sorts_[*id] : Sorts::Sort(), depth);
    }

    /// Never empty.
    Texts valuesOf(const Sorts::Sort& sort, int depth) const {
        if ((sort.traits & Sorts::Set) != 0)
            return setsOf(sort.element, depth);
        if ((sort.traits & Sorts::Sequence) != 0) {
            const Texts items = valuesOf(sort.range, depth + 1);
            return {fmt::format("<<{}, {}, {}>>", items[0], items[1 % items.size()], items[2 % items.size()]),
                    "<<" + items[0] + ">>", "<<>>"};
        }
        if ((sort.traits & Sorts::Function) != 0)
            return functionsOver(setsOf(sort.element, depth).front(), valuesOf(sort.range, depth + 1));
        if (!sort.fields.empty())
            return recordsOf(sort, depth);
        if (sort.traits == Sorts::Boolean)
            return {"TRUE", "FALSE"};
        if (sort.traits == Sorts::Text)
            return {syntax::quoteString(sort.example.empty() ? "a" : sort.example), "\"b\""};
        return depth == 0 ? Texts{"3", "2", "1", "4", "0", "5", "7", "10"} : Texts{"1", "2", "3", "0"};
    }

    void addModelValues(const std::string& reason) {
        std::string stem;
        for (const char letter : row_->name + "vvvvvvvv")
            if (std::isalpha(static_cast<unsigned char>(letter)) != 0 &&
                (stem.empty() || stems_.contains(stem) || spec_.find(stem + "1")))
                stem += static_cast<char>(std::tolower(letter));
        stems_.insert(stem);
        for (const std::size_t count : {usualSize, usualSize - 1, usualSize - 2, usualSize + 1})
            add({numberedNames(stem, count)}, reason, Kind::ModelValueSet);
    }

    void addBySort(const Sorts::Sort& sort) {
        const bool isSet = (sort.traits & Sorts::Set) != 0;
        const Sorts::Sort element = sort.element ? sorts_[*sort.element] : Sorts::Sort();
        const std::string reason = row_->arity > 0                        ? phrase("the same for all arguments")
                                   : isSet                                ? phrase("used as a set")
                                   : (sort.traits & Sorts::Sequence) != 0 ? phrase("used as a sequence")
                                   : (sort.traits & Sorts::Function) != 0 ? phrase("used as a function")
                                   : (sort.traits & Sorts::Number) != 0   ? phrase("used as a number")
                                   : sort.traits == Sorts::Boolean        ? phrase("used as a truth value")
                                   : sort.traits == Sorts::Text           ? phrase("used as a string")
                                                                          : phrase("not computed with");
        if (row_->arity > 0)
            return add(sort.traits == 0 && sort.fields.empty() ? Texts{"TRUE", "1"} : valuesOf(sort, 1), reason);
        if (sorts_.isMarker(*symbol_) && (sort.traits != Sorts::Number || standsForNothing(row_->name)))
            add({""}, phrase("not computed with"), Kind::ModelValue);
        if (isSet && element.traits != Sorts::Number && element.traits != Sorts::Set &&
            (element.traits & Sorts::Tuple) == 0)
            addModelValues(reason);
        add(valuesOf(sort, 0), reason);
        Texts numbers;
        for (const Expr* conjunct : assumed_)
            addNumbersBeside(*conjunct, symbol_, numbers);
        add(numbers, phrase("a number in an ASSUME"));
        if (isSet && std::ranges::count(found_, Kind::ModelValueSet, &FormConstant::kind) == 0)
            addModelValues(reason);
        add({""}, phrase("the last thing to try"), Kind::ModelValue);
    }

    const semantics::ResolvedSpec& spec_;
    const Sorts& sorts_;
    std::vector<const Expr*> assumed_;
    /// By the sort of its elements.
    std::map<Sorts::Id, std::string> carriers_;
    std::set<std::string> stems_;
    const FormConstant* row_ = nullptr;
    const Symbol* symbol_ = nullptr;
    std::vector<FormConstant> found_;
};

} // namespace

std::vector<std::vector<FormConstant>> candidatesFor(const Spec& spec, const Sorts& sorts, const ModelForm& form) {
    Candidates candidates(spec, sorts, form);
    std::vector<std::vector<FormConstant>> all;
    for (const FormConstant& row : form.constants)
        if (row.isBlank() && !row.isDefinition)
            all.push_back(candidates.of(row));
    return all;
}

} // namespace tlastep::model
