#include "core/formats/ipc356/point_assembler.h"

#include "core/formats/ipc356/pad_copper.h"

namespace coppertrace::ipc356 {
namespace {

Access accessOfSides(bool top, bool bottom) {
    if (top) {
        return bottom ? Access::Both : Access::Top;
    }
    return bottom ? Access::Bottom : Access::Inner;
}

void widenAccess(TestPoint& point, Access access) {
    const bool both = access == Access::Both;
    point.access = accessOfSides(point.comesOutOn(Side::Top) || both || access == Access::Top,
                                 point.comesOutOn(Side::Bottom) || both || access == Access::Bottom);
}

Pad padOfRecord(const PointRecord& record, LayerNumber layer, bool isVia) {
    Pad pad{.layer = layer, .centre = record.position};
    if (record.width.isZero() && record.height.isZero()) {
        return pad;
    }
    // Several exporters give every via equal sides, which elsewhere means a square.
    const bool round = record.height.isZero() || record.width.isZero() || (isVia && record.width == record.height);
    pad.shape = round ? PadShape::Round : PadShape::Rectangle;
    pad.width = round ? std::max(record.width, record.height) : record.width;
    pad.height = round ? pad.width : record.height;
    pad.rotation = round ? Angle() : Angle::fromDegrees(record.degrees);
    return pad;
}

// A pad with a size takes the place of one without, and a repeat counts once.
void includePad(std::vector<Pad>& pads, Pad pad) {
    for (Pad& other : pads) {
        Pad alike = pad;
        alike.masked = other.masked;
        if (other.layer != pad.layer) {
            continue;
        }
        if (alike == other || pad.shape == PadShape::Unknown) {
            other.masked = other.masked ? other.masked : pad.masked;
            return;
        }
        if (other.shape == PadShape::Unknown) {
            pad.masked = pad.masked ? pad.masked : other.masked;
            other = pad;
            return;
        }
    }
    pads.push_back(pad);
}

void spanThePads(TestPoint& point) {
    // Sorting allocates, even where there is nothing to do.
    if (!std::ranges::is_sorted(point.pads, {}, &Pad::layer)) {
        std::ranges::stable_sort(point.pads, {}, &Pad::layer);
    }
    if (!point.hole && !point.pads.empty()) {
        point.span = {point.pads.front().layer, point.pads.back().layer};
    }
}

bool hasPinName(const TestPoint& point) {
    return !point.ref.isEmpty() || !point.pin.isEmpty();
}

bool describeOnePlace(const TestPoint& a, const TestPoint& b, bool bothThrough) {
    if (hasPinName(a) && hasPinName(b) && (a.ref != b.ref || a.pin != b.pin)) {
        return false;
    }
    if (a.hole && b.hole) {
        return a.span == b.span && a.hole->plated == b.hole->plated;
    }
    if ((a.hole && !a.hole->plated) || (b.hole && !b.hole->plated)) {
        return bothThrough;
    }
    return bothThrough || (a.span.first <= b.span.last && b.span.first <= a.span.last);
}

void absorb(TestPoint& point, TestPoint& other) {
    if (!hasPinName(point) && hasPinName(other)) {
        point.ref = other.ref;
        point.pin = other.pin;
        point.midNet = other.midNet;
        point.source = other.source;
        std::swap(point.pads, other.pads); // the pin's own pad comes first
    }
    point.via = (point.via || other.via) && !hasPinName(point);
    if (other.hole && (!point.hole || point.hole->diameter < other.hole->diameter)) {
        point.hole = other.hole;
        point.span = other.span;
    }
    widenAccess(point, other.access);
    for (const Pad& pad : other.pads) {
        includePad(point.pads, pad);
    }
    spanThePads(point);
    std::ranges::copy(other.assignments, std::back_inserter(point.assignments));
    std::ranges::copy(other.maskClearances, std::back_inserter(point.maskClearances));
    point.alternateRecord = point.alternateRecord.isEmpty() ? other.alternateRecord : point.alternateRecord;
}

} // namespace

Access accessOfCode(int code, int layerCount) {
    return accessOfSides(code <= 1, code == 0 || code >= layerCount);
}

void PointAssembler::start(const PointRecord& record, NetId net, std::uint32_t line) {
    m_lastIsNamedVia = equalsAnyCase(record.ref, "VIA");
    const bool hasRef = !m_lastIsNamedVia && !equalsAnyCase(record.ref, "NOREF");
    TestPoint point;
    point.net = net;
    point.ref = hasRef ? sharedName(record.ref) : QString();
    point.pin = hasRef || !(m_lastIsNamedVia || equalsAnyCase(record.pin, "NPIN")) ? sharedName(record.pin) : QString();
    point.position = record.position;
    point.access = Access::Inner;
    point.midNet = record.midNet;
    const bool isThrough = record.operation == 317 || record.operation == 17;
    point.via = record.operation != 367 && record.plating != 'U' &&
                (m_lastIsNamedVia || (!hasPinName(point) && record.operation == 307) ||
                 (isThrough && record.ref.empty() && record.pin.empty()));
    point.source = {line};
    m_board.points.push_back(std::move(point));
    m_isThrough.push_back(isThrough);
    if (record.operation == 327 && record.access.value_or(0) == 0 && !record.span) {
        m_linesWithoutSide.push_back(line);
    }
    m_lastMask = record.mask;
    addRecord(record);
}

// Thousands of points are pin 1, and a string for each would cost more than their pads.
QString PointAssembler::sharedName(std::string_view written) {
    QString& name = m_names[QByteArrayView(written)];
    if (name.isNull()) {
        name = toQString(written);
    }
    return name;
}

void PointAssembler::continueWith(const PointRecord& record, std::uint32_t line) {
    PointRecord inheriting = record;
    inheriting.mask = record.mask ? record.mask : m_lastMask;
    // A point has one hole, so a further hole in its pad is a point of its own, with the same pin.
    if (const TestPoint& first = last(); record.drill && first.hole && first.hole->shape.anchor() != record.position) {
        const auto [ref, pin, via] = std::tuple(first.ref, first.pin, first.via);
        start(inheriting, first.net, line);
        std::tie(last().ref, last().pin, last().via) = std::tie(ref, pin, via);
    } else {
        addRecord(inheriting);
    }
}

void PointAssembler::addRecord(const PointRecord& record) {
    TestPoint& point = last();
    const int layerCount = m_board.layerCount;
    const int access = record.access.value_or(0);
    if (record.drill || record.operation == 307 || record.operation == 367) {
        const Length diameter = record.drill.value_or(Length());
        const bool plated = record.plating == 'P' || (record.plating != 'U' && record.operation != 367);
        const bool buried = accessOfCode(access, layerCount) == Access::Inner;
        if (!point.hole) {
            point.hole = Hole{Shape::circle(record.position, diameter), diameter, plated};
            point.span = record.span.value_or(buried ? LayerSpan{{2}, {layerCount - 1}} : LayerSpan{{1}, {layerCount}});
        }
    }
    widenAccess(point, record.span ? accessOfSides(record.span->first.value == 1, record.span->last.value == layerCount)
                                   : accessOfCode(access, layerCount));
    addPads(record, point, m_lastIsNamedVia);
    spanThePads(point);
    if (!record.alternateRecord.empty()) {
        point.alternateRecord = toQString(record.alternateRecord);
    }
}

void PointAssembler::addPads(const PointRecord& record, TestPoint& point, bool isVia) const {
    Pad pad = padOfRecord(record, {}, isVia);
    // The size of an unplated hole's record is most often that of the hole itself.
    if (point.hole && !point.hole->plated && std::min(pad.width, pad.height) <= point.hole->diameter) {
        return;
    }
    const int bottom = m_board.layerCount;
    const int access = record.access.value_or(0);
    const LayerSpan ends = record.span.value_or(access == 0 ? LayerSpan{{1}, {bottom}} : LayerSpan{{access}, {access}});
    for (const LayerNumber layer : {ends.first, ends.last}) {
        const bool isOuter = layer.value == 1 || layer.value == bottom;
        if (isOuter || !record.span || pad.shape != PadShape::Unknown) {
            const int coveredBit = layer.value == 1 ? 1 : 2;
            pad.layer = layer;
            pad.masked = isOuter && record.mask ? std::optional((*record.mask & coveredBit) != 0) : std::nullopt;
            includePad(point.pads, pad);
        }
    }
}

void PointAssembler::addMaskClearance(const PointRecord& record) {
    const int access = record.access.value_or(0);
    for (const int layer : {1, m_board.layerCount}) {
        if (access == 0 || (access == 1) == (layer == 1)) {
            last().maskClearances.push_back(padOfRecord(record, {layer}, m_lastIsNamedVia));
        }
    }
}

void PointAssembler::finish() {
    Table<TestPoint>& points = m_board.points;
    struct Place {
        Point position;
        NetId net;
        PointId point;

        auto operator<=>(const Place&) const = default;
    };
    std::vector<Place> places;
    places.reserve(points.size());
    for (const PointId id : points.ids()) {
        places.push_back({points[id].position, points[id].net, id});
    }
    std::ranges::sort(places);

    // No real place has more points than this, and a file that claims so must not take quadratic time.
    constexpr std::size_t maxAtOnePlace = 64;
    std::vector<PointId> kept;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const PointId id = places[i].point;
        if (i == 0 || places[i].position != places[i - 1].position || places[i].net != places[i - 1].net) {
            kept.clear();
        }
        const auto host = std::ranges::find_if(kept, [&](PointId other) {
            return describeOnePlace(points[other], points[id], m_isThrough[other.index()] && m_isThrough[id.index()]);
        });
        if (host != kept.end()) {
            absorb(points[*host], points[id]);
            points[id].source = {};
        } else if (kept.size() < maxAtOnePlace) {
            kept.push_back(id);
        }
    }
    std::erase_if(points, [](const TestPoint& point) { return point.source.line == 0; });
    for (const PointId id : points.ids()) {
        const bool sideIsKnown =
            points[id].hole || !std::ranges::binary_search(m_linesWithoutSide, points[id].source.line);
        addPadCopper(m_board, id, sideIsKnown ? PadSides::Stated : PadSides::Unknown);
    }
}

} // namespace coppertrace::ipc356
