#include "ui/render/reports/paper_charts.h"

#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace coppertrace {
namespace {

constexpr double barPitch = 15;

TextStyle chartText(bool bold = false, bool upwards = false) {
    return {.pixels = 10, .colour = Qt::black, .bold = bold, .upwards = upwards};
}

void paintTextFrom(QPainter& painter, QPointF start, const QString& text, const TextStyle& style = chartText()) {
    paintText(painter, start + QPointF(textWidth(text, style) / 2, 0), text, style);
}

void paintTextUpTo(QPainter& painter, QPointF end, const QString& text, const TextStyle& style = chartText()) {
    paintText(painter, end - QPointF(textWidth(text, style) / 2, 0), text, style);
}

double longestOf(const std::vector<PaperBar>& bars) {
    return bars.empty() ? 1 : std::max(std::ranges::max(bars, {}, &PaperBar::value).value, 1.0);
}

void paintBar(QPainter& painter, const QRectF& whole, const QRectF& marked) {
    painter.setPen(QPen(Qt::black, 0.5));
    for (const auto& [box, colour] : {std::pair(whole, QRgb(0xb8b8b8)), std::pair(marked, QRgb(0))}) {
        if (!box.isEmpty()) {
            painter.setBrush(QColor(colour));
            painter.drawRect(box);
        }
    }
}

// Axes with evenly spaced labels along the bottom, and whole numbers up the side.
class Plot {
public:
    Plot(const QRectF& area, QStringList labels, double least, double most)
        : m_area(area), m_box(area.adjusted(54, 22, -16, -36)), m_labels(std::move(labels)) {
        const double rough = std::max((most - least) / 5, 1.0);
        const double power = std::pow(10, std::floor(std::log10(rough)));
        constexpr std::array factors{1.0, 2.0, 5.0, 10.0};
        m_step = power * *std::ranges::find_if(factors, [&](double factor) { return factor * power >= rough; });
        m_least = std::floor(least / m_step) * m_step;
        m_most = std::ceil(most / m_step) * m_step;
    }

    [[nodiscard]] double pitch() const { return m_box.width() / std::max(static_cast<double>(m_labels.size()), 1.0); }
    [[nodiscard]] QPointF at(qsizetype index, double value) const {
        return {m_box.left() + pitch() * (static_cast<double>(index) + 0.5),
                m_box.bottom() - m_box.height() * (value - m_least) / (m_most - m_least)};
    }

    void paintAxes(QPainter& painter, const AxisTitles& axes) const {
        for (int tick = 0; m_least + tick * m_step <= m_most; ++tick) {
            const double value = m_least + tick * m_step;
            const double y = at(0, value).y();
            painter.setPen(tick == 0 ? QPen(Qt::black, 0.8) : QPen(QColor(0xc0c0c0), 0.4));
            painter.drawLine(QLineF(m_box.left(), y, m_box.right(), y));
            paintTextUpTo(painter, {m_box.left() - 4, y}, QString::number(value, 'f', 0));
        }
        double widest = 0;
        for (const QString& label : m_labels) {
            widest = std::max(widest, textWidth(label, chartText()));
        }
        const auto every = static_cast<qsizetype>(std::ceil((widest + 8) / pitch()));
        for (qsizetype index = 0; index < m_labels.size(); index += every) {
            const QPointF foot = at(index, m_least);
            painter.setPen(QPen(Qt::black, 0.6));
            painter.drawLine(foot, foot + QPointF(0, 3));
            paintText(painter, {std::min(foot.x(), m_area.right() - widest / 2 - 2), foot.y() + 11}, m_labels[index],
                      chartText());
        }
        paintText(painter, {m_box.center().x(), m_area.bottom() - 10}, axes.labels, chartText(true));
        paintText(painter, {m_area.left() + 11, m_box.center().y()}, axes.values, chartText(true, true));
    }

private:
    QRectF m_area;
    QRectF m_box;
    QStringList m_labels;
    double m_step = 1;
    double m_least = 0;
    double m_most = 1;
};

void paintLyingBars(QPainter& painter, const QRectF& area, const std::vector<PaperBar>& bars, const AxisTitles& axes) {
    double labelWidth = textWidth(axes.labels, chartText(true));
    for (const PaperBar& bar : bars) {
        labelWidth = std::max(labelWidth, textWidth(bar.label, chartText()) + 1);
    }
    labelWidth = std::min(labelWidth, area.width() * 0.68);
    const double left = labelWidth + 14;
    const double scale = (area.width() - left - 48) / longestOf(bars);
    double y = 13;
    paintTextUpTo(painter, {left - 6, y}, axes.labels, chartText(true));
    paintTextFrom(painter, {left, y}, axes.values, chartText(true));
    for (const PaperBar& bar : bars) {
        y += barPitch;
        paintTextUpTo(painter, {left - 6, y}, elided(bar.label, chartText(), labelWidth));
        paintBar(painter, {left, y - 5, bar.value * scale, 10}, {left, y - 5, bar.marked * scale, 10});
        paintTextFrom(painter, {left + bar.value * scale + 4, y}, QString::number(bar.value, 'f', 0));
    }
}

void paintColumns(QPainter& painter, const QRectF& area, const std::vector<PaperBar>& bars, const AxisTitles& axes) {
    QStringList labels;
    for (const PaperBar& bar : bars) {
        labels << bar.label;
    }
    const Plot plot(area, labels, 0, longestOf(bars));
    plot.paintAxes(painter, axes);
    const QPointF half(std::min(plot.pitch() * 0.38, 24.0), 0);
    for (qsizetype index = 0; index < labels.size(); ++index) {
        const PaperBar& bar = bars[index];
        const QPointF foot = plot.at(index, 0) + half;
        paintBar(painter, {plot.at(index, bar.value) - half, foot}, {plot.at(index, bar.marked) - half, foot});
        if (const QString count = QString::number(bar.value, 'f', 0);
            bar.value > 0 && textWidth(count, chartText()) < plot.pitch()) {
            paintText(painter, plot.at(index, bar.value) - QPointF(0, 7), count, chartText());
        }
    }
}

void paintLines(QPainter& painter, const QRectF& area, const QStringList& labels, const std::vector<PaperLine>& lines,
                const AxisTitles& axes) {
    double least = 90;
    for (const PaperLine& line : lines) {
        for (const std::optional<double>& percent : line.percents) {
            least = std::min(least, percent.value_or(least));
        }
    }
    const Plot plot(area, labels, least, 100);
    plot.paintAxes(painter, axes);
    QPointF key(58, 10);
    bool isFirst = true;
    for (const PaperLine& line : lines) {
        QPolygonF places;
        for (qsizetype index = 0; index < labels.size(); ++index) {
            if (const std::optional<double> percent = line.percents.at(index)) {
                places << plot.at(index, *percent);
            }
        }
        painter.setPen(QPen(Qt::black, 1.2, isFirst ? Qt::SolidLine : Qt::DashLine));
        painter.drawPolyline(places);
        painter.drawLine(key, key + QPointF(28, 0));
        painter.setPen(QPen(Qt::black, 0.8));
        painter.setBrush(std::exchange(isFirst, false) ? Qt::black : Qt::white);
        for (const QPointF place : places << key + QPointF(14, 0)) {
            painter.drawEllipse(place, 2.4, 2.4);
        }
        paintTextFrom(painter, key + QPointF(33, 0), line.name);
        key.rx() += textWidth(line.name, chartText()) + 52;
    }
}

} // namespace

Report::Figure barFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption) {
    return {caption, [bars = std::move(bars), axes](QPainter& painter, const QRectF& area) {
                paintLyingBars(painter, area, bars, axes);
            }};
}

double barFigureHeight(std::size_t bars) {
    return 28 + barPitch * static_cast<double>(bars);
}

Report::Figure columnFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption) {
    return {caption, [bars = std::move(bars), axes](QPainter& painter, const QRectF& area) {
                paintColumns(painter, area, bars, axes);
            }};
}

Report::Figure lineFigure(QStringList labels, std::vector<PaperLine> lines, const AxisTitles& axes,
                          const QString& caption) {
    return {caption, [labels = std::move(labels), lines = std::move(lines),
                      axes](QPainter& painter, const QRectF& area) { paintLines(painter, area, labels, lines, axes); }};
}

} // namespace coppertrace
