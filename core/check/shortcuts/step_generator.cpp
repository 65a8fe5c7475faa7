#include "core/check/shortcuts/step_generator.h"

namespace tlastep::check {

namespace {

/// A state with more goes the plain way, which need not hold them all.
constexpr std::size_t mostSteps = 65'536;
// A hit is worth several misses.
constexpr std::int32_t hitCredit = 5;

} // namespace

StepGenerator::StepGenerator(const StepPlan& plan, eval::Context& context)
    : plan_(plan), context_(context), width_(plan.layout.width()), rows_(plan.guarded.size()),
      memoMeters_(plan.instances.size()), demandMeters_(plan.instances.size()), keys_(plan.instances.size()) {
    tables_.reserve(plan.guarded.size());
    for (const StepPlan::GuardedField& each : plan.guarded)
        tables_.emplace_back(plan.possible.size(), each.guards.size());
}

inline void StepGenerator::enter() {
    if (!std::exchange(hasEntered_, true))
        plan_.layout.enter(context_, state_, level_);
}

inline value::ValueId* StepGenerator::addStep(Step step) {
    if (count_ == steps_.size()) [[unlikely]] {
        steps_.resize(2 * count_ + 16);
        successors_.resize(steps_.size() * width_);
    }
    steps_[count_] = step;
    value::ValueId* const next = successors_.data() + count_++ * width_;
    value::copyIds(state_, width_, next);
    return next;
}

// The instance does the work of a demand that is met once more, so one that is mostly met, by values that do not come
// again, is better taken as met.
inline bool StepGenerator::meetsDemand(const StepPlan::Guard& demand, Meter& meter) {
    using Answer = GuardTable::Answer;
    GuardTable::Row& row = rows_[demand.group];
    if (const Answer known = row.answer(demand.number); known != Answer::Unknown) {
        meter.earn(1);
        return known == Answer::True;
    }
    if (meter.isAsleep())
        return true;
    enter();
    const bool isMet = !context_.run(*demand.procedure, [] { return false; });
    row.setAnswer(demand.number, isMet ? Answer::True : Answer::False);
    if (isMet)
        meter.pay();
    else
        meter.earn(1);
    return isMet;
}

[[gnu::always_inline]] inline bool StepGenerator::passesGuards(std::size_t number) {
    using Answer = GuardTable::Answer;
    const std::vector<StepPlan::Guard>& guards = plan_.instances[number].guards;
    bool isOneField = true;
    for (const StepPlan::Guard& guard : guards) {
        GuardTable::Row& row = rows_[guard.group];
        isOneField = isOneField && guard.group == guards.front().group;
        Answer answer = row.answer(guard.number);
        if (guard.isDemand) {
            answer = meetsDemand(guard, demandMeters_[number]) ? Answer::True : Answer::False;
        } else if (answer == Answer::Unknown) {
            enter();
            answer = context_.evaluate(*guard.procedure) != Value::small(0) ? Answer::True : Answer::False;
            row.setAnswer(guard.number, answer);
        }
        if (answer == Answer::False) {
            if (isOneField)
                row.block(number);
            return false;
        }
    }
    return true;
}

bool StepGenerator::evaluate(std::size_t number) {
    const StepPlan::Instance& instance = plan_.instances[number];
    enter();
    context_.site = instance.site;
    return context_.run(*instance.procedure, [&] {
        if (context_.unassigned > 0 || context_.multiplicity > UINT32_MAX || count_ >= mostSteps)
            return false;
        value::ValueId* const next =
            addStep({static_cast<std::uint32_t>(number), static_cast<std::uint32_t>(context_.site),
                     static_cast<std::uint32_t>(context_.multiplicity)});
        for (const std::uint32_t variable : instance.assignedVariables) {
            if (Value& value = context_.next[variable]; value != context_.variables[variable])
                plan_.layout.pack(variable, value, context_.variables[variable], next);
        }
        return true;
    });
}

[[gnu::always_inline]] inline StepMemo::Key StepGenerator::keyOf(std::size_t number) {
    const StepPlan::Instance& instance = plan_.instances[number];
    if (instance.mayBeRemembered && !memoMeters_[number].isAsleep())
        return memo_.keyOf(instance.key, number, state_);
    return {nullptr, static_cast<std::uint32_t>(number), 0};
}

[[gnu::always_inline]] inline bool StepGenerator::addSteps(const StepMemo::Key& key) {
    if (!key.fields)
        return evaluate(key.number);
    Meter& meter = memoMeters_[key.number];
    if (const std::uint32_t* word = memo_.find(key, state_)) {
        meter.earn(hitCredit);
        const std::uint32_t length = *word++;
        for (const std::uint32_t* const end = word + length; word != end;) {
            value::ValueId* const next = addStep({key.number, word[0], word[1]});
            word += 2;
            for (const Field& field : plan_.instances[key.number].written)
                field.put(next, *word++);
        }
        return true;
    }
    meter.pay();
    const std::size_t first = count_;
    if (!evaluate(key.number))
        return false;
    remember(key, first);
    return true;
}

void StepGenerator::remember(const StepMemo::Key& key, std::size_t firstStep) {
    const Fields& written = plan_.instances[key.number].written;
    std::uint32_t* word = memo_.add(key, state_, (count_ - firstStep) * (2 + written.size()));
    for (std::size_t step = firstStep; word && step < count_; ++step) {
        *word++ = steps_[step].site;
        *word++ = steps_[step].multiplicity;
        for (const Field& field : written)
            *word++ = field.in(successor(step));
    }
}

void StepGenerator::begin(const value::ValueId* state, std::size_t level) {
    state_ = state;
    level_ = level;
    for (std::size_t group = 0; group < rows_.size(); ++group) {
        const std::optional<Field>& field = plan_.guarded[group].field;
        rows_[group] = tables_[group].rowOf(field ? field->in(state) : ++serial_);
    }
}

// The memo is asked in stages, so that the waits for memory overlap.
bool StepGenerator::generate(const value::ValueId* state, std::size_t level) {
    begin(state, level);
    hasEntered_ = false;
    count_ = 0;
    StepMemo::Key* end = keys_.data();
    try {
        forEachOpen([&](std::size_t number) {
            if (passesGuards(number))
                *end++ = keyOf(number);
            return true;
        });
        for (const StepMemo::Key* key = keys_.data(); key != end; ++key)
            memo_.prefetch(*key);
        for (const StepMemo::Key* key = keys_.data(); key != end; ++key) {
            if (!addSteps(*key))
                return false;
        }
    } catch (const Failure&) {
        return false;
    }
    return true;
}

bool StepGenerator::generateFrom(std::size_t instance) {
    hasEntered_ = false;
    count_ = 0;
    try {
        return !passesGuards(instance) || addSteps(keyOf(instance));
    } catch (const Failure&) {
        return false;
    }
}

} // namespace tlastep::check
