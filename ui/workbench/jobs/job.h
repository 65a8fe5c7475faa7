// Work off the UI thread. A Job is one slot: starting it again stops what it was doing, and a result that is no longer
// the latest is dropped. The JobRunner owns the threads, and knows which jobs have run long enough to deserve progress
// and a Stop button.
#pragma once

#include "core/text/diagnostic.h"

#include <QObject>
#include <QTimer>

#include <functional>
#include <memory>
#include <stop_token>

namespace tlastep {

class Job;

/// What the work sees, on its own thread.
struct JobContext {
    std::stop_token stop;
    /// Shows a line of progress beside the job's title.
    std::function<void(const QString&)> report;
};

class JobRunner : public QObject {
    Q_OBJECT

public:
    JobRunner();
    ~JobRunner() override;

    bool busy() const { return !running_.empty(); }
    /// What the newest slow job is doing; empty if none is slow.
    QString progress() const;
    /// Stops the slow jobs.
    void stop();

Q_SIGNALS:
    void progressChanged();
    /// From a job with no handler of its own.
    void failed(const QString& title, const tlastep::Diagnostic& diagnostic);

private:
    friend class Job;
    class Threads;

    std::vector<Job*> running_;
    std::unique_ptr<Threads> threads_;
};

class Job {
public:
    explicit Job(JobRunner& jobs);
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job();

    /// `work(context)` runs on a deep stack, and may touch only what it has captured by value. `done(result)` runs on
    /// the UI thread. A job with no title never shows progress.
    template <class Work, class Done>
    void start(const QString& title, Work work, Done done) {
        launch(title, [work = std::move(work), done = std::move(done)](const JobContext& context) -> Ending {
            auto result = std::make_shared<decltype(work(context))>(work(context));
            return [done, result] { done(std::move(*result)); };
        });
    }

    bool running() const { return run_ != nullptr; }
    /// Asks the work to end. If it returns a result all the same, that is delivered.
    void stop();
    /// Stops, and delivers nothing.
    void cancel();

    std::function<void(const Diagnostic&)> onFailure;
    std::function<void()> onStopped;

private:
    friend class JobRunner;
    using Ending = std::function<void()>;
    struct Run;

    void launch(const QString& title, std::function<Ending(const JobContext&)> work);
    static void perform(JobRunner& jobs, const std::shared_ptr<Run>& run);
    void leave();

    JobRunner& jobs_;
    std::shared_ptr<Run> run_;
    QString title_;
    QString detail_;
    QTimer patience_;
    bool slow_ = false;
};

} // namespace tlastep
