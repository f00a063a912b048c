#include "core/base/code128.h"
#include "tests/support/code128_reader.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coppertrace::testing {
namespace {

QString code128Modules(const QString& text) {
    QString modules;
    bool isBar = false;
    for (const int width : code128Widths(text)) {
        isBar = !isBar;
        modules += QString(width, isBar ? u'1' : u'0');
    }
    return modules;
}

class Code128Test : public QObject {
    Q_OBJECT

private slots:
    // Half the characters are digits, so that runs of every length switch between the sets.
    void everyTextReadsBack() {
        QRandomGenerator random(128);
        for (int round = 0; round < 1500; ++round) {
            QString text;
            for (int length = random.bounded(1, 16); length > 0; --length) {
                text += QChar(random.bounded(3) > 0 ? random.bounded(48, 58) : random.bounded(32, 127));
            }
            QCOMPARE(readCode128(code128Modules(text)), text);
        }
    }

    void digitsTakeHalfTheRoom() {
        // A start, six pairs and a check character of 11 modules each, and a stop of 13.
        QCOMPARE(code128Modules("202603010042").size(), 8 * 11 + 13);
    }

    void otherTextHasNoBarcode() {
        QVERIFY(code128Widths({}).empty());
        QVERIFY(code128Widths("Плата-1").empty());
        QVERIFY(code128Widths("A\tB").empty());
    }
};

COPPERTRACE_TEST(Code128Test)

} // namespace
} // namespace coppertrace::testing

#include "code128_test.moc"
