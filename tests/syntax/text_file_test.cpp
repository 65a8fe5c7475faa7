#include "core/syntax/diagnostic.h"
#include "core/syntax/text_file.h"
#include "tests/support/test.h"

#include <csignal>
#include <sys/resource.h>

using namespace tlastep;
using namespace tlastep::test;
namespace fs = std::filesystem;

class TextFileTest : public QObject {
    Q_OBJECT

private slots:
    void namesAFileThatCannotBeRead() {
        const ScratchFolder folder;
        VERIFY_CONTAINS(failureOf([&] { Source::read(folder.path() / "No.tla"); }).render(),
                        "No.tla: error: cannot read");
        VERIFY_CONTAINS(failureOf([&] { Source::read(folder.path()); }).message, "directory");
    }

    void keepsPermissionsAndLinks() {
        const ScratchFolder folder;
        const fs::path file = folder.write("real/Spec.tla", "old");
        const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
        fs::permissions(file, permissions);
        fs::create_symlink("real/Spec.tla", folder.path() / "link");
        writeFileAtomically(folder.path() / "link", "new");
        QVERIFY(fs::is_symlink(folder.path() / "link"));
        COMPARE_TEXT(folder.read(file), "new");
        QCOMPARE(fs::status(file).permissions(), permissions);
    }

    void leavesAReadOnlyFileAlone() {
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        fs::permissions(file, fs::perms::owner_read);
        VERIFY_CONTAINS(failureOf([&] { writeFileAtomically(file, "new"); }).message, "read-only");
        COMPARE_TEXT(folder.read(file), "old");
    }

    void leavesTheOldFileWholeWhenSpaceRunsOut() {
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        // A cap on file size makes a write fail part of the way, as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit capped{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &capped);
        const Diagnostic error = failureOf([&] { writeFileAtomically(file, std::string(1'000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_CONTAINS(error.message, "cannot write");
        COMPARE_TEXT(folder.read(file), "old");
        QCOMPARE(std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator()), 1);
    }
};

TLASTEP_TEST(TextFileTest)
#include "text_file_test.moc"
