#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/row_list.h"

#include <QHeaderView>
#include <QSignalSpy>

namespace coppertrace::testing {
namespace {

class RowListTest : public QObject {
    Q_OBJECT

    QList<QStringList> m_rows;
    std::optional<RowList> m_list;

    void clickHeading(int column) {
        const QHeaderView& header = *m_list->header();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(column) + 12, 8});
    }

    [[nodiscard]] QString shown(int column) const {
        QStringList cells;
        for (int row = 0; row < m_rows.size(); ++row) {
            cells << m_list->model()->index(row, column).data().toString();
        }
        return cells.join(u'|');
    }

private slots:
    void init() {
        m_rows = {{"D10", "0.3 mm"}, {"D2", ""}, {"3V3", "0.25 mm"}, {"A1", "≈12.5 mm"}};
        m_list.emplace("rows", QStringList{"Name", "Gap"}, [this](int row, int column, int role) {
            return role == Qt::DisplayRole ? QVariant(m_rows[row][column]) : QVariant();
        });
        m_list->setRowCount(m_rows.size());
        m_list->makeSortable();
        m_list->resize(300, 400);
        m_list->show();
    }

    void cleanup() { m_list.reset(); }

    void aHeadingSortsNaturallyThenBackwardsThenNotAtAll() {
        clickHeading(0);
        QCOMPARE(shown(0), "3V3|A1|D2|D10");
        clickHeading(1);
        QCOMPARE(shown(1), "0.25 mm|0.3 mm|≈12.5 mm|");
        clickHeading(1);
        QCOMPARE(shown(1), "≈12.5 mm|0.3 mm|0.25 mm|");
        clickHeading(1);
        QCOMPARE(shown(0), "D10|D2|3V3|A1");
    }

    void itsOwnerCountsRowsAsBefore() {
        m_list->markRow(1);
        clickHeading(0);
        QCOMPARE(m_list->currentIndex().data().toString(), "D2");
        QCOMPARE(m_list->markedRows(), std::vector{1});
        const QSignalSpy chosen(&*m_list, &RowList::chosen);
        clickCell(*m_list, 0);
        QCOMPARE(chosen.front().front().toInt(), 2);
        m_list->markRow(0);
        QCOMPARE(m_list->currentIndex().data().toString(), "D10");
    }

    void aWrappedRowGrowsToShowItsText() {
        m_rows[0][1] = QString("many words ").repeated(12);
        m_list->wrapColumn(1);
        const auto heightOf = [this](int row) { return m_list->visualRect(m_list->model()->index(row, 1)).height(); };
        const int lines = m_list->fontMetrics().horizontalAdvance(m_rows[0][1]) / m_list->width();
        QTRY_VERIFY(heightOf(0) > lines * m_list->fontMetrics().height());
        QVERIFY(heightOf(2) < 2 * m_list->fontMetrics().height());
    }
};

COPPERTRACE_TEST(RowListTest)

} // namespace
} // namespace coppertrace::testing

#include "row_list_test.moc"
