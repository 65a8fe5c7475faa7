#include "ui/workbench/jobs/position.h"

#include "ui/workbench/text.h"

namespace tlastep {

BorrowedStepper::BorrowedStepper(const Position& position, std::stop_token stop) : pool_(position.pool) {
    {
        const std::lock_guard lock(pool_->mutex_);
        if (!pool_->idle_.empty()) {
            stepper_ = std::move(pool_->idle_.back());
            pool_->idle_.pop_back();
        }
    }
    if (!stepper_)
        stepper_ = std::make_unique<explore::Stepper>(pool_->model_);
    stepper_->setStopToken(std::move(stop));
    moveTo(position);
}

BorrowedStepper::~BorrowedStepper() {
    const std::lock_guard lock(pool_->mutex_);
    pool_->idle_.push_back(std::move(stepper_));
}

void BorrowedStepper::moveTo(const Position& position) const {
    if (position.state)
        stepper_->goToState(*position.state, position.level, position.previous);
    else
        stepper_->restart();
}

Reading readExpression(explore::Stepper& stepper, const std::string& expression, const State* next) {
    try {
        if (expression != aliasExpression)
            return {.value = stepper.evaluate(expression)};
        const State state = stepper.state().value();
        return {.value = stepper.alias(state, next != nullptr ? *next : state)};
    } catch (const Failure& failure) {
        return {.error = messageText(failure.diagnostic).toStdString()};
    }
}

} // namespace tlastep
