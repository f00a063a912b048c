#include "ui/workspaces/statistics/statistics_chart.h"

#include "core/base/tr.h"
#include "ui/render/paint/appearance.h"
#include "ui/widgets/chart_theme.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workspaces/statistics/yield_shares.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QGuiApplication>
#include <QHelpEvent>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>
#include <QStackedBarSeries>
#include <QToolTip>

#include <cmath>
#include <ranges>

namespace coppertrace {
namespace {

QColor chartInk(QPalette::ColorRole role) {
    return QGuiApplication::palette().color(role);
}

QPen firstPassPen() {
    return {chartInk(QPalette::Link), 2};
}

QPen secondLinePen() {
    return {QColor(0xd9853f), 1.5, Qt::DashLine};
}

// 1, 2 or 5 times a power of ten.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(std::max(least, 1.0))));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

// Qt Charts reads a label as HTML, and drops one that it already has.
void appendLabel(QCategoryAxis& axis, const QString& text, double position) {
    axis.append(QStringLiteral("<span id=%1>%2</span>").arg(QString::number(axis.count()), text.toHtmlEscaped()),
                position);
}

} // namespace

StatisticsChart::StatisticsChart(const QString& objectName) {
    setObjectName(objectName);
    setFrameShape(QFrame::NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(fontMetrics().height() * 7);
    setFocusPolicy(Qt::StrongFocus);
    setInteractive(false);
    chart()->legend()->hide();
}

void StatisticsChart::showContent(ChartContent content) {
    m_content = std::move(content);
    setAccessibleName(m_content.title);
    setAccessibleDescription(m_content.items.empty() ? m_content.emptyHint : QString());
    viewport()->setCursor(m_content.items.empty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    rebuild();
}

void StatisticsChart::markChoice(const QString& title) {
    m_chosen = title;
    viewport()->update();
}

QFont StatisticsChart::smallFont() const {
    QFont small = QGuiApplication::font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    return small;
}

void StatisticsChart::rebuild() {
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    const int line = QFontMetrics(smallFont()).height();
    const auto count = static_cast<int>(m_content.items.size());
    m_shown = isPareto() ? std::min(count, std::max((height() - line * 2 - 62) / (line + 3), 2)) : count;
    chart()->setMargins({2, m_content.form == ChartContent::Form::Yield ? line * 3 : line * 2, 18, line + 4});
    if (m_shown > 0 && m_content.form == ChartContent::Form::Yield) {
        addYieldLine(addLabelAxis());
    } else if (m_shown > 0) {
        addBars(addLabelAxis());
    }
    applyChartTheme(*chart());
    viewport()->update();
}

QCategoryAxis* StatisticsChart::addAxis(const QString& title, Qt::Alignment side) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setLabelsFont(smallFont());
    axis->setTitleFont(smallFont());
    // In a low chart Qt would cut the bottom title down to dots, so drawForeground paints that one.
    axis->setTitleText(side == Qt::AlignBottom ? QString() : title.toHtmlEscaped());
    axis->setTruncateLabels(false);
    axis->setStartValue(-1e9);
    chart()->addAxis(axis, side);
    return axis;
}

QCategoryAxis* StatisticsChart::addLabelAxis() {
    QCategoryAxis* axis = addAxis(m_content.labelTitle, isPareto() ? Qt::AlignLeft : Qt::AlignBottom);
    axis->setGridLineVisible(false);
    const QFontMetrics metrics(smallFont());
    if (isPareto()) {
        for (int row = 0; row < m_shown; ++row) {
            // Long net names differ at their ends.
            const QString& label = m_content.items[m_shown - 1 - row].label;
            appendLabel(*axis, metrics.elidedText(label, Qt::ElideMiddle, width() * 3 / 10), row);
        }
        axis->setRange(-0.5, m_shown - 0.5);
        return axis;
    }
    const double first = m_content.items.front().position;
    const double last = m_content.items.back().position;
    const double margin = m_shown > 1 ? (last - first) / (m_shown - 1) / 2 : 0.5;
    const double pixelsPerUnit = (width() - metrics.height() * 6) / (last - first + 2 * margin);
    double freeFrom = -1e9;
    for (const ChartContent::Item& item : m_content.items) {
        const double middle = (item.position - first) * pixelsPerUnit;
        const double half = metrics.horizontalAdvance(item.label) / 2.0 + 4;
        if (middle - half >= freeFrom) {
            appendLabel(*axis, item.label, item.position);
            freeFrom = middle + half;
        }
    }
    axis->setRange(first - margin, last + margin);
    return axis;
}

QCategoryAxis* StatisticsChart::addValueAxis(double least, double most) {
    QCategoryAxis* axis = addAxis(m_content.valueTitle, isPareto() ? Qt::AlignBottom : Qt::AlignLeft);
    axis->setLineVisible(false);
    const double step = roundStep((most - least) / (isPareto() || height() > 260 ? 6 : 4));
    const double first = std::floor(least / step);
    for (int tick = 0; (first + tick) * step <= most; ++tick) {
        appendLabel(*axis, QString::number((first + tick) * step, 'f', 0), (first + tick) * step);
    }
    axis->setRange(first * step, most);
    return axis;
}

void StatisticsChart::addLine(const QList<QPointF>& points, const QPen& pen, QCategoryAxis* labels,
                              QCategoryAxis* values) {
    auto* line = new QLineSeries;
    line->append(points);
    chart()->addSeries(line);
    line->setPen(pen);
    line->setPointsVisible();
    line->setMarkerSize(points.size() > 1 ? 2.5 : pen.widthF() * 6 - 5); // with no line, two dots may coincide
    line->attachAxis(labels);
    line->attachAxis(values);
}

void StatisticsChart::addBars(QCategoryAxis* labels) {
    QAbstractBarSeries* bars =
        isPareto() ? static_cast<QAbstractBarSeries*>(new QHorizontalStackedBarSeries) : new QStackedBarSeries;
    double most = 1;
    for (const bool flagged : {false, true}) {
        auto* set = new QBarSet({});
        for (int row = 0; row < m_shown; ++row) {
            const ChartContent::Item& item = m_content.items[isPareto() ? m_shown - 1 - row : row];
            set->append(item.flagged == flagged ? item.value : 0);
            most = std::max(most, item.value);
        }
        set->setBrush(flagged ? colourOf(Severity::Warning)
                              : blended(chartInk(QPalette::Link), chartInk(QPalette::Window), 0.25));
        set->setPen(QPen(Qt::transparent));
        bars->append(set);
    }
    bars->setBarWidth(m_shown > 2 ? 0.7 : 0.4);
    chart()->addSeries(bars);
    bars->attachAxis(labels);
    bars->attachAxis(addValueAxis(0, most * 1.22));
    if (!isPareto()) {
        return;
    }
    QList<QPointF> shares;
    for (int item = 0; item < m_shown; ++item) {
        shares.emplace_back(m_content.items[item].second, m_shown - 1 - item);
    }
    QCategoryAxis* percent = addAxis({}, Qt::AlignTop);
    for (const int share : {0, 25, 50, 75, 100}) {
        appendLabel(*percent, Tr::tr("%1%").arg(share), share);
    }
    percent->setRange(0, 104);
    percent->setGridLineVisible(false);
    addLine(shares, secondLinePen(), labels, percent);
}

void StatisticsChart::addYieldLine(QCategoryAxis* labels) {
    QList<QPointF> firstPass;
    double least = 95;
    for (const ChartContent::Item& item : m_content.items) {
        firstPass.emplace_back(item.position, item.value);
        least = std::min({least, item.value, item.second});
    }
    QCategoryAxis* percent = addValueAxis(std::max(least - 1, 0.0), 100 + (100 - least) / 20);
    addLine(firstPass, firstPassPen(), labels, percent);
}

void StatisticsChart::paintYieldShares(QPainter& painter) const {
    double width = 26;
    for (int item = 1; item < m_shown; ++item) {
        width = std::min(width, std::max((placeOf(item).x() - placeOf(item - 1).x()) * 0.6, 2.0));
    }
    for (const ChartContent::Item& item : m_content.items) {
        const auto at = [&](double percent) {
            return chart()->mapToScene(chart()->mapToPosition({item.position, percent}));
        };
        for (const YieldShare& share : yieldSharesOf(item)) {
            if (share.to - share.from > 1e-6) {
                painter.setPen(QPen(share.edge, 1));
                painter.setBrush(share.brush);
                painter.drawRect(QRectF(at(share.to) - QPointF(width / 2, 0), at(share.from) + QPointF(width / 2, 0)));
            }
        }
    }
}

// The end of its bar, in the scene.
QPointF StatisticsChart::placeOf(int item) const {
    const ChartContent::Item& shown = m_content.items[item];
    const QPointF value = isPareto() ? QPointF(shown.value, m_shown - 1 - item) : QPointF(shown.position, shown.value);
    return chart()->mapToScene(chart()->mapToPosition(value));
}

std::optional<int> StatisticsChart::itemAt(QPoint pixel) const {
    const QPointF place = mapToScene(pixel);
    const QRectF plot = chart()->plotArea();
    if (m_shown == 0 || place.y() < plot.top() || (isPareto() ? place.y() > plot.bottom() : place.x() < plot.left())) {
        return std::nullopt;
    }
    const auto away = [&](int item) {
        const QPointF offset = placeOf(item) - place;
        return std::abs(isPareto() ? offset.y() : offset.x());
    };
    int nearest = 0;
    for (int item = 1; item < m_shown; ++item) {
        nearest = away(item) < away(nearest) ? item : nearest;
    }
    return nearest;
}

std::optional<int> StatisticsChart::chosenItem() const {
    for (int item = 0; item < m_shown; ++item) {
        if (m_content.items[item].choice.title == m_chosen) {
            return item;
        }
    }
    return std::nullopt;
}

void StatisticsChart::choose(std::optional<int> item) {
    emit chosen(item ? std::optional(m_content.items[*item].choice) : std::nullopt);
}

// The title and the legend share a line, where Qt Charts would take three.
void StatisticsChart::paintHeading(QPainter& painter) const {
    QFont bold = QGuiApplication::font();
    bold.setBold(true);
    QRectF row(10, 2, width() - 28, QFontMetrics(smallFont()).height() * 2);
    painter.setFont(bold);
    painter.setPen(chartInk(QPalette::Text));
    painter.drawText(row, Qt::AlignVCenter,
                     m_shown == std::ssize(m_content.items) ? m_content.title
                                                            : Tr::tr("%1: the first %2 of %3")
                                                                  .arg(m_content.title, QString::number(m_shown),
                                                                       QString::number(m_content.items.size())));
    painter.setFont(smallFont());
    const auto addEntry = [&](const QString& name, const QPen& pen, const QBrush& fill = {}) {
        painter.setPen(chartInk(QPalette::PlaceholderText));
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, name);
        const double end = row.right() - painter.fontMetrics().horizontalAdvance(name) - 6;
        painter.setPen(pen);
        painter.setBrush(fill);
        const double length = fill == QBrush() ? 20 : 11;
        if (fill == QBrush()) {
            painter.drawLine(QLineF(end - length, row.center().y(), end, row.center().y()));
        } else {
            painter.drawRect(QRectF(end - length, row.center().y() - length / 2, length, length));
        }
        row.setRight(end - length - 10);
    };
    if (m_shown > 0 && isPareto()) {
        addEntry(Tr::tr("Running share (top scale)"), secondLinePen());
    } else if (m_shown > 0 && m_content.form == ChartContent::Form::Yield) {
        // Its four entries have a line of their own.
        row.translate(0, row.height() * 0.65);
        const std::array shares = yieldSharesOf({});
        for (const YieldShare& share : std::views::reverse(shares)) {
            addEntry(share.title, QPen(share.edge, 1), share.brush);
        }
        addEntry(Tr::tr("First pass"), firstPassPen());
    }
}

void StatisticsChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    paintHeading(*painter);
    if (m_shown == 0) {
        painter->setFont(QGuiApplication::font());
        painter->setPen(chartInk(QPalette::PlaceholderText));
        painter->drawText(rect().marginsRemoved({40, 24, 40, 0}), Qt::AlignCenter | Qt::TextWordWrap,
                          m_content.emptyHint);
        return;
    }
    if (m_content.form == ChartContent::Form::Yield) {
        paintYieldShares(*painter);
    }
    const QRectF plot = chart()->plotArea();
    painter->setPen(chartInk(QPalette::PlaceholderText));
    painter->drawText(QRectF(plot.left(), 0, plot.width(), height() - 4),
                      Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip,
                      isPareto() ? m_content.valueTitle : m_content.labelTitle);
    const double band = (isPareto() ? plot.height() : plot.width()) / m_shown;
    if (const std::optional<int> item = chosenItem()) {
        const QPointF corner = placeOf(*item) - QPointF(band, band) / 2;
        painter->setPen(QPen(chartInk(QPalette::Text), 1));
        painter->setBrush(withOpacity(chartInk(QPalette::Text), 0.1));
        painter->drawRect(isPareto() ? QRectF(plot.left(), corner.y(), plot.width(), band)
                                     : QRectF(corner.x(), plot.top(), band, plot.height()));
    }
    painter->setPen(chartInk(QPalette::Text));
    for (int item = 0; item < m_shown && m_content.form != ChartContent::Form::Yield; ++item) {
        const QString count = QString::number(m_content.items[item].value, 'f', 0);
        const double length = painter->fontMetrics().horizontalAdvance(count);
        if (isPareto()) {
            painter->drawText(placeOf(item) + QPointF(5, painter->fontMetrics().capHeight() / 2.0), count);
        } else if (length < band) {
            painter->drawText(placeOf(item) - QPointF(length / 2, 4), count);
        }
    }
}

void StatisticsChart::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        const std::optional<int> item = itemAt(event->pos());
        choose(item == chosenItem() ? std::nullopt : item);
    }
}

// Its first click has chosen, and the second must not take that back.
void StatisticsChart::mouseDoubleClickEvent(QMouseEvent* event) {
    event->accept();
}

void StatisticsChart::keyPressEvent(QKeyEvent* event) {
    const bool forward = event->key() == Qt::Key_Right || event->key() == Qt::Key_Down;
    if (!forward && event->key() != Qt::Key_Left && event->key() != Qt::Key_Up) {
        return event->ignore();
    }
    const int next = chosenItem().value_or(-1) + (forward ? 1 : -1);
    choose(next >= 0 && next < m_shown ? std::optional(next) : std::nullopt);
}

void StatisticsChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange) {
        rebuild();
    }
}

void StatisticsChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    rebuild();
}

bool StatisticsChart::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QChartView::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<int> item = itemAt(help->pos());
    QToolTip::showText(help->globalPos(), item ? plainToolTip(m_content.items[*item].toolTip) : QString(), this);
    return true;
}

} // namespace coppertrace
