#include "core/formats/artwork/attribute_nets.h"

#include "core/geometry/distance.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace::artwork {
namespace {

// A flash, or a region or stroke that names a pin.
struct DrawnPad {
    const Shape* shape = nullptr;
    Point centre;
    const gerber::Attributes* attributes = nullptr;
    bool isFlash = false;
    SourceLine source;

    [[nodiscard]] bool isThrough() const {
        return attributes->function == u"ViaPad" || attributes->function == u"ComponentPad";
    }
    [[nodiscard]] bool isSurface() const {
        return attributes->function == u"SMDPad" || attributes->function == u"BGAPad";
    }
};

// Flashes first, since the other shapes of a pad only add to its flash.
std::vector<DrawnPad> padsOf(const ArtworkFile& file, const Box& bounds) {
    static const gerber::Attributes none;
    const gerber::Image& image = *file.image;
    std::vector<DrawnPad> pads;
    for (const gerber::Object& object : image.objects) {
        const gerber::Attributes& attributes = object.attributes ? image.attributes[object.attributes] : none;
        const bool isFlash = object.kind == gerber::ObjectKind::Flash;
        if (!object.dark || object.shapeCount == 0 || (!isFlash && attributes.pin.isEmpty()) ||
            attributes.function == u"NonConductor" || attributes.function == u"Conductor") {
            continue;
        }
        const Shape& shape = image.shapes[object.firstShape];
        const Point centre = isFlash ? object.centre : shape.bounds().centre();
        if (hasArea(shape) && (bounds.isEmpty() || bounds.grown(0.5_mm).contains(centre))) {
            pads.push_back({&shape, centre, &attributes, isFlash, {object.line, file.source}});
        }
    }
    std::ranges::stable_partition(pads, &DrawnPad::isFlash);
    return pads;
}

class PointMaker {
public:
    explicit PointMaker(Board& board) : m_board(board), m_holeCount(board.points.size()) {
        std::vector<Point> centres;
        centres.reserve(m_holeCount);
        for (const TestPoint& point : board.points) {
            centres.push_back(point.position);
        }
        m_holes = indexOf(centres);
    }

    void addLayer(const ArtworkFile& file, const Box& bounds) {
        const LayerNumber layer = *file.entry.layer;
        const bool isOuter = layer.value == 1 || layer.value == m_board.layerCount;
        m_surfacePads.clear();
        m_shapesOfPins.clear();
        for (const DrawnPad& pad : padsOf(file, bounds)) {
            if (const PointId hole = holeOf(pad, layer)) {
                describe(m_board.points[hole], pad);
            } else if (isOuter && !addsToEarlierPad(pad)) {
                addPoint(pad, layer);
            }
        }
    }

    // Where no pin is named, the size of the hole is all that tells a pin from a via.
    void finish() {
        constexpr Length widestVia = 0.65_mm;
        for (TestPoint& point : m_board.points) {
            point.via = point.hasBarrel() && point.ref.isEmpty() && (m_namesPins || point.hole->diameter <= widestVia);
        }
    }

private:
    [[nodiscard]] PointId holeOf(const DrawnPad& pad, LayerNumber layer) {
        std::optional<std::pair<Length, PointId>> best;
        m_holes.visit(pad.shape->bounds(), [&](std::uint32_t index) {
            const TestPoint& point = m_board.points[PointId(index)];
            const Length miss = distance(point.position, pad.centre);
            const bool isOwn = pad.isThrough() || (!pad.isSurface() && miss <= point.hole->diameter / 2 + 0.04_mm);
            if (isOwn && point.span.contains(layer) && (miss <= 0.04_mm || covers(*pad.shape, point.position))) {
                best = std::min(best.value_or(std::pair(miss, PointId(index))), std::pair(miss, PointId(index)));
            }
        });
        if (best) {
            return best->second;
        }
        // With no drill file, the attributes still say which pads go through the board.
        if (m_holeCount == 0 && pad.isThrough() && pad.isFlash) {
            PointId& id = m_impliedHoles[pad.centre];
            id = id ? id
                    : m_board.points.add({.position = pad.centre,
                                          .access = Access::Both,
                                          .span = {{1}, {m_board.layerCount}},
                                          .hole = Hole{{pad.centre}, {}},
                                          .source = pad.source});
            return id;
        }
        return {};
    }

    [[nodiscard]] bool addsToEarlierPad(const DrawnPad& pad) {
        if (pad.attributes->pin.isEmpty()) {
            return !m_surfacePads.insert(pad.centre).second;
        }
        std::vector<const Shape*>& earlier = m_shapesOfPins[{pad.attributes->part, pad.attributes->pin}];
        const bool adds = (!pad.isFlash && pad.isThrough()) || std::ranges::any_of(earlier, [&pad](const Shape* shape) {
                              return touches(*shape, *pad.shape);
                          });
        earlier.push_back(pad.shape);
        return adds;
    }

    void addPoint(const DrawnPad& pad, LayerNumber layer) {
        const Box bounds = pad.shape->bounds();
        TestPoint point{.position = pad.centre,
                        .access = layer.value == 1 ? Access::Top : Access::Bottom,
                        .span = {layer, layer},
                        .pads = {{layer, PadShape::Rectangle, pad.centre, bounds.width(), bounds.height()}},
                        .source = pad.source};
        describe(point, pad);
        m_board.points.add(std::move(point));
    }

    void describe(TestPoint& point, const DrawnPad& pad) {
        const gerber::Attributes& attributes = *pad.attributes;
        if (!point.net && !attributes.nets.isEmpty() && (!point.hole || point.hole->plated)) {
            NetId& net = m_nets[attributes.nets.front()];
            net = net ? net : m_board.nets.add({.name = attributes.nets.front()});
            point.net = net;
        }
        if (point.pin.isEmpty() && !attributes.part.isEmpty() && attributes.function != u"ViaPad") {
            point.ref = attributes.part;
            point.pin = attributes.pin;
            m_namesPins = true;
        }
    }

    Board& m_board;
    std::size_t m_holeCount;
    BoxIndex m_holes;
    QHash<QString, NetId> m_nets;
    std::map<Point, PointId> m_impliedHoles;
    bool m_namesPins = false;
    // Of the layer in hand.
    std::set<Point> m_surfacePads;
    std::map<std::pair<QString, QString>, std::vector<const Shape*>> m_shapesOfPins;
};

// Exporters keep the start or the end of a name, change its case, replace odd characters and number equal results.
bool isCutFrom(QString cut, QString full) {
    static const QRegularExpression numbering(QStringLiteral("#[0-9]+$"));
    static const QRegularExpression odd(QStringLiteral("[^0-9A-Z]"));
    cut = cut.remove(numbering).toUpper().remove(odd);
    full = full.toUpper().remove(odd);
    return full.endsWith(cut) || full.startsWith(cut);
}

} // namespace

void addPointsOfPads(Board& board, const ArtworkSet& set, const Box& bounds) {
    PointMaker maker(board);
    for (const ArtworkFile& file : set.files) {
        if (file.entry.role == fab::Role::Copper && file.image && !file.entry.negative) {
            maker.addLayer(file, bounds);
        }
    }
    maker.finish();
}

void takeFullNetNames(Board& board, const ArtworkSet& set, std::span<const LayerCopper> layers) {
    std::vector<QSet<QString>> namesOfNet(board.nets.size());
    for (LayerNumber layer{1}; layer.index() < layers.size(); ++layer.value) {
        const ArtworkFile* file = set.copper(layer);
        for (const PointContact& contact : layers[layer.index()].points) {
            const NetId net = board.points[contact.point].net;
            const auto attributes = layers[layer.index()].shapes[contact.shape].attributes;
            if (net && attributes && contact.kind == PointContact::Kind::Pad) {
                if (const QStringList& names = file->image->attributes[attributes].nets; names.size() == 1) {
                    namesOfNet[net.index()].insert(names.front());
                }
            }
        }
    }
    QHash<QString, int> claims;
    for (const NetId id : board.nets.ids()) {
        QSet<QString>& names = namesOfNet[id.index()];
        names.removeIf([&](const QString& name) { return !isCutFrom(board.nets[id].name, name); });
        for (const QString& name : names + QSet{board.nets[id].name}) {
            ++claims[name];
        }
    }
    for (const NetId id : board.nets.ids()) {
        Net& net = board.nets[id];
        const QSet<QString>& names = namesOfNet[id.index()];
        if (names.size() == 1 && *names.begin() != net.name && claims[*names.begin()] == 1) {
            std::erase(net.aliases, *names.begin());
            net.aliases.push_back(std::exchange(net.name, *names.begin()));
        }
    }
}

} // namespace coppertrace::artwork
