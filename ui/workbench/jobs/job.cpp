#include "ui/workbench/jobs/job.h"

#include "core/base/stop.h"
#include "core/platform/deep_thread.h"

#include <condition_variable>
#include <deque>
#include <list>
#include <mutex>

namespace tlastep {

/// Grows only when every thread is taken, so that a long search never holds up a click.
class JobRunner::Threads {
public:
    ~Threads() {
        {
            const std::lock_guard lock(mutex_);
            closing_ = true;
        }
        wake_.notify_all();
        threads_.clear();
    }

    void post(std::function<void()> task) {
        constexpr std::size_t mostThreads = 6;
        const std::lock_guard lock(mutex_);
        tasks_.push_back(std::move(task));
        try {
            if (tasks_.size() > idle_ && threads_.size() < mostThreads)
                threads_.emplace_back([this] { serve(); });
        } catch (const std::system_error&) {
            // With no memory for another stack, the task waits for a thread that there is.
            if (threads_.empty())
                throw;
        }
        wake_.notify_one();
    }

private:
    void serve() {
        std::unique_lock lock(mutex_);
        while (true) {
            ++idle_;
            wake_.wait(lock, [this] { return closing_ || !tasks_.empty(); });
            --idle_;
            if (tasks_.empty())
                return;
            std::function<void()> task = std::move(tasks_.front());
            tasks_.pop_front();
            lock.unlock();
            std::exchange(task, nullptr)();
            lock.lock();
        }
    }

    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<std::function<void()>> tasks_;
    std::size_t idle_ = 0;
    bool closing_ = false;
    std::list<platform::DeepThread> threads_;
};

JobRunner::JobRunner() : threads_(std::make_unique<Threads>()) {}

JobRunner::~JobRunner() = default;

QString JobRunner::progress() const {
    for (auto job = running_.rbegin(); job != running_.rend(); ++job)
        if ((*job)->slow_)
            return (*job)->title_ + ((*job)->detail_.isEmpty() ? "…" : ": " + (*job)->detail_);
    return {};
}

void JobRunner::stop() {
    for (Job* job : running_)
        if (job->slow_)
            job->stop();
}

struct Job::Run {
    std::stop_source stop;
    std::function<Ending(const JobContext&)> work;
    /// Null once nobody waits for the result. Only the UI thread touches it.
    Job* job = nullptr;
};

Job::Job(JobRunner& jobs) : jobs_(jobs) {
    patience_.setSingleShot(true);
    patience_.setInterval(200);
    QObject::connect(&patience_, &QTimer::timeout, &patience_, [this] {
        slow_ = true;
        Q_EMIT jobs_.progressChanged();
    });
}

Job::~Job() {
    slow_ = false;
    cancel();
}

void Job::stop() {
    if (run_)
        run_->stop.request_stop();
}

void Job::cancel() {
    stop();
    leave();
}

void Job::leave() {
    if (!run_)
        return;
    std::exchange(run_, nullptr)->job = nullptr;
    patience_.stop();
    std::erase(jobs_.running_, this);
    if (std::exchange(slow_, false))
        Q_EMIT jobs_.progressChanged();
}

void Job::launch(const QString& title, std::function<Ending(const JobContext&)> work) {
    cancel();
    title_ = title;
    detail_.clear();
    run_ = std::make_shared<Run>(Run{.work = std::move(work), .job = this});
    jobs_.running_.push_back(this);
    if (!title.isEmpty())
        patience_.start();
    jobs_.threads_->post([&jobs = jobs_, run = run_] { perform(jobs, run); });
}

void Job::perform(JobRunner& jobs, const std::shared_ptr<Run>& run) {
    const auto deliver = [&](std::function<void(Job&)> call) {
        const auto ifWanted = [run, call = std::move(call)] {
            if (run->job != nullptr)
                call(*run->job);
        };
        QMetaObject::invokeMethod(&jobs, ifWanted, Qt::QueuedConnection);
    };
    const auto report = [&](const QString& detail) {
        deliver([detail](Job& job) {
            job.detail_ = detail;
            Q_EMIT job.jobs_.progressChanged();
        });
    };

    Ending ending;
    std::optional<Diagnostic> problem;
    try {
        base::throwIfStopped(run->stop.get_token());
        ending = run->work({run->stop.get_token(), report});
    } catch (const base::Stopped&) {
        ending = nullptr;
    } catch (const Failure& failure) {
        problem = failure.diagnostic;
    } catch (const std::bad_alloc&) {
        problem = Diagnostic{.fault = Fault::Limit, .message = QObject::tr("there is not enough memory").toStdString()};
    } catch (const std::exception& error) {
        problem = Diagnostic{.fault = Fault::Input, .message = error.what()};
    }
    // What the work captured may be large, and is better freed here than on the UI thread.
    run->work = nullptr;

    deliver([ending = std::move(ending), problem](Job& job) {
        job.leave();
        if (ending)
            ending();
        else if (problem && job.onFailure)
            job.onFailure(*problem);
        else if (problem)
            Q_EMIT job.jobs_.failed(job.title_, *problem);
        else if (job.onStopped)
            job.onStopped();
    });
}

} // namespace tlastep
