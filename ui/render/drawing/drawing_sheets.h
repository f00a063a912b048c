#pragma once

#include "ui/render/drawing/panel_drawing.h"
#include "ui/render/drawing/sheet_tables.h"

#include <QDate>
#include <QPageSize>

#include <variant>

namespace coppertrace {

inline constexpr int minDrawingPixels = 400;
inline constexpr int maxDrawingPixels = 12000;

struct DrawingRequest {
    std::shared_ptr<const Job> job;
    std::variant<QPageSize, QSize> size = QPageSize(QPageSize::A4); // paper, which is used in landscape, or pixels
    QString title;                                                  // the job's name where it is empty
    QString author;
    DisplayUnit unit = DisplayUnit::Millimetre;
    QDate date = QDate::currentDate();
};

// A panel's fabrication drawing, black on white, with its title block, legend, image table and drill table. Tables
// that do not fit beside the panel run on to further sheets. It paints on any thread.
class DrawingSheets {
public:
    explicit DrawingSheets(DrawingRequest request);

    [[nodiscard]] int count() const;
    // In pixels at 96 to the inch. A size that was asked for in pixels is scaled to about that of a sheet of paper.
    [[nodiscard]] QSizeF size() const { return m_size; }
    void paint(QPainter& painter, int sheet) const;

    // PDF, SVG or PNG, by the path's extension. The last two get a file for each further sheet, as NAME-2.svg. Returns
    // the paths. Throws an Error, and then leaves an existing file whole.
    [[nodiscard]] QStringList save(const QString& path) const;

private:
    [[nodiscard]] QRectF border() const;
    [[nodiscard]] QRectF slotAt(std::size_t slot) const;
    [[nodiscard]] int sheetOfSlot(std::size_t slot) const;
    [[nodiscard]] Frame panelFrame() const;
    void paintPanel(QPainter& painter) const;
    void paintTitleBlock(QPainter& painter, int sheet) const;
    [[nodiscard]] QByteArray pdf() const;
    [[nodiscard]] QByteArray svg(int sheet) const;
    [[nodiscard]] QByteArray png(int sheet) const;

    DrawingRequest m_request;
    PanelDrawing m_drawing;
    QSizeF m_size;
    std::vector<SheetTable> m_tables;
    double m_slotWidth = 0;
    std::size_t m_slotsAcross = 1; // on a further sheet; the first has one
    std::vector<TablePiece> m_pieces;
};

// The papers that are offered. Their keys are those of QPageSize, such as "A3".
[[nodiscard]] std::vector<QPageSize> drawingPapers();
// Throws an Error unless the name ends in .pdf, .svg or .png.
void checkDrawingName(const QString& path);

} // namespace coppertrace
