// How a job reaches the evaluator. A Position is a self-contained copy of a place in the exploration, which a job takes
// with it. There it borrows a Stepper from the model's pool, so that jobs run side by side and keep their caches warm.
#pragma once

#include "core/explore/stepper.h"

#include <mutex>

namespace tlastep {

class StepperPool {
public:
    explicit StepperPool(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

    const std::shared_ptr<const Model>& model() const { return model_; }

    /// Null unless the model runs an algorithm. Set before the pool is shared.
    std::shared_ptr<const explore::Processes> processes;

private:
    friend class BorrowedStepper;

    std::shared_ptr<const Model> model_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<explore::Stepper>> idle_;
};

struct Position {
    /// Null where nothing can be evaluated: with no model, or at a step that an edit has removed.
    std::shared_ptr<StepperPool> pool;
    /// None before the first step.
    std::optional<State> state;
    std::optional<State> previous;
    std::size_t level = 0;

    explicit operator bool() const { return pool != nullptr; }
    const Model& model() const { return *pool->model(); }
};

/// A Stepper at a position, for one scope.
class BorrowedStepper {
public:
    BorrowedStepper(const Position& position, std::stop_token stop);
    BorrowedStepper(const BorrowedStepper&) = delete;
    BorrowedStepper& operator=(const BorrowedStepper&) = delete;
    ~BorrowedStepper();

    void moveTo(const Position& position) const;
    explore::Stepper& operator*() const { return *stepper_; }
    explore::Stepper* operator->() const { return stepper_.get(); }

private:
    std::shared_ptr<StepperPool> pool_;
    std::unique_ptr<explore::Stepper> stepper_;
};

/// An expression's value in one state, or why it has none.
struct Reading {
    Value value;
    std::string error;
};

/// Stands for the model's ALIAS wherever an expression is expected; it is no TLA+ expression itself.
inline const std::string aliasExpression = "(ALIAS)";

/// `next` is the state that follows on the path, which only ALIAS looks at; null at the path's end.
Reading readExpression(explore::Stepper& stepper, const std::string& expression, const State* next = nullptr);

} // namespace tlastep
