#include "core/formats/r506488/element_rows.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/ipc356/pad_copper.h"
#include "core/model/part_grouping.h"

#include <QHash>

#include <map>

namespace coppertrace::r506488 {
namespace {

constexpr int maxLayers = 99;
constexpr double farthestMillimetres = 100'000;
constexpr Length assumedTrackWidth = 0.25_mm;

// The values of ХТО.
enum class PointType : std::uint8_t { Bend = 0, BareHole = 1, Pad = 3, PadWithHole = 5, Via = 8 };

// Cells by their tags: a row of an array, or the passport. A cell that cannot be read throws an Error.
class Cells {
public:
    void set(const QString& tag, const QString& text) { m_texts[tag] = text.trimmed(); }

    [[nodiscard]] QString text(const char* tag) const { return m_texts.value(QString::fromUtf8(tag)); }
    [[nodiscard]] bool has(const char* tag) const { return !text(tag).isEmpty(); }

    // The first of these that is filled. Appendix 6 writes one pin as both 12 and 012.
    [[nodiscard]] QString name(std::initializer_list<const char*> tags) const {
        const auto* tag = std::ranges::find_if(tags, [this](const char* one) { return has(one); });
        bool isNumber = false;
        const QString found = tag != tags.end() ? text(*tag) : QString();
        const uint value = found.toUInt(&isNumber);
        return isNumber ? QString::number(value) : found;
    }

    [[nodiscard]] double number(const char* tag, double most) const {
        bool isNumber = false;
        const double value = text(tag).replace(u',', u'.').toDouble(&isNumber);
        require(isNumber && value >= 0 && value <= most, tag);
        return value;
    }

    [[nodiscard]] int whole(const char* tag, int fallback, int most) const {
        const double value = has(tag) ? number(tag, most) : fallback;
        require(value == std::floor(value), tag);
        return static_cast<int>(value);
    }

    // Zero where the cell is empty.
    [[nodiscard]] Length millimetres(const char* tag) const {
        return has(tag) ? Length::fromMillimetres(number(tag, farthestMillimetres)) : Length();
    }

    void require(bool isUsable, const char* tag) const {
        if (!isUsable) {
            throw Error(
                Tr::tr("The field %1 cannot be \"%2\".").arg(tag, excerptForMessage(viewOf(text(tag).toUtf8()))));
        }
    }

private:
    QHash<QString, QString> m_texts;
};

class ElementReader {
public:
    ElementReader(const std::vector<Property>& passport, RecordProblems& problems) : m_problems(problems) {
        Cells cells;
        for (const Property& property : passport) {
            cells.set(property.key, property.value);
        }
        m_step = cells.millimetres("ДК").isZero() ? cells.millimetres("Ш") : cells.millimetres("ДК");
        if (m_step.isZero()) {
            m_step = 1_mm;
            m_problems.warn(0, Tr::tr("The passport gives no grid step (ДК or Ш), so coordinates are read as "
                                      "millimetres."));
        }
        if (cells.whole("ЗС", 0, maxLayers) > 0) {
            m_problems.warn(0, Tr::tr("The board has mirrored layers (ЗС), and the format does not say how they are "
                                      "mirrored. Rows that are marked so (ХС) are left out."));
        }
        m_size = {cells.millimetres("ХП"), cells.millimetres("УП")};
        m_statedLayers = cells.whole("КС", 0, maxLayers);
        m_board.layerCount = std::max(m_statedLayers, 2);
    }

    void read(const FieldArray& array) {
        const qsizetype width = array.columns.size();
        // The last cell may be closed by a separator of its own.
        const qsizetype rest = array.cells.size() % width;
        if (rest > 1 || (rest == 1 && !array.cells.back().isEmpty())) {
            m_problems.warn(0, Tr::tr("Record %1: the cells of the array %2 do not fill its rows, so it is left out.")
                                   .arg(QString::number(array.record), array.tag));
            return;
        }
        noteColumnsLeftOut(array.columns);
        Cells row;
        for (qsizetype first = 0; first + width <= array.cells.size(); first += width) {
            for (qsizetype column = 0; column < width; ++column) {
                row.set(array.columns[column], array.cells[first + column]);
            }
            try {
                readRow(row);
            } catch (const Error& error) {
                m_problems.warn(0, Tr::tr("Record %1, array %2, row %3 is left out. %4")
                                       .arg(QString::number(array.record), array.tag,
                                            QString::number(first / width + 1), error.message()));
            }
        }
    }

    Board finish() {
        for (const PointId id : m_board.points.ids()) {
            TestPoint& point = m_board.points[id];
            point.net = point.net ? point.net : m_listedNets.value(point.name());
            placeInStack(point);
            ipc356::addPadCopper(m_board, id);
        }
        groupPointsIntoParts(m_board);
        if (!m_size.x.isZero() && !m_size.y.isZero() && !boundsOf(m_board).isEmpty()) {
            compareWithSize();
        }
        return std::move(m_board);
    }

private:
    void noteColumnsLeftOut(const QStringList& columns) {
        static const QStringList known =
            QStringLiteral("НЦС НЦП ИЭ ПО КА НВ НК ХНП УНП ХКП УКП Ш ТС НС ХС УЭ ОЭ ХТО ОКП ДКП ДО ХО УО "
                           "К ХНЛ УНЛ ХКЛ УКЛ")
                .split(u' ');
        QStringList others = columns;
        others.removeIf([](const QString& column) { return known.contains(column); });
        if (!others.isEmpty()) {
            m_problems.note(0, Tr::tr("These columns are not read: %1.").arg(others.join(", ")));
        }
    }

    [[nodiscard]] std::optional<Point> pointOf(const Cells& row, const char* x, const char* y) const {
        if (!row.has(x) && !row.has(y)) {
            return std::nullopt;
        }
        const double most = farthestMillimetres / m_step.millimetres();
        return Point{m_step.scaled(row.number(x, most)), m_step.scaled(row.number(y, most))};
    }

    // Power nets and signal nets are numbered apart.
    NetId netOf(const Cells& row) {
        const bool isPower = row.has("НЦП") && (!row.has("НЦС") || row.name({"НЦС"}) == "0");
        const QString name = isPower ? 'P' + row.name({"НЦП"}) : row.name({"НЦС"});
        if (name.isEmpty()) {
            return {};
        }
        NetId& net = m_nets[name];
        net = net ? net : m_board.nets.add({.name = name});
        return net;
    }

    // Everything is read before anything is added, so a bad row leaves no trace.
    void readRow(const Cells& row) {
        row.require(row.whole("ХС", 0, 1) == 0, "ХС");
        const int underside = row.text("УЭ") == "Н" ? m_board.layerCount : 1;
        const LayerNumber layer{row.whole("НС", underside, m_statedLayers > 0 ? m_board.layerCount : maxLayers)};
        row.require(layer.value > 0, "НС");
        const auto start = pointOf(row, "ХНП", "УНП");
        const auto end = pointOf(row, "ХКП", "УКП");
        row.require(start || !end, "ХНП");
        const auto lineStart = pointOf(row, "ХНЛ", "УНЛ");
        const auto lineEnd = pointOf(row, "ХКЛ", "УКЛ");
        row.require(lineStart.has_value() == lineEnd.has_value(), lineStart ? "ХКЛ" : "ХНЛ");
        const Length width = row.millimetres("Ш");
        const bool isPrinted = row.whole("ТС", 0, 9) == 0;
        TestPoint point{.ref = row.name({"КА", "ПО", "ИЭ"}), .pin = row.name({"НВ", "НК"}), .span = {layer, layer}};
        const bool isPoint = describePoint(row, start, point);

        m_board.layerCount = std::max(m_board.layerCount, layer.value);
        point.net = netOf(row);
        if (start && end && *start != *end && isPrinted) {
            m_board.features.push_back({.shape = Shape::line(*start, *end, width.isZero() ? assumedTrackWidth : width),
                                        .layer = layer,
                                        .certainty = width.isZero() ? Certainty::Assumed : Certainty::Stated,
                                        .net = point.net});
        } else if (start && end && !isPrinted) {
            m_problems.note(0, Tr::tr("Wires (ТС other than 0) are not copper, and are not drawn."));
        }
        if (lineStart) {
            addLine(row.text("К"), *lineStart, *lineEnd);
        }
        if (isPoint) {
            addPoint(std::move(point));
        } else if (point.net && !point.pin.isEmpty()) {
            m_listedNets[point.name()] = point.net;
        }
    }

    // What a row says of a point belongs to the start of its conductor. Its end is the point of an earlier row.
    bool describePoint(const Cells& row, std::optional<Point> start, TestPoint& point) const {
        using enum PointType;
        const auto centre = pointOf(row, "ХО", "УО");
        const Length drill = row.millimetres("ДО");
        const Length size = row.millimetres("ДКП");
        const bool isDrilled = centre || !drill.isZero();
        const bool hasPad = !point.pin.isEmpty() || !size.isZero();
        const PointType implied = isDrilled ? (hasPad ? PadWithHole : BareHole) : (hasPad ? Pad : Bend);
        const auto type = static_cast<PointType>(row.whole("ХТО", static_cast<int>(implied), 8));
        row.require(type == Bend || type == BareHole || type == Pad || type == PadWithHole || type == Via, "ХТО");
        const int outline = row.whole("ОКП", 0, 2);
        if (type == Bend || (!start && !centre)) {
            return false;
        }
        point.position = start ? *start : *centre;
        point.via = type == Via;
        if (type != Pad) {
            point.hole = {Shape::circle(centre.value_or(point.position), drill), drill, type != BareHole};
        }
        if (type != BareHole) {
            // A rectangle is given one size, which is too few.
            constexpr std::array shapes{PadShape::Round, PadShape::Rectangle, PadShape::Unknown};
            const PadShape shape = size.isZero() ? PadShape::Unknown : shapes.at(outline);
            const Length across = shape == PadShape::Unknown ? Length() : size;
            point.pads.push_back({point.span.first, shape, point.position, across, across});
        }
        return true;
    }

    // A hole is described again on each layer that leads a conductor to it.
    void addPoint(TestPoint point) {
        const Place place{point.position.x, point.position.y, point.hole ? 0 : point.span.first.value, point.net,
                          point.name()};
        const auto [known, isNew] = m_places.try_emplace(place, PointId(m_board.points.size()));
        if (isNew) {
            m_board.points.add(std::move(point));
            return;
        }
        std::vector<Pad>& pads = m_board.points[known->second].pads;
        if (!point.pads.empty() && std::ranges::count(pads, point.span.first, &Pad::layer) == 0) {
            pads.push_back(point.pads.front());
            std::ranges::sort(pads, {}, &Pad::layer);
        }
    }

    void placeInStack(TestPoint& point) const {
        const LayerSpan all{{1}, {m_board.layerCount}};
        point.span = point.hole ? all : point.span;
        const bool onTop = point.span.contains(all.first);
        const bool onBottom = point.span.contains(all.last);
        point.access = onTop ? (onBottom ? Access::Both : Access::Top) : (onBottom ? Access::Bottom : Access::Inner);
    }

    void addLine(const QString& contour, Point start, Point end) {
        const OutlineKind kind = contour == "Н" || contour == "H"   ? OutlineKind::BoardEdge
                                 : contour == "В" || contour == "B" ? OutlineKind::Cutout
                                                                    : OutlineKind::OtherFabrication;
        std::vector<Outline>& outlines = m_board.outlines;
        if (outlines.empty() || outlines.back().kind != kind || outlines.back().vertices.back() != start ||
            outlines.back().vertices.front() == start) {
            outlines.push_back({kind, {start}});
        }
        outlines.back().vertices.push_back(end);
    }

    // The unit of the coordinates is our reading, and the board's size is the one check of it.
    void compareWithSize() {
        const auto isOff = [this](Point place) { return place.x > m_size.x || place.y > m_size.y; };
        if (std::ranges::any_of(m_board.features, [&](const Feature& one) { return isOff(one.shape.anchor()); })) {
            m_problems.warn(0, Tr::tr("Some copper lies beyond the size that the passport gives (ХП, УП), so the scale "
                                      "may be wrong. Coordinates were read as steps of %1 mm.")
                                   .arg(m_step.millimetres()));
        }
        if (std::ranges::count(m_board.outlines, OutlineKind::BoardEdge, &Outline::kind) == 0) {
            m_board.outlines.push_back({.vertices = {{}, {m_size.x, {}}, m_size, {{}, m_size.y}, {}}, .assumed = true});
        }
    }

    using Place = std::tuple<Length, Length, int, NetId, QString>;

    RecordProblems& m_problems;
    Board m_board;
    Length m_step;
    Point m_size;
    int m_statedLayers = 0;
    QHash<QString, NetId> m_nets;
    QHash<QString, NetId> m_listedNets; // by pin, from rows that have no place
    std::map<Place, PointId> m_places;
};

} // namespace

Board boardOfElements(const ExchangeFile& file, RecordProblems& problems, const Progress& progress) {
    ElementReader reader(file.passport, problems);
    double done = 0;
    for (const FieldArray& array : file.arrays) {
        reader.read(array);
        progress.report(++done / static_cast<double>(file.arrays.size()));
    }
    return reader.finish();
}

} // namespace coppertrace::r506488
