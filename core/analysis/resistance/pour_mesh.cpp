#include "core/analysis/resistance/pour_mesh.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

#include <bit>
#include <limits>

namespace coppertrace {
namespace {

constexpr int pixelsPerSide = 8;
constexpr std::uint64_t leftColumn = 0x0101010101010101;
constexpr std::uint64_t rightColumn = leftColumn << 7;
constexpr std::uint64_t bottomRow = 0xff;
constexpr double maxCells = 400'000;
// A neck too narrow to show in the pixels is about this many squares long.
constexpr double lostNeckSquares = 3;

// The pixels that hang together with the lowest one.
std::uint64_t firstPatchOf(std::uint64_t pixels) {
    std::uint64_t patch = pixels == ~std::uint64_t{} ? pixels : pixels & (~pixels + 1);
    for (std::uint64_t before = 0; patch != before;) {
        before = patch;
        patch |= (patch << 8 | patch >> 8 | (patch & ~rightColumn) << 1 | (patch & ~leftColumn) >> 1) & pixels;
    }
    return patch;
}

// How many pixels one column has, or else one row.
int countInSlice(std::uint64_t pixels, bool column, int index) {
    return std::popcount(pixels & (column ? leftColumn << index : bottomRow << (pixelsPerSide * index)));
}

// In pixels, from the cell's corner.
double meanSlice(std::uint64_t pixels, bool column) {
    double sum = 0;
    for (int index = 0; index < pixelsPerSide; ++index) {
        sum += countInSlice(pixels, column, index) * (index + 0.5);
    }
    return sum / std::popcount(pixels);
}

// The slices between two positions across the cell, in series.
double squaresAcross(std::uint64_t pixels, bool column, double from, double to) {
    double squares = 0;
    for (int index = static_cast<int>(from); index < to; ++index) {
        const double length = std::min(to, index + 1.0) - std::max(from, static_cast<double>(index));
        squares += length / std::max(countInSlice(pixels, column, index), 1);
    }
    return squares;
}

} // namespace

template <typename Visitor>
void PourMesh::visitNodes(Vector place, double reach, const Visitor& visitor) const {
    const auto clamped = [](double value, int count) { return static_cast<int>(std::clamp(value, 0.0, count - 1.0)); };
    const int firstColumn = clamped(place.x - reach, m_columns);
    const int lastColumn = clamped(place.x + reach, m_columns);
    for (int row = clamped(place.y - reach, m_rows); row <= clamped(place.y + reach, m_rows); ++row) {
        const std::uint32_t end = m_firstNode[row * m_columns + lastColumn + 1];
        for (std::uint32_t node = m_firstNode[row * m_columns + firstColumn]; node < end; ++node) {
            visitor(node, m_nodes[node].centre - place);
        }
    }
}

PourMesh::PourMesh(std::span<const Shape* const> shapes, Length pitch) {
    Box bounds;
    for (const Shape* shape : shapes) {
        bounds.include(shape->bounds());
    }
    const double width = bounds.width().real();
    const double height = bounds.height().real();
    m_origin = Vector::of(bounds.min);
    m_pitch = std::max({pitch.real(), std::sqrt(width * height / maxCells), (width + height) / maxCells});
    m_columns = static_cast<int>(width / m_pitch) + 1;
    m_rows = static_cast<int>(height / m_pitch) + 1;
    m_cells.resize(static_cast<std::size_t>(m_columns) * m_rows);
    for (const Shape* shape : shapes) {
        if (const auto* polygon = std::get_if<Polygon>(&shape->core); polygon && shape->radius.isZero()) {
            fill(polygon->rings());
        } else {
            fill(ringsOf(*shape, Length::rounded(m_pitch / 32)));
        }
    }
    findNodes();
    for (std::size_t cell = 0; cell < m_cells.size(); ++cell) {
        if ((cell + 1) % m_columns != 0) {
            linkCells(cell, cell + 1, true);
        }
        if (cell + m_columns < m_cells.size()) {
            linkCells(cell, cell + m_columns, false);
        }
    }
    mendLostNecks();
}

// Sets the pixels whose centre is inside, by the even-odd rule.
void PourMesh::fill(const std::vector<Ring>& rings) {
    const auto firstPixelFrom = [](double position, int cells) {
        return static_cast<int>(std::clamp(std::ceil(position - 0.5), 0.0, 1.0 * cells * pixelsPerSide));
    };
    std::vector<std::pair<int, int>> crossings; // the row, and the first pixel to the right
    for (const Ring& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vector from = inCells(ring[i]) * pixelsPerSide;
            const Vector to = inCells(ring[i + 1 == ring.size() ? 0 : i + 1]) * pixelsPerSide;
            const int end = firstPixelFrom(std::max(from.y, to.y), m_rows);
            for (int row = firstPixelFrom(std::min(from.y, to.y), m_rows); row < end; ++row) {
                const double x = from.x + (to.x - from.x) * (row + 0.5 - from.y) / (to.y - from.y);
                crossings.emplace_back(row, firstPixelFrom(x, m_columns));
            }
        }
    }
    std::ranges::sort(crossings);
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
        const auto [row, end] = crossings[i];
        for (int x = crossings[i - 1].second; x < end;) {
            const int count = std::min(pixelsPerSide - x % pixelsPerSide, end - x);
            const int shift = row % pixelsPerSide * pixelsPerSide + x % pixelsPerSide;
            m_cells[row / pixelsPerSide * m_columns + x / pixelsPerSide] |= ((std::uint64_t{1} << count) - 1) << shift;
            x += count;
        }
    }
}

void PourMesh::findNodes() {
    if (std::ranges::all_of(m_cells, [](std::uint64_t pixels) { return pixels == 0; })) {
        m_cells.front() = 1;
    }
    auto cell = m_cells.begin();
    for (int row = 0; row < m_rows; ++row) {
        for (int column = 0; column < m_columns; ++column) {
            m_firstNode.push_back(static_cast<std::uint32_t>(m_nodes.size()));
            for (std::uint64_t left = *cell++; left != 0; left &= ~m_nodes.back().pixels) {
                const std::uint64_t patch = firstPatchOf(left);
                m_nodes.push_back(
                    {patch,
                     {column + meanSlice(patch, true) / pixelsPerSide, row + meanSlice(patch, false) / pixelsPerSide}});
            }
        }
    }
    m_firstNode.push_back(static_cast<std::uint32_t>(m_nodes.size()));
}

// The next cell is to the right if sideways, and otherwise above.
void PourMesh::linkCells(std::size_t cell, std::size_t next, bool sideways) {
    for (std::uint32_t a = m_firstNode[cell]; a < m_firstNode[cell + 1]; ++a) {
        for (std::uint32_t b = m_firstNode[next]; b < m_firstNode[next + 1]; ++b) {
            const std::uint64_t near = m_nodes[a].pixels;
            const std::uint64_t far = m_nodes[b].pixels;
            const int shared = std::popcount(sideways ? (near & rightColumn) >> 7 & far : near >> 56 & far);
            if (shared == 0) {
                continue;
            }
            // Each side's resistance is shared among its neighbours by how much of its edge they take.
            const double leaving = squaresAcross(near, sideways, meanSlice(near, sideways), pixelsPerSide) *
                                   countInSlice(near, sideways, pixelsPerSide - 1);
            const double entering =
                squaresAcross(far, sideways, 0, meanSlice(far, sideways)) * countInSlice(far, sideways, 0);
            m_links.push_back({a, b, (leaving + entering) / shared});
        }
    }
}

// The copper is in one piece, so wherever the pixels are not, a neck fell between them.
void PourMesh::mendLostNecks() {
    DisjointSets sets(m_nodes.size());
    std::size_t pieces = m_nodes.size();
    for (const Link& link : m_links) {
        pieces -= sets.join(link.a, link.b) ? 1 : 0;
    }
    for (double reach = 1; pieces > 1; reach *= 2) {
        std::vector<std::size_t> sizes(m_nodes.size());
        for (std::size_t node = 0; node < m_nodes.size(); ++node) {
            ++sizes[sets.find(node)];
        }
        const auto largest = static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin());
        std::vector<std::tuple<double, std::uint32_t, std::uint32_t>> necks;
        for (std::uint32_t node = 0; node < m_nodes.size(); ++node) {
            const std::size_t piece = sets.find(node);
            if (piece == largest) {
                continue;
            }
            std::pair nearest{std::numeric_limits<double>::infinity(), node};
            visitNodes(m_nodes[node].centre, reach, [&](std::uint32_t other, Vector apart) {
                nearest = sets.find(other) == piece ? nearest : std::min(nearest, {apart.length(), other});
            });
            necks.emplace_back(nearest.first, node, nearest.second);
        }
        std::ranges::sort(necks);
        for (const auto& [length, a, b] : necks) {
            if (sets.join(a, b)) {
                m_links.push_back({a, b, lostNeckSquares * std::max(length, 1.0)});
                --pieces;
            }
        }
    }
}

bool PourMesh::hasCopperAt(Point place) const {
    const Vector pixel = inCells(place) * pixelsPerSide;
    if (pixel.x < 0 || pixel.y < 0 || pixel.x >= m_columns * pixelsPerSide || pixel.y >= m_rows * pixelsPerSide) {
        return false;
    }
    const int x = static_cast<int>(pixel.x);
    const int y = static_cast<int>(pixel.y);
    const std::uint64_t pixels = m_cells[y / pixelsPerSide * m_columns + x / pixelsPerSide];
    return (pixels >> (y % pixelsPerSide * pixelsPerSide + x % pixelsPerSide) & 1) != 0;
}

std::array<std::uint32_t, 2> PourMesh::nodesNearest(Point place) const {
    std::vector<std::pair<double, std::uint32_t>> near;
    for (double reach = 1; near.empty(); reach *= 2) {
        visitNodes(inCells(place), reach,
                   [&](std::uint32_t node, Vector apart) { near.emplace_back(apart.dot(apart), node); });
    }
    std::ranges::sort(near);
    return {near.front().second, near[near.size() > 1 ? 1 : 0].second};
}

std::vector<PourMesh::Share> PourMesh::sharesAt(Point place) const {
    std::vector<Share> shares;
    double total = 0;
    visitNodes(inCells(place), 1, [&](std::uint32_t node, Vector apart) {
        const double nearness = std::max(1 - std::abs(apart.x), 0.0) * std::max(1 - std::abs(apart.y), 0.0);
        const double weight = nearness * std::popcount(m_nodes[node].pixels) / (pixelsPerSide * pixelsPerSide);
        if (weight > 0.02) {
            shares.push_back({node, weight});
            total += weight;
        }
    });
    for (Share& share : shares) {
        share.weight /= total;
    }
    return shares.empty() ? std::vector<Share>{{nodesNearest(place)[0], 1}} : shares;
}

std::vector<std::uint32_t> PourMesh::nodesUnder(const Shape& shape) const {
    const Box bounds = shape.bounds();
    std::vector<std::uint32_t> nodes;
    const double reach = std::max(bounds.width(), bounds.height()).real() / 2 / m_pitch;
    visitNodes(inCells(bounds.centre()), reach, [&](std::uint32_t node, Vector) {
        const Point centre = (m_origin + m_nodes[node].centre * m_pitch).rounded();
        if (bounds.contains(centre) && covers(shape, centre)) {
            nodes.push_back(node);
        }
    });
    return nodes;
}

} // namespace coppertrace
