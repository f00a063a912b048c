#include "ui/render/reports/report_pages.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/job.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextLayout>

namespace coppertrace {
namespace {

using Strip = ReportPages::Strip;

constexpr double topMargin = 40;
constexpr double bottomMargin = 58;
constexpr double cellPadding = 4;
// So that a note of any length runs on to the next page.
constexpr qsizetype maxLinesInStrip = 8;

struct Type {
    int pixels = 11;
    bool bold = false;

    [[nodiscard]] double lineHeight() const { return std::round(pixels * 1.3); }
    [[nodiscard]] QFont font() const {
        QFont font;
        font.setPixelSize(pixels);
        font.setBold(bold);
        // Lines must break alike on the screen and on paper.
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        return font;
    }
};

// Lines of text in a column of the page.
struct Run {
    QStringList lines;
    Type type;
    double left = 0;
    double width = Report::width;
    bool alignedRight = false;

    [[nodiscard]] double height() const { return type.lineHeight() * static_cast<double>(lines.size()); }

    void paint(QPainter& painter, double top) const {
        const QFont font = type.font();
        painter.setFont(font);
        painter.setPen(Qt::black);
        for (const QString& line : lines) {
            const double indent = alignedRight ? width - QFontMetricsF(font).horizontalAdvance(line) : 0;
            painter.drawText(QPointF(left + indent, top + type.pixels), line);
            top += type.lineHeight();
        }
    }
};

Run wrapped(QString text, Type type, double left = 0, double width = Report::width) {
    text.remove(u'\r').replace(u'\t', u' ').replace(u'\n', QChar::LineSeparator);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(text, type.font());
    layout.setTextOption(option);
    layout.beginLayout();
    Run run{{}, type, left, width};
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        run.lines << text.mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator);
    }
    layout.endLayout();
    return run;
}

void paintRule(QPainter& painter, double y, const QPen& pen) {
    painter.setPen(pen);
    painter.drawLine(QLineF(0, y, Report::width, y));
}

class StripCutter {
public:
    std::vector<Strip> strips;

    void operator()(const Report::Heading& heading) {
        const Run run = wrapped(heading.text, {heading.minor ? 12 : 15, true});
        const double above = heading.minor ? 3 : 10;
        const auto paint = [run, above, minor = heading.minor](QPainter& painter) {
            run.paint(painter, above);
            if (!minor) {
                paintRule(painter, above + run.height() + 1, QPen(Qt::black, 1.5));
            }
        };
        strips.push_back({above + run.height() + (heading.minor ? 1 : 5),
                          paint,
                          true,
                          heading.minor ? QString() : heading.text,
                          {},
                          heading.mayBreak});
    }

    void operator()(const Report::Paragraph& paragraph) {
        addRow({wrapped(paragraph.text, {.bold = paragraph.strong})}, 0, Qt::NoPen);
    }

    void operator()(const Report::Grid& grid) {
        std::optional<std::size_t> titles;
        if (grid.hasTitles()) {
            QStringList cells;
            for (const Report::Column& column : grid.columns) {
                cells << column.title;
            }
            titles = strips.size();
            addRow(runsOf(grid, cells, cells.size()), 0, QPen(Qt::black, 0.9));
            strips.back().keepsNext = true;
        }
        for (const QStringList& row : grid.rows) {
            addRow(runsOf(grid, row, titles ? 0 : 1), grid.forWriting ? 28 : 0, QPen(QColor(0xa0a0a0), 0.5), titles);
            strips.back().keepsNext = grid.forWriting;
        }
        strips.back().keepsNext = false;
        strips.back().height += 6;
    }

    void operator()(const Report::Figures& row) {
        std::vector<Run> captions;
        double captionHeight = 0;
        for (const Report::Figure& figure : row.figures) {
            const double width = row.sizeOfOne().width();
            const double left = static_cast<double>(captions.size()) * (width + Report::figureGap);
            captions.push_back(wrapped(figure.caption, {.pixels = 10}, left, width));
            captionHeight = std::max(captionHeight, captions.back().height());
        }
        const auto paint = [row, captions](QPainter& painter) {
            for (std::size_t index = 0; index < captions.size(); ++index) {
                const QRectF area({0, 0}, row.sizeOfOne());
                painter.save();
                painter.translate(captions[index].left, 2);
                painter.save();
                painter.setClipRect(area, Qt::IntersectClip);
                row.figures[index].paint(painter, area);
                painter.restore();
                painter.setPen(QPen(Qt::black, 0.6));
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(area);
                painter.restore();
                captions[index].paint(painter, row.height + 5);
            }
        };
        strips.push_back({row.height + captionHeight + 11, paint});
    }

    void addRow(const std::vector<Run>& cells, double minHeight, const QPen& rule,
                std::optional<std::size_t> titles = {}) {
        qsizetype lineCount = 1;
        for (const Run& cell : cells) {
            lineCount = std::max(lineCount, cell.lines.size());
        }
        for (qsizetype first = 0; first < lineCount; first += maxLinesInStrip) {
            const bool isLast = first + maxLinesInStrip >= lineCount;
            std::vector<Run> parts = cells;
            double height = minHeight;
            for (Run& part : parts) {
                part.lines = part.lines.mid(first, maxLinesInStrip);
                height = std::max(height, part.height() + (isLast ? cellPadding : 0));
            }
            const auto paint = [parts, height, pen = isLast ? rule : QPen(Qt::NoPen)](QPainter& painter) {
                for (const Run& part : parts) {
                    part.paint(painter, cellPadding / 2);
                }
                paintRule(painter, height, pen);
            };
            strips.push_back({.height = height, .paint = paint, .titles = titles});
        }
    }

private:
    static std::vector<Run> runsOf(const Report::Grid& grid, const QStringList& cells, qsizetype boldCells) {
        std::vector<Run> runs;
        double left = 0;
        for (qsizetype column = 0; column < std::ssize(grid.columns); ++column) {
            const double width = grid.widthOf(column);
            runs.push_back(wrapped(cells.value(column), {.bold = column < boldCells}, left, width - 2 * cellPadding));
            runs.back().alignedRight = grid.columns[column].numeric;
            left += width;
        }
        return runs;
    }
};

} // namespace

ReportPages::ReportPages(const Report& report, const QPageSize& paper)
    : m_size(paper.size(QPageSize::Inch) * 96), m_foot(report.title + " · " + report.origin) {
    StripCutter cutter;
    cutter.addRow({wrapped(report.title, {22, true})}, 36, Qt::NoPen);
    for (const Report::Block& block : report.blocks) {
        std::visit(cutter, block);
    }
    m_strips = std::move(cutter.strips);
    breakPages();
}

double ReportPages::room() const {
    return m_size.height() - topMargin - bottomMargin;
}

// A section stays on one page where it can.
double ReportPages::roomNeededAt(std::size_t strip, std::size_t count) const {
    double kept = m_strips[strip].height;
    for (std::size_t next = strip + 1; next < count && m_strips[next - 1].keepsNext; ++next) {
        kept += m_strips[next].height;
    }
    if (m_strips[strip].section.isEmpty()) {
        return kept;
    }
    if (m_strips[strip].sectionMayBreak) {
        constexpr double someRows = 90;
        return std::max(kept, someRows);
    }
    double whole = m_strips[strip].height;
    for (std::size_t next = strip + 1; next < count && m_strips[next].section.isEmpty(); ++next) {
        whole += m_strips[next].height;
    }
    return whole <= room() ? whole : std::max(kept, room() / 3);
}

void ReportPages::breakPages() {
    double used = 0;
    const auto place = [&](std::size_t strip) {
        m_pages.back().push_back(strip);
        used += m_strips[strip].height;
    };
    QString section;
    const std::size_t count = m_strips.size();
    for (std::size_t strip = 0; strip < count; ++strip) {
        const bool startsSection = !m_strips[strip].section.isEmpty();
        section = startsSection ? m_strips[strip].section : section;
        if (m_pages.empty() || used + roomNeededAt(strip, count) > room()) {
            m_pages.emplace_back();
            used = 0;
            // Or a verdict's boxes might be taken for those of the next fault.
            if (!startsSection && !section.isEmpty()) {
                StripCutter cutter;
                cutter(Report::Heading{Tr::tr("%1 (continued)").arg(section), true});
                m_strips.push_back(cutter.strips.front());
                place(m_strips.size() - 1);
            }
            if (const std::optional<std::size_t> titles = m_strips[strip].titles) {
                place(*titles);
            }
        }
        place(strip);
    }
}

void ReportPages::paint(QPainter& painter, int page) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate((m_size.width() - Report::width) / 2, 0);

    const Type small{.pixels = 9};
    const double foot = m_size.height() - bottomMargin + 12;
    Run{{QFontMetricsF(small.font()).elidedText(m_foot.simplified(), Qt::ElideMiddle, Report::width - 100)}, small}
        .paint(painter, foot);
    Run{{Tr::tr("Page %1 of %2").arg(page + 1).arg(count())}, small, 0, Report::width, true}.paint(painter, foot);

    painter.translate(0, topMargin);
    for (const std::size_t strip : m_pages.at(page)) {
        m_strips[strip].paint(painter);
        painter.translate(0, m_strips[strip].height);
    }
    painter.restore();
}

void ReportPages::print(QPagedPaintDevice& device, int first, int last) const {
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Tr::tr("The printer did not take the report."));
    }
    const double scale = std::min(device.width() / m_size.width(), device.height() / m_size.height());
    painter.scale(scale, scale);
    for (int page = first; page <= last; ++page) {
        if (page > first) {
            device.newPage();
        }
        paint(painter, page);
    }
    if (!painter.end()) {
        throw Error(Tr::tr("The printer did not take the whole report."));
    }
}

} // namespace coppertrace
