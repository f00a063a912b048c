#include "core/formats/artwork/board_edge.h"

#include "core/formats/artwork/line_chains.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <set>

namespace coppertrace::artwork {
namespace {

constexpr Length outlineTolerance = 0.02_mm;

// The strokes that may make up an outline.
struct EdgeCandidates {
    std::vector<Shape> strokes;
    std::vector<SourceLine> sources;

    void addPolyline(std::span<const Point> vertices, SourceLine source) {
        for (std::size_t index = 1; index < vertices.size(); ++index) {
            strokes.push_back({Segment{vertices[index - 1], vertices[index]}});
            sources.push_back(source);
        }
    }

    void add(const gerber::Image& image, const gerber::Object& object, std::uint16_t file) {
        const Shape& shape = object.penPath ? image.penPaths[object.penPath] : image.shapes[object.firstShape];
        if (object.kind == gerber::ObjectKind::Stroke) {
            strokes.push_back(shape);
            sources.push_back({object.line, file});
        } else if (const auto* region = std::get_if<Polygon>(&shape.core);
                   region != nullptr && object.kind == gerber::ObjectKind::Region) {
            for (Ring ring : region->rings()) {
                ring.push_back(ring.front());
                addPolyline(ring, {object.line, file});
            }
        }
    }
};

EdgeCandidates strokesOfOutlineFiles(const ArtworkSet& set) {
    EdgeCandidates candidates;
    for (const ArtworkFile& file : set.files) {
        if (file.entry.role != fab::Role::Outline || !file.image) {
            continue;
        }
        for (const gerber::Object& object : file.image->objects) {
            if (object.shapeCount > 0) {
                candidates.add(*file.image, object, file.source);
            }
        }
    }
    return candidates;
}

EdgeCandidates strokesOfNetlist(const Board& board) {
    EdgeCandidates candidates;
    for (const Outline& outline : board.outlines) {
        if (outline.kind == OutlineKind::BoardEdge && !outline.assumed) {
            candidates.addPolyline(outline.vertices, outline.source);
        }
    }
    return candidates;
}

EdgeCandidates strokesOnBothSides(const ArtworkSet& set) {
    EdgeCandidates candidates;
    const std::vector<const gerber::Image*> images = set.outerImages();
    if (images.size() < 2) {
        return candidates;
    }
    const auto keyOf = [](const gerber::Image& image, const gerber::Object& object) {
        const bool isStroke = object.kind == gerber::ObjectKind::Stroke && object.dark && object.shapeCount > 0;
        auto path = isStroke ? pathPoints(image.shapes[object.firstShape]) : std::nullopt;
        if (path && path->back() < path->front()) {
            std::swap(path->front(), path->back());
        }
        return path;
    };
    std::set<std::array<Point, 3>> onBottom;
    for (const gerber::Object& object : images.back()->objects) {
        if (const auto key = keyOf(*images.back(), object)) {
            onBottom.insert(*key);
        }
    }
    for (const gerber::Object& object : images.front()->objects) {
        if (const auto key = keyOf(*images.front(), object); key && onBottom.contains(*key)) {
            candidates.add(*images.front(), object, set.copper({1})->source);
        }
    }
    return candidates;
}

class EdgeFinder {
public:
    EdgeFinder(const ArtworkSet& set, const Board& board, std::span<const Point> otherBoards)
        : m_board(board), m_otherBoards(otherBoards) {
        for (const TestPoint& point : board.points) {
            if (!point.hole || point.hole->plated) {
                m_sites.push_back(point.position);
            }
        }
        for (const gerber::Image* image : m_sites.empty() ? set.outerImages() : std::vector<const gerber::Image*>()) {
            for (const gerber::Object& object : image->objects) {
                if (object.kind == gerber::ObjectKind::Flash) {
                    m_sites.push_back(object.centre);
                }
            }
        }
        for (const Point site : m_sites) {
            m_siteBounds.include(site);
        }
    }

    // The smallest line round the board, and what lies inside it.
    [[nodiscard]] std::optional<BoardEdge> fromOneLine(const EdgeCandidates& candidates, bool onCopper) const {
        const std::vector<LineChain> chains = chainStrokes(candidates.strokes);
        const LineChain* smallest = nullptr;
        for (const LineChain& chain : chains) {
            if ((smallest == nullptr || diagonalOf(chain.bounds) < diagonalOf(smallest->bounds)) && goesRound(chain) &&
                (!onCopper || (chain.isClosed() && !isGuardRing(chain)))) {
                smallest = &chain;
            }
        }
        if (smallest == nullptr) {
            return std::nullopt;
        }
        BoardEdge edge{.bounds = smallest->bounds};
        if (smallest->isClosed()) {
            edge.area.emplace(std::vector<Ring>(1, Ring(smallest->vertices.begin(), smallest->vertices.end() - 1)));
        }
        add(edge, candidates, *smallest, OutlineKind::BoardEdge);
        for (const LineChain& chain : chains) {
            if (!onCopper && &chain != smallest && edge.bounds.contains(chain.bounds)) {
                const bool isCutout = chain.isClosed() && sitesInside(chain) == 0;
                add(edge, candidates, chain, isCutout ? OutlineKind::Cutout : OutlineKind::OtherFabrication);
            }
        }
        return edge;
    }

    // For an edge with gaps, or for several boards side by side.
    [[nodiscard]] std::optional<BoardEdge> fromLooseLines(const EdgeCandidates& candidates) const {
        const Box near = m_siteBounds.grown(std::max(10_mm, diagonalOf(m_siteBounds) / 4));
        BoardEdge edge;
        for (const LineChain& chain : chainStrokes(candidates.strokes)) {
            if (near.contains(chain.bounds)) {
                add(edge, candidates, chain, OutlineKind::BoardEdge);
                edge.bounds.include(chain.bounds);
            }
        }
        const bool surrounds = edge.bounds.contains(m_siteBounds) && !holdsOtherBoard(edge.bounds);
        return surrounds ? std::optional(edge) : std::nullopt;
    }

private:
    static void add(BoardEdge& edge, const EdgeCandidates& candidates, const LineChain& chain, OutlineKind kind) {
        const Length penWidth = candidates.strokes[chain.firstStroke].radius * 2;
        edge.outlines.push_back({kind, chain.vertices, penWidth, false, candidates.sources[chain.firstStroke]});
        for (std::size_t index = 1; index < chain.vertices.size() && kind != OutlineKind::OtherFabrication; ++index) {
            edge.lines.push_back({Segment{chain.vertices[index - 1], chain.vertices[index]}});
        }
    }

    [[nodiscard]] bool holdsOtherBoard(const Box& box) const {
        return std::ranges::any_of(m_otherBoards, [&box](Point centre) { return box.contains(centre); });
    }

    // Pads that the edge cuts through count as inside.
    [[nodiscard]] std::ptrdiff_t sitesInside(const LineChain& chain, Length margin = {}) const {
        const Shape area{Polygon({chain.vertices}), margin};
        const Box bounds = chain.bounds.grown(margin);
        return std::ranges::count_if(
            m_sites, [&](Point site) { return bounds.contains(site) && (!chain.isClosed() || covers(area, site)); });
    }

    [[nodiscard]] bool goesRound(const LineChain& chain) const {
        Length length;
        for (std::size_t index = 1; index < chain.vertices.size(); ++index) {
            length += distance(chain.vertices[index - 1], chain.vertices[index]);
        }
        const bool isNearlyClosed = distance(chain.vertices.front(), chain.vertices.back()) * 10 < length;
        return isNearlyClosed && diagonalOf(chain.bounds) * 2 >= diagonalOf(m_siteBounds) &&
               !holdsOtherBoard(chain.bounds) && sitesInside(chain, 0.5_mm) * 100 >= std::ssize(m_sites) * 95;
    }

    // A ring of real copper has holes on it, which are all of one net.
    [[nodiscard]] bool isGuardRing(const LineChain& chain) const {
        const Polygon ring({chain.vertices});
        std::set<NetId> nets;
        for (const TestPoint& point : m_board.points) {
            ring.visitEdges(Box::around(point.position, outlineTolerance), [&](const Segment& side) {
                if (point.hasBarrel() &&
                    distance(nearestOn(side, point.position), point.position) <= outlineTolerance) {
                    nets.insert(point.net);
                }
            });
        }
        return nets.size() == 1;
    }

    const Board& m_board;
    std::span<const Point> m_otherBoards;
    std::vector<Point> m_sites; // places that are on the board for sure
    Box m_siteBounds;
};

} // namespace

BoardEdge findBoardEdge(const ArtworkSet& set, const Board& board, std::span<const Point> otherBoards) {
    const EdgeFinder finder(set, board, otherBoards);
    const EdgeCandidates drawn = strokesOfOutlineFiles(set);
    std::optional<BoardEdge> edge = finder.fromOneLine(drawn, false);
    edge = edge ? edge : finder.fromLooseLines(drawn);
    if (!edge) {
        edge = finder.fromOneLine(strokesOfNetlist(board), false);
        if (edge) {
            edge->outlines.clear();
        }
    }
    edge = edge ? edge : finder.fromOneLine(strokesOnBothSides(set), true);
    BoardEdge found = edge.value_or(BoardEdge());
    // An outline file may also draw targets and notes, which are no copper where a layer has the very same strokes.
    found.lines.insert(found.lines.end(), drawn.strokes.begin(), drawn.strokes.end());
    found.edgeLineCount = found.lines.size() - drawn.strokes.size();
    return found;
}

void removeOutlineStrokes(Drawing& drawing, const BoardEdge& edge) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(edge.lines.size());
    for (const Shape& line : edge.lines) {
        entries.push_back({Shape{line.core}.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    const BoxIndex index(entries);
    const auto isOutline = [&](const std::array<Point, 3>& path, Point place) {
        bool found = false;
        index.visit(Box::around(place, outlineTolerance), [&](std::uint32_t line) {
            found = found || (line < edge.edgeLineCount ? covers({edge.lines[line].core, outlineTolerance}, place)
                                                        : pathPoints(edge.lines[line]) == path);
        });
        return found;
    };
    std::erase_if(drawing, [&](const DrawnShape& drawn) {
        const auto path = drawn.kind == DrawnAs::Stroke ? pathPoints(drawn.shape) : std::nullopt;
        return path && std::ranges::all_of(*path, [&](Point place) { return isOutline(*path, place); });
    });
}

} // namespace coppertrace::artwork
