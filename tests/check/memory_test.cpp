#include "core/check/check.h"
#include "core/platform/posix/control_groups.h"
#include "tests/support/files.h"
#include "tests/support/models.h"
#include "tests/support/test.h"

using namespace tlastep;
using namespace tlastep::test;

class MemoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void countsStrings() {
        const auto model = modelOf(R"(EXTENDS Sequences
VARIABLE s
Init == s = ""
Next == Len(s) # 20000 /\ s' = s \o "0123456789")");
        for (const check::CheckResult& result :
             {check::check(*model, {.maxMemoryBytes = 4'000'000}),
              check::simulate(*model, {.depth = 3000, .maxMemoryBytes = 4'000'000})}) {
            QCOMPARE(result.error.value_or(Diagnostic()).fault, Fault::Limit);
            QVERIFY(result.figures.distinct > 100 && result.figures.distinct < 1000);
        }
    }

    void takesTheTightestControlGroup() {
        const ScratchFolder root;
        QCOMPARE(platform::controlGroupLimit(root.path()), 0U);
        root.write("proc/self/cgroup", "0::/user/session/job\n");
        root.write("sys/fs/cgroup/user/session/job/memory.max", "max\n");
        root.write("sys/fs/cgroup/user/session/memory.max", "7000\n");
        root.write("sys/fs/cgroup/user/memory.max", "5000\n");
        root.write("sys/fs/cgroup/other/memory.max", "1000\n");
        QCOMPARE(platform::controlGroupLimit(root.path()), 5000U);
    }

    void readsTheOlderControlGroups() {
        const ScratchFolder root;
        root.write("proc/self/cgroup", "5:cpu:/other\n4:blkio,memory:/job\n");
        root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
        root.write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "3000\n");
        root.write("sys/fs/cgroup/memory/other/memory.limit_in_bytes", "1000\n");
        QCOMPARE(platform::controlGroupLimit(root.path()), 3000U);
    }
};

TLASTEP_TEST(MemoryTest)
#include "memory_test.moc"
