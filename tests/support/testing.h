#pragma once

#include "core/geometry/box.h"

#include <QTest>

namespace coppertrace::testing {

using SuiteFactory = QObject* (*)();

bool registerSuite(const char* sourcePath, SuiteFactory factory);

// Call it first, so that neither the tests nor the programs that they start depend on the user's locale.
void ignoreLocale();

// `PROGRAM FILE_STEM [Qt Test arguments]` runs one suite; with no arguments, all of them.
int runSuites(int argc, char** argv);

// Empty where COPPERTRACE_CORPUS is not set.
[[nodiscard]] QString corpusPath(const QString& relative = {});
void noteCorpusMissing();

[[nodiscard]] inline Point at(double xMillimetres, double yMillimetres) {
    return {Length::fromMillimetres(xMillimetres), Length::fromMillimetres(yMillimetres)};
}

} // namespace coppertrace::testing

namespace coppertrace {

// Found by QCOMPARE when it reports a difference.
char* toString(Length length);
char* toString(Point point);
char* toString(const Box& box);

} // namespace coppertrace

// Names the suite after its file.
#define COPPERTRACE_TEST(Suite)                                                                                        \
    [[maybe_unused]] const bool registered##Suite =                                                                    \
        ::coppertrace::testing::registerSuite(__FILE__, []() -> QObject* { return new (Suite); });

// CTest shows the whole suite as skipped, so keep corpus tests in files of their own.
#define REQUIRE_CORPUS()                                                                                               \
    if (::coppertrace::testing::corpusPath().isEmpty()) {                                                              \
        ::coppertrace::testing::noteCorpusMissing();                                                                   \
        QSKIP("COPPERTRACE_CORPUS is not set");                                                                        \
    }
