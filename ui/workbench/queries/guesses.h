// The guess at who the processes are and how they talk, made once for each model, with the person's corrections.
#pragma once

#include "core/story/corrections.h"
#include "ui/workbench/jobs/job.h"

namespace tlastep::story {
struct Cast;
struct Sample;
} // namespace tlastep::story

namespace tlastep {

class Exploration;

class Guesses : public QObject {
    Q_OBJECT

public:
    Guesses(JobRunner& jobs, Exploration& exploration);

    /// Null until there is one. That of the model before an edit stays until the next is ready.
    const std::shared_ptr<const story::Cast>& cast() const { return cast_; }
    /// Null while that of the current model is being taken.
    const std::shared_ptr<const story::Sample>& sample() const { return sample_; }
    bool hasProcesses() const;
    /// Calls back at once, or when the guess that is under way ends.
    void whenKnown(std::function<void()> then);

    const story::Corrections& corrections() const { return corrections_; }
    void correct(story::Corrections corrections);

Q_SIGNALS:
    void changed();
    void corrected();

private:
    void guess();
    void finish();

    Exploration& exploration_;
    story::Corrections corrections_;
    std::shared_ptr<const story::Sample> sample_;
    std::shared_ptr<const story::Cast> cast_;
    std::function<void()> waiting_;
    Job job_;
};

} // namespace tlastep
