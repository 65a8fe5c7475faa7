#include "core/explore/proposal.h"

#include "core/base/hash.h"
#include "core/base/time_limit.h"
#include "core/eval/split.h"
#include "core/explore/stepper.h"
#include "core/model/candidates.h"
#include "core/model/compiled_model.h"
#include "core/model/form_choices.h"
#include "core/semantics/resolution.h"

#include "core/base/stop.h"
#include "core/platform/phrase.h"
#include <algorithm>

namespace tlastep::explore {
namespace {

using model::FormConstant;
using model::ModelForm;

enum class Reach { Nothing, Model, InitialState, NoError, Step };

struct Trial {
    bool binds = false;
    /// Conjuncts of the assumptions.
    std::size_t assumptionsMet = 0;
    Reach reach = Reach::Nothing;
    std::string obstacle = phrase("it takes too long to evaluate");

    auto merit() const { return std::tuple(binds, assumptionsMet, reach); }
};

void tryAssumptions(const Model& model, const std::stop_token& stop, Trial& trial, std::string& obstacle) {
    for (const model::Formula& assumption : model.compiled().assumptions) {
        for (const Expr* conjunct : eval::flatten(*assumption.expr, Op::And)) {
            std::optional<Diagnostic> wrong;
            try {
                const auto context = model.compiled().newContext();
                context->workspace.stop = stop;
                wrong = model::checkAssumption(*context, {assumption.name, conjunct->span, conjunct});
            } catch (const Failure& failure) {
                wrong = failure.diagnostic;
            }
            trial.assumptionsMet += wrong ? 0 : 1;
            obstacle = wrong && obstacle.empty() ? wrong->summary() : obstacle;
        }
    }
}

/// Returns what stands in the way of a step.
std::string trySteps(const std::shared_ptr<const Model>& model, const std::stop_token& stop, Trial& trial) {
    constexpr std::size_t mostStates = 20;
    Stepper stepper(model);
    stepper.setStopToken(stop);
    const auto some = [&stepper](std::size_t most) {
        std::vector<State> states;
        stepper.forEachNextState([&](const Step& step) {
            states.push_back(step.state);
            return states.size() < most;
        });
        return states;
    };
    const std::vector<State> initial = some(mostStates);
    if (initial.empty())
        return phrase("no state satisfies the initial predicate");
    trial.reach = Reach::InitialState;
    for (const State& state : initial) {
        stepper.goToState(state);
        const std::vector<State> next = some(mostStates * mostStates);
        trial.reach = Reach::NoError;
        if (std::ranges::any_of(next, [&](const State& each) { return each != state; })) {
            trial.reach = Reach::Step;
            return {};
        }
    }
    return phrase("no step changes an initial state");
}

Trial tryForm(const std::shared_ptr<const Spec>& spec, const ModelForm& form, const std::stop_token& stop) {
    const model::FormConfig config = model::configOf(form, *spec);
    const auto silent = [](const std::string&) {};
    Diagnostics errors;
    const auto model = Model::bind(spec,
                                   {.config = std::make_shared<const Source>("<model form>", config.text),
                                    .constants = config.expressions,
                                    .print = silent,
                                    .notify = silent},
                                   errors);
    if (!model)
        return {.obstacle = std::ranges::find(errors, Severity::Error, &Diagnostic::severity)->message};
    Trial trial{.binds = true};
    base::runWithin(std::chrono::milliseconds(400), stop, [&](const std::stop_token& limited) {
        std::string obstacle;
        tryAssumptions(*model, limited, trial, obstacle);
        try {
            if (obstacle.empty()) {
                trial.reach = model->hasBehaviour() ? Reach::Model : Reach::Step;
                obstacle = model->hasBehaviour() ? trySteps(model, limited, trial) : "";
            }
        } catch (const Failure& failure) {
            obstacle = failure.diagnostic.summary();
        }
        trial.obstacle = obstacle;
    });
    return trial;
}

/// The ways in which one part of the form may be filled.
using Choices = std::vector<std::function<void(ModelForm&)>>;

std::function<void(ModelForm&)> setting(FormConstant row) {
    return [row = std::move(row)](ModelForm& form) {
        const auto known = std::ranges::find(form.constants, row.name, &FormConstant::name);
        (known == form.constants.end() ? form.constants.emplace_back() : *known) = row;
    };
}

/// Those with the word in their name first, and then the last, which is the likeliest to be made of the others.
std::vector<std::string> likeliest(const Spec& spec, const ide::Sorts& sorts, std::string_view keyword,
                                   std::string_view word) {
    constexpr std::size_t most = 4;
    std::vector<std::string> names = model::definitionsFor(spec, sorts, keyword);
    std::ranges::sort(names, std::greater(), [&](const std::string& name) {
        const Span span = spec.resolved().find(name)->span;
        return std::tuple(name.find(word) != std::string::npos, span.source == &spec.files().front().parsed(),
                          span.begin);
    });
    names.resize(std::min(names.size(), most));
    return names;
}

Choices behaviours(const Spec& spec, const ide::Sorts& sorts) {
    Choices choices;
    for (const std::string& name : likeliest(spec, sorts, "SPECIFICATION", "Spec"))
        choices.emplace_back([name](ModelForm& form) { form.specification = name; });
    for (const std::string& init : likeliest(spec, sorts, "INIT", "nit"))
        for (const std::string& next : likeliest(spec, sorts, "NEXT", "ext"))
            choices.emplace_back([init, next](ModelForm& form) {
                form.specification.clear();
                form.init = init;
                form.next = next;
            });
    return choices;
}

/// What cannot be evaluated as it is defined: a CHOOSE from no set, and a set of all numbers where it is listed.
void addReplacements(const Spec& spec, const ModelForm& form, std::vector<Choices>& parts) {
    std::vector<Choices> standard;
    for (const auto& [name, symbol] : spec.resolved().root.visible) {
        std::optional<FormConstant> row = model::replacementRow(form, spec, name);
        const Expr* body = symbol->body;
        const auto isNumbers = [](const Symbol& set) {
            return set.builtIn && (set.name == "Nat" || set.name == "Int");
        };
        if (!row || row->arity > 0)
            continue;
        if (body && body->op == Op::Choose && !body->binders.front().domain) {
            row->kind = FormConstant::Kind::ModelValue;
            row->guess = phrase("a CHOOSE from no set cannot be evaluated");
            parts.push_back({setting(*row)});
        } else if (isNumbers(*symbol) || (body && body->op == Op::Reference && isNumbers(*body->symbol))) {
            row->text = name == "Int" ? "-3..3" : "0..3";
            row->guess = phrase("an endless set cannot be listed");
            (symbol->builtIn ? standard : parts).push_back({[](ModelForm&) {}, setting(*row)});
        }
    }
    std::ranges::move(standard, std::back_inserter(parts));
}

class Proposer {
public:
    Proposer(std::shared_ptr<const Spec> spec, const ModelForm& form) : spec_(std::move(spec)), given_(form) {
        const ide::Sorts sorts(*spec_);
        for (const std::vector<FormConstant>& rows : model::candidatesFor(*spec_, sorts, form))
            std::ranges::transform(rows, std::back_inserter(parts_.emplace_back()), setting);
        if (!spec_->resolved().resolution.variables.empty() && form.specification.empty() &&
            (form.init.empty() || form.next.empty()))
            parts_.push_back(behaviours(*spec_, sorts));
        addReplacements(*spec_, form, parts_);
        std::erase_if(parts_, [](const Choices& choices) { return choices.empty(); });
        picks_.resize(parts_.size());
    }

    /// Changes one part at a time for as long as that helps, and then several at once.
    void search(const std::stop_token& stop) {
        constexpr std::uint64_t mostLeaps = 300;
        best_ = tryForm(spec_, formOf(picks_), stop);
        for (std::uint64_t leap = 0, draws = 0; leap < mostLeaps && !isDone() && !parts_.empty(); ++leap) {
            while (improveOnePart(stop)) {
            }
            std::vector<std::size_t> picks = picks_;
            for (std::uint64_t changed = 0; changed < 2 + leap % 3; ++changed) {
                const std::size_t part = base::mixHash(base::mixHash(++draws, 1), 2) % parts_.size();
                picks[part] = base::mixHash(base::mixHash(++draws, 1), 2) % parts_[part].size();
            }
            improve(picks, stop);
        }
    }

    Proposal result() const { return {formOf(picks_), best_.obstacle}; }

private:
    bool isDone() const { return best_.reach == Reach::Step; }

    ModelForm formOf(const std::vector<std::size_t>& picks) const {
        ModelForm form = given_;
        for (std::size_t part = 0; part < parts_.size(); ++part)
            parts_[part][picks[part]](form);
        return form;
    }

    bool improve(const std::vector<std::size_t>& picks, const std::stop_token& stop) {
        base::throwIfStopped(stop);
        if (isDone() || !tried_.insert(picks).second)
            return false;
        Trial trial = tryForm(spec_, formOf(picks), stop);
        if (trial.merit() <= best_.merit())
            return false;
        best_ = std::move(trial);
        picks_ = picks;
        return true;
    }

    bool improveOnePart(const std::stop_token& stop) {
        // Each part's second choice comes before any part's third.
        for (std::size_t pick = 0, most = 1; pick < most; ++pick) {
            for (std::size_t part = 0; part < parts_.size(); ++part) {
                most = std::max(most, parts_[part].size());
                std::vector<std::size_t> picks = picks_;
                picks[part] = pick;
                if (pick < parts_[part].size() && picks != picks_ && improve(picks, stop))
                    return true;
            }
        }
        return false;
    }

    std::shared_ptr<const Spec> spec_;
    const ModelForm& given_;
    std::vector<Choices> parts_;
    std::vector<std::size_t> picks_;
    std::set<std::vector<std::size_t>> tried_;
    Trial best_;
};

} // namespace

Proposal propose(const std::shared_ptr<const Spec>& spec, const ModelForm& form, const std::stop_token& stop) {
    Proposer proposer(spec, form);
    base::runWithin(std::chrono::seconds(4), stop, [&](const std::stop_token& limited) { proposer.search(limited); });
    return proposer.result();
}

} // namespace tlastep::explore
