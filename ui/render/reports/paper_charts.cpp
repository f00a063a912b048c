#include "ui/render/reports/paper_charts.h"

#include "core/base/tr.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>
#include <array>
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

enum class PaperShare : std::uint8_t { Retested, InRepair, Scrapped };

// The hatching is drawn as lines, since a brush's pattern is made of pixels and prints badly.
void paintShare(QPainter& painter, const QRectF& box, PaperShare share) {
    constexpr std::array fills{QRgb(0xd0d0d0), QRgb(0xffffff), QRgb(0)};
    if (box.height() < 1e-3) {
        return;
    }
    painter.setPen(QPen(Qt::black, 0.5));
    painter.setBrush(QColor(fills.at(static_cast<std::size_t>(share))));
    painter.drawRect(box);
    for (int line = 1; share == PaperShare::InRepair && line * 4 < box.width() + box.height(); ++line) {
        const double reach = line * 4.0;
        const double across = std::min(reach, box.width());
        const double down = std::min(reach, box.height());
        painter.drawLine(box.topLeft() + QPointF(across, reach - across), box.topLeft() + QPointF(reach - down, down));
    }
}

void paintYield(QPainter& painter, const QRectF& area, const std::vector<PaperYield>& periods, const AxisTitles& axes) {
    QStringList labels;
    double least = 90;
    for (const PaperYield& period : periods) {
        labels << period.label;
        least = std::min({least, period.firstPass, period.finalPass});
    }
    const Plot plot(area, labels, least, 100);
    plot.paintAxes(painter, axes);
    const QPointF half(std::min(plot.pitch() * 0.3, 14.0), 0);
    QPolygonF line;
    for (const PaperYield& period : periods) {
        const auto at = [&, index = line.size()](double percent) { return plot.at(index, percent); };
        const double decided = period.finalPass + period.inRepair;
        paintShare(painter, {at(period.finalPass) - half, at(period.firstPass) + half}, PaperShare::Retested);
        paintShare(painter, {at(decided) - half, at(period.finalPass) + half}, PaperShare::InRepair);
        paintShare(painter, {at(100) - half, at(decided) + half}, PaperShare::Scrapped);
        line << at(period.firstPass);
    }
    QPointF key(58, 10);
    painter.setPen(QPen(Qt::black, 1.2));
    painter.setBrush(Qt::black);
    painter.drawPolyline(line);
    painter.drawLine(key, key + QPointF(24, 0));
    for (const QPointF place : line << key + QPointF(12, 0)) {
        painter.drawEllipse(place, 1.8, 1.8);
    }
    paintTextFrom(painter, key + QPointF(29, 0), Tr::tr("First pass"));
    key.rx() += textWidth(Tr::tr("First pass"), chartText()) + 46;
    for (const auto& [share, title] :
         {std::pair(PaperShare::Retested, Tr::tr("Passed a retest")),
          std::pair(PaperShare::InRepair, Tr::tr("In repair")), std::pair(PaperShare::Scrapped, Tr::tr("Scrapped"))}) {
        paintShare(painter, {key - QPointF(0, 5), QSizeF(10, 10)}, share);
        paintTextFrom(painter, key + QPointF(15, 0), title);
        key.rx() += textWidth(title, chartText()) + 32;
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

Report::Figure yieldFigure(std::vector<PaperYield> periods, const AxisTitles& axes, const QString& caption) {
    return {caption, [periods = std::move(periods), axes](QPainter& painter, const QRectF& area) {
                paintYield(painter, area, periods, axes);
            }};
}

} // namespace coppertrace
