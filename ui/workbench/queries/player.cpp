#include "ui/workbench/queries/player.h"

#include "core/explore/processes.h"
#include "core/explore/tree_replay.h"
#include "ui/workbench/exploration.h"
#include "ui/workbench/text.h"
#include "ui/workbench/ui_requests.h"

namespace tlastep {

struct Player::Taken {
    std::optional<explore::Step> step;
    explore::Marks marks;
    Reading goal;
};

Player::Player(JobRunner& jobs, UiRequests& requests, Exploration& exploration)
    : requests_(requests), exploration_(exploration), job_(jobs) {
    setStepsPerSecond(3);
    connect(&beat_, &QTimer::timeout, this, [this] {
        if (!job_.running())
            step();
    });
    connect(&exploration, &Exploration::moved, this, [this] {
        // The person has gone elsewhere.
        if (!moving_) {
            job_.cancel();
            setPlaying(false);
        }
    });
    job_.onStopped = [this] { setPlaying(false); };
    job_.onFailure = [this](const Diagnostic& diagnostic) {
        setPlaying(false);
        requests_.complain(QObject::tr("No step was taken: %1").arg(diagnosticText(diagnostic)));
    };
}

void Player::setPlaying(bool playing) {
    if (std::exchange(playing_, playing) == playing)
        return;
    Q_EMIT playingChanged(playing);
    if (playing) {
        requests_.withdraw("result");
        beat_.start();
        step();
    } else {
        beat_.stop();
        job_.cancel();
    }
}

void Player::step() {
    const Position position = exploration_.position();
    if (!position) {
        setPlaying(false);
        return;
    }
    if (const auto& processes = position.pool->processes;
        processes && position.state && processes->areDone(*position.state)) {
        setPlaying(false);
        Q_EMIT requests_.remark(processes->isOneBody() ? QObject::tr("The algorithm is done.")
                                                       : QObject::tr("All processes are done."));
        return;
    }
    const auto work = [position, seed = random_(), goal = playing_ ? goal_ : ""](const JobContext& context) {
        const BorrowedStepper stepper(position, context.stop);
        Taken taken{.step = stepper->randomStep(seed)};
        // A step that changes nothing is dull to watch, so another is preferred.
        for (std::uint64_t retry = 1; retry <= 8 && taken.step && taken.step->state == position.state; ++retry)
            taken.step = stepper->randomStep(seed + retry);
        if (taken.step) {
            stepper->goToState(taken.step->state, position.level + 1, position.state);
            taken.marks = explore::markState(*stepper);
            taken.goal = goal.empty() ? Reading() : readExpression(*stepper, goal);
        }
        return taken;
    };
    job_.start(QObject::tr("Choosing a step"), work, [this](Taken taken) { arrive(std::move(taken)); });
}

void Player::arrive(Taken taken) {
    if (taken.step) {
        moving_ = true;
        exploration_.take(std::move(*taken.step));
        exploration_.setMarks(exploration_.current(), taken.marks);
        moving_ = false;
    } else if (!playing_) {
        Q_EMIT requests_.remark(QObject::tr("No action is enabled here."));
    }
    if (!playing_)
        return;

    // A primed predicate has no value in the first state, and that is no reason to stop.
    const bool goalFails = !taken.goal.error.empty() && exploration_.node().level > 1;
    Notice stop{.tone = Tone::Bad};
    if (!taken.marks.violated.empty())
        stop.text = QObject::tr("%1 is violated.").arg(qt(taken.marks.violated));
    else if (!taken.step || taken.marks.deadlock)
        stop = {.tone = exploration_.model()->checksDeadlock() ? Tone::Bad : Tone::Accent,
                .text = QObject::tr("no action is enabled.")};
    else if (taken.marks.error)
        stop.text = QObject::tr("something fails to evaluate here.");
    else if (taken.goal.value == Value::boolean(true))
        stop = {.tone = Tone::Good, .text = QObject::tr("%1 holds.").arg(qt(goal_))};
    else if (goalFails || (taken.goal.value && !taken.goal.value.isBoolean()))
        stop.text = goalFails ? qt(goal_ + ": " + taken.goal.error) + "."
                              : QObject::tr("%1 is neither TRUE nor FALSE.").arg(qt(goal_));
    else
        return;
    stop.text = QObject::tr("Play has stopped: %1").arg(stop.text);
    setPlaying(false);
    requests_.conclude(stop);
}

} // namespace tlastep
