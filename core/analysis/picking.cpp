#include "core/analysis/picking.h"

#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <algorithm>

namespace coppertrace {
namespace {

enum class Tier : std::uint8_t { NetOrPad, Marking, Pour, Part };

struct Candidate {
    Tier tier = Tier::NetOrPad;
    Length away;
    int depth = 0;
    bool isTrack = false;
    double area = 0;
    BoardItem boardItem;

    [[nodiscard]] auto rank() const { return std::tuple(tier, away, depth, isTrack, area); }
};

// A query, mapped into one image's board.
class LocalQuery {
public:
    LocalQuery(const Job& job, const Image& image, const PickQuery& query)
        : board(job.boardOf(image)),
          position(image.placement.inverse().apply(query.position)),
          window(Box::around(position, query.reach)),
          side(placedSide(image, query.side)),
          m_job(job),
          m_image(image),
          m_query(query) {}

    [[nodiscard]] std::optional<Gap> gapTo(const Shape& shape) const {
        return gapWithin({position, {}}, shape, m_query.reach);
    }

    // With its depth below the near side.
    void visitCopper(const std::function<void(FeatureId, const Feature&, int)>& visitor) const {
        const auto& copper = board.derived<CopperMap>();
        for (LayerNumber layer; layer.value <= board.layerCount; ++layer.value) {
            if (m_query.visibleLayers.empty() || m_query.visibleLayers.at(placedLayer(m_job, m_image, layer).index())) {
                const int depth = std::abs(layer.value - outerLayer(side, board.layerCount).value);
                copper.visit(layer, window, [&](FeatureId id) { visitor(id, copper[id], depth); });
            }
        }
    }

    const Board& board;
    const Point position;
    const Box window;
    const Side side;

private:
    const Job& m_job;
    const Image& m_image;
    const PickQuery& m_query;
};

void collectCandidates(const LocalQuery& query, int image, std::vector<Candidate>& found) {
    const auto offer = [&](const Shape& shape, Candidate candidate) {
        if (const std::optional<Gap> gap = query.gapTo(shape)) {
            const Box bounds = shape.bounds();
            candidate.away = gap->width;
            candidate.area = bounds.width().real() * bounds.height().real();
            candidate.boardItem.image = image;
            found.push_back(candidate);
        }
    };
    const Board& board = query.board;
    query.visitCopper([&](FeatureId id, const Feature& feature, int depth) {
        offer(feature.shape, {.tier = isExpanse(feature) ? Tier::Pour : Tier::NetOrPad,
                              .depth = depth,
                              .isTrack = !feature.point,
                              .boardItem = feature.point ? BoardItem{image, feature.point} : BoardItem{image, id}});
    });
    board.derived<PointMap>().visit(query.window, [&](PointId id) {
        const TestPoint& point = board.points[id];
        if (point.hole && !point.hole->plated) {
            offer(point.hole->shape, {.boardItem = {image, id}});
        }
    });
    for (std::size_t index = 0; index < board.embeddedParts.size(); ++index) {
        offer(shapeOf(board.embeddedParts[index]),
              {.tier = Tier::Marking, .boardItem = {image, EmbeddedPartId(index)}});
    }
    for (std::size_t index = 0; index < board.markers.size(); ++index) {
        offer(shapeOf(board.markers[index].site), {.tier = Tier::Marking, .boardItem = {image, MarkerId(index)}});
    }
    for (std::size_t index = 0; index < board.outlines.size(); ++index) {
        const std::vector<Point>& vertices = board.outlines[index].vertices;
        for (std::size_t vertex = 1; vertex < vertices.size(); ++vertex) {
            offer(Shape::line(vertices[vertex - 1], vertices[vertex], {}),
                  {.tier = Tier::Marking, .boardItem = {image, OutlineId(index)}});
        }
    }
    for (const PartId id : board.parts.ids()) {
        const Part& part = board.parts[id];
        Box bounds;
        for (const Point vertex : part.outline) {
            bounds.include(vertex);
        }
        if ((part.side == query.side || part.sideAssumed) && bounds.contains(query.position)) {
            offer({Polygon({part.outline}), {}}, {.tier = Tier::Part, .boardItem = {image, id}});
        }
    }
}

void collectSnaps(const LocalQuery& query, std::vector<Point>& centres, std::vector<Point>& edges) {
    query.board.derived<PointMap>().visit(query.window,
                                          [&](PointId id) { centres.push_back(query.board.points[id].position); });
    query.visitCopper([&](FeatureId /*id*/, const Feature& feature, int /*depth*/) {
        if (const auto* segment = std::get_if<Segment>(&feature.shape.core); segment && !feature.point) {
            centres.insert(centres.end(), {segment->start, segment->end});
        }
        if (const std::optional<Gap> gap = query.gapTo(feature.shape); gap && !gap->width.isZero()) {
            edges.push_back(gap->onSecond);
        }
    });
    for (const Marker& marker : query.board.markers) {
        centres.push_back(marker.site.position);
    }
    for (const Outline& outline : query.board.outlines) {
        centres.insert(centres.end(), outline.vertices.begin(), outline.vertices.end());
        for (std::size_t vertex = 1; vertex < outline.vertices.size(); ++vertex) {
            edges.push_back(nearestOn(Segment{outline.vertices[vertex - 1], outline.vertices[vertex]}, query.position));
        }
    }
}

} // namespace

std::vector<BoardItem> thingsAt(const Job& job, const PickQuery& query) {
    std::vector<Candidate> found;
    for (const Image& image : job.images) {
        if (boundsOf(job, image).grown(query.reach).contains(query.position)) {
            collectCandidates(LocalQuery(job, image, query), image.number, found);
        }
    }
    std::ranges::stable_sort(found, {}, &Candidate::rank);

    std::vector<BoardItem> things;
    for (const Candidate& candidate : found) {
        // More copper of a net that is already listed would only lengthen the cycle.
        const bool isCopper = std::holds_alternative<FeatureId>(candidate.boardItem.thing);
        const bool repeats = std::ranges::any_of(things, [&](const BoardItem& listed) {
            return listed == candidate.boardItem ||
                   (isCopper && wholeOf(job, listed) == wholeOf(job, candidate.boardItem));
        });
        if (!repeats) {
            things.push_back(candidate.boardItem);
        }
    }
    return things;
}

std::optional<Point> snapPlace(const Job& job, const PickQuery& query) {
    std::optional<std::tuple<bool, Length, Point>> best;
    for (const Image& image : job.images) {
        if (!boundsOf(job, image).grown(query.reach).contains(query.position)) {
            continue;
        }
        std::vector<Point> centres;
        std::vector<Point> edges;
        collectSnaps(LocalQuery(job, image, query), centres, edges);
        for (const std::vector<Point>* places : {&centres, &edges}) {
            for (const Point local : *places) {
                const Point place = image.placement.apply(local);
                const std::tuple offer(places == &edges, distance(place, query.position), place);
                if (std::get<Length>(offer) <= query.reach && (!best || offer < *best)) {
                    best = offer;
                }
            }
        }
    }
    return best ? std::optional(std::get<Point>(*best)) : std::nullopt;
}

const Image* imageAt(const Job& job, Point position) {
    const Image* found = nullptr;
    for (const Image& image : job.images) {
        const Box bounds = boundsOf(job, image);
        const bool nearer = found == nullptr || found->number == 0 ||
                            distance(bounds.centre(), position) < distance(boundsOf(job, *found).centre(), position);
        if (bounds.contains(position) && nearer) {
            found = &image;
        }
    }
    return found;
}

bool isExpanse(const Feature& feature) {
    if (feature.kind != FeatureKind::Pad) {
        return feature.kind == FeatureKind::Pour;
    }
    // Painting asks this of every pad, and most are settled without their box.
    constexpr Length least = 12_mm;
    const Shape& shape = feature.shape;
    if (const auto* box = std::get_if<Rectangle>(&shape.core);
        box && box->width + box->height + shape.radius * 2 < least) {
        return false;
    }
    const Box bounds = shape.bounds();
    return std::min(bounds.width(), bounds.height()) > least;
}

} // namespace coppertrace
