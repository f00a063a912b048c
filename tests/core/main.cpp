#include "tests/support/testing.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    coppertrace::testing::ignoreLocale();
    const QCoreApplication application(argc, argv);
    return coppertrace::testing::runSuites(argc, argv);
}
