#include "core/story/liveness.h"

#include "core/check/judge.h"
#include "core/check/liveness/lasso_reader.h"
#include "core/platform/phrase.h"
#include "core/story/violation.h"
#include "core/text/words.h"

#include <fmt/format.h>

namespace tlastep::story {
namespace {

using Part = check::Translator::Part;
using Instance = check::Translator::FairnessInstance;

constexpr std::size_t longestFormula = 160;
constexpr std::size_t mostSentencesOfKind = 3;

std::string quoted(const model::Subformula& formula) {
    return "`" + text::cutTo(formula.text(), longestFormula) + "`";
}

/// Whether `word` stands in `text` as a whole.
bool mentions(std::string_view text, std::string_view word) {
    const auto isInName = [&](std::size_t at) {
        return at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
    };
    for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1))
        if (!isInName(at - 1) && !isInName(at + word.size()))
            return true;
    return false;
}

/// The fairness conditions that are conjuncts of the whole, so that a stronger one in its place asks for more.
void addConjuncts(const Part& part, std::set<check::FormulaId>& conjuncts) {
    conjuncts.insert(part.id);
    if (part.formula.expr().op == Op::And || part.formula.expr().op == Op::Forall)
        for (const Part& inner : part.parts)
            addConjuncts(inner, conjuncts);
}

class Accountant {
public:
    Accountant(const std::shared_ptr<const Model>& model, const check::Behaviour& lasso, const std::stop_token& stop)
        : compiled_(model->compiled()), lasso_(lasso), loopTo_(lasso.loopTo.value()), stepper_(model),
          context_(compiled_.newContext()), translator_(compiled_, *context_) {
        context_->workspace.stop = stop;
        stepper_.setStopToken(stop);
    }

    LoopAccount run() {
        std::set<check::FormulaId> conjuncts;
        for (const Expr* conjunct : compiled_.fairness)
            addConjuncts(translator_.translateInParts(*conjunct), conjuncts);
        const std::vector<Instance> instances = translator_.fairnessInstances();
        std::vector<Part> properties;
        for (const model::Formula& property : compiled_.temporalProperties)
            properties.push_back(translator_.translateInParts(*property.expr));
        const std::vector<Instance> neglected = neglectedActions();
        reader_.emplace(lasso_, *context_, translator_);

        const auto broken =
            std::ranges::find_if(properties, [&](const Part& part) { return !reader_->holds(part.id); });
        if (broken != properties.end())
            tellFailure(compiled_.temporalProperties[static_cast<std::size_t>(broken - properties.begin())], *broken);
        else
            say({.text = properties.empty() ? phrase("The model has no temporal property for this loop to break.")
                                            : phrase("The loop breaks no temporal property of the model.")});
        tellFairness(instances, conjuncts);
        if (broken != properties.end() && isFair_)
            tellMends(instances, neglected);
        return std::move(account_);
    }

private:
    void say(Sentence sentence) { account_.sentences.push_back(std::move(sentence)); }
    bool stutters() const { return loopTo_ + 1 == lasso_.steps.size(); }

    /// The first position from `from` on, round the loop, where the formula has this value.
    std::optional<std::size_t> firstWhere(check::FormulaId id, bool truth, std::size_t from) {
        for (const auto& [begin, end] : {std::pair(from, lasso_.steps.size()), std::pair(loopTo_, from)})
            for (std::size_t position = begin; position < end; ++position)
                if (reader_->holds(id, position) == truth)
                    return position;
        return {};
    }

    void tellFailure(const model::Formula& property, const Part& whole) {
        account_.property = property.name;
        Sentence detail = failureOf(whole, 0);
        const std::vector<explore::Choice>& instance = account_.instance;
        const bool hasWaiter = account_.waitsFrom && instance.size() == 1 && !isNumberLike(instance.front().value);
        say({.text = phrase("{} fails{}{}.", property.name,
                            instance.empty() ? "" : phrase(" for {}", instanceText(instance)),
                            hasWaiter ? phrase(": {} waits for ever", instance.front().value) : ""),
             .place = property.span.place()});
        say(std::move(detail));
        say({.text = stutters() ? phrase("The behaviour stays in state {} for ever.", loopTo_ + 1)
                                : phrase("States {} to {} repeat for ever.", loopTo_ + 1, lasso_.steps.size()),
             .step = loopTo_});
    }

    static bool isNumberLike(const std::string& value) { return !isAtomText(value) || isNumberText(value); }

    /// Of a part that is false at this position.
    Sentence failureOf(const Part& part, std::size_t position) {
        for (const eval::NamedValue& binding : part.bindings)
            account_.instance.push_back({binding.name, binding.text});
        const Op op = part.parts.empty() ? Op::Invalid : part.formula.expr().op;
        const auto about = [&](std::string text, std::size_t step) {
            return Sentence{.text = std::move(text), .step = step, .place = part.formula.expr().span.place()};
        };
        if (op == Op::And || op == Op::Forall) {
            for (const Part& inner : part.parts)
                if (!reader_->holds(inner.id, position))
                    return failureOf(inner, position);
        } else if (op == Op::Always) {
            return failureOf(part.parts.front(), firstWhere(part.parts.front().id, false, position).value_or(position));
        } else if (op == Op::Implies && part.parts.size() == 2) {
            return failureOf(part.parts.back(), position);
        } else if (op == Op::LeadsTo && part.parts.size() == 2) {
            const check::FormulaId waits = translator_.formulas()[part.id].operands.front();
            const std::size_t from = *(account_.waitsFrom = firstWhere(waits, false, position).value_or(position));
            return about(phrase("{} holds in state {}, and from then on {} never does.",
                                quoted(part.parts.front().formula), from + 1, quoted(part.parts.back().formula)),
                         from);
        } else if (const Part* goal = op == Op::Eventually ? &part.parts.front() : nullptr) {
            const Part* kept =
                goal->formula.expr().op == Op::Always && !goal->parts.empty() ? &goal->parts.front() : nullptr;
            if (const auto lapse = kept ? firstWhere(kept->id, false, loopTo_) : std::nullopt)
                return about(phrase("{} never comes to hold for good: it is false in state {}{}.",
                                    quoted(kept->formula), *lapse + 1, stutters() ? "" : phrase(" of each round")),
                             *lapse);
            account_.waitsFrom = position;
            return about(position == 0
                             ? phrase("{} never holds.", quoted(goal->formula))
                             : phrase("From state {} on, {} never holds again.", position + 1, quoted(goal->formula)),
                         position);
        }
        return about(phrase("{} is false{}.", quoted(part.formula),
                            position == 0 ? phrase(" of this behaviour") : phrase(" from state {}", position + 1)),
                     position);
    }

    bool isAboutInstance(std::string_view text) const {
        return std::ranges::any_of(account_.instance,
                                   [&](const explore::Choice& bound) { return mentions(text, bound.value); });
    }

    const std::string& labelFrom(std::size_t position) const {
        return position + 1 < lasso_.steps.size() ? lasso_.steps[position + 1].label : lasso_.loopLabel;
    }

    /// A step may be one of two actions, so one that bears this action's name comes first.
    std::optional<std::size_t> whereTaken(const Instance& instance) {
        const std::string action = instance.formula.operand(1).text();
        for (std::size_t position = loopTo_; position < lasso_.steps.size(); ++position)
            if (labelFrom(position) == action && reader_->holds(instance.taken, position))
                return position;
        return firstWhere(instance.taken, true, loopTo_);
    }

    FairnessStatus statusOf(const Instance& instance, bool isConjunct) {
        using Kind = FairnessStatus::Kind;
        const std::string action = quoted(instance.formula.operand(1));
        const bool isWeak = instance.formula.expr().op == Op::WeakFairness;
        const std::optional<std::size_t> enabled = firstWhere(instance.enabled, true, loopTo_);
        const std::optional<std::size_t> disabled = firstWhere(instance.enabled, false, loopTo_);
        const auto status = [&](Kind kind, Sentence::Kind tone, std::string text, std::optional<std::size_t> step) {
            return FairnessStatus{
                instance.formula.text(), kind, {tone, std::move(text), step, instance.formula.expr().span.place()}};
        };
        if (const std::optional<std::size_t> taken = whereTaken(instance)) {
            const std::string& label = labelFrom(*taken);
            const bool isShown = label.empty() || label == instance.formula.operand(1).text();
            return status(
                Kind::Taken, Sentence::Kind::Fairness,
                phrase("{} is taken from state {} in each round{}.", action, *taken + 1,
                       isShown ? "" : phrase(": `{}` is a step of it there", text::cutTo(label, longestFormula))),
                taken);
        }
        const std::string where = stutters() ? phrase("in state {}", loopTo_ + 1) : phrase("all the way round");
        if (!enabled)
            return status(Kind::Disabled, Sentence::Kind::Fairness,
                          phrase("{} is disabled {}, so no fairness can force it.", action, where), loopTo_);
        if (isWeak && disabled)
            return status(Kind::Disabled, isConjunct ? Sentence::Kind::Mend : Sentence::Kind::Fairness,
                          phrase("{} is disabled in state {} of each round, so weak fairness never forces it{}.",
                                 action, *disabled + 1, isConjunct ? phrase("; strong fairness would") : ""),
                          disabled);
        return status(Kind::Broken, Sentence::Kind::Bad,
                      phrase("{} is enabled {} and never taken, which breaks its {} fairness{}.", action,
                             disabled ? phrase("in state {} of each round", *enabled + 1) : where,
                             isWeak ? phrase("weak") : phrase("strong"),
                             isConjunct ? phrase(": this is no behaviour of the specification") : ""),
                      enabled);
    }

    void tellFairness(const std::vector<Instance>& instances, const std::set<check::FormulaId>& conjuncts) {
        std::vector<Sentence> telling;
        for (const Instance& instance : instances) {
            const FairnessStatus& status =
                account_.fairness.emplace_back(statusOf(instance, conjuncts.contains(instance.id)));
            isFair_ = isFair_ && status.kind != FairnessStatus::Kind::Broken;
            if (status.reason.kind != Sentence::Kind::Fairness)
                telling.push_back(status.reason);
        }
        std::erase_if(telling,
                      [&](const Sentence& sentence) { return !isFair_ && sentence.kind != Sentence::Kind::Bad; });
        sayLikeliest(std::move(telling));
        if (instances.empty() && compiled_.fairness.empty())
            say({Sentence::Kind::Fairness,
                 phrase("The specification has no fairness, so no step is ever sure to be taken.")});
    }

    void sayLikeliest(std::vector<Sentence> sentences) {
        const auto isRelevant = [&](const Sentence& sentence) {
            return isAboutInstance(std::string_view(sentence.text).substr(0, sentence.text.find('`', 1)));
        };
        if (std::ranges::any_of(sentences, isRelevant))
            std::erase_if(sentences, std::not_fn(isRelevant));
        sentences.resize(std::min(sentences.size(), mostSentencesOfKind));
        std::ranges::move(sentences, std::back_inserter(account_.sentences));
    }

    /// Weak fairness for each named action that could change a state of the loop. Whether that would rule the lasso
    /// out is then read off the formula itself.
    std::vector<Instance> neglectedActions() {
        constexpr std::size_t mostActions = 60;
        constexpr std::size_t mostSuccessors = 20'000;
        std::vector<std::string> labels;
        std::size_t visited = 0;
        const std::size_t known = translator_.fairnessInstances().size();
        for (std::size_t position = loopTo_; position < lasso_.steps.size() && visited < mostSuccessors; ++position) {
            stepper_.goToState(lasso_.steps[position].state, position + 1);
            stepper_.forEachNextState([&](const explore::Step& step) {
                if (step.state != lasso_.steps[position].state &&
                    compiled_.program->actions()[step.site.value()].isWholeDefinition() &&
                    labels.size() < mostActions && std::ranges::count(labels, step.label) == 0)
                    labels.push_back(step.label);
                return ++visited < mostSuccessors;
            });
        }
        const std::string variables =
            compiled_.spec->find("vars") ? "vars" : fmt::format("<<{}>>", fmt::join(compiled_.variables, ", "));
        for (const std::string& label : labels) {
            try {
                translator_.translate(compiled_.expression(fmt::format("WF_{}({})", variables, label)));
            } catch (const Failure&) {
                // A LOCAL action cannot be named in a mend.
                continue;
            }
        }
        return {translator_.fairnessInstances().begin() + static_cast<std::ptrdiff_t>(known),
                translator_.fairnessInstances().end()};
    }

    void tellMends(const std::vector<Instance>& instances, const std::vector<Instance>& neglected) {
        std::vector<Sentence> weak;
        std::vector<Sentence> strong;
        for (const Instance& action : neglected) {
            const std::string name = quoted(action.formula.operand(1));
            const auto isSame = [&](const Instance& other) { return quoted(other.formula.operand(1)) == name; };
            const std::optional<std::size_t> enabled = firstWhere(action.enabled, true, loopTo_);
            if (std::ranges::any_of(instances, isSame) || !enabled || firstWhere(action.taken, true, loopTo_))
                continue;
            const bool isAlwaysEnabled = !reader_->holds(action.id);
            (isAlwaysEnabled ? weak : strong)
                .push_back({Sentence::Kind::Mend,
                            phrase("{} is enabled {} and never taken; `{}{}` would rule this behaviour out.", name,
                                   stutters()        ? phrase("there")
                                   : isAlwaysEnabled ? phrase("all the way round")
                                                     : phrase("in state {} of each round", *enabled + 1),
                                   isAlwaysEnabled ? 'W' : 'S', action.formula.text().substr(1)),
                            enabled});
        }
        const bool hasMend = std::ranges::count(account_.sentences, Sentence::Kind::Mend, &Sentence::kind) > 0;
        std::ranges::move(strong, std::back_inserter(weak));
        if (hasMend && !account_.instance.empty())
            return;
        if (!hasMend && neglected.empty() && stutters() && !canMove())
            say({Sentence::Kind::Fairness, phrase("No action changes that state, so no fairness can help."), loopTo_});
        sayLikeliest(std::move(weak));
    }

    bool canMove() {
        const State& last = lasso_.steps.back().state;
        bool moves = false;
        stepper_.goToState(last, lasso_.steps.size());
        stepper_.forEachNextState([&](const explore::Step& step) { return !(moves = step.state != last); });
        return moves;
    }

    const model::CompiledModel& compiled_;
    const check::Behaviour& lasso_;
    std::size_t loopTo_;
    explore::Stepper stepper_;
    std::unique_ptr<eval::Context> context_;
    check::Translator translator_;
    std::optional<check::LassoReader> reader_;
    LoopAccount account_;
    bool isFair_ = true;
};

} // namespace

LoopAccount accountOf(const std::shared_ptr<const Model>& model, const check::Behaviour& lasso,
                      const std::stop_token& stop) {
    const eval::Program::Quiet quiet;
    try {
        if (check::closesExactly(model, lasso, stop))
            return Accountant(model, lasso, stop).run();
        return {
            .sentences = {
                {Sentence::Kind::Bad,
                 phrase("The loop closes only up to the model's SYMMETRY or VIEW, so nothing can be said of it.")}}};
    } catch (const Failure& failure) {
        return {.sentences = {
                    {Sentence::Kind::Bad,
                     phrase("The loop cannot be tested against the temporal formulas: {}.", failure.diagnostic.message),
                     {},
                     failure.diagnostic.place}}};
    }
}

} // namespace tlastep::story
