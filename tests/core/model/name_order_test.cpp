#include "core/model/name_order.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {

class NameOrderTest : public QObject {
    Q_OBJECT

private slots:
    void ordersPinsAsPeopleCount() {
        const QStringList names{"C2-1",  "C10-1", "U1-2",   "U1-11",  "U1-A3", "U1-A12",
                                "U1-B1", "U1-W9", "U1-AA1", "U1-AC2", ""};
        BoardBuilder builder;
        std::vector<PointId> points;
        for (const QString& name : QStringList(names.rbegin(), names.rend())) {
            points.push_back(builder.hole("N", name, at(0, 0), 1_mm, 0.3_mm));
        }
        sortNaturally(builder.board(), points);
        QStringList sorted;
        for (const PointId point : points) {
            sorted << builder.board().points[point].name();
        }
        QCOMPARE(sorted, names);
    }
};

COPPERTRACE_TEST(NameOrderTest)

} // namespace coppertrace::testing

#include "name_order_test.moc"
