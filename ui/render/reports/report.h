#pragma once

#include "core/geometry/length.h"

#include <QDateTime>
#include <QPageSize>
#include <QRectF>
#include <QStringList>

#include <functional>
#include <optional>
#include <variant>
#include <vector>

class QPainter;

namespace coppertrace {

// What a report says, apart from how it is written out. All its strings are plain text, and its sizes are in pixels
// at 96 to the inch. It owns all that it draws, and can be shared between threads.
struct Report {
    // That of the text on a page.
    static constexpr double width = 690;
    static constexpr double figureGap = 9;

    struct Heading {
        QString text;
        bool minor = false;
        bool mayBreak = false; // otherwise its section starts a new page where that keeps it whole
    };

    struct Paragraph {
        QString text;
        bool strong = false;
    };

    struct Column {
        QString title;
        double share = 1; // of the width
        bool numeric = false;
    };

    // With no titles, it is a list of facts, each named by its first cell.
    struct Grid {
        std::vector<Column> columns;
        QList<QStringList> rows;
        bool forWriting = false; // leaves room for a pen

        [[nodiscard]] static Grid facts() { return {{{{}, 1}, {{}, 4.4}}}; }
        [[nodiscard]] bool hasTitles() const;
        [[nodiscard]] double widthOf(std::size_t column) const;
        // Leaves out a fact with no value.
        void addFact(const QString& name, const QString& value);
    };

    struct Figure {
        QString caption;
        std::function<void(QPainter&, const QRectF&)> paint;
    };

    // Side by side.
    struct Figures {
        std::vector<Figure> figures;
        double height = 200;
        int across = 1;

        [[nodiscard]] QSizeF sizeOfOne() const { return {(width - figureGap * (across - 1)) / across, height}; }
    };

    using Block = std::variant<Heading, Paragraph, Grid, Figures>;

    QString title;
    QString origin; // the job and the time, for the foot of every page
    std::vector<Block> blocks;
    QByteArray csv;
    std::optional<Length> distance; // up to which a QA report lists near pairs

    void add(Block block) { blocks.push_back(std::move(block)); }
    // In as many rows as they need.
    void addFigures(const std::vector<Figure>& figures, double height, int across = 1);
};

// "2026-03-01 14:05", in local time.
[[nodiscard]] QString reportTime(const QDateTime& time);
// ISO 8601 in UTC, for a CSV.
[[nodiscard]] QString csvTime(const QDateTime& time);

// Letter where the locale measures in inches, and otherwise A4.
[[nodiscard]] QPageSize localPaper();

[[nodiscard]] QByteArray htmlOf(const Report& report);
// Throws an Error unless the name ends in .pdf, .html or .csv.
void checkReportName(const QString& path);
// By the path's extension. Throws an Error, and then leaves an existing file whole.
void saveReport(const Report& report, const QString& path, const QPageSize& paper);

} // namespace coppertrace
