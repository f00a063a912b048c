#include "ui/workspaces/panel/symbol_legend.h"

#include "core/base/tr.h"

#include <QPainter>

namespace coppertrace {
namespace {

QString legendText(const LegendEntry& entry) {
    return QStringLiteral("%1 (%2)").arg(entry.title, QString::number(entry.count));
}

} // namespace

SymbolLegend::SymbolLegend() {
    setObjectName("panelLegend");
    setAccessibleName(Tr::tr("Legend"));
}

void SymbolLegend::setEntries(std::vector<LegendEntry> entries) {
    m_entries = std::move(entries);
    QStringList texts;
    for (const LegendEntry& entry : m_entries) {
        texts << legendText(entry);
    }
    setAccessibleDescription(texts.join(u", "));
    setFixedHeight(rowHeight() * static_cast<int>(m_entries.size()));
    update();
}

void SymbolLegend::paintEvent(QPaintEvent* /*event*/) {
    constexpr int symbolWidth = 30;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor ink = palette().color(QPalette::WindowText);
    QRect row(0, 0, width(), rowHeight());
    for (const LegendEntry& entry : m_entries) {
        paintSymbolSample(painter, {symbolWidth / 2.0, row.center().y() + 0.5}, entry.role, ink);
        painter.setPen(ink);
        painter.drawText(row.adjusted(symbolWidth + 6, 0, 0, 0), Qt::AlignVCenter, legendText(entry));
        row.translate(0, rowHeight());
    }
}

} // namespace coppertrace
