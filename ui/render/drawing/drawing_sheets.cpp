#include "ui/render/drawing/drawing_sheets.h"

#include "core/base/error.h"
#include "core/base/save_file.h"
#include "core/base/tr.h"
#include "ui/render/drawing/dimension_painter.h"
#include "ui/render/drawing/panel_symbols.h"
#include "ui/render/paint/shape_painter.h"
#include "ui/render/paint/svg_title.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <set>

namespace coppertrace {

namespace {

constexpr double pixelsPerInch = 96;
constexpr double sheetMargin = 28;
constexpr double titleRowHeight = 30;
constexpr double titleBlockHeight = 4 * titleRowHeight;
// Beyond this many, pads and holes are a grey blur that only makes the file large.
constexpr std::size_t maxDrawnPoints = 40'000;

QSizeF logicalSizeOf(const std::variant<QPageSize, QSize>& size) {
    if (const auto* paper = std::get_if<QPageSize>(&size)) {
        const QSizeF inches = paper->size(QPageSize::Inch);
        return QSizeF(std::max(inches.width(), inches.height()), std::min(inches.width(), inches.height())) *
               pixelsPerInch;
    }
    return QSizeF(std::get<QSize>(size)).scaled(1120, 790, Qt::KeepAspectRatioByExpanding);
}

SheetTable imageTableOf(const Job& job, DisplayUnit unit) {
    SheetTable table{
        Tr::tr("Images"),
        {{Tr::tr("No."), true}, {Tr::tr("Turn", "heading: rotation and mirror")}, {"X", true}, {"Y", true}}};
    std::set<BoardId> designs;
    for (const Image& image : job.images) {
        if (image.number != 0) {
            designs.insert(image.board);
            table.rows.append({QString::number(image.number), turnOf(image),
                               formatNumber(image.placement.offset.x, unit),
                               formatNumber(image.placement.offset.y, unit), job.boardOf(image).name});
        }
    }
    if (designs.size() > 1) {
        table.columns.push_back({Tr::tr("Board")});
    } else {
        std::ranges::for_each(table.rows, [](QStringList& row) { row.removeLast(); });
    }
    return table;
}

std::vector<SheetTable> tablesOf(const Job& job, const PanelLayout& layout, DisplayUnit unit) {
    SheetTable legend{Tr::tr("Legend"), {{}, {{}, true}}};
    for (const LegendEntry& entry : legendOf(layout)) {
        legend.rows.append({entry.title, QString::number(entry.count)});
        legend.symbols.push_back(entry.role);
    }
    SheetTable drills{Tr::tr("Drill table"),
                      {{Tr::tr("Diameter"), true},
                       {Tr::tr("Plating")},
                       {Tr::tr("Span", "the layers that a hole joins")},
                       {Tr::tr("Count"), true}}};
    for (const HoleGroup& group : holeGroupsOf(job)) {
        drills.rows.append(cellsOf(group, unit));
    }
    return {legend, {Tr::tr("Panel"), {{}, {{}, true}}, figuresOf(layout, unit)}, imageTableOf(job, unit), drills};
}

// Pads and holes show which way each board lies. Tracks would only hide them.
void paintPadsAndHoles(ShapePainter& shapes, const Board& board, LayerNumber facing) {
    for (const Feature& feature : board.features) {
        if (feature.kind == FeatureKind::Pad && feature.layer == facing) {
            shapes.fill(feature.shape, QRgb(0xcfcfcf));
        }
    }
    for (const TestPoint& point : board.points) {
        if (point.hole) {
            shapes.fill(point.hole->shape, QRgb(0x555555));
        }
    }
}

void writeWhole(const QString& path, const QByteArray& bytes) {
    if (bytes.isEmpty()) {
        throw Error(Tr::tr("%1: there is not enough memory for a picture of that size.").arg(path));
    }
    saveFile(path, bytes);
}

} // namespace

DrawingSheets::DrawingSheets(DrawingRequest request)
    : m_request(std::move(request)),
      m_drawing(PanelDrawing::of(*m_request.job)),
      m_size(logicalSizeOf(m_request.size)),
      m_tables(tablesOf(*m_request.job, m_drawing.layout, m_request.unit)) {
    m_request.title = m_request.title.isEmpty() ? m_request.job->name : m_request.title;
    for (const SheetTable& table : m_tables) {
        m_slotWidth = std::clamp(std::max(m_slotWidth, table.width()), 280.0, 380.0);
    }
    m_slotsAcross = static_cast<std::size_t>(border().width() / (m_slotWidth + 12));
    m_pieces = flowTables(m_tables, {border().height() - titleBlockHeight - 6});
}

int DrawingSheets::count() const {
    return m_pieces.empty() ? 1 : sheetOfSlot(m_pieces.back().slot) + 1;
}

QRectF DrawingSheets::border() const {
    return QRectF({}, m_size).adjusted(sheetMargin, sheetMargin, -sheetMargin, -sheetMargin);
}

int DrawingSheets::sheetOfSlot(std::size_t slot) const {
    return slot == 0 ? 0 : static_cast<int>((slot - 1) / m_slotsAcross) + 1;
}

QRectF DrawingSheets::slotAt(std::size_t slot) const {
    const double left =
        slot == 0 ? border().right() - m_slotWidth
                  : border().left() + 6 + static_cast<double>((slot - 1) % m_slotsAcross) * (m_slotWidth + 12);
    return {left, border().top(), m_slotWidth, border().height()};
}

Frame DrawingSheets::panelFrame() const {
    const QRectF area = border().adjusted(0, 0, -m_slotWidth, 0);
    return {Viewpoint().fitted(m_drawing.layout.extent, area.size(), dimensionMargin).toPixels(area), area, Side::Top,
            true};
}

void DrawingSheets::paintPanel(QPainter& painter) const {
    const Job& job = *m_request.job;
    const Frame frame = panelFrame();
    std::size_t points = 0;
    for (const Image& image : job.images) {
        points += job.boardOf(image).points.size();
    }
    for (const Image& image : job.images) {
        ShapePainter shapes(painter, frame, image.placement);
        if (points <= maxDrawnPoints) {
            paintPadsAndHoles(shapes, job.boardOf(image), placedLayer(job, image, {1}));
        }
        for (const Outline& outline : job.boardOf(image).outlines) {
            if (outline.kind != OutlineKind::ScoreLine) {
                const double width = outline.kind == OutlineKind::PanelEdge ? 1.6 : 1;
                shapes.polyline(outline.vertices,
                                QPen(Qt::black, outline.kind == OutlineKind::OtherFabrication ? 0.5 : width,
                                     outline.assumed ? Qt::DotLine : Qt::SolidLine));
            }
        }
    }
    Inks inks;
    inks.text = Qt::black;
    inks.plate = Qt::white;
    m_drawing.paint(painter, frame, inks, {m_request.unit});
}

void DrawingSheets::paintTitleBlock(QPainter& painter, int sheet) const {
    // A picture in pixels has no size on paper, and so no scale.
    QString scale = QStringLiteral("–");
    if (std::holds_alternative<QPageSize>(m_request.size)) {
        const double ratio = panelFrame().toPixels.map(QLineF(0, 0, 1, 0)).length() * 25.4 / pixelsPerInch;
        scale = ratio >= 1 ? QStringLiteral("%1 : 1").arg(ratio, 0, 'g', 3)
                           : QStringLiteral("1 : %1").arg(1 / ratio, 0, 'g', 3);
    }
    const Job& job = *m_request.job;
    using Field = std::pair<QString, QString>;
    const std::array<std::vector<Field>, 4> rows{
        {{{Tr::tr("Panel drawing, seen from the top"), m_request.title}},
         {{Tr::tr("File"), job.sources.empty() ? job.name : job.sources.front().name}},
         {{Tr::tr("Drawn by"), m_request.author}, {Tr::tr("Date"), m_request.date.toString(Qt::ISODate)}},
         {{Tr::tr("Unit"), symbolOf(m_request.unit)},
          {Tr::tr("Scale", "of a drawing"), scale},
          {Tr::tr("Layers"), QString::number(job.layerCount())},
          {Tr::tr("Sheet", "of a drawing"), QStringLiteral("%1 / %2").arg(sheet + 1).arg(count())}}}};
    QPointF corner(border().right() - m_slotWidth, border().bottom() - titleBlockHeight);
    for (const std::vector<Field>& row : rows) {
        QRectF cell(corner, QSizeF(m_slotWidth / static_cast<double>(row.size()), titleRowHeight));
        for (const auto& [name, value] : row) {
            const bool isTitle = &row == &rows.front();
            painter.setPen(QPen(Qt::black, 0.8));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(cell);
            paintSheetText(painter, cell.adjusted(5, 2, -5, -18), name, 8);
            paintSheetText(painter, cell.adjusted(5, 12, -5, -2), value, isTitle ? 13 : 11, isTitle);
            cell.translate(cell.width(), 0);
        }
        corner.ry() += titleRowHeight;
    }
}

void DrawingSheets::paint(QPainter& painter, int sheet) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF({}, m_size), Qt::white);
    if (sheet == 0) {
        paintPanel(painter);
        painter.setPen(QPen(Qt::black, 0.8));
        painter.drawLine(slotAt(0).topLeft(), slotAt(0).bottomLeft());
    }
    for (const TablePiece& piece : m_pieces) {
        if (sheetOfSlot(piece.slot) == sheet) {
            paintTablePiece(painter, m_tables[piece.table], piece, slotAt(piece.slot));
        }
    }
    paintTitleBlock(painter, sheet);
    painter.setPen(QPen(Qt::black, 1.4));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(border());
    painter.restore();
}

QByteArray DrawingSheets::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    const auto* paper = std::get_if<QPageSize>(&m_request.size);
    writer.setResolution(static_cast<int>(pixelsPerInch));
    writer.setPageSize(paper != nullptr ? *paper
                                        : QPageSize(std::get<QSize>(m_request.size), {}, QPageSize::ExactMatch));
    writer.setPageOrientation(paper != nullptr ? QPageLayout::Landscape : QPageLayout::Portrait);
    writer.setPageMargins({});
    writer.setTitle(m_request.title);
    writer.setCreator(QStringLiteral("coppertrace"));
    QPainter painter(&writer);
    if (paper == nullptr) {
        painter.scale(writer.width() / m_size.width(), writer.width() / m_size.width());
    }
    for (int sheet = 0; sheet < count(); ++sheet) {
        if (sheet > 0) {
            writer.newPage();
        }
        paint(painter, sheet);
    }
    painter.end();
    return buffer.data();
}

QByteArray DrawingSheets::svg(int sheet) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const auto* pixels = std::get_if<QSize>(&m_request.size);
    QSvgGenerator writer;
    writer.setOutputDevice(&buffer);
    writer.setResolution(static_cast<int>(pixelsPerInch));
    writer.setSize(pixels != nullptr ? *pixels : m_size.toSize());
    writer.setViewBox(QRectF({}, m_size));
    setSvgTitle(writer, m_request.title);
    writer.setDescription({});
    QPainter painter(&writer);
    paint(painter, sheet);
    painter.end();
    return buffer.data();
}

QByteArray DrawingSheets::png(int sheet) const {
    constexpr double dotsPerInch = 200;
    const auto* pixels = std::get_if<QSize>(&m_request.size);
    QImage image(pixels != nullptr ? *pixels : (m_size * (dotsPerInch / pixelsPerInch)).toSize(), QImage::Format_RGB32);
    if (image.isNull()) {
        return {};
    }
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(image.width() / m_size.width(), image.width() / m_size.width());
    paint(painter, sheet);
    painter.end();
    if (pixels == nullptr) {
        image.setDotsPerMeterX(qRound(dotsPerInch / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "PNG");
    return buffer.data();
}

QStringList DrawingSheets::save(const QString& path) const {
    checkDrawingName(path);
    const QString suffix = QFileInfo(path).suffix();
    if (suffix.toLower() == u"pdf") {
        writeWhole(path, pdf());
        return {path};
    }
    QStringList paths;
    for (int sheet = 0; sheet < count(); ++sheet) {
        paths << (sheet == 0
                      ? path
                      : QString(path.chopped(suffix.size() + 1) + u'-' + QString::number(sheet + 1) + u'.' + suffix));
        writeWhole(paths.back(), suffix.toLower() == u"svg" ? svg(sheet) : png(sheet));
    }
    return paths;
}

std::vector<QPageSize> drawingPapers() {
    return {QPageSize::A4, QPageSize::A3, QPageSize::A2, QPageSize::Letter, QPageSize::Tabloid};
}

void checkDrawingName(const QString& path) {
    if (!QStringList{"png", "svg", "pdf"}.contains(QFileInfo(path).suffix().toLower())) {
        throw Error(Tr::tr("%1: a picture's name must end in .png, .svg or .pdf.").arg(path));
    }
}

} // namespace coppertrace
