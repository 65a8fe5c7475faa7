// What every test of the core includes. A file holds one Qt Test class and ends with
//
//     TLASTEP_TEST(ParserTest)
//     #include "parser_test.moc"
//
// `core_tests syntax/parser [Qt Test's arguments]` then runs it, on a DeepThread. Qt's moc overlooks the class
// in a file where a raw string holds an odd number of quotes.
#pragma once

#include "core/text/diagnostic.h"
#include "tests/support/files.h"

#include <QTest>

#include <string>
#include <string_view>

namespace tlastep::test {

bool registerTest(std::string_view file, QObject* (*create)());

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// What `work` throws. If it throws nothing, the message says so and the fault is Assertion.
template <class Work>
Diagnostic failureOf(Work work) {
    try {
        work();
    } catch (const Failure& failure) {
        return failure.diagnostic;
    }
    return {.fault = Fault::Assertion, .message = "nothing failed"};
}

} // namespace tlastep::test

#define TLASTEP_TEST(Class)                                                                                            \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        tlastep::test::registerTest(__FILE__, []() -> QObject* { return new (Class); });

/// As QCOMPARE, for anything that makes a std::string, which Qt Test cannot print.
#define COMPARE_TEXT(actual, expected)                                                                                 \
    QCOMPARE(QString::fromStdString(std::string(actual)), QString::fromStdString(std::string(expected)))

#define VERIFY_CONTAINS(text, part) QVERIFY2(tlastep::test::contains(text, part), std::string(text).c_str())
