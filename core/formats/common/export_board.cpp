#include "core/formats/common/export_board.h"

#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

// Copies one image onto a sheet.
class ImageCopier {
public:
    ImageCopier(const Job& job, const Image& image, Board& exported, Losses& losses)
        : m_job(job),
          m_image(image),
          m_source(job.boardOf(image)),
          m_exported(exported),
          m_losses(losses),
          m_firstNet(exported.nets.size()) {}

    void copy(const QString& suffix, const AdjacencyLists& adjacency, bool isStepped) {
        for (const Net& net : m_source.nets) {
            Net& copy = m_exported.nets.emplace_back(Net{.name = net.name + suffix});
            for (const LayerNumber layer : net.removedConductors) {
                copy.removedConductors.push_back(placed(layer));
            }
        }
        copyPoints(isStepped);
        copyCopper();
        copyMarkings();
        const auto computed = adjacency.find(m_image.board);
        if (computed != adjacency.end() || m_source.declaredAdjacency) {
            copyAdjacency(computed != adjacency.end() ? computed->second : *m_source.declaredAdjacency);
        }
        m_losses.add(LossKind::Parts,
                     m_source.parts.size() - std::ranges::count(m_source.parts, true, &Part::outlineAssumed));
        m_losses.add(LossKind::Artwork, m_source.artwork.size());
        m_losses.add(LossKind::IntendedShorts, m_source.intendedShorts.size());
    }

private:
    [[nodiscard]] NetId placed(NetId net) const { return net ? NetId(m_firstNet + net.index()) : net; }
    [[nodiscard]] LayerNumber placed(LayerNumber layer) const { return placedLayer(m_job, m_image, layer); }
    [[nodiscard]] Point placed(Point point) const { return m_image.placement.apply(point); }

    void copyPoints(bool isStepped) {
        for (const PointId id : m_source.points.ids()) {
            TestPoint& point = m_exported.points.emplace_back(placedPoint(m_job, m_image, id));
            point.net = placed(point.net);
            point.part = {};
            if (isStepped) {
                point.assignments = m_source.points[id].assignments;
            }
            m_losses.add(LossKind::MaskClearances, point.maskClearances.size());
        }
    }

    void copyCopper() {
        for (const Feature& feature : m_source.features) {
            copyFeature(feature);
        }
        // Only the resolved planes know their nets.
        if (!m_source.negativePlanes.empty()) {
            const auto& copper = m_source.derived<CopperMap>();
            for (std::size_t i = m_source.features.size(); i < copper.size(); ++i) {
                copyFeature(copper[FeatureId(i)]);
            }
        }
    }

    void copyFeature(const Feature& feature) {
        const auto& core = m_source.centreline(feature).core;
        const bool isPath = !std::holds_alternative<Rectangle>(core) && !std::holds_alternative<Polygon>(core);
        if (feature.kind == FeatureKind::Track && isPath) {
            Feature& track = m_exported.features.emplace_back(feature);
            track.shape = feature.shape.placed(m_image.placement);
            track.layer = placed(feature.layer);
            track.net = placed(feature.net);
            if (feature.penPath) {
                track.penPath = m_exported.penPaths.add(m_source.centreline(feature).placed(m_image.placement));
            }
        } else if (!feature.point) {
            m_losses.add(LossKind::Pours);
            if (feature.net) {
                std::vector<LayerNumber>& removed = m_exported.nets[placed(feature.net)].removedConductors;
                if (std::ranges::find(removed, placed(feature.layer)) == removed.end()) {
                    removed.push_back(placed(feature.layer));
                }
            }
        }
    }

    void place(Marker::Site& site) const {
        site.position = placed(site.position);
        site.layer = site.layer ? std::optional(placed(*site.layer)) : std::nullopt;
        if (!site.height.isZero() && m_image.placement.rotation.quarterTurns().value_or(0) % 2 == 1) {
            std::swap(site.width, site.height);
        }
    }

    void place(EmbeddedPart& part) const {
        for (EmbeddedPart::Terminal& terminal : part.terminals) {
            terminal.net = placed(terminal.net);
            terminal.position = placed(terminal.position);
            if (m_image.placement.mirrored && (terminal.access == Access::Top || terminal.access == Access::Bottom)) {
                terminal.access = terminal.access == Access::Top ? Access::Bottom : Access::Top;
            }
        }
        if (part.body) {
            const Box box = Shape{*part.body, {}}.placed(m_image.placement).bounds();
            part.body = Rectangle{box.centre(), box.width(), box.height(), {}};
        }
        part.layer = part.layer ? std::optional(placed(*part.layer)) : std::nullopt;
    }

    void copyMarkings() {
        for (const Outline& outline : m_source.outlines) {
            if (!outline.assumed) {
                for (Point& vertex : m_exported.outlines.emplace_back(outline).vertices) {
                    vertex = placed(vertex);
                }
            }
        }
        for (const Marker& source : m_source.markers) {
            Marker& marker = m_exported.markers.emplace_back(source);
            place(marker.site);
            for (Marker::Site& reference : marker.references) {
                place(reference);
            }
        }
        for (const EmbeddedPart& part : m_source.embeddedParts) {
            place(m_exported.embeddedParts.emplace_back(part));
        }
    }

    void copyAdjacency(const std::vector<NetPair>& pairs) {
        std::vector<NetPair>& list =
            m_exported.declaredAdjacency ? *m_exported.declaredAdjacency : m_exported.declaredAdjacency.emplace();
        for (const auto& [a, b] : pairs) {
            list.push_back({placed(a), placed(b)});
        }
    }

    const Job& m_job;
    const Image& m_image;
    const Board& m_source;
    Board& m_exported;
    Losses& m_losses;
    std::size_t m_firstNet;
};

} // namespace

ExportBoards exportBoardsOf(const Job& job, bool flatten, const AdjacencyLists& adjacency, Losses& losses) {
    constexpr int highestImageNumber = 9999;
    ExportBoards exportBoards;
    exportBoards.primary.board.layerCount = exportBoards.panel.board.layerCount = job.layerCount();
    const Image& primary = job.primaryImage();
    ImageCopier(job, primary, exportBoards.primary.board, losses).copy({}, adjacency, !flatten);
    for (const Image& image : job.images) {
        if (&image == &primary) {
            continue;
        }
        const Placement step = primary.placement.inverse().then(image.placement);
        if (!flatten && image.board == primary.board && step.rotation.quarterTurns() &&
            image.number <= highestImageNumber) {
            exportBoards.primary.steps.emplace(image.number, step);
            continue;
        }
        const bool isThePanel = !flatten && image.number == 0;
        losses.add(LossKind::Steps, flatten || isThePanel ? 0 : 1);
        ImageCopier(job, image, (flatten ? exportBoards.primary : exportBoards.panel).board, losses)
            .copy(isThePanel ? QString() : QStringLiteral("_I%1").arg(image.number), adjacency, false);
    }
    return exportBoards;
}

void countExtrasAsLost(const Board& board, Losses& losses) {
    losses.add(LossKind::Outlines, board.outlines.size());
    losses.add(LossKind::Adjacency, board.declaredAdjacency ? board.declaredAdjacency->size() : 0);
    losses.add(LossKind::TestData, board.markers.size() + board.embeddedParts.size());
    for (const TestPoint& point : board.points) {
        losses.add(LossKind::TestData, point.assignments.size());
    }
}

std::vector<Point> verticesOfTrack(const Shape& centreline) {
    if (const auto* arc = std::get_if<Arc>(&centreline.core)) {
        std::vector<Point> vertices{arc->start};
        appendChords(*arc, vertices, 0.003_mm);
        return vertices;
    }
    if (const auto* segment = std::get_if<Segment>(&centreline.core)) {
        return {segment->start, segment->end};
    }
    return {centreline.anchor(), centreline.anchor()};
}

} // namespace coppertrace
