// usage: window_tests NAME [Qt Test's arguments]
// With TLASTEP_TEST_ON_SCREEN=1 the window is shown on the display.
#include "tests/ui/desk.h"

#include <QApplication>
#include <QFileInfo>

#include <cstdio>

namespace tlastep::test {
namespace {

std::map<QString, QObject* (*)()>& windowTests() {
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

} // namespace

bool registerWindowTest(const char* file, QObject* (*create)()) {
    return windowTests().emplace(QFileInfo(file).fileName().remove("_test.cpp"), create).second;
}

} // namespace tlastep::test

int main(int argc, char** argv) {
    using namespace tlastep;
    const auto chosen = test::windowTests().find(argc > 1 ? argv[1] : "");
    if (chosen == test::windowTests().end()) {
        std::fputs("usage: window_tests NAME, where NAME is one of:\n", stderr);
        for (const auto& [name, create] : test::windowTests())
            std::fprintf(stderr, "  %s\n", qPrintable(name));
        return 2;
    }
    const test::ScratchFolder home;
    test::isolateFromUser(home);
    const QApplication application(argc, argv);
    prepareApplication();
    test::Desk::testsModels = true;
    const std::unique_ptr<QObject> tests(chosen->second());
    try {
        return QTest::qExec(tests.get(), QApplication::arguments().mid(1));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "FAIL: %s\n", error.what());
        return 1;
    }
}
