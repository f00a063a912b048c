#include "core/formats/ipc2581/components.h"

#include "core/formats/ipc2581/bill_of_materials.h"
#include "core/model/part_grouping.h"

#include <QHash>

#include <set>

namespace coppertrace::ipc2581 {
namespace {

struct Package {
    Ring outline;
    Box bounds;
    QString pinOne;
    std::vector<std::pair<ArtworkKind, Shape>> drawings;
};

struct PlacedComponent {
    PartId part;
    const Package* package = nullptr;
    Transform transform;
    std::vector<PointId> points;
};

Transform withoutMirror(Transform transform) {
    transform.placement.mirrored = false;
    transform.placement.rotation = -transform.placement.rotation;
    return transform;
}

class ComponentReader {
public:
    explicit ComponentReader(StepDraft& step) : m_step(step), m_design(step.design), m_board(step.board) {
        for (const Artwork& artwork : m_board.artwork) {
            m_drawnLayers.emplace(artwork.kind, artwork.side);
        }
    }

    void read() {
        for (const Node package : m_step.node.children("Package")) {
            m_design.attempt([&] { m_packages.emplace(textOf(package, "name"), readPackage(package)); });
        }
        const BillOfMaterials bill(m_design, textOf(m_step.node, "name"));
        for (const Node component : m_step.node.children("Component")) {
            m_design.attempt([&] { addComponent(component, bill); });
        }
        assignPoints();

        // Ansys sets the mirror on bottom parts but means rotation alone. Where the pads cannot tell, the other
        // parts of the file decide.
        int gainOfAll = 0;
        for (const PlacedComponent& component : m_components) {
            gainOfAll += std::clamp(gainWithoutMirror(component), -1, 1);
        }
        for (PlacedComponent& component : m_components) {
            const int gain = gainWithoutMirror(component);
            if (component.transform.placement.mirrored && (gain > 0 || (gain == 0 && gainOfAll > 0))) {
                component.transform = withoutMirror(component.transform);
            }
            finish(component);
        }
    }

private:
    [[nodiscard]] Package readPackage(Node node) {
        Package package{.outline =
                            ringOf(m_design.shapes.pathOf(node.child("Outline").child("Polygon"), m_design.units)),
                        .pinOne = m_design.shown(textOf(node, "pinOne"))};
        if (package.outline.size() < 3) {
            package.outline.clear();
        }
        for (const Point vertex : package.outline) {
            package.bounds.include(vertex);
        }
        addDrawings(node.child("SilkScreen"), ArtworkKind::Silkscreen, package);
        addDrawings(node.child("AssemblyDrawing"), ArtworkKind::Assembly, package);
        return package;
    }

    // Lettering is left out: in a package it is a placeholder, or belongs to the first component that used it.
    void addDrawings(Node drawing, ArtworkKind kind, Package& package) {
        if (m_drawnLayers.contains({kind, Side::Top}) || m_drawnLayers.contains({kind, Side::Bottom})) {
            return;
        }
        const Units units = m_design.units;
        for (const Node member : drawing.children()) {
            const bool marking = tagOf(member) == "Marking";
            const Node shape = marking ? ShapeReader::shapeWithin(member) : member;
            if (!ShapeReader::isShape(shape) || isOneOf(textOf(member, "markingUsage"), {"REFDES", "PARTNAME"})) {
                continue;
            }
            m_design.attempt([&] {
                const Transform transform =
                    marking ? Transform::of(member.child("Xform"), units.location(member.child("Location")), units)
                            : Transform();
                const auto figure = m_design.shapes.figureOf(shape, {units});
                for (const Piece& piece : figure->pieces) {
                    if (!piece.clears()) {
                        package.drawings.emplace_back(kind, transform.apply(piece.shape));
                    }
                }
            });
        }
    }

    void addComponent(Node node, const BillOfMaterials& bill) {
        const Point location = m_design.units.location(node.child("Location"));
        const Transform transform = Transform::of(node.child("Xform"), location, m_design.units);
        Part part{.ref = m_design.shown(textOf(node, "refDes")),
                  .package = m_design.shown(textOf(node, "packageRef")),
                  .source = m_design.document.lineOf(node)};
        const std::optional<Side> side = sideOf(textOf(node, "layerRef"), location);
        part.side = side.value_or(transform.placement.mirrored ? Side::Bottom : Side::Top);
        part.sideAssumed = !side;
        bill.describe(node, part);
        const auto package = m_packages.find(textOf(node, "packageRef"));
        m_byRef[part.ref].push_back(m_components.size());
        m_components.push_back({m_board.parts.add(std::move(part)),
                                package == m_packages.end() ? &m_noPackage : &package->second, transform});
    }

    [[nodiscard]] std::optional<Side> sideOf(Name layerName, Point location) const {
        const FileLayer* layer = m_design.layers.find(layerName);
        if (!layer || layer->use != LayerUse::Copper) {
            return layer ? layer->side : std::nullopt;
        }
        const LayerSpan outer = m_step.outerLayersAt(location);
        if (outer.first == outer.last && layer->side) {
            return layer->side;
        }
        if (layer->number <= outer.first || layer->number >= outer.last) {
            return layer->number <= outer.first ? Side::Top : Side::Bottom;
        }
        return std::nullopt;
    }

    // A pin whose component is not listed gets a part all the same. Of parts with one name, it takes the nearest.
    void assignPoints() {
        for (const PointId id : m_board.points.ids()) {
            TestPoint& point = m_board.points[id];
            if (point.ref.isEmpty()) {
                continue;
            }
            std::vector<std::size_t>& named = m_byRef[point.ref];
            if (named.empty()) {
                continue;
            }
            PlacedComponent& component = m_components[std::ranges::min(named, {}, [&](std::size_t at) {
                return distance(m_components[at].transform.placement.offset, point.position);
            })];
            component.points.push_back(id);
            point.part = component.part;
        }
        const std::size_t listed = m_board.parts.size();
        groupPointsIntoParts(m_board);
        for (std::size_t at = listed; at < m_board.parts.size(); ++at) {
            m_board.parts[PartId(at)].sideAssumed = true;
        }
    }

    // How many more of its points the outline holds if the mirror is dropped.
    [[nodiscard]] int gainWithoutMirror(const PlacedComponent& component) const {
        if (!component.transform.placement.mirrored || component.package->outline.empty()) {
            return 0;
        }
        const auto pointsHeld = [&](const Transform& transform) {
            const Placement back = transform.placement.inverse();
            const Box box = Box::spanning(Transform{transform.scale}.apply(component.package->bounds.min),
                                          Transform{transform.scale}.apply(component.package->bounds.max));
            return std::ranges::count_if(component.points, [&](PointId id) {
                return box.grown(0.1_mm).contains(back.apply(m_board.points[id].position));
            });
        };
        return static_cast<int>(pointsHeld(withoutMirror(component.transform)) - pointsHeld(component.transform));
    }

    void finish(const PlacedComponent& component) {
        Part& part = m_board.parts[component.part];
        for (const Point vertex : component.package->outline) {
            part.outline.push_back(component.transform.apply(vertex));
        }
        if (part.outline.empty()) {
            part.outlineAssumed = true;
            const Box box = Box::around(component.transform.placement.offset, 0.5_mm);
            part.outline = component.points.empty() ? cornersOf(box) : outlineAround(m_board, component.points);
        }
        for (const QString& pin : {component.package->pinOne, QString("1"), QString("A1")}) {
            const auto found =
                std::ranges::find(component.points, pin, [&](PointId id) { return m_board.points[id].pin; });
            if (!part.pinOne && !pin.isEmpty() && found != component.points.end()) {
                part.pinOne = *found;
            }
        }
        for (const auto& [kind, shape] : component.package->drawings) {
            m_board.artwork.push_back({component.transform.apply(shape), kind, part.side});
        }
    }

    StepDraft& m_step;
    Design& m_design;
    Board& m_board;
    std::set<std::pair<ArtworkKind, Side>> m_drawnLayers;
    std::unordered_map<Name, Package> m_packages;
    Package m_noPackage;
    std::vector<PlacedComponent> m_components;
    QHash<QString, std::vector<std::size_t>> m_byRef;
};

} // namespace

void readComponents(StepDraft& step) {
    ComponentReader(step).read();
}

} // namespace coppertrace::ipc2581
