#include "ui/workspaces/review/gap_histogram.h"

#include "core/base/tr.h"
#include "ui/render/paint/appearance.h"
#include "ui/widgets/chart_theme.h"
#include "ui/widgets/theme.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QScatterSeries>
#include <QStackedBarSeries>
#include <QToolTip>

namespace coppertrace {

GapHistogram::GapHistogram() : m_missing(new QScatterSeries), m_gaps(new QCategoryAxis), m_counts(new QCategoryAxis) {
    setObjectName("gapHistogram");
    setAccessibleName(Tr::tr("Histogram of gaps"));
    setFrameShape(QFrame::NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setFixedHeight(fontMetrics().height() * 6);
    setFocusPolicy(Qt::TabFocus);
    setInteractive(false);
    viewport()->setCursor(Qt::PointingHandCursor);

    auto* bars = new QStackedBarSeries;
    bars->setBarWidth(0.86);
    for (QBarSet*& set : m_sets) {
        set = new QBarSet({});
        bars->append(set);
    }
    // One missing pair among thousands is less than a pixel high, so its bar also gets a mark.
    m_missing->setMarkerShape(QScatterSeries::MarkerShapeTriangle);
    m_missing->setMarkerSize(8);

    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    chart()->legend()->hide();
    chart()->setMargins({0, 4, 6, 0});
    chart()->addSeries(bars);
    chart()->addSeries(m_missing);
    for (QCategoryAxis* axis : {m_gaps, m_counts}) {
        chart()->addAxis(axis, axis == m_gaps ? Qt::AlignBottom : Qt::AlignLeft);
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setLabelsFont(small);
        axis->setTruncateLabels(false);
        axis->setStartValue(-1);
        axis->setGridLineVisible(axis == m_counts);
        axis->setLineVisible(axis == m_gaps);
        bars->attachAxis(axis);
        m_missing->attachAxis(axis);
    }
    followTheme();
}

void GapHistogram::showBars(const GapBars& histogram, std::optional<int> chosenBar, DisplayUnit unit) {
    m_histogram = histogram;
    m_chosen = chosenBar;
    m_unit = unit;
    int tallest = 1;
    for (const GapBars::Bar& bar : histogram.bars) {
        tallest = std::max(tallest, bar.total());
    }
    std::array<QList<qreal>, 6> values;
    QList<QPointF> marks;
    for (int index = 0; index < std::ssize(histogram.bars); ++index) {
        const GapBars::Bar& bar = histogram.bars[index];
        const std::array counts{bar.shortfalls, bar.missing, bar.others};
        const bool faded = m_chosen && m_chosen != index;
        for (std::size_t kind = 0; kind < counts.size(); ++kind) {
            values.at(kind) << (faded ? 0 : counts.at(kind));
            values.at(kind + counts.size()) << (faded ? counts.at(kind) : 0);
        }
        if (bar.others < bar.total()) {
            marks << QPointF(index, bar.total() + tallest * 0.13);
        }
    }
    for (std::size_t set = 0; set < m_sets.size(); ++set) {
        m_sets[set]->remove(0, m_sets[set]->count());
        m_sets[set]->append(values[set]);
    }
    m_missing->replace(marks);
    labelAxes(tallest);
}

void GapHistogram::labelAxes(int tallest) {
    for (QCategoryAxis* axis : {m_gaps, m_counts}) {
        for (const QString& label : axis->categoriesLabels()) {
            axis->remove(label);
        }
    }
    // Bar n is centred on n, so its edges lie at the halves.
    const auto count = static_cast<int>(m_histogram.bars.size());
    const int every = count > 14 ? 5 : 2;
    for (int edge = 0; edge < count; edge += every) {
        const QString number = QString::number((m_histogram.width * edge).real() / sizeOf(m_unit).real());
        m_gaps->append(edge == every ? QString(number + u' ' + symbolOf(m_unit)) : number, edge - 0.5);
    }
    m_gaps->setRange(-0.5, std::max(count, 1) - 0.5);
    if (count > 0) {
        m_counts->append(QString::number(tallest), tallest);
    }
    m_counts->setRange(0, tallest * 1.25);
}

void GapHistogram::followTheme() {
    const QPalette colours = QGuiApplication::palette();
    const QColor background = colours.color(QPalette::Window);
    const std::array inks{colourOf(Severity::Error), colours.color(QPalette::PlaceholderText),
                          colours.color(QPalette::Link)};
    applyChartTheme(*chart());
    for (std::size_t set = 0; set < m_sets.size(); ++set) {
        m_sets[set]->setBrush(blended(inks.at(set % inks.size()), background, set < inks.size() ? 0 : 0.7));
        m_sets[set]->setPen(QPen(Qt::transparent));
    }
    m_missing->setBrush(colours.color(QPalette::Text));
    m_missing->setPen(QPen(Qt::transparent));
}

std::optional<int> GapHistogram::barAt(QPoint pixel) const {
    const int bar = qRound(chart()->mapToValue(chart()->mapFromScene(mapToScene(pixel))).x());
    return bar >= 0 && bar < std::ssize(m_histogram.bars) ? std::optional(bar) : std::nullopt;
}

void GapHistogram::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        const std::optional<int> bar = barAt(event->pos());
        emit chosen(bar == m_chosen ? std::nullopt : bar);
    }
}

void GapHistogram::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void GapHistogram::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) {
        return event->ignore();
    }
    const int next = m_chosen.value_or(-1) + (event->key() == Qt::Key_Right ? 1 : -1);
    emit chosen(next >= 0 && next < std::ssize(m_histogram.bars) ? std::optional(next) : std::nullopt);
}

void GapHistogram::changeEvent(QEvent* event) {
    const bool themed = event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange;
    if (themed && m_sets.back() != nullptr) {
        followTheme();
    }
    QChartView::changeEvent(event);
}

bool GapHistogram::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QChartView::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const std::optional<int> bar = barAt(help->pos())) {
        const GapBars::Bar& counts = m_histogram.bars[*bar];
        text = Tr::tr("%1: %n pair(s), %2 missing. Click to list them.", nullptr, counts.total())
                   .arg(barTitle(m_histogram, *bar, m_unit), QString::number(counts.total() - counts.others));
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

QString barTitle(const GapBars& histogram, int bar, DisplayUnit unit) {
    return formatNumber(histogram.width * bar, unit) + u'–' + formatLength(histogram.width * (bar + 1), unit);
}

} // namespace coppertrace
