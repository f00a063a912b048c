#pragma once

#include "ui/render/reports/report.h"

class QPagedPaintDevice;

namespace coppertrace {

// A report broken into pages. It keeps all that it needs of the report, and paints on any thread.
class ReportPages {
public:
    // A piece that no page break passes through.
    struct Strip {
        double height = 0;
        std::function<void(QPainter&)> paint;
        bool keepsNext = false;
        QString section;                   // that it starts
        std::optional<std::size_t> titles; // the strip to repeat above it on a new page
        bool sectionMayBreak = false;
    };

    ReportPages(const Report& report, const QPageSize& paper);

    [[nodiscard]] int count() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] QSizeF size() const { return m_size; }

    // From the painter's origin, at size().
    void paint(QPainter& painter, int page) const;
    // Fitted to the device's own pages. Throws an Error where it cannot be painted on.
    void print(QPagedPaintDevice& device, int first, int last) const;

private:
    void breakPages();
    [[nodiscard]] double roomNeededAt(std::size_t strip, std::size_t count) const;
    [[nodiscard]] double room() const;

    QSizeF m_size;
    QString m_foot;
    std::vector<Strip> m_strips;
    std::vector<std::vector<std::size_t>> m_pages;
};

} // namespace coppertrace
