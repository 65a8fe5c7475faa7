// The tasks write to plain memory, so that ThreadSanitizer sees whether the pool orders them with the caller.
#include "core/check/search/worker_pool.h"
#include "tests/support/test.h"

#include <latch>
#include <set>
#include <thread>

using namespace tlastep;
using check::WorkerPool;

class WorkerPoolTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oneWorkerIsTheCaller() {
        WorkerPool pool(1);
        QCOMPARE(pool.size(), 1U);
        std::vector<std::size_t> order;
        pool.run(3, [&, caller = std::this_thread::get_id()](unsigned worker, std::size_t task) {
            if (worker == 0 && std::this_thread::get_id() == caller)
                order.push_back(task);
        });
        QVERIFY(order == std::vector<std::size_t>({0, 1, 2}));
    }

    // No task ends until all have begun, so each worker has one.
    void everyWorkerRunsAtOnceOnItsOwnThread() {
        WorkerPool pool(4);
        QCOMPARE(pool.size(), 4U);
        std::vector<std::vector<std::thread::id>> rounds;
        for (const int pause : {0, 0, 20}) {
            // Long enough for the workers to stop spinning and sleep.
            std::this_thread::sleep_for(std::chrono::milliseconds(pause));
            std::vector<std::thread::id>& threads = rounds.emplace_back(pool.size());
            std::latch begun(pool.size());
            pool.run(pool.size(), [&](unsigned worker, std::size_t) {
                threads.at(worker) = std::this_thread::get_id();
                begun.arrive_and_wait();
            });
            QVERIFY(threads.front() == std::this_thread::get_id());
            QCOMPARE(std::set(threads.begin(), threads.end()).size(), 4U);
            QVERIFY(threads == rounds.front());
        }
    }

    // Short rounds of changing length, in which a late worker could take a task of the wrong round.
    void eachTaskRunsOnceInItsRound() {
        WorkerPool pool(8);
        for (std::size_t round = 0; round < 2000; ++round) {
            std::vector<std::size_t> sums(round % 13);
            pool.run(sums.size(), [&](unsigned, std::size_t task) { sums.at(task) += round; });
            QVERIFY(sums == std::vector(sums.size(), round));
        }
    }

    void tasksBeginInOrder() {
        WorkerPool pool(3);
        std::vector<std::vector<std::size_t>> taken(pool.size());
        std::atomic<std::size_t> finished = 0;
        // Each waits for the one before it, which would never end if that were still to begin.
        pool.run(200, [&](unsigned worker, std::size_t task) {
            taken[worker].push_back(task);
            for (std::size_t seen = finished; seen != task; seen = finished)
                finished.wait(seen);
            ++finished;
            finished.notify_all();
        });
        QCOMPARE(finished.load(), 200U);
        for (const auto& tasks : taken)
            QVERIFY(std::ranges::is_sorted(tasks));
    }

    void rethrowsFromAnotherThreadAndGoesOn() {
        WorkerPool pool(3);
        std::latch begun(3);
        std::vector<int> runs(50);
        const auto failing = [&](unsigned worker, std::size_t task) {
            ++runs[task];
            if (task < 3)
                begun.arrive_and_wait();
            if (task < 3 && worker != 0)
                throw Failure(Fault::Limit, "from a worker");
        };
        COMPARE_TEXT(test::failureOf([&] { pool.run(runs.size(), failing); }).message, "from a worker");
        QVERIFY(runs == std::vector(runs.size(), 1));
        pool.run(runs.size(), [&](unsigned, std::size_t task) { ++runs[task]; });
        QVERIFY(runs == std::vector(runs.size(), 2));
    }

    void endsWhileItsWorkersAreStillStarting() {
        std::atomic<std::size_t> runs = 0;
        for (std::size_t tasks = 0; tasks < 20; ++tasks)
            WorkerPool(3).run(tasks % 4, [&](unsigned, std::size_t) { ++runs; });
        QCOMPARE(runs.load(), 30U);
    }
};

TLASTEP_TEST(WorkerPoolTest)
#include "worker_pool_test.moc"
