// Random steps: one at a time, or played on a timer until a violation, a deadlock or a given predicate.
#pragma once

#include "ui/workbench/jobs/job.h"

#include <random>

namespace tlastep {

class UiRequests;
class Exploration;

class Player : public QObject {
    Q_OBJECT

public:
    Player(JobRunner& jobs, UiRequests& requests, Exploration& exploration);

    void step();
    void setPlaying(bool playing);
    bool isPlaying() const { return playing_; }

    void setStepsPerSecond(int speed) { beat_.setInterval(1000 / speed); }
    /// Empty for none.
    void setGoal(const std::string& predicate) { goal_ = predicate; }
    void seed(std::uint64_t seed) { random_.seed(seed); }

Q_SIGNALS:
    void playingChanged(bool playing);

private:
    struct Taken;
    void arrive(Taken taken);

    UiRequests& requests_;
    Exploration& exploration_;
    std::mt19937_64 random_{std::random_device()()};
    std::string goal_;
    bool playing_ = false;
    bool moving_ = false;
    QTimer beat_;
    Job job_;
};

} // namespace tlastep
