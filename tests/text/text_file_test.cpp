#include "core/text/diagnostic.h"
#include "core/text/text_file.h"
#include "tests/support/test.h"

#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

using namespace tlastep;
using namespace tlastep::test;
namespace fs = std::filesystem;

class TextFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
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
        text::writeFileAtomically(folder.path() / "link", "new");
        QVERIFY(fs::is_symlink(folder.path() / "link"));
        COMPARE_TEXT(folder.read(file), "new");
        QCOMPARE(fs::status(file).permissions(), permissions);
    }

    void keepsHardLinks() {
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        fs::create_hard_link(file, folder.path() / "twin");
        for (const char* text : {"a longer text", "short", ""}) {
            text::writeFileAtomically(file, text);
            COMPARE_TEXT(folder.read("twin"), text);
        }
        QCOMPARE(fs::hard_link_count(file), 2U);
        QCOMPARE(std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator()), 2);
    }

    void keepsExtendedAttributes() {
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        if (setxattr(file.c_str(), "user.tag", "red", 3, 0) != 0)
            QSKIP("this file system has no extended attributes");
        text::writeFileAtomically(file, "new");
        COMPARE_TEXT(folder.read(file), "new");
        QCOMPARE(getxattr(file.c_str(), "user.tag", nullptr, 0), 3);
    }

    void keepsAnotherUsersFileTheirs() {
        if (geteuid() != 0)
            QSKIP("only root can act as another user");
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        fs::permissions(file, fs::perms(0666));
        constexpr uid_t owner = 12'345;
        QCOMPARE(chown(file.c_str(), owner, owner), 0);
        for (const auto& [writer, folderMode] : {std::pair<uid_t, int>(0, 0777), {54'321, 0777}, {54'321, 0555}}) {
            fs::permissions(folder.path(), fs::perms(folderMode));
            const std::string text = std::to_string(writer + folderMode);
            QCOMPARE(seteuid(writer), 0);
            const Diagnostic error = failureOf([&] { text::writeFileAtomically(file, text); });
            QCOMPARE(seteuid(0), 0);
            COMPARE_TEXT(error.message, "nothing failed");
            COMPARE_TEXT(folder.read(file), text);
            struct stat status {};
            QVERIFY(stat(file.c_str(), &status) == 0 && status.st_uid == owner && status.st_gid == owner);
        }
    }

    void leavesAReadOnlyFileAlone() {
        const ScratchFolder folder;
        const fs::path file = folder.write("Spec.tla", "old");
        fs::permissions(file, fs::perms::owner_read);
        VERIFY_CONTAINS(failureOf([&] { text::writeFileAtomically(file, "new"); }).message, "read-only");
        COMPARE_TEXT(folder.read(file), "old");
    }

    void leavesTheOldFileWholeWhenSpaceRunsOut_data() {
        QTest::addColumn<bool>("isLinked");
        QTest::newRow("alone") << false;
        QTest::newRow("with a hard link") << true;
    }

    void leavesTheOldFileWholeWhenSpaceRunsOut() {
        QFETCH(bool, isLinked);
        const ScratchFolder folder;
        const ScratchFolder elsewhere;
        const fs::path file = folder.write("Spec.tla", "old");
        if (isLinked)
            fs::create_hard_link(file, elsewhere.path() / "twin");
        // A cap on file size makes a write fail part of the way, as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit capped{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &capped);
        const Diagnostic error = failureOf([&] { text::writeFileAtomically(file, std::string(1'000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_CONTAINS(error.message, "cannot write");
        COMPARE_TEXT(folder.read(file), "old");
        QCOMPARE(std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator()), 1);
    }
};

TLASTEP_TEST(TextFileTest)
#include "text_file_test.moc"
