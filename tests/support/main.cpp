#include "core/platform/deep_thread.h"
#include "tests/support/test.h"

#include <QCoreApplication>

#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>

namespace tlastep::test {
namespace {

std::map<std::string, QObject* (*)()>& allTests() {
    static std::map<std::string, QObject* (*)()> tests;
    return tests;
}

int run(int count, char** arguments) {
    const auto test = count > 1 ? allTests().find(arguments[1]) : allTests().end();
    if (test == allTests().end()) {
        std::fputs("usage: core_tests TEST [Qt Test's arguments]\nThe tests:\n", stderr);
        for (const auto& [name, create] : allTests())
            std::fprintf(stderr, "  %s\n", name.c_str());
        return 2;
    }
    const QCoreApplication application(count, arguments);
    const std::unique_ptr<QObject> object(test->second());
    return QTest::qExec(object.get(), count - 1, arguments + 1);
}

} // namespace

bool registerTest(std::string_view file, QObject* (*create)()) {
    const std::filesystem::path path(file.substr(0, file.rfind("_test.cpp")));
    return allTests().emplace(path.parent_path().filename() / path.filename(), create).second;
}

} // namespace tlastep::test

#ifdef __SANITIZE_THREAD__
// Qt is not instrumented, so the hand-overs with Qt Test's watchdog thread look like races. The core makes no call to
// Qt.
extern "C" const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so\ncalled_from_lib:libQt6Test.so\n";
}
#endif

int main(int count, char** arguments) {
    // Property tests repeat exactly, unless the caller asks for another seed.
    setenv("RC_PARAMS", "seed=1", 0);
    int status = 0;
    tlastep::platform::runDeep([&] { status = tlastep::test::run(count, arguments); });
    return status;
}
